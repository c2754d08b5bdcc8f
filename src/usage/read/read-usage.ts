import { classify, type Line } from '../../help/classify.js';
import { readEntries } from '../../help/read-options.js';
import { type Element, grammarSettings, type ReadUsageSettings, type Usage, type UsageTextSettings } from '../usage.js';
import type { DocKept } from '../values/values.types.js';
import { type Argument, readArguments } from './arguments.js';
import { PatternParser } from './grammar.js';
import { barePatterns, headedPatterns, type Token } from './lexer.js';
import { isBehindShortcut, limitsOf, SHORTCUT } from './limits.js';
import { declareOptions } from './option-words.js';
import { Vocabulary } from './vocabulary.js';

/** In a bare text every line is a pattern, but for an option that has a description, and its heading. */
function asBare(lines: readonly Line[]): Line[] {
  let isInEntry = false;
  return lines.map((line) => {
    if (line.head) isInEntry = !line.head.loose && line.start < line.text.length;
    else if (line.kind !== 'description') isInEntry = false;
    if (isInEntry || line.kind === 'blank' || line.text.endsWith(':')) return line;
    return { ...line, kind: 'pattern', head: undefined };
  });
}

export const linesOf = (doc: string, { bare }: UsageTextSettings): Line[] =>
  bare ? asBare(classify(doc)) : classify(doc);

export const tokensOf = (
  lines: readonly Line[],
  settings: UsageTextSettings,
): { program: string; patterns: Token[][] } =>
  settings.bare ? { program: settings.name ?? '', patterns: barePatterns(lines) } : headedPatterns(lines, settings);

/** With no `Usage:`, the pattern is `[options]` and the listed arguments. */
function impliedPattern(described: readonly Argument[], vocabulary: Vocabulary): Element {
  const items = described.map(({ key, isOptional, repeats }): Element => {
    const one: Element = { type: 'positional', slots: [vocabulary.wordSlot(key, 'positional')] };
    const item: Element = repeats ? { type: 'repeat', item: one } : one;
    return isOptional ? { type: 'optional', item } : item;
  });
  return { type: 'sequence', items: [{ type: 'options', repeats: 'no' }, ...items] };
}

/** Settles which options can be given, and which keys are counted or collected. */
function markSlots(usage: Usage): void {
  const mark = (slot: number, limit: number): void => {
    usage.slots[slot].used = true;
    usage.slots[slot].many ||= limit > 1 || usage.options[slot]?.repeatable === true;
  };
  // Most patterns reach the same options through `[options]`, so each option leaves this list as soon as it is settled.
  const unsettled = { once: [...Array(usage.listed).keys()], often: [...Array(usage.listed).keys()] };
  for (const limits of usage.patterns.map(limitsOf)) {
    for (const [slot, limit] of limits) if (slot >= 0) mark(slot, limit);
    const limit = limits.get(SHORTCUT);
    if (!limit) continue;
    const kind = limit > 1 ? 'often' : 'once';
    for (const slot of unsettled[kind]) if (isBehindShortcut(usage, limits, slot)) mark(slot, limit);
    unsettled[kind] = unsettled[kind].filter((slot) => limits.has(slot));
  }
}

/** Reads the patterns and options of a doc, once, into plain data that `matchUsage` takes in place of the doc. */
export function readUsage<const Doc extends string, const Settings extends ReadUsageSettings = Record<never, never>>(
  doc: Doc,
  settings?: Settings,
): Usage<DocKept<Doc, Settings>> {
  const kept = grammarSettings(settings ?? {});
  const lines = linesOf(doc, kept);
  const entries = readEntries(lines);
  const described = readArguments(lines);
  const vocabulary = new Vocabulary(entries, described);
  const found = tokensOf(lines, kept);

  declareOptions(found.patterns, vocabulary, kept);
  const patterns = found.patterns.map((tokens) => new PatternParser(tokens, vocabulary, kept).parse());
  if (!patterns.length) patterns.push(impliedPattern(described, vocabulary));

  const { options, slots } = vocabulary;
  const usage: Usage = {
    doc,
    settings: kept,
    program: found.program,
    options,
    listed: entries.length,
    slots,
    patterns,
  };
  markSlots(usage);
  vocabulary.checkDefaults();
  return usage as Usage<DocKept<Doc, Settings>>;
}
