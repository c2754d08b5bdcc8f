// The environment as the steps change it.
import type { Environment } from '../../argv/option.js';

/** Text, and whether any of it came from a loaded file, which may hold secrets. */
export interface Text {
  text: string;
  isSecret?: boolean;
}

/** What is shown in place of a secret. */
export const HIDDEN = '<hidden>';

export interface Change {
  name: string;
  /** `undefined` if it was removed. */
  value?: Text;
  /** A loaded value replaces those of `default` and `file`. */
  by: 'typed' | 'default' | 'file' | 'step';
  /** The line or option that decided it. */
  origin: string;
}

export class Variables {
  readonly changes = new Map<string, Change>();

  /** On Windows, `inherited` answers to names in any letter case. */
  constructor(
    readonly inherited: Environment,
    private readonly ignoresCase: boolean,
  ) {}

  keyOf(name: string): string {
    return this.ignoresCase ? name.toUpperCase() : name;
  }

  get(name: string): Text | undefined {
    const change = this.changes.get(this.keyOf(name));
    const text = this.inherited[name];
    if (change) return change.value;
    return typeof text === 'string' ? { text } : undefined;
  }

  /** What gave a variable its present value, if it has one. */
  setBy(name: string): Change['by'] | 'inherited' | undefined {
    return this.get(name) && (this.changes.get(this.keyOf(name))?.by ?? 'inherited');
  }

  set(name: string, value: Text | undefined, by: Change['by'], origin: string): void {
    this.changes.set(this.keyOf(name), { name, value, by, origin });
  }
}
