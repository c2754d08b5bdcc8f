// The options that act before any matching: help, version, and the program's own actions.
import { flagsOf, type Option } from '../../argv/option.js';
import { optionFor } from '../../help/read-options.js';
import { commandLineReader, type Use } from '../match/command-line.js';
import { Matcher } from '../match/matcher.js';
import type { ReadUsageSettings, Usage } from '../usage.js';

/** Whether the doc leaves `-h` or `-v` free to mean `long`: it does not declare it, or declares it as just that. */
export function isFreeFor({ options }: Usage, short: '-h' | '-v', long: '--help' | '--version'): boolean {
  const option = options.find((each) => flagsOf(each).includes(short));
  if (!option || flagsOf(option).includes(long)) return true;
  if (option.long || option.hasArg) return false;
  // A bare `-h` in a pattern is help, but a bare `-v` is more often verbose.
  return option.description ? option.description.toLowerCase().includes(long.slice(2)) : short === '-h';
}

/**
 * The first use of each of these flags' options, under any spelling, in command-line order. A flag that the doc does not
 * declare is looked for too. Words that a `%` takes are not the program's own. `words` are those that are no options.
 */
export function findRequests(
  args: readonly string[],
  usage: Usage,
  settings: ReadUsageSettings,
  flags: readonly string[],
): { requests: Map<string, { use: Use; option: Option }>; words: string[]; endsInWord: boolean } {
  const declared = new Set(usage.options.flatMap(flagsOf));
  const implied = [...new Set(flags)].filter((flag) => !declared.has(flag)).map((flag) => optionFor([flag]));
  const options = [...usage.options, ...implied];
  const line = commandLineReader({ options, slots: usage.slots.slice(0, usage.options.length) }, settings)(args);

  const requests = new Map<string, { use: Use; option: Option }>();
  let end: number | undefined;
  for (const use of line.uses) {
    const option = options[use.slot];
    const asked = use.negated ? [] : flagsOf(option).filter((flag) => flags.includes(flag) && !requests.has(flag));
    if (!asked.length) continue;
    end ??= Math.max(restStart(args, usage, settings), line.words[0] ?? args.length);
    if (use.index < end) for (const flag of asked) requests.set(flag, { use, option });
  }
  return {
    requests,
    words: line.words.map((index) => args[index]),
    endsInWord: line.dashes < 0 && line.words.at(-1) === args.length - 1,
  };
}

function restStart(args: readonly string[], usage: Usage, settings: ReadUsageSettings): number {
  const rest = usage.slots.findIndex(({ key }) => key === '%');
  const taken = rest < 0 ? undefined : new Matcher(usage, args, settings).match()?.words.get(rest);
  return args.length - (taken?.length ?? 0);
}
