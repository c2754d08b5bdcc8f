import { checkChoice, missingOption, waivesRequired } from '../argv/demands.js';
import { allFlags, flagsOf, isLong, negationsOf, type Option } from '../argv/option.js';
import { Scanner } from '../argv/scanner.js';
import { checkDefault, indexSpellings } from '../argv/table.js';
import { optionFor, readOptions } from '../help/read-options.js';
import { printAndExit } from './output.js';

export interface ParseSettings {
  /** When given, a declared `--help` prints the doc, a declared `--version` prints this, and the process exits 0. */
  version?: string | undefined;
  /** Drops the long options, and stops at the first operand. */
  posixlyCorrect?: boolean | undefined;
}

type Opt = {
  /** All its spellings. */
  flags: string[];
  /** Whether it needs an argument. */
  argument: boolean;
  /** How often it was given. */
  enabled: number;
  /** Its last argument, else its default. */
  value: string | null;
};

type Opts = Record<string, Opt>;

function withoutLong(option: Option): Option[] {
  const flags = flagsOf(option).filter((flag) => !isLong(flag));
  const { short: _short, long: _long, aliases: _aliases, ...fields } = option;
  return flags.length ? [{ ...optionFor(flags), ...fields }] : [];
}

function optsFor(options: readonly Option[]): Opts {
  const opts: Opts = {};
  const add = (opt: Opt): void => {
    for (const flag of opt.flags) opts[flag] = opt;
  };
  for (const option of options) {
    add({ flags: flagsOf(option), argument: option.hasArg === true, enabled: 0, value: option.default ?? null });
    add({ flags: negationsOf(option), argument: false, enabled: 0, value: null });
  }
  return opts;
}

/** Counts the options into `opts`, and returns the operands. */
function scan(args: readonly string[], options: readonly Option[], opts: Opts, stopsAtOperand: boolean): string[] {
  const scanner = new Scanner(args, indexSpellings(options), { abbreviate: true, attached: true, unknown: 'error' });
  const records = new Map(options.map((option) => [option, [opts[flagsOf(option)[0]], opts[negationsOf(option)[0]]]]));
  const operands: string[] = [];
  for (;;) {
    const found = scanner.read();
    if (found) {
      checkChoice(found.option, scanner.arg);
      const [plain, negation] = records.get(found.option) as [Opt, Opt?];
      const [given, opposite] = found.negated && negation ? [negation, plain] : [plain, negation];
      given.enabled++;
      given.value = scanner.arg ?? given.value;
      if (opposite) opposite.enabled = 0;
    } else if (stopsAtOperand || scanner.next > scanner.index || scanner.next === args.length) {
      return operands.concat(args.slice(scanner.next));
    } else {
      operands.push(args[scanner.next++]);
    }
  }
}

/**
 * Reads a whole command line the GNU way: options and operands mix, `-ofile` and unique prefixes work, and an unknown
 * option throws a `UsageError`. `opts` has every spelling as a key, dashes included.
 */
export function parse(
  args: readonly string[],
  doc: string,
  { version, posixlyCorrect = false }: ParseSettings = {},
): { opts: Opts; operands: string[] } {
  const declared = readOptions(doc);
  const options = posixlyCorrect ? declared.flatMap(withoutLong) : declared;
  const opts = optsFor(options);
  const anyGiven = (flags: string[]): boolean => flags.some((flag) => opts[flag]?.enabled);
  const asksFor = (flag: string): boolean =>
    declared.map(flagsOf).some((flags) => flags.includes(flag) && anyGiven(flags));
  options.forEach(checkDefault);

  try {
    const operands = scan(args, options, opts, posixlyCorrect);
    const missing = options.find((option) => option.required && !anyGiven(allFlags([option])));
    // `parse` reads no variable, so the message names none.
    if (missing && !declared.some((option) => waivesRequired(option) && anyGiven(flagsOf(option))))
      throw missingOption({ ...missing, env: undefined });
    return { opts, operands };
  } finally {
    // Also after a mistake further along the line, as with GNU programs.
    if (version !== undefined && asksFor('--help')) printAndExit(doc);
    if (version !== undefined && asksFor('--version')) printAndExit(version);
  }
}
