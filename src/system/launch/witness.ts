import type { ChildProcess } from 'node:child_process';
import { childProcess } from '../builtins.js';
import { statusFor } from './end.js';
import { afterSignals, type Signal } from './signals.js';

/** Makes any shell end at the signals that some outlive: bash and busybox SIGQUIT, and mksh SIGALRM. */
export const mortal = (script: string): string => `trap 'exit 131' QUIT; trap 'exit 142' ALRM; ${script}`;

/**
 * Sends the child each signal that it reads, and answers with one byte. An empty line lets it go. Its input ends only if
 * the launcher was killed outright, and then so is the child.
 */
const SCRIPT = `ulimit -c 0; trap '' PIPE
while read -r signal; do [ "$signal" ] || exit; kill -s "$signal" "$1"; echo; done
kill -KILL "$1"`;

/** A number is its status as a shell gives it, since mksh and the traps exit with that in place of dying. */
type Fate = 'alive' | 'gone' | number;

/**
 * An idle shell in the launcher's process group. Node does not say who sent a signal, but one that went to the whole
 * group, as Ctrl-C does, has killed the witness, and one that went to the launcher alone has not. So the witness is told
 * to pass on every signal, and lives to do so just for those that the child has not had.
 */
export class Witness {
  /** Not until the event loop has delivered the signals that were sent before the shell existed. */
  isReady = false;
  private readonly shell: ChildProcess;
  private readonly death: Promise<Fate>;
  private readonly unanswered: ((fate: Fate) => void)[] = [];

  static post(childPid: number): Witness | undefined {
    try {
      return process.platform === 'win32' ? undefined : new Witness(childPid);
    } catch {
      return undefined;
    }
  }

  private constructor(childPid: number) {
    const words = ['-c', mortal(SCRIPT), 'preargs', String(childPid)];
    this.shell = childProcess().spawn('/bin/sh', words, { env: {}, stdio: ['pipe', 'pipe', 'ignore'] });
    afterSignals(() => (this.isReady = this.shell.pid !== undefined));
    this.shell.stdin?.on('error', () => {});
    this.shell.stdout?.on('error', () => {});
    this.shell.stdout?.on('data', (answers) => {
      for (const resolve of this.unanswered.splice(0, answers.length)) resolve('alive');
    });
    this.death = new Promise((resolve) => {
      this.shell
        .on('close', (status, signal) => resolve(statusFor(signal ?? status ?? 0)))
        .on('error', () => resolve('gone'));
    });
  }

  /** The signal goes out with no turn of the event loop. As for kill(1), 0 sends none. */
  passOn(signal: Signal | 0): Promise<Fate> {
    this.shell.stdin?.write(`${String(signal).replace('SIG', '')}\n`);
    return Promise.race([new Promise<Fate>((resolve) => this.unanswered.push(resolve)), this.death]);
  }

  /** It leaves once it has done what it was told. */
  release(): void {
    this.shell.stdin?.write('\n');
  }

  dismiss(): Promise<unknown> {
    this.shell.kill('SIGKILL');
    return this.death;
  }
}
