import { missingOption, waivesRequired } from '../../argv/demands.js';
import { type Environment, isOn, type Option, variableOf } from '../../argv/option.js';
import { optionLimit } from '../read/limits.js';
import { readUsage } from '../read/read-usage.js';
import { grammarSettings, type MatchSettings, type Parsed, type Usage } from '../usage.js';
import { applyChecks, type Checks } from '../values/check.js';
import type { CheckedValues, Checking } from '../values/values.types.js';
import { diagnose } from './diagnose.js';
import { type Match, Matcher } from './matcher.js';
import { keysOf, valuesOf } from './values.js';

export const toUsage = (doc: string | Usage, settings: MatchSettings): Usage =>
  typeof doc === 'string' ? readUsage<string, MatchSettings>(doc, settings) : doc;

/** The settings that a usage was read with, under those given now. */
export const settingsFor = (usage: Usage, settings: MatchSettings): MatchSettings => ({
  ...usage.settings,
  ...grammarSettings(settings),
  env: settings.env,
});

/** Whether the option's variable stands in for it. A flag's has to be on. */
function isSupplied(option: Option, env: Environment | undefined): boolean {
  const variable = variableOf(option, env);
  return variable !== undefined && (Boolean(option.hasArg) || isOn(variable));
}

/** A `[required]` option is required only by the patterns that let it be given. */
function checkRequired(usage: Usage, { uses, limits }: Match, hasValue: (slot: number) => boolean): void {
  const { options } = usage;
  const isMissing = (option: Option, slot: number): unknown =>
    option.required && optionLimit(usage, limits, slot) && !hasValue(slot) && !uses.some((use) => use.slot === slot);
  const missing = options.find(isMissing);
  if (missing && !uses.some(({ slot, negated }) => !negated && waivesRequired(options[slot])))
    throw missingOption(missing);
}

/** `wasSaved` says that the words matched once, so that any variable which they need was set then. */
export function matchUnchecked(
  args: readonly string[],
  usage: Usage,
  settings: MatchSettings,
  wasSaved = false,
): Parsed {
  const all = settingsFor(usage, settings);
  const isStored = (slot: number): boolean => wasSaved && usage.options[slot].env !== undefined;
  const supplied = [...usage.options.keys()].filter(
    (slot) => isSupplied(usage.options[slot], all.env) || isStored(slot),
  );
  const matcher = new Matcher(usage, args, all, new Set(supplied));
  const match = matcher.match();
  if (!match) throw diagnose(matcher);
  checkRequired(usage, match, (slot) => isStored(slot) || variableOf(usage.options[slot], all.env) !== undefined);
  const { values, given } = valuesOf(usage, match, all);
  return {
    values,
    given,
    source: { argv: [...args], docstr: usage.doc, settings: grammarSettings(all), values: { ...values } },
  };
}

export function withChecks(parsed: Parsed<unknown>, usage: Usage, checks: object | undefined): Parsed<unknown> {
  if (!checks) return parsed;
  const { aliases } = parsed.source.settings;
  const spellings = (key: string): string[] =>
    usage.options.map((_option, slot) => keysOf(usage, slot, aliases)).find((keys) => keys.includes(key)) ?? [key];
  return { ...parsed, values: applyChecks(parsed.source.values, checks as Checks, spellings, Object(parsed.values)) };
}

/** Matches a command line against the patterns of a doc. It throws a `UsageError`, and never prints or exits. */
export function matchUsage<
  const Doc extends string,
  const Settings extends MatchSettings & Checking<Doc> = Checking<Doc>,
>(args: readonly string[], doc: Doc | Usage<Doc>, settings?: Settings): Parsed<NoInfer<CheckedValues<Doc, Settings>>>;
export function matchUsage(
  args: readonly string[],
  doc: string | Usage,
  settings: MatchSettings & { check?: object } = {},
): Parsed<unknown> {
  const usage = toUsage(doc, settings);
  return withChecks(matchUnchecked(args, usage, settings), usage, settings.check);
}
