import type { Option } from '../argv/option.js';

export type Described = Pick<Option, 'description' | 'default' | 'env' | 'choices' | 'required'>;

const TAG_OR_BRACKET = /\[(?:(default|env|choices):|(required)(?=\]))?|\]/gi;
/** `"a, b"`, `'a'` or `a`, up to the next comma. */
const CHOICE = /(?:"[^"]*"|'[^']*')(?= *(?:,|$))|[^, ][^,]*/g;

interface Tag {
  name: string;
  start: number;
  valueStart: number;
  /** How many brackets were open before it. */
  depth: number;
}

/** yargs shows no placeholder, but ends the description with a type: `[number]`. */
export const hasValueType = (description = ''): boolean =>
  description.endsWith(']') && /(?:^|\s)\[(?:string|number|array)\](?: \[[^\]]{0,99}\])?$/.test(description);

const unquoted = (text: string): string => /^(["'])(.*)\1$/.exec(text)?.[2] ?? text;

/** A list of one would be no choice, so without commas, `a|b` and `a b` are lists too. */
function readChoices(list: string): string[] | undefined {
  const written = list.includes(',') ? list.match(CHOICE) : list.match(/"[^"]*"|'[^']*'|[^| ]+/g);
  return written?.map((choice) => unquoted(choice.trim()));
}

function addTag(described: Described, name: string, value: string): void {
  // clap prints the variable with its value of the moment: `[env: PORT=80]`.
  const variable = value.split('=', 1)[0];
  const choices = name === 'choices' && readChoices(value);
  if (name === 'default') described.default ??= value;
  else if (name === 'required') described.required = true;
  else if (name === 'env' && /^\S+$/.test(variable)) described.env ??= variable;
  else if (choices) described.choices ??= choices;
}

/** Takes `[default: x]`, `[env: NAME]`, `[choices: a, b]` and `[required]` out of a description. The first of each counts. */
export function readDescription(text: string): Described {
  const described: Described = {};
  let prose = '';
  let copied = 0;
  let depth = 0;
  let tag: Tag | undefined;

  for (let found = TAG_OR_BRACKET.exec(text); found; found = TAG_OR_BRACKET.exec(text)) {
    const { 0: mark, index } = found;
    const name = found[1] ?? found[2];
    if (mark !== ']') {
      if (name) tag = { name: name.toLowerCase(), start: index, valueStart: index + mark.length, depth };
      depth++;
    } else if (--depth === tag?.depth) {
      addTag(described, tag.name, text.slice(tag.valueStart, index).trim());
      prose += text.slice(copied, tag.start).trimEnd();
      copied = index + 1;
      tag = undefined;
    }
  }

  const description = (prose + text.slice(copied)).trim();
  // yargs quotes a default, as does whoever quotes the choices.
  if (described.default && (hasValueType(description) || described.choices?.includes(unquoted(described.default))))
    described.default = unquoted(described.default);
  return description ? { description, ...described } : described;
}
