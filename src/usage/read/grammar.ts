// The grammar of a pattern:
//
//   choice   = sequence ('|' sequence)*
//   sequence = (atom '...'?)*
//   atom     = '(' choice ')' | '[' choice ']' | 'options' | option | positional | command | '--' | '%'
//
// Mirrors usage/read/grammar.types.ts.
import type { Element, UsageTextSettings } from '../usage.js';
import { fail, isFlag, isPlaceholder, type Token } from './lexer.js';
import { readOptionWord } from './option-words.js';
import { withoutInnerDots } from './placeholder.js';
import type { Vocabulary } from './vocabulary.js';

const MAX_DEPTH = 64;

const sequence = (items: Element[]): Element => (items.length === 1 ? items[0] : { type: 'sequence', items });

/** `(<a> | <b>)` is one positional with two names. */
function choice(items: Element[]): Element {
  if (items.length === 1) return items[0];
  if (!items.every((item) => item.type === 'positional')) return { type: 'choice', items };
  return { type: 'positional', slots: [...new Set(items.flatMap((item) => item.slots))] };
}

export class PatternParser {
  private at = 0;
  private depth = 0;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly vocabulary: Vocabulary,
    private readonly settings: UsageTextSettings,
  ) {}

  parse(): Element {
    const pattern = choice(this.alternatives().map(sequence));
    const stray = this.tokens[this.at];
    return stray ? fail(stray, `${stray.text} closes nothing`) : pattern;
  }

  private peek(ahead = 0): string | undefined {
    return this.tokens[this.at + ahead]?.text;
  }

  private skip(text: string): boolean {
    if (this.peek() !== text) return false;
    this.at++;
    return true;
  }

  private alternatives(): Element[][] {
    const alternatives: Element[][] = [[]];
    for (let text = this.peek(); text !== undefined && text !== ')' && text !== ']'; text = this.peek()) {
      if (this.skip('|')) alternatives.push([]);
      else for (const item of this.repeated(this.atom())) alternatives[alternatives.length - 1].push(item);
    }
    return alternatives;
  }

  private repeated(items: Element[]): Element[] {
    if (!this.skip('...')) return items;
    const item = sequence(items);
    if (item.type === 'options') return [{ type: 'options', repeats: 'collect' }];
    if (item.type === 'option') {
      // `--path=<p>...` also takes further words, where the positionals cannot.
      const slot = this.vocabulary.slots[item.slot];
      if (slot.words?.max === 1) slot.words = { min: slot.words.min, max: null, yields: true };
    }
    return [{ type: 'repeat', item }];
  }

  /** More than one element for a stack of options. */
  private atom(): Element[] {
    const token = this.tokens[this.at];
    if (token.text === '[' || token.text === '(') return [this.groups()];
    if (token.text === '...') fail(token, '... repeats nothing');
    if (!isFlag(token.text)) return [this.word()];
    const { slots, end } = readOptionWord(this.tokens, this.at, this.vocabulary, this.settings);
    this.at = end;
    return slots.map((slot) => ({ type: 'option', slot }));
  }

  /** In a bare pattern, a top-level `) | (` joins just those groups. */
  private groups(): Element {
    const groups = [this.group()];
    const joins = this.settings.bare && this.depth === 0;
    while (joins && this.peek(-1) === ')' && this.peek(1) === '(' && this.skip('|')) groups.push(this.group());
    return choice(groups);
  }

  private group(): Element {
    const opener = this.tokens[this.at++];
    if (++this.depth > MAX_DEPTH) fail(opener, `the pattern nests deeper than the limit of ${MAX_DEPTH}`);
    const alternatives = this.alternatives();
    this.depth--;
    if (!this.skip(opener.text === '[' ? ']' : ')')) fail(opener, `${opener.text} is never closed`);

    const whole = choice(alternatives.map(sequence));
    if (opener.text === '(') return whole.type === 'option' ? { type: 'sequence', items: [whole] } : whole;
    if (whole.type === 'options') return whole;
    if (whole.type === 'dashes') whole.loose = true;
    // `[a b]` makes each of the two optional by itself.
    const items = alternatives.length === 1 ? alternatives[0] : [whole];
    return sequence(items.map((item) => ({ type: 'optional', item })));
  }

  private word(): Element {
    const token = this.tokens[this.at++];
    const { text } = token;
    const { vocabulary } = this;
    if (text === 'options' ? this.depth > 0 : this.peek(-2) === '[' && /^options$/i.test(text)) {
      return { type: 'options', repeats: this.skip('...') ? 'last' : 'no' };
    }
    if (text === '--') return { type: 'dashes', slot: vocabulary.wordSlot(text, 'command'), loose: false };
    if (text === '%') {
      if (this.tokens.slice(this.at).some((later) => later.text !== ']' && later.text !== ')'))
        fail(token, '% must come last');
      return { type: 'rest', slot: vocabulary.wordSlot(text, 'positional') };
    }
    if (!isPlaceholder(text) && !vocabulary.isArgument(`<${text}>`)) {
      return { type: 'command', slot: vocabulary.wordSlot(text, 'command') };
    }
    const key = isPlaceholder(text) ? withoutInnerDots(text) : `<${text}>`;
    const item: Element = { type: 'positional', slots: [vocabulary.wordSlot(key, 'positional')] };
    return key.length < text.length ? { type: 'repeat', item } : item;
  }
}
