// Mirrors help/description.types.ts.
import type { Option } from '../argv/option.js';
import { readChoices, unquoted } from './choices.js';
import type { Line } from './classify.js';

export type Described = Pick<Option, 'description' | 'default' | 'env' | 'choices' | 'required'>;

/** In back quotes, `[choices: …]` and `[required]` are only being spoken of. */
const TAG_OR_BRACKET = /\[(?:(default|env|(?<!`\[)choices):|(?<!`\[)(required)(?=\]))?|\]/gi;

interface Tag {
  name: string;
  value: string;
  /** Where it stands in the text, up to but not including `end`. */
  start: number;
  end: number;
}

/** yargs shows no placeholder, but ends the description with a type: `[number]`. */
export const hasValueType = (description = ''): boolean =>
  /(?:^|\s)\[(?:string|number|array)\](?: \[[^\]]{0,99}\])?$/.test(description);

/** The list of a `[choices: …]` that stayed in a description, since it is a range or is open. */
export const openChoicesIn = (description = ''): string | undefined =>
  /(?<!`)\[choices: *([^\s\]][^\]]*)/i.exec(description)?.[1];

/** The description of the entry at `lines[index]`, as one line. */
export function descriptionAt(lines: readonly Line[], index: number): string {
  let text = lines[index].text.slice(lines[index].start);
  for (let at = index + 1; lines[at]?.kind === 'description' || lines[at]?.kind === 'blank'; at++) {
    if (lines[at].text) text += ` ${lines[at].text.slice(lines[at].start)}`;
  }
  return text;
}

/** Whether a flag with this default is read as it is meant. One that may be repeated has a count. */
export const suitsFlag = (text: string, isRepeatable = false): boolean =>
  /^(?:true|false|yes|no|on|off|enabled|[01]?)$/i.test(text) || (isRepeatable && /^\d+$/.test(text));

/** A tag's value may hold brackets of its own. */
function tagsIn(text: string): Tag[] {
  const tags: Tag[] = [];
  let depth = 0;
  let open: { name: string; start: number; valueStart: number; depth: number } | undefined;
  for (const { 0: mark, 1: withValue, 2: bare, index } of text.matchAll(TAG_OR_BRACKET)) {
    const name = withValue ?? bare;
    if (mark !== ']') {
      if (name) open = { name: name.toLowerCase(), start: index, valueStart: index + mark.length, depth };
      depth++;
    } else if (--depth === open?.depth) {
      tags.push({
        name: open.name,
        value: text.slice(open.valueStart, index).trim(),
        start: open.start,
        end: index + 1,
      });
      open = undefined;
    }
  }
  return tags;
}

/** Returns whether the tag leaves the description. */
function addTag(described: Described, { name, value }: Tag, fallback: string | undefined): boolean {
  // clap prints the variable with its value of the moment: `[env: PORT=80]`.
  const variable = value.split('=', 1)[0];
  if (name === 'default') described.default ??= value;
  else if (name === 'required') described.required = true;
  else if (name === 'env' && /^\S+$/.test(variable)) described.env ??= variable;
  else if (name === 'choices' && value && !described.choices) {
    const choices = readChoices(value, fallback && unquoted(fallback));
    if (!choices) return false;
    described.choices = choices;
  }
  return true;
}

/** `"a"`, and `"'"a"'"` where the pairs nest, but not `"a" or "b"`. */
function isEnclosed(text: string): boolean {
  for (
    let outer = text;
    /^["']/.test(outer) && outer.length > 1 && outer.endsWith(outer[0]);
    outer = outer.slice(1, -1)
  ) {
    if (outer.indexOf(outer[0], 1) === outer.length - 1) return true;
    if (outer[1] === outer[0]) break;
  }
  return false;
}

/** Less one pair of quotes. A choice settles whether it has one, and yargs's may hold quotes of the same kind. */
function defaultOf(written: string, choices: readonly string[] | undefined, description: string): string {
  const inside = unquoted(written);
  if (hasValueType(description) || choices?.includes(inside)) return inside;
  return isEnclosed(written) && !choices?.includes(written) ? inside : written;
}

/**
 * Takes `[default: x]`, `[env: NAME]`, `[choices: a, b]` and `[required]` out of a description. The first of each
 * counts.
 */
export function readDescription(text: string): Described {
  const described: Described = {};
  const tags = tagsIn(text);
  const fallback = tags.find(({ name }) => name === 'default')?.value;
  let prose = '';
  let copied = 0;
  for (const tag of tags) {
    if (!addTag(described, tag, fallback)) continue;
    prose += text.slice(copied, tag.start).trimEnd();
    copied = tag.end;
  }

  const description = (prose + text.slice(copied)).trim();
  if (described.default) described.default = defaultOf(described.default, described.choices, description);
  return description ? { description, ...described } : described;
}
