// Questions and answers over node:readline.
import type { Interface } from 'node:readline';

/** Node's streams, as far as the types need to know them. */
export interface Input {
  on(event: 'data', listener: () => void): unknown;
  readonly isTTY?: boolean | undefined;
  readonly readableEnded?: boolean | undefined;
  readonly destroyed?: boolean | undefined;
}

export interface Output {
  write(text: string): unknown;
  readonly isTTY?: boolean | undefined;
}

/** Piped lines come many at once. Those that no question has taken wait here, also for a later dialogue. */
const unread = new WeakMap<Input, string[]>();

export class Dialogue {
  private readonly lines: string[];
  private readonly isTerminal: boolean;
  private readline?: Interface;
  private hasEnded: boolean;
  private failure?: unknown;
  private wake?: () => void;

  constructor(
    private readonly input: Input,
    private readonly output: Output,
  ) {
    this.lines = unread.get(input) ?? [];
    unread.set(input, this.lines);
    this.isTerminal = Boolean(input.isTTY && output.isTTY);
    this.hasEnded = Boolean(input.readableEnded || input.destroyed);
  }

  private open(): Interface {
    const readline = process.getBuiltinModule('node:readline').createInterface({
      input: this.input as unknown as NodeJS.ReadableStream,
      output: this.output as NodeJS.WritableStream,
      terminal: this.isTerminal,
      crlfDelay: Infinity,
    });
    const end = (failure?: unknown): void => {
      this.failure ??= failure;
      this.hasEnded = true;
      this.wake?.();
    };
    readline.on('close', end).on('error', end);
    readline.on('line', (line) => {
      this.lines.push(line);
      this.wake?.();
    });
    readline.on('SIGINT', () => this.interrupt());
    // After Ctrl-Z and fg, readline leaves its input paused.
    readline.on('SIGCONT', () => readline.resume());
    return readline;
  }

  /** In raw mode Ctrl-C is only a key, so the signal is raised here. A program that handles it decides what happens. */
  private interrupt(): void {
    if (!process.listenerCount('SIGINT')) {
      this.output.write('^C\n');
      this.readline?.removeAllListeners('close').close();
    }
    process.kill(process.pid, 'SIGINT');
  }

  /** The next line, or `undefined` when input has ended. */
  async answerTo(prompt: string): Promise<string | undefined> {
    const isTyped = !this.lines.length && !this.hasEnded;
    if (isTyped) {
      this.readline ??= this.open();
      this.readline.setPrompt(prompt);
      this.readline.prompt();
      await new Promise<void>((resolve) => (this.wake = resolve));
    } else this.output.write(prompt);
    if (this.failure) throw this.failure;

    const line = this.lines.shift();
    // Only a line typed at a terminal has had its line break echoed.
    if (!(isTyped && this.isTerminal && line !== undefined)) this.output.write('\n');
    return line;
  }

  close(): void {
    this.readline?.close();
  }
}
