import { UsageError } from '../../argv/errors.js';
import { dedent, splitLines } from '../../help/text.js';
import { exitWith, printAndExit } from '../../system/output.js';
import { firstArgument, programName } from '../../system/process-argv.js';
import { briefHelp, helpForPatterns, usageText } from '../help/excerpts.js';
import { patternsLedTo } from '../match/led-to.js';
import { matchUnchecked, settingsFor, toUsage, withChecks } from '../match/match-usage.js';
import type { MatchSettings, Parsed, Usage } from '../usage.js';
import type { CheckedValues, Checking, Guessing } from '../values/values.types.js';
import { findRequests, isFreeFor } from './actions.js';

interface ProcessSettings extends MatchSettings {
  /** `--help` prints the doc, and `-h` its usage and options. `false` turns that off; a text replaces the doc. */
  help?: boolean | string | undefined;
  /**
   * After command words, help shows only the patterns that they lead to. A final `help` that no pattern takes asks for
   * it too.
   */
  commandHelp?: boolean | undefined;
  /** What `--version` prints. */
  version?: string | undefined;
  /** Each runs before matching, if its option is given under any spelling, with that option's argument. */
  actions?: Readonly<Record<string, (arg: string | undefined) => unknown>> | undefined;
}

/** The settings of `systemUsage` and `withUsage`. Given the doc, each `check` knows the type of its value. */
export type SystemUsageSettings<Doc extends string = string> = ProcessSettings & Checking<Doc>;

type AnySettings = ProcessSettings & { check?: object };

function helpText(usage: Usage, settings: ProcessSettings, flag: string, words: readonly string[]): string {
  const patterns = settings.commandHelp ? patternsLedTo(usage, words, settingsFor(usage, settings)) : [];
  if (patterns.length) return helpForPatterns(usage, patterns);
  if (flag === '-h') return briefHelp(usage);
  return typeof settings.help === 'string' ? settings.help : dedent(splitLines(usage.doc)).join('\n');
}

/** Answers help, the version and the actions. Returns the help that a final `help` asks for, should nothing match. */
function act(
  args: readonly string[],
  usage: Usage,
  settings: ProcessSettings,
  show: (text: string) => never,
): string | undefined {
  const { help = true, version, actions = {} } = settings;
  const flags = Object.keys(actions);
  if (help) flags.push('--help', ...(isFreeFor(usage, '-h', '--help') ? ['-h'] : []));
  if (version !== undefined) flags.push('--version', ...(isFreeFor(usage, '-v', '--version') ? ['-v'] : []));
  const { requests, words, endsInWord } = findRequests(args, usage, settingsFor(usage, settings), flags);

  /** The spelling that asked for help or the version, unless it is an option with a value, or has an action. */
  const asked = (...names: string[]): string | undefined => {
    const found = names.some((name) => name in actions) ? [] : names.flatMap((name) => requests.get(name) ?? []);
    return found.find(({ option }) => option.hasArg !== true)?.use.flag;
  };
  const helpFlag = help && asked('--help', '-h');
  if (helpFlag) show(helpText(usage, settings, helpFlag, words));
  if (version !== undefined && asked('--version', '-v')) show(version);
  for (const [flag, { use }] of requests) actions[flag]?.(use.words[0]);
  const mayAsk = help && settings.commandHelp && endsInWord && args.at(-1) === 'help';
  return mayAsk ? helpText(usage, settings, 'help', words.slice(0, -1)) : undefined;
}

/** `systemUsage` on any words. `show` prints help and ends the process. */
export function matchOrExit(
  args: readonly string[],
  usage: Usage,
  settings: AnySettings,
  show: (text: string) => never,
): Parsed<unknown> {
  let helpOnMiss: string | undefined;
  try {
    helpOnMiss = act(args, usage, settings, show);
    const parsed = matchUnchecked(args, usage, { ...settings, env: settings.env ?? process.env });
    helpOnMiss = undefined;
    return withChecks(parsed, usage, settings.check);
  } catch (error) {
    if (error instanceof UsageError && helpOnMiss !== undefined) show(helpOnMiss);
    if (error instanceof UsageError) exitWith(2, usage.program || programName(), error.message, usageText(usage));
    throw error;
  }
}

function matchProcess(doc: string | Usage, settings: AnySettings = {}): Parsed<unknown> {
  return matchOrExit(process.argv.slice(firstArgument()), toUsage(doc, settings), settings, printAndExit);
}

/** `systemUsage`, with a number or a boolean for a word that plainly is one. */
export function systemUsage<
  const Doc extends string,
  const Settings extends ProcessSettings & Guessing<Doc> = Guessing<Doc>,
>(doc: Doc | Usage<Doc>, settings: Settings): Parsed<NoInfer<CheckedValues<Doc, Settings>>>;
/** `matchUsage` on this process. It handles help and version, and on a mistake prints it with the usage and exits 2. */
export function systemUsage<const Doc extends string, const Settings extends SystemUsageSettings<Doc> = Checking<Doc>>(
  doc: Doc | Usage<Doc>,
  settings?: Settings,
): Parsed<NoInfer<CheckedValues<Doc, Settings>>>;
export function systemUsage(doc: string | Usage, settings?: AnySettings): Parsed<unknown> {
  return matchProcess(doc, settings);
}

/** Wraps `main`, so that each call first reads this process's command line and passes the result on. */
export function withUsage<
  const Doc extends string,
  Own extends unknown[],
  Result,
  const Settings extends SystemUsageSettings<Doc> = Record<never, never>,
>(
  doc: Doc | Usage<Doc>,
  main: (parsed: Parsed<NoInfer<CheckedValues<Doc, Settings>>>, ...own: Own) => Result,
  settings?: Settings,
): (...own: Own) => Result;
export function withUsage(
  doc: string | Usage,
  main: (parsed: never, ...own: unknown[]) => unknown,
  settings?: AnySettings,
): unknown {
  return (...own: unknown[]) => main(matchProcess(doc, settings) as never, ...own);
}
