import type { EventEmitter } from 'node:events';

// biome-ignore lint/suspicious/noExplicitAny: as in EventEmitter
type Listener = (...args: any[]) => unknown;

/** What a launcher listens for while its command runs. It has to stop afterwards, in case the process goes on. */
export class Listeners {
  private readonly removals: (() => void)[] = [];

  /** Ahead of any others. */
  add(emitter: EventEmitter, event: string | symbol, listener: Listener): void {
    emitter.prependListener(event, listener);
    this.removals.push(() => emitter.off(event, listener));
  }

  removeAll(): void {
    for (const remove of this.removals.splice(0)) remove();
  }
}
