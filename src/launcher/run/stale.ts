// Finds the loaded values that a later assignment came too late for.
// Mirrors launcher/build/sh/stale.sh.
import { staleWarning } from '../messages.js';
import type { Variables } from './variables.js';

/** What a reference to `source` gave to the value of `name`. `since` tells that value from those that replace it. */
interface Note {
  name: string;
  source: string;
  gave: string;
  since: number;
}

export class Staleness {
  readonly #notes = new Map<string, Note>();

  constructor(private readonly variables: Variables) {}

  #key(name: string, source: string): string {
    return this.variables.keyOf(`${name} ${source}`);
  }

  /** For a loaded line that was applied. It takes the place of what an earlier line read of the same variable. */
  keep(note: Note): void {
    this.#notes.set(this.#key(note.name, note.source), note);
  }

  /** For a step that extends `name`, and reads `source` again. */
  reread(name: string, source: string): void {
    const note = this.#notes.get(this.#key(name, source));
    if (note) note.gave = this.variables.get(source)?.text || note.gave;
  }

  #isStale({ name, source, gave, since }: Note): boolean {
    const now = this.variables.get(source)?.text;
    // Changing the folder is no assignment.
    return this.variables.changeOf(name)?.since === since && source !== 'PWD' && Boolean(now) && now !== gave;
  }

  warnings(): string[] {
    const stale = [...this.#notes.values()].filter((note) => this.#isStale(note));
    return stale.map(({ name, source }) => staleWarning(name, source));
  }
}
