// The loop that takes the leading options, as sh. Mirrors ../../argv/scanner.ts.
import { asPrinted } from '../../argv/as-printed.js';
import { flagsOf, negationsOf, type Option } from '../../argv/option.js';
import type { Command, Launcher } from '../launcher.js';
import { isHelp } from '../messages.js';
import type { State } from './state.js';
import { mayRunRest } from './steps.js';
import { caseOf, definition, fail, ifElse, indented, word } from './syntax.js';
import { choiceCheck, defaultFacts } from './values.js';

type Arm = [pattern: string, body: string[]];

const isLetter = (flag: string): boolean => flag.length === 2;
const anyOf = (flags: readonly string[], suffix = ''): string => flags.map((flag) => word(flag) + suffix).join(' | ');
const takerOf = (option: Option, state: State): string => `pa_take_${state.idOf(option)}`;

/** What an option does when it is typed. One with an argument has that in `$1`, unless it was left out. */
function takeCode(option: Option, { help }: Launcher, state: State): string[] {
  const check = choiceCheck(option, '$1', '$1');
  const isOptional = option.hasArg === 'optional';
  const checked = isOptional ? ifElse('[ $# -gt 0 ]', check) : check;
  if (isHelp(option)) return [...checked, `command -p printf '%s\\n' ${word(asPrinted(help).slice(0, -1))}`, 'exit 0'];

  const value = option.hasArg ? (isOptional ? `\${1-1}` : '$1') : '1';
  const id = state.idOf(option);
  const facts = { value, on: '1', typed: '1', count: `$((_pa_count_${id} + 1))`, all: `"$_pa_all_${id} $_pa_quoted"` };
  return [...checked, ...(state.isRead('all', option) ? [`pa_quote "${value}"`] : []), ...state.write(option, facts)];
}

function armsOf(option: Option, state: State): Arm[] {
  const take = takerOf(option, state);
  const flags = flagsOf(option);
  const names = flags.filter((flag) => !isLetter(flag));
  const letters = flags.filter(isLetter);
  const arms: Arm[] = [
    [anyOf(negationsOf(option)), state.write(option, { value: '0', on: '', typed: '1', count: '0', all: '' })],
  ];

  if (option.hasArg === true) {
    arms.push([
      anyOf(flags),
      [`[ $# -gt 0 ] || ${fail(2, 'option $_pa_word needs an argument')}`, `${take} "$1"`, 'shift'],
    ]);
  } else if (option.hasArg) {
    arms.push([anyOf(names), [take]], [anyOf(letters), [`${take} \${_pa_letters:+"$_pa_letters"}`, "_pa_letters=''"]]);
  } else arms.push([anyOf(flags), [take]]);
  if (option.hasArg) arms.push([anyOf(names, '=*'), [`${take} "\${_pa_word#*=}"`]]);
  return arms.toReversed().filter(([pattern]) => pattern);
}

/** Takes the first letter off `_pa_letters`, and says what that option takes: the `next` word, or the `rest` of the stack. */
function nextLetterCode(options: readonly Option[]): string[] {
  const arms = options.flatMap((option) =>
    flagsOf(option)
      .filter(isLetter)
      .map((flag): Arm => {
        const takes = option.hasArg === true ? 'next' : option.hasArg ? 'rest' : "''";
        return [`${word(flag[1])}*`, [`_pa_flag=${word(flag)} _pa_takes=${takes}`]];
      }),
  );
  return definition('pa_next_letter', [
    ...caseOf('$_pa_letters', [...arms, ['*', ['return 1']]]),
    `_pa_letters=\${_pa_letters#"\${_pa_flag#-}"}`,
  ]);
}

/** The functions that the loop calls, and the loop. It leaves the remainder in `"$@"`. */
export function parserCode(
  launcher: Launcher,
  command: Command,
  state: State,
): { functions: string[][]; loop: string[] } {
  const { options } = launcher;
  const hasLetters = options.flatMap(flagsOf).some(isLetter);
  const keeps = !command.hasRest || command.restAt > 0;
  const unknown = [
    ...(mayRunRest(command) ? [`_pa_unknown=\${_pa_unknown-$_pa_word}`] : []),
    ...(keeps ? ['pa_quote "$_pa_word"', '_pa_kept="$_pa_kept $_pa_quoted"'] : []),
  ];
  const bare = options
    .flatMap((option) => [...(option.hasArg ? [] : flagsOf(option)), ...negationsOf(option)])
    .filter((flag) => !isLetter(flag));
  const dashes = ifElse('[ -n "$_pa_kept" ] && pa_needs_dashes "$@"', ['_pa_kept="$_pa_kept --"']);
  const arms: Arm[] = [
    ...options.flatMap((option) => armsOf(option, state)),
    ...(bare.length ? [[anyOf(bare, '=*'), [fail(2, 'option $_pa_word takes no argument')]] as Arm] : []),
    ['--', [...(keeps ? dashes : []), 'break']],
    ['*', hasLetters ? ifElse('! pa_is_stack', unknown) : unknown],
  ];
  const nextWord = caseOf(`\${1-}`, [
    ['-?*', ['_pa_word=$1 _pa_flag=$1 && shift']],
    ['*', ['break']],
  ]);

  return {
    functions: [
      ...options.map((option) => definition(takerOf(option, state), takeCode(option, launcher, state))),
      ...(hasLetters ? [nextLetterCode(options)] : []),
    ],
    loop: [
      ...options.flatMap((option) =>
        state.write(option, { ...defaultFacts(option), typed: '', from: '', count: '0', all: '' }),
      ),
      ...(keeps ? ["_pa_kept=''"] : []),
      ...(hasLetters ? ["_pa_letters=''"] : []),
      'while :; do',
      ...indented(hasLetters ? ifElse('[ -n "$_pa_letters" ]', ['pa_next_letter'], nextWord) : nextWord),
      ...indented(caseOf('$_pa_flag', arms)),
      'done',
      ...(keeps ? [`[ -z "$_pa_kept" ] || eval "set -- $_pa_kept \\"\\$@\\""`] : []),
    ],
  };
}
