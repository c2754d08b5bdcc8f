// The options' part of the search's state.
//
// A tally holds only the options that the search has met and may meet again. Once past an option's last chance, it has
// either been allowed for in full or the path is dead. So most paths carry the same, empty tally, and are tried once.
import { SpecError } from '../../argv/errors.js';
import type { Program } from './program.js';

interface Open {
  slot: number;
  /** How often the path requires the option, and how often it allows for it. Neither goes past how often it was given. */
  required: number;
  allowed: number;
}

export interface Tally {
  open: Open[];
  /** The positions at which each instruction has been tried with this tally. */
  tried: Set<number>[];
}

/** Matching counted options is hard in general. Ordinary help stays far below this. */
export class Budget {
  private left: number;

  constructor(words: number) {
    this.left = 1_000_000 + 20 * words;
  }

  spend(work: number): void {
    this.left -= work;
    if (this.left < 0) throw new SpecError('the pattern has too many ways to share out these options');
  }
}

export class Tallies {
  readonly empty: Tally = { open: [], tried: [] };
  private readonly known = new Map<string, Tally>();
  /** How many options have their last chance before each instruction. */
  private readonly expired: number[];

  constructor(
    private readonly program: Program,
    private readonly counts: ReadonlyMap<number, number>,
    private readonly budget: Budget,
  ) {
    this.expired = Array(program.code.length + 1).fill(0);
    for (const at of program.lastChance.values()) this.expired[at + 1]++;
    for (let at = 1; at < this.expired.length; at++) this.expired[at] += this.expired[at - 1];
  }

  private intern(open: Open[]): Tally {
    if (!open.length) return this.empty;
    this.budget.spend(open.length);
    const key = open.map(({ slot, required, allowed }) => `${slot},${required},${allowed}`).join(' ');
    const tally = this.known.get(key) ?? { open, tried: [] };
    this.known.set(key, tally);
    return tally;
  }

  /** Closes the options whose last chance lies between two instructions. `undefined` if one is left over. */
  private close(open: Open[], from: number, to: number): Tally | undefined {
    const staying = open.filter(({ slot }) => (this.program.lastChance.get(slot) as number) >= to);
    const settled = open.filter(
      ({ slot, allowed }) => (this.program.lastChance.get(slot) as number) < to && allowed === this.counts.get(slot),
    );
    return settled.length === this.expired[to] - this.expired[from] ? this.intern(staying) : undefined;
  }

  /** The tally after a move between two instructions, or `undefined` if the path is dead. */
  move(tally: Tally, from: number, to: number): Tally | undefined {
    return this.expired[to] > this.expired[from] ? this.close(tally.open, from, to) : tally;
  }

  /** The tally after the count at instruction `at`, or `undefined` if the path is dead. */
  count(tally: Tally, at: number, { slot, min, max }: { slot: number; min: number; max: number }): Tally | undefined {
    const given = this.counts.get(slot) as number;
    const { required = 0, allowed = 0 } = tally.open.find((each) => each.slot === slot) ?? {};
    if (required + min > given) return undefined;
    const open = tally.open.filter((each) => each.slot !== slot);
    open.push({ slot, required: required + min, allowed: Math.min(allowed + max, given) });
    return this.close(
      open.sort((a, b) => a.slot - b.slot),
      at,
      at + 1,
    );
  }
}
