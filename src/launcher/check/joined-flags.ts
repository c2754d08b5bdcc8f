// A flag's 1 or 0 inside a word or a file's name, as when `-e, --env` lacks its placeholder and a step has `config.{env}`.
import { nameOf, titleOf, writtenFlags } from '../../argv/option.js';
import { branchesOf, type Part } from '../launcher.js';
import type { Rule } from './problem.js';
import { allValues, outline } from './templates.js';

// In these, a NUL is another template.
/** `config.`, `app_`, `image:`, `./`, but not `--level=` or `"debug":` */
const JOINS_BEFORE = /(?:[\p{L}\d_\0][:@+-]{0,2}|[./])$/u;
/** `.json`, `-db`, `/bin`, `:5432`, but not `,b=2` or `:b=2` */
const JOINS_AFTER = /^(?:[.@+-]{0,2}[\p{L}\d_\0]|\/|:[\d/\0])/u;

/** A `{name}`, whether text around it makes it part of a word, and whether a choice holds it. */
interface Use {
  name: string;
  isJoined: boolean;
  isInChoice: boolean;
}

function usesIn(parts: readonly Part[], start = '', end = '', isInChoice = false): Use[] {
  return parts.flatMap((part, at) => {
    if (typeof part === 'string') return [];
    const [before, after] = [outline([parts[at - 1] ?? start]), outline([parts[at + 1] ?? end])];
    if (part.kind === 'value')
      return { name: part.name, isJoined: JOINS_BEFORE.test(before) || JOINS_AFTER.test(after), isInChoice };
    return branchesOf(part).flatMap((branch) => usesIn(branch, before, after, isInChoice || part.kind === 'choice'));
  });
}

export const joinedFlag: Rule = (launcher) => {
  const flags = new Map(
    launcher.entries.filter(({ option }) => !option.hasArg).map((entry) => [nameOf(entry.option), entry]),
  );
  const naming = new Set(launcher.steps.filter(({ kind }) => kind !== 'set').map(({ line }) => line));
  return allValues(launcher).flatMap(({ parts, line }) => {
    const use = usesIn(parts).find(({ name, isJoined }) => flags.has(name) && (isJoined || naming.has(line)));
    const entry = use && flags.get(use.name);
    if (!entry) return [];
    const { name, isInChoice } = use;
    const cause = `${titleOf(entry.option)} is a flag, so {${name}} gives 1 or 0`;
    const value = `"${writtenFlags(entry.option).join(', ')} <value>" in line ${entry.line}`;
    // A choice cannot hold another.
    const meant = isInChoice ? `a variable that a step sets to {${name}}` : `{${name}?1:0}`;
    return { line, message: `${cause}; write ${value}, or if that was meant, ${meant}` };
  });
};
