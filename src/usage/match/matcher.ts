// Tries a command line against patterns.
import { ANY_WORD, type Limits, limitsOf, optionLimit } from '../read/limits.js';
import { type Element, leavesOf, type ReadUsageSettings, slotsOf, type Usage } from '../usage.js';
import { type CommandLine, commandLineReader, type Use } from './command-line.js';
import { narrow, type Situation } from './narrow.js';
import { compile, type Instruction } from './program.js';
import { type Outcome, type Path, search } from './search.js';
import { Budget } from './tally.js';

export interface Match {
  /** The pattern that fits, and its limits. */
  pattern: Element;
  limits: Limits;
  /** The options, each with all the words that it took. */
  uses: Use[];
  /** The words of each command and positional that was given, by slot. */
  words: Map<number, string[]>;
}

export interface Attempt extends Outcome {
  code: Instruction[];
  /** The word at each position. */
  words: (string | null)[];
  match?: Match;
}

/** What a match may fall back on, once no pattern fits without it. */
interface Leeway {
  /** A repeated option may take further words. */
  yields: boolean;
  supplied: ReadonlySet<number>;
}

export function countsOf(uses: readonly Use[]): Map<number, number> {
  const counts = new Map<number, number>();
  for (const { slot } of uses) counts.set(slot, (counts.get(slot) ?? 0) + 1);
  return counts;
}

export class Matcher {
  /** The whole command line. */
  readonly line: CommandLine;
  private readonly counts: Map<number, number>;
  private readonly readLine: (args: readonly string[]) => CommandLine;
  private readonly budget: Budget;
  private leeway: Leeway = { yields: false, supplied: new Set() };

  constructor(
    readonly usage: Usage,
    readonly args: readonly string[],
    settings: ReadUsageSettings,
    /** The options for which a variable stands in. */
    readonly supplied: ReadonlySet<number> = new Set(),
  ) {
    this.readLine = commandLineReader(usage, settings);
    this.line = this.readLine(args);
    this.counts = countsOf(this.line.uses);
    this.budget = new Budget(args.length + this.line.uses.length);
  }

  /** The first pattern that fits, with as little leeway as will do. */
  match(): Match | undefined {
    const { supplied } = this;
    const mayYield = [...this.line.claims.values()].some(({ yields }) => yields);
    for (const yields of mayYield ? [false, true] : [false]) {
      for (const each of supplied.size ? [new Set<number>(), supplied] : [supplied]) {
        this.leeway = { yields, supplied: each };
        const match = this.firstMatch();
        if (match) return match;
      }
    }
    return undefined;
  }

  private firstMatch(): Match | undefined {
    for (const pattern of this.usage.patterns) {
      const limits = limitsOf(pattern);
      for (const cut of this.cuts(pattern, limits)) {
        const { match } = this.attempt(pattern, limits, cut);
        if (match) return match;
      }
    }
    return undefined;
  }

  /** Where the program's own options may end, latest first. Only before a `%` can that be short of the whole line. */
  cuts(pattern: Element, limits: Limits): number[] {
    const { uses, words, claims, mistake } = this.line;
    if (leavesOf(pattern).at(-1)?.type !== 'rest') return mistake ? [] : [this.args.length];

    const lastWord = claims.size ? undefined : words[limits.get(ANY_WORD) ?? 0];
    const end = mistake?.index ?? this.args.length;
    const counts = new Map<number, number>();
    const cuts = new Set<number>();
    for (const { slot, index } of uses) {
      if (index >= end) break;
      cuts.add(index);
      counts.set(slot, (counts.get(slot) ?? 0) + 1);
      const isTooMany = (counts.get(slot) as number) > optionLimit(this.usage, limits, slot);
      if (isTooMany || index > (lastWord ?? end)) return [...cuts].reverse();
    }
    return [...cuts, end].reverse();
  }

  /** The command line up to `cut`. */
  private lineBefore(cut: number): CommandLine {
    if (cut === this.args.length) return this.line;
    this.budget.spend(cut);
    return this.readLine(this.args.slice(0, cut));
  }

  /** Tries one pattern. With `lenient`, just those options count, and none is required. */
  attempt(pattern: Element, limits: Limits, cut: number, lenient?: ReadonlyMap<number, number>): Attempt {
    const line = this.lineBefore(cut);
    const counts = lenient ?? (line === this.line ? this.counts : countsOf(line.uses));
    const situation: Situation = {
      usage: this.usage,
      limits,
      counts,
      supplied: this.leeway.supplied,
      dashes: 'absent',
      isLenient: lenient !== undefined,
    };
    const marker = line.dashes < 0 ? undefined : leavesOf(pattern).find(({ type }) => type === 'dashes');
    const withDashes = (): number[] => [...line.words, line.dashes].sort((a, b) => a - b);

    const anchored = marker && this.run(pattern, { ...situation, dashes: 'anchored' }, line, withDashes(), cut);
    if (anchored?.match) return anchored;
    if (line.isLateDashes) return this.run(pattern, situation, line, withDashes(), cut);
    const plain = this.run(pattern, marker ? { ...situation, dashes: 'dropped' } : situation, line, line.words, cut);
    if (marker) plain.match?.words.set(slotsOf(marker)[0], ['--']);
    return plain.match ? plain : (anchored ?? plain);
  }

  /** The words that an attempt got past, and how many of those are commands of its pattern. */
  progressOf(pattern: Element, { words, match, furthest }: Attempt): { taken: number; commands: number } {
    const taken = words.slice(0, match ? undefined : furthest);
    const own = new Set<string | null>(
      leavesOf(pattern).flatMap((leaf) => (leaf.type === 'command' ? this.usage.slots[leaf.slot].key : [])),
    );
    return { taken: taken.length, commands: taken.filter((word) => own.has(word)).length };
  }

  private run(pattern: Element, situation: Situation, line: CommandLine, indexes: number[], cut: number): Attempt {
    const step = narrow(pattern, situation);
    if (typeof step === 'string') return { code: [], words: [], furthest: 0, stuckAt: new Set() };
    const program = compile(step);
    const isAnchor = (index: number): boolean => index === line.dashes && situation.dashes === 'anchored';
    const words = indexes.map((index) => (isAnchor(index) ? null : this.args[index]));

    const lastOption = line.uses.at(-1)?.index ?? -1;
    const restFrom = indexes.findLastIndex((index) => index < lastOption) + 1;
    const mayAll = this.leeway.yields || !line.claims.size;
    const claims = mayAll ? line.claims : new Map([...line.claims].filter(([, { yields }]) => !yields));
    const input = { words, claims, counts: situation.counts, restFrom, needsRest: cut < this.args.length };
    const outcome = search(program, input, this.usage.slots, this.budget);
    return {
      ...outcome,
      code: program.code,
      words,
      match: outcome.path && { ...this.shareOut(outcome.path, line, indexes, cut), pattern, limits: situation.limits },
    };
  }

  /** Gives each word to the element or option that took it. */
  private shareOut(
    { takers, claimed, end, rest }: Path,
    line: CommandLine,
    indexes: number[],
    cut: number,
  ): Pick<Match, 'uses' | 'words'> {
    const further = new Map<Use, string[]>();
    const words = new Map<number, string[]>();
    for (let position = 0; position < end; ) {
      const claim = line.claims.get(position);
      const length = (claim && claimed.get(position)) || 0;
      if (claim && length) {
        further.set(claim.use, this.args.slice(indexes[position], indexes[position] + length));
      } else {
        for (const slot of slotsOf(takers[position])) {
          if (!words.has(slot)) words.set(slot, []);
          words.get(slot)?.push(this.args[indexes[position]]);
        }
      }
      position += length || 1;
    }
    const left = this.args.slice(indexes[end] ?? cut);
    if (rest && left.length) words.set(slotsOf(rest)[0], left);
    const uses = line.uses.map((use) =>
      further.has(use) ? { ...use, words: use.words.concat(further.get(use) ?? []) } : use,
    );
    return { uses, words };
  }
}
