import type { ChildProcess } from 'node:child_process';
import { childProcess } from '../builtins.js';
import { afterSignals } from './signals.js';

/**
 * Answers each empty line with one. Given a signal's name, it sends the child that, and leaves. Its input ends only if the
 * launcher was killed outright, and then so is the child.
 */
const SCRIPT = `ulimit -c 0; trap '' PIPE
while read -r signal; do [ -z "$signal" ] || { kill -s "$signal" "$1"; exit; }; echo; done
kill -KILL "$1"`;

/** `undefined` if it could not be started. */
type Fate = 'alive' | NodeJS.Signals | undefined;

/**
 * An idle shell in the launcher's process group. Node does not say who sent a signal, but one that went to the whole
 * group, as Ctrl-C does, has killed the witness, and one that went to the launcher alone has not.
 */
export class Witness {
  /** Not until the event loop has delivered the signals that were sent before the shell existed. */
  isReady = false;
  private readonly shell: ChildProcess;
  private readonly death: Promise<Fate>;

  static post(childPid: number): Witness | undefined {
    try {
      return new Witness(childPid);
    } catch {
      return undefined;
    }
  }

  private constructor(childPid: number) {
    const words = ['-c', SCRIPT, 'preargs', String(childPid)];
    this.shell = childProcess().spawn('/bin/sh', words, { env: {}, stdio: ['pipe', 'pipe', 'ignore'] });
    afterSignals(() => (this.isReady = this.shell.pid !== undefined));
    this.shell.stdin?.on('error', () => {});
    this.shell.stdout?.on('error', () => {});
    this.death = new Promise((resolve) => {
      this.shell.on('exit', (_status, signal) => resolve(signal ?? undefined)).on('error', () => resolve(undefined));
    });
  }

  fate(): Promise<Fate> {
    const answer = new Promise<Fate>((resolve) => this.shell.stdout?.once('data', () => resolve('alive')));
    this.shell.stdin?.write('\n');
    return Promise.race([this.death, answer]);
  }

  /** Has it send the child a signal, unless that went to the whole group. This needs no turn of the event loop. */
  passOn(signal: NodeJS.Signals): void {
    this.shell.stdin?.write(`${signal.slice('SIG'.length)}\n`);
  }

  dismiss(): Promise<unknown> {
    this.shell.kill('SIGKILL');
    return this.death;
  }
}
