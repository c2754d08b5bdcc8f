import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { dirname, join } from 'node:path';
import { BIN } from './files.js';

const TIMEOUT_MS = 30_000;

/** Only what a process needs, so that the tester's own variables change no result. */
const bare = (env) => ({ PATH: `${dirname(process.execPath)}:${process.env.PATH}`, HOME: process.env.HOME, ...env });

/** Runs a command to its end. */
export function run(command, args, { env, ...settings } = {}) {
  const defaults = { encoding: 'utf8', timeout: TIMEOUT_MS, killSignal: 'SIGKILL', maxBuffer: 1 << 26 };
  const result = spawnSync(command, args, { ...defaults, env: bare(env), ...settings });
  if (result.error && result.error.code !== 'EPIPE') throw result.error;
  return { status: result.signal ?? result.status, stdout: result.stdout, stderr: result.stderr };
}

export const node = (args, settings) => run(process.execPath, args, settings);
export const preargs = (args, settings) => node(['--', BIN, ...args], settings);

/** What `run` returns for a command that printed this and succeeded. */
export const printed = (stdout) => ({ status: 0, stdout, stderr: '' });

/** What `run` returns for a command that failed with this one line. */
export const refused = (status, line) => ({ status, stdout: '', stderr: `${line}\n` });

/** Starts a command, to talk to it while it runs. */
export function start(command, args, { env, ...settings } = {}) {
  const child = spawn(command, args, { env: bare(env), timeout: TIMEOUT_MS, killSignal: 'SIGKILL', ...settings });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  const ended = once(child, 'close').then(([status, signal]) => ({ status: signal ?? status, ...output }));
  return {
    pid: child.pid,
    ended,
    type: (text) => child.stdin.write(text),
    /** Waits until the output matches, and returns the match. */
    async sees(pattern) {
      while (!pattern.test(output.stdout)) {
        const event = await Promise.race([once(child.stdout, 'data'), ended]);
        if (!Array.isArray(event)) throw new Error(`ended before ${pattern}: ${JSON.stringify(event)}`);
      }
      return pattern.exec(output.stdout);
    },
  };
}

/** `start`, in the foreground of a new pseudo-terminal. Its stderr is a report in JSON: `{ status, cooked }`. */
export const atTerminal = (command, args, settings) =>
  start('python3', [join(import.meta.dirname, 'terminal.py'), command, ...args], settings);
