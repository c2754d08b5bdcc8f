// What a placeholder says: how many words an option takes, and of which types.
import type { ValueType, WordCount } from '../usage.js';

export interface Shape {
  words: WordCount;
  /** The name of each word, less its brackets and dots. */
  names: string[];
}

const TYPES = new Map<string, ValueType>([
  ['int', 'int'],
  ['integer', 'int'],
  ['flt', 'float'],
  ['float', 'float'],
  ['bool', 'bool'],
  ['boolean', 'bool'],
  ['str', 'string'],
  ['string', 'string'],
  ['path', 'string'],
]);

/** `<name>` or `NAME`: nearly every placeholder. */
const ONE_WORD = /^<?[\w-]+>?$/;
/** Dots that repeat a word. Those of a list with commas, as in `<m>[,...]` or `KEY[,KEY]...`, are inside one word. */
const DOTS = /(?<![,:;](?:[\w=-]{0,40}|<[^>]{0,40}>)\]?)(?:\.\.\.|\u2026)$/;
const INNER_DOTS = /(?<!, ?)(?:\.\.\.|\u2026)>$/;

const typeNamed = (word: string): ValueType | undefined => TYPES.get(word.toLowerCase());

/** `<name...>` and `<name…>` become `<name>`. */
export const withoutInnerDots = (word: string): string => word.replace(INNER_DOTS, '>');

/** `INT`, `<int>`, `<count_int>`, `--rounds_int` */
export function typeByName(name: string): ValueType | undefined {
  const bare = name[0] === '<' ? name.slice(1, -1) : name;
  return typeNamed(bare.slice(bare.lastIndexOf('_') + 1));
}

/** `(int) how many` */
export function typeByDescription(description = ''): ValueType | undefined {
  return description[0] === '(' ? typeNamed(description.slice(1, description.indexOf(')'))) : undefined;
}

/** The words of a placeholder, and whether each lies wholly inside square brackets. `[host:]port` does not. */
function wordsOf(placeholder: string): { text: string; isOptional: boolean }[] {
  const words = [{ text: '', isOptional: true }];
  let depth = 0;
  let groups = 0;
  for (const char of placeholder) {
    const word = words[words.length - 1];
    if (char === ' ' && !groups) words.push({ text: '', isOptional: true });
    else if (char === '[' && !groups) depth++;
    else if (char === ']' && !groups) depth--;
    else {
      if ('<{('.includes(char)) groups++;
      if ('>})'.includes(char) && groups) groups--;
      word.text += char;
      word.isOptional &&= depth > 0 || char === '.';
    }
  }
  return words.filter(({ text }) => text);
}

/** `attached` says that the placeholder touches its flag, so that an optional argument has to as well. */
export function shapeOf(placeholder: string, attached: boolean): Shape {
  if (ONE_WORD.test(placeholder)) return { words: { min: 1, max: 1 }, names: [placeholder] };
  const yields = placeholder !== '...' && DOTS.test(placeholder);
  const names: string[] = [];
  let min = 0;
  let isEndless = yields;
  for (const { text, isOptional } of wordsOf(yields ? placeholder.replace(DOTS, '') : placeholder)) {
    const name = withoutInnerDots(text.replace(DOTS, ''));
    if (name !== text && (name || names.length)) isEndless = true;
    if (!name && names.length) continue;
    names.push(name.replace(/^=/, ''));
    if (name ? !isOptional : placeholder[0] !== '[') min++;
  }
  if (attached && !min) return { words: { min, max: 0 }, names };
  return { words: yields ? { min, max: null, yields } : { min, max: isEndless ? null : names.length }, names };
}
