import { applyChecks, type Checks } from './check.js';
import { diagnose } from './match/diagnose.js';
import { Matcher } from './match/matcher.js';
import { keysOf, valuesOf } from './match/values.js';
import { readUsage } from './read/read-usage.js';
import { grammarSettings, type MatchSettings, type Parsed, type Usage } from './usage.js';
import type { CheckedValues, Checking } from './values.types.js';

export const toUsage = (doc: string | Usage, settings: MatchSettings): Usage =>
  typeof doc === 'string' ? readUsage<string, MatchSettings>(doc, settings) : doc;

/** The settings that a usage was read with, under those given now. */
export const settingsFor = (usage: Usage, settings: MatchSettings): MatchSettings => ({
  ...usage.settings,
  ...grammarSettings(settings),
  env: settings.env,
});

export function matchUnchecked(args: readonly string[], usage: Usage, settings: MatchSettings): Parsed {
  const all = settingsFor(usage, settings);
  const matcher = new Matcher(usage, args, all);
  const match = matcher.match();
  if (!match) throw diagnose(matcher);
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
