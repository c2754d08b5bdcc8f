// The list in `[choices: …]`.

/** `"a, b"`, `'a'` or `a`, up to the next comma. */
const UP_TO_COMMA = /(?:"[^"]*"|'[^']*')(?= *(?:,|$))|[^, ][^,]*/g;
const WORD = /"[^"]*"|'[^']*'|[^| ]+/g;
/** The ` or ` of `a, b or c`, outside quotes. */
const LAST_JOINER = /(?<=[^ ,]),? (?:or|and) (?=(?:"[^"]*"|'[^']*'|[^"',]+)$)/;
/** `...`, `0..1`, `1 to 5`, `a-z`, `<n>`, `etc.` */
const STANDS_FOR_MORE =
  /\.{3}|\u2026|\w ?\.\.|\.\. ?\w|^-?[\d.]+(?: to | [-\u2013] )[\d.]+$|^[a-z]-[a-z]$|<\w[^<>]*>|^etc\.$/i;
/** What ends an open list, though elsewhere it may be a folder. */
const AND_SO_ON = /^(?:etc|\.\.)$/i;
/** `1-9` or `0.5-2`, but also `2023-24`. */
const NUMBER_PAIR = /^(-?(?:0|[1-9]\d*)(?:\.\d+)?) ?[-\u2013] ?(0|[1-9]\d*|\d+\.\d+)$/;

export const unquoted = (text: string): string => /^(["'])(.*)\1$/.exec(text)?.[2] ?? text;

/** Less the brackets around a whole list: `{a,b}`, but not `[a], [b]` or `<, =, >`. */
function unbracketed(list: string): string {
  const isEnclosed = /^(?!.,)(?:\{[^{}]*\}|\[[^[\]]*\]|\([^()]*\)|<(?=.*\w)[^<>]*[,|][^<>]*>)$/.test(
    list.replace(/(?<!^)(?:"[^"]*"|'[^']*'|\[\w*\]|\{\w*\})/g, 'x'),
  );
  return isEnclosed ? list.slice(1, -1).trim() : list;
}

/** Split at commas, or without any at bars and spaces. */
export const splitChoices = (list: string): string[] =>
  (list.match(list.includes(',') ? UP_TO_COMMA : WORD) ?? []).map((each) => each.trim());

/** A list of one would be no choice, so without commas, `a|b`, `a b` and `a/b` are lists too. */
function membersOf(list: string): string[] {
  if (list.includes(',')) return splitChoices(list.replace(LAST_JOINER, ', '));
  if (STANDS_FOR_MORE.test(list) && !/["']/.test(list)) return [list];
  const words = splitChoices(list);
  if (words.length === 1) return /^[^/"']+(?:\/[^/"']+)+$/.test(list) ? list.split('/') : words;
  // In `and or xor`, the or is a member.
  const isJoiner = (word: string, n: number): boolean =>
    (word === 'or' || word === '/') && n > 0 && n < words.length - 1;
  return list.includes('|') || words.includes('and') ? words : words.filter((word, n) => !isJoiner(word, n));
}

/**
 * Ranges rise and lie `apart`, as `1-5, 10-20` do. `4-3, 16-9` and `2023-2024, 2024-2025` are names, and `18-24, 25-34` may
 * be.
 */
export function hasRanges(members: readonly string[], apart = 1): boolean {
  const pairs = members
    .map((member) => NUMBER_PAIR.exec(member)?.slice(1).map(Number))
    .filter((pair) => pair !== undefined)
    .sort(([a], [b]) => a - b);
  return pairs.length > 0 && pairs.every(([low, high], n) => low < high && (n === 0 || low > pairs[n - 1][1] + apart));
}

/** As in `a (the default), b`, but not `(a), (b)`. */
const hasRemark = (members: readonly string[]): boolean =>
  members.some((member) => /\( ?[^\s)]/.test(member)) && !members.every((member) => member[0] === '(');

/** `<10` or `0 <= n < 10`, but not the list `<5, >5`. */
const isBound = (list: string): boolean => list.includes('<') && /\d/.test(list) && !/[,|"']/.test(list);

function isOpen(members: readonly string[]): boolean {
  const bare = members.filter((member) => member === unquoted(member));
  const goesOn = members.length > 1 && AND_SO_ON.test(members[members.length - 1]);
  return goesOn || bare.some((member) => STANDS_FOR_MORE.test(member)) || hasRanges(bare) || hasRemark(bare);
}

/**
 * The members of a plain list. A range or an open list has none that could be enforced. The option's default is a value
 * as it stands, so that `linux/amd64` is no list of two, and a last `etc` is no "and so on".
 */
export function readChoices(written: string, fallback?: string): string[] | undefined {
  if (isBound(written)) return undefined;
  const members = membersOf(unbracketed(written));
  const choices = members.length && !isOpen(members) ? members.map(unquoted) : undefined;
  if (fallback === undefined || choices?.includes(fallback)) return choices;
  const plain = choices ? splitChoices(written) : members;
  const others = plain.map((member) => (member === fallback ? '""' : member));
  return plain.includes(fallback) && !isOpen(others) ? plain.map(unquoted) : choices;
}
