import { missingOption, waivesRequired } from '../../argv/demands.js';
import { type Environment, isOn, type Option, variableOf } from '../../argv/option.js';
import { isBehindShortcut } from '../read/limits.js';
import { readUsage } from '../read/read-usage.js';
import {
  childrenOf,
  type Element,
  grammarSettings,
  type MatchSettings,
  type Parsed,
  presenceIn,
  slotsOf,
  type Usage,
} from '../usage.js';
import { applyChecks, type Checks } from '../values/check.js';
import type { CheckedValues, Checking, Guessing } from '../values/values.types.js';
import { diagnose } from './diagnose.js';
import { type Match, Matcher } from './matcher.js';
import { keysOf, valuesOf } from './values.js';

/** Given the doc, each `check` knows the type of its value. */
export type MatchUsageSettings<Doc extends string = string> = MatchSettings & Checking<Doc>;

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

/** A `[required]` option is required only where it could have been given: not in an alternative that was not taken. */
function checkRequired(
  usage: Usage,
  { pattern, limits, uses, words }: Match,
  hasValue: (slot: number) => boolean,
): void {
  const { options } = usage;
  if (!options.some(({ required }) => required)) return;
  const present = new Set([...uses.map(({ slot }) => slot), ...words.keys(), ...[...options.keys()].filter(hasValue)]);
  function offers(element: Element, slot: number): boolean {
    if (element.type === 'options') return isBehindShortcut(usage, limits, slot);
    const children = childrenOf(element);
    const presence = children.map((child) => (element.type === 'choice' ? presenceIn(child, present) : 0));
    const most = presence.reduce((a, b) => Math.max(a, b), 0);
    return slotsOf(element).includes(slot) || children.some((child, n) => presence[n] === most && offers(child, slot));
  }
  const missing = options.find(({ required }, slot) => required && !present.has(slot) && offers(pattern, slot));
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

/** `matchUsage`, with a number or a boolean for a word that plainly is one. */
export function matchUsage<
  const Doc extends string,
  const Settings extends MatchSettings & Guessing<Doc> = Guessing<Doc>,
>(args: readonly string[], doc: Doc | Usage<Doc>, settings: Settings): Parsed<NoInfer<CheckedValues<Doc, Settings>>>;
/** Matches a command line against the patterns of a doc. It throws a `UsageError`, and never prints or exits. */
export function matchUsage<const Doc extends string, const Settings extends MatchUsageSettings<Doc> = Checking<Doc>>(
  args: readonly string[],
  doc: Doc | Usage<Doc>,
  settings?: Settings,
): Parsed<NoInfer<CheckedValues<Doc, Settings>>>;
export function matchUsage(
  args: readonly string[],
  doc: string | Usage,
  settings: MatchSettings & { check?: object } = {},
): Parsed<unknown> {
  const usage = toUsage(doc, settings);
  return withChecks(matchUnchecked(args, usage, settings), usage, settings.check);
}
