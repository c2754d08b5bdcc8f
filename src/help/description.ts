import type { Option } from '../argv/option.js';

export type Described = Pick<Option, 'description' | 'default' | 'env'>;

const TAG_OR_BRACKET = /\[(?:(default|env):)?|\]/gi;

interface Tag {
  name: 'default' | 'env';
  start: number;
  valueStart: number;
  /** How many brackets were open before it. */
  depth: number;
}

/** Takes `[default: x]` and `[env: NAME]` out of a description. The first of each counts. */
export function readDescription(text: string): Described {
  const described: Described = {};
  let prose = '';
  let copied = 0;
  let depth = 0;
  let tag: Tag | undefined;

  for (let found = TAG_OR_BRACKET.exec(text); found; found = TAG_OR_BRACKET.exec(text)) {
    const { 0: mark, 1: name, index } = found;
    if (mark !== ']') {
      if (name) tag = { name: name.toLowerCase() as Tag['name'], start: index, valueStart: index + mark.length, depth };
      depth++;
    } else if (--depth === tag?.depth) {
      const value = text.slice(tag.valueStart, index).trim();
      // clap prints the variable with its value of the moment: `[env: PORT=80]`.
      const variable = value.split('=', 1)[0];
      if (tag.name === 'default') described.default ??= value;
      else if (/^\S+$/.test(variable)) described.env ??= variable;
      prose += text.slice(copied, tag.start).trimEnd();
      copied = index + 1;
      tag = undefined;
    }
  }

  const description = (prose + text.slice(copied)).trim();
  return description ? { description, ...described } : described;
}
