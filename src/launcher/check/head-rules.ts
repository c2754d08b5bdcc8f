// Placeholders that were meant as something else.
import { isLong, titleOf, writtenFlags } from '../../argv/option.js';
import { shapeOf, withoutInnerDots } from '../../usage/read/placeholder.js';
import type { Rule } from './problem.js';
import { writtenEntries } from './written.js';

/** `<tags>...` for `tags...` */
function bracketed(name: string): string {
  const bare = withoutInnerDots(name).replace(/(?<=[\w>]) ?(?:\.\.\.|\u2026)$/, '');
  return `${/^[<{]/.test(bare) ? bare : `<${bare}>`}${bare === name ? '' : '...'}`;
}

/** `--env [name]`, which takes the next word in commander and click. */
export const bracketAfterSpace: Rule = ({ entries }) =>
  entries.flatMap(({ option, line, attached }) => {
    const name = /^\[+([^=[\]][^[\]]*)/.exec(option.placeholder ?? '')?.[1].trim();
    if (!name || attached || option.hasArg !== 'optional') return [];
    const flag = writtenFlags(option).find(isLong) ?? titleOf(option);
    const cause = `${option.placeholder} is an optional argument, so ${titleOf(option)} never takes the next word`;
    const optional = `${flag}[${flag.length > 2 ? '=' : ''}${name}]`;
    return { line, message: `${cause}; write ${bracketed(name)}, or ${optional} if that was meant` };
  });

/** `VALUE--label`, but not `from--to`, `FROM--TO` or `<A--b>`. */
const AFTER_PLACEHOLDER = /(?<=[^\s\p{Ll}=:'"|,/-])(--[a-z][\w-]{0,40})(?![^<[{(]{0,80}[>\]})])/u;
/** `value--label=value` or `VALUE-V VALUE`, with the same placeholder on both sides. Not `FILE-A FILE-B`. */
const BETWEEN_PLACEHOLDERS = /[ =]([^\s,|/-]{1,40})(-[A-Za-z]|--[A-Za-z][\w-]{0,40})[ =]\1(?![\w-])/;

const gluedFlagIn = (head: string): string | undefined =>
  (AFTER_PLACEHOLDER.exec(head) ?? BETWEEN_PLACEHOLDERS.exec(head))?.at(-1);

export const flagInPlaceholder: Rule = (launcher) =>
  writtenEntries(launcher).flatMap(({ line, head }) => {
    const flag = gluedFlagIn(head);
    const fix = 'put ", " before it, or write the placeholder in <…>';
    return flag ? { line, message: `${flag} is read as part of a placeholder; ${fix}` } : [];
  });

/** Not a part of `<a> | <b>`, `KEY = VALUE` or `<a>, <b>`, which may be one word, nor the default in `<port> [80]`. */
const isWord = (name: string): boolean => /^[<{A-Za-z]/.test(name) && !/[,|=:]$|^or$/.test(name);
/** `<tags...>` or `TAG [...]`, but not `<a|b|...>` or `TYPE[+TYPE...]`, which are one word. */
const VARIADIC = /^<[\w -]*\w ?(?:\.\.\.|\u2026)>$| \[\.\.\.\]$/;

/** `<n> seconds` */
const WITH_UNIT = /> [a-z]+$/;

/** After a single space, the last name may start the description, as in `-o FILE JSON output`. */
const promisesSeveral = (placeholder: string, names: readonly string[], isLoose: boolean): boolean =>
  names.length > 1
    ? names.every(isWord) && !WITH_UNIT.test(placeholder) && (!isLoose || /^<|^.$/.test(names[names.length - 1]))
    : VARIADIC.test(placeholder);

/** `--size W H` and `--tag <tags...>` */
export const severalWords: Rule = (launcher) =>
  writtenEntries(launcher).flatMap(({ option, line, head, isLoose }) => {
    const { placeholder } = option;
    if (!placeholder || option.hasArg !== true || gluedFlagIn(head)) return [];
    const { words, names } = shapeOf(placeholder, false);
    if (!promisesSeveral(placeholder, names, isLoose)) return [];
    const fix = words.max
      ? `an option for each, or <${names.join(' ').replace(/[<>]/g, '')}> for one word`
      : `${names[0]}... if it is given once for each, or else ${names[0]}`;
    return { line, message: `${titleOf(option)} takes only one word of ${placeholder}; write ${fix}` };
  });
