// The command as sh.
// Mirrors launcher/run/plan.ts.
import { allFlags, type Option } from '../../argv/option.js';
import { allParts, type Command, type Part } from '../launcher.js';
import { signOf } from '../variable.js';
import type { State } from './state.js';
import { fail, ifElse, word } from './syntax.js';
import { Templates } from './templates.js';

const mayBeLeftOut = (parts: readonly Part[]): boolean =>
  allParts(parts).some(
    (part) =>
      typeof part !== 'string' &&
      (part.kind === 'variable' ? signOf(part) === '+' : part.kind === 'choice' || part.kind === 'list'),
  );

export const refuseUnknown = (text: string, options: readonly Option[]): string =>
  ['pa_unknown_option', `"${text}"`, ...allFlags(options).map(word)].join(' ');

/** For a remainder that is itself the command. */
export const checkCommand = (options: readonly Option[]): string[] => [
  `[ -z "\${_pa_unknown+set}" ] || ${refuseUnknown('$_pa_unknown', options)}`,
  `[ "$#" -gt 0 ] || ${fail(2, 'missing command')}`,
];

/** Whether the words before `{...}` may all be left out. */
export const mayRunRest = ({ words, restAt, hasRest }: Command): boolean =>
  hasRest && words.slice(0, restAt).every(mayBeLeftOut);

/** Leaves the whole command in `"$@"`. */
export function wordsCode(command: Command, options: readonly Option[], state: State): string[] {
  const { words, restAt, line } = command;
  const templates = new Templates(state, line);
  const mayBeBare = restAt > 0 && mayRunRest(command);
  if (!mayBeBare && words.every((parts) => templates.isOneWord(parts))) {
    const simple = words.map((parts) => templates.oneWord(parts));
    const list = simple.map(({ text }) => `"${text}"`).toSpliced(restAt, 0, '"$@"');
    return [...simple.flatMap(({ before }) => before), ...(words.length ? [`set -- ${list.join(' ')}`] : [])];
  }
  const code = words.map((parts) => templates.word(parts, (text) => [`pa_add_word "${text}"`]));
  return [
    "_pa_words=''",
    ...code.slice(0, restAt).flat(),
    ...(mayBeBare ? ['_pa_first=$_pa_words'] : []),
    `_pa_words="$_pa_words \\"\\$@\\""`,
    ...code.slice(restAt).flat(),
    ...(mayBeBare ? ifElse('[ -z "$_pa_first" ]', checkCommand(options)) : []),
    'eval "set -- $_pa_words"',
  ];
}

/** Becomes the command that `wordsCode` left. Only where the author names it can it be the launcher for ever. */
export function execCode(command: Command, state: State): string[] {
  const { words, restAt, line } = command;
  const first = words.findIndex((parts) => !mayBeLeftOut(parts));
  const hidden = new Templates(state, line).hiding(words.slice(0, first < 0 ? undefined : first + 1).flat());
  const self = !restAt ? '' : mayRunRest(command) ? `\${_pa_first:+$_pa_self}` : '$_pa_self';
  return [...hidden.before, `pa_find_command "\${1-}" "${self}" "${hidden.text}"`, 'pa_exec "$@"'];
}
