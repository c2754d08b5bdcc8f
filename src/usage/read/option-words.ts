// Options as patterns write them: stacked or not, declared or not, with their placeholders attached or following.
// Mirrors usage/read/grammar.types.ts.
import { isLong } from '../../argv/option.js';
import type { UsageTextSettings } from '../usage.js';
import { fail, isFlag, isMark, isPlaceholder, type Token } from './lexer.js';
import { shapeOf } from './placeholder.js';
import type { Vocabulary } from './vocabulary.js';

interface OptionWord {
  flags: string[];
  /** What touches the last flag: `<kn>` in `--speed=<kn>`, `[=WHEN]`, `PATH` in `-pPATH`. */
  attached: string;
  negatable: boolean;
}

/** One word or one square bracket of words, and the index of the token after it. */
interface Piece {
  text: string;
  end: number;
}

function splitWord(token: Token, vocabulary: Vocabulary, settings: UsageTextSettings): OptionWord {
  const negatable = token.text.startsWith('--[no-]');
  const word = negatable ? token.text.replace('[no-]', '') : token.text;
  const cut = word.search(/\[=|[=<]/);
  const name = cut < 0 ? word : word.slice(0, cut);
  const attached = word.slice(word[cut] === '=' ? cut + 1 : name.length);
  if (name === '-' || name === '--' || name.startsWith('---')) fail(token, `${token.text} is not an option`);

  const isKnown = (flag: string): boolean => vocabulary.optionSlot(flag) !== undefined;
  const isWhole =
    isLong(name) || settings.stacking === false || isKnown(name) || (attached && !isKnown(name.slice(0, 2)));
  if (isWhole) return { flags: [name], attached, negatable };

  const flags: string[] = [];
  for (let at = 1; at < name.length; at++) {
    if (name[at] === '-')
      fail(token, `${token.text} is not a stack of letters; a long name with one dash needs stacking: false`);
    const flag = `-${name[at]}`;
    flags.push(flag);
    const slot = vocabulary.optionSlot(flag);
    if (slot !== undefined && vocabulary.slots[slot].words)
      return { flags, attached: word.slice(at + 1).replace(/^=/, ''), negatable };
  }
  return { flags, attached, negatable };
}

/** The words, and square brackets of such words, that stand from `tokens[start]` on: at most `limit` of them. */
function piecesAt(tokens: readonly Token[], start: number, limit: number, accepts: (word: string) => boolean): Piece[] {
  const pieces: Piece[] = [];
  let text = '';
  let depth = 0;
  for (let at = start; at < tokens.length && pieces.length < limit; at++) {
    const next = tokens[at].text;
    if (next === '[') depth++;
    else if (next === ']' && depth > 0) depth--;
    else if (!(next === '...' && depth > 0) && !accepts(next)) break;
    text += text && tokens[at - 1].text !== '[' && next !== ']' && next !== '...' ? ` ${next}` : next;
    if (depth > 0) continue;
    pieces.push({ text, end: at + 1 });
    text = '';
  }
  return pieces;
}

const isPlainWord = (text: string): boolean => !isMark(text) && text[0] !== '-' && text !== '%' && text !== 'options';

const joined = (pieces: readonly Piece[]): string => pieces.map(({ text }) => text).join(' ');

/** The placeholder that follows an undeclared option: any words in bare patterns, else only as in `[-c <v>]`. */
function followingPlaceholder(
  tokens: readonly Token[],
  at: number,
  enclosing: string | undefined,
  bare = false,
): string {
  if (bare) return joined(piecesAt(tokens, at + 1, Infinity, isPlainWord));
  if (enclosing !== '[' || (tokens[at - 1].text !== '[' && tokens[at - 1].text !== '|')) return '';
  const pieces = piecesAt(tokens, at + 1, Infinity, isPlaceholder);
  const end = pieces.at(-1)?.end ?? 0;
  const closer = tokens[tokens[end]?.text === '...' ? end + 1 : end]?.text;
  return closer === ']' || closer === '|' ? joined(pieces) : '';
}

/** Adds the options that only patterns name: first those shown with an argument anywhere, then the rest as flags. */
export function declareOptions(
  patterns: readonly Token[][],
  vocabulary: Vocabulary,
  settings: UsageTextSettings,
): void {
  /** Declares what is new in a token, if it has an argument or `asFlag` is set. Returns whether anything is left. */
  function declare(tokens: readonly Token[], at: number, enclosing: string | undefined, asFlag: boolean): boolean {
    const { flags, attached, negatable } = splitWord(tokens[at], vocabulary, settings);
    const isNew = (flag: string): boolean => vocabulary.optionSlot(flag) === undefined;
    if (!flags.some(isNew)) return false;
    const following = flags.length === 1 && !attached ? followingPlaceholder(tokens, at, enclosing, settings.bare) : '';
    flags.forEach((flag, n) => {
      const placeholder = following || (n === flags.length - 1 ? attached : '');
      if (isNew(flag) && (placeholder || asFlag)) vocabulary.declare(flag, placeholder, !following, negatable);
    });
    return flags.some(isNew);
  }

  const left: { tokens: readonly Token[]; at: number }[] = [];
  for (const tokens of patterns) {
    const open: string[] = [];
    tokens.forEach(({ text }, at) => {
      if (text === '[' || text === '(') open.push(text);
      else if (text === ']' || text === ')') open.pop();
      else if (isFlag(text) && declare(tokens, at, open.at(-1), false)) left.push({ tokens, at });
    });
  }
  for (const { tokens, at } of left) declare(tokens, at, undefined, true);
}

/** The slots of the options in `tokens[at]`, and the index of the token after its placeholders. */
export function readOptionWord(
  tokens: readonly Token[],
  at: number,
  vocabulary: Vocabulary,
  settings: UsageTextSettings,
): { slots: number[]; end: number } {
  const { flags, attached } = splitWord(tokens[at], vocabulary, settings);
  const slots = flags.map(
    (flag) => vocabulary.optionSlot(flag) ?? fail(tokens[at], `${tokens[at].text} can be read in two ways`),
  );
  const last = slots[slots.length - 1];
  const { words, key } = vocabulary.slots[last];
  if (!words && attached) fail(tokens[at], `${key} is declared without an argument`);
  const declared = vocabulary.options[last].placeholder ?? '';
  if (!words || words.max === 0 || attached === declared) return { slots, end: at + 1 };

  // Of the pieces that follow, the placeholder is as many as give the declared shape; else the words that are needed.
  const own = attached ? [{ text: attached, end: at + 1 }] : [];
  const pieces = own.concat(piecesAt(tokens, at + 1, declared.split(' ').length - own.length, isPlainWord));
  const [written, wanted] = [joined(pieces), declared].map((text) => shapeOf(text, false));
  if (written.words.min !== wanted.words.min || written.names.length !== wanted.names.length) {
    const firstOptional = pieces.findIndex(({ text }, n) => n >= own.length && (text[0] === '[' || n >= words.min));
    if (firstOptional >= 0) pieces.length = firstOptional;
  }
  if (pieces.length) vocabulary.refine(last, shapeOf(joined(pieces), false));
  return { slots, end: pieces.at(-1)?.end ?? at + 1 };
}
