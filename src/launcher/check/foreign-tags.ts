// The tags of click, typer and clap, which are lost here or end up in a default.
import { allFlags } from '../../argv/option.js';
import { readChoices } from '../../help/choices.js';
import { asFlag, meantState, type Rule } from './problem.js';
import { type Written, writtenEntries } from './written.js';

/** In back quotes, it is only being spoken of. */
const BRACKET = /(?<!`)\[((?:[^[\]]|\[[^[\]]{0,99}\]){1,1000})\]/g;
/** click's `x>=1` and `0<=x<5` */
const RANGE = /^(?:x[<>]=?-?[\d.]+|-?[\d.]+<=?x<=?-?[\d.]+)$/;
/** click puts parentheses around words that only describe a default. `(0, 0)`, `(a|b)` and `(uid=*)` are values. */
const DESCRIBED = /^\((\p{L}[^()|=]*)\)$/u;

function asDefault(value: string, { option, head }: Written): string {
  const words = option.choices?.includes(value) ? undefined : DESCRIBED.exec(value)?.[1];
  return words ? `(by default ${words})` : `[default: ${(!option.hasArg && meantState(option, value, head)) || value}]`;
}

/** How one piece of a bracket is written here. Nothing if it is no tag of any tool, and empty if the option has it anyway. */
function translated(piece: string, entry: Written): string | undefined {
  const { option } = entry;
  if (piece === 'required') return option.required ? '' : '[required]';
  if (RANGE.test(piece)) return `(${piece})`;
  const [, name = '', value = ''] = /^([a-z ]+): *(.+)/i.exec(piece) ?? [];
  if (/^default$/i.test(name)) return asDefault(value, entry);
  const variable = /^env(?: ?var)?$/i.test(name) && /^[A-Z_]\w*(?=$|[,=])/i.exec(value)?.[0];
  if (variable) return option.env ? '' : `[env: ${variable}]`;
  if (/^(?:choices|possible values)$/i.test(name) && readChoices(value))
    return option.choices ? '' : `[choices: ${value}]`;
  return undefined;
}

function problemWith(inside: string, entry: Written): string | undefined {
  const pieces = inside.split(/; +/);
  // Our own tag, unless a default has something else in it.
  const isOwn = /^(?:default|env|choices):/i.test(inside) && pieces.length === 1;
  const ours = pieces.map((piece) => translated(piece, entry));
  const fix = ours.filter(Boolean).join(' ');
  if (ours.includes(undefined) || !/\[|by default/.test(fix) || (isOwn && fix[0] === '[')) return undefined;
  if (!/^default:/i.test(inside)) return `[${inside}] is not read; write ${fix}, or put a remark in parentheses`;
  const text = inside.replace(/^default: */i, '');
  return `the default is read as "${text}"; write ${fix}, or [default: "${text}"] if that was meant`;
}

function lostAliases(inside: string, known: ReadonlySet<string>): string | undefined {
  const list = /^(?:short )?alias(?:es)?: *([\w-]+(?:, *[\w-]+)*)$/i.exec(inside)?.[1];
  const lost = (list?.split(/, */) ?? []).map(asFlag).filter((flag) => !known.has(flag));
  if (!lost.length) return undefined;
  return `[${inside}] is not read; add ${lost.join(', ')} to the entry's flags, or put a remark in parentheses`;
}

export const foreignTag: Rule = (launcher) => {
  const known = new Set(allFlags(launcher.options));
  return writtenEntries(launcher).flatMap((entry) =>
    [...entry.description.matchAll(BRACKET)].flatMap(([, inside]) => {
      const message = problemWith(inside.trim(), entry) ?? lostAliases(inside.trim(), known);
      return message ? { line: entry.line, message } : [];
    }),
  );
};
