// The environment as the steps change it.
// Mirrors launcher/build/sh/set.sh.
import type { Environment } from '../../argv/option.js';
import { HIDDEN } from '../messages.js';

/** Text, and whether any of it came from a loaded file, which may hold secrets. */
export interface Text {
  text: string;
  isSecret?: boolean;
}

/** What a message may have of it. */
export const shown = ({ text, isSecret }: Text, instead = HIDDEN): string => (isSecret ? instead : text);

export interface Change {
  name: string;
  /** `undefined` if it was removed. */
  value?: Text;
  /** A loaded value replaces those of `default` and `file`. One that only extends another keeps what that had here. */
  by: 'typed' | 'inherited' | 'default' | 'file' | 'step';
  /** The line or option that decided it. */
  origin: string;
  /** The line of the step that made it, or 0. */
  line: number;
  /** The first of all the loaded lines that its text still comes from, if any. */
  since?: number;
}

/** A loaded line or an assignment that was not applied. */
export interface Skipped {
  name: string;
  origin: string;
  /** What beat it. */
  winner: string;
  /** It is a loaded line with other text than the variable has. */
  differs?: boolean;
}

export class Variables {
  readonly changes = new Map<string, Change>();
  readonly skipped: Skipped[] = [];
  /** The line of the step that is being applied. */
  line = 0;
  /** For a rehearsal. */
  onChange?: (key: string, change: Change) => void;

  /** On Windows, `inherited` answers to names in any letter case. */
  constructor(
    readonly inherited: Environment,
    private readonly ignoresCase: boolean,
  ) {}

  keyOf(name: string): string {
    return this.ignoresCase ? name.toUpperCase() : name;
  }

  isAmong(name: string, names: readonly string[]): boolean {
    return names.some((each) => this.keyOf(each) === this.keyOf(name));
  }

  changeOf(name: string): Change | undefined {
    return this.changes.get(this.keyOf(name));
  }

  get(name: string): Text | undefined {
    const change = this.changeOf(name);
    const text = this.inherited[name];
    if (change) return change.value;
    return typeof text === 'string' ? { text } : undefined;
  }

  /** What gave a variable its present value, if it has one. */
  setBy(name: string): Change['by'] | undefined {
    return this.get(name) && (this.changeOf(name)?.by ?? 'inherited');
  }

  /** Notes that `origin` lost to the value that the variable has. */
  skip(name: string, origin: string, differs?: boolean): void {
    const winner = this.setBy(name) === 'inherited' ? 'the inherited value' : (this.changeOf(name)?.origin as string);
    this.skipped.push({ name, origin, winner, differs });
  }

  set(name: string, value: Text | undefined, by: Change['by'], origin: string, since?: number): void {
    const [key, change] = [this.keyOf(name), { name, value, by, origin, line: this.line, since }];
    this.changes.set(key, change);
    this.onChange?.(key, change);
  }
}
