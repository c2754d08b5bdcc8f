// The loop that takes the leading options, as sh.
// Mirrors argv/scanner.ts and launcher/undeclared-help.ts.
import { asPrinted } from '../../argv/as-printed.js';
import { flagsOf, isShort, negationsOf, type Option } from '../../argv/option.js';
import { type Command, REST, type Recipe } from '../launcher.js';
import { isHelp } from '../messages.js';
import { mayRefuseHelp } from '../undeclared-help.js';
import { mayRunRest, refuseUnknown } from './command.js';
import type { State } from './state.js';
import { type Arm, caseOf, definition, fail, ifElse, indented, inQuotes, word } from './syntax.js';
import { choiceCheck, defaultFacts } from './values.js';

const anyOf = (flags: readonly string[], suffix = ''): string => flags.map((flag) => word(flag) + suffix).join(' | ');
const takerOf = (option: Option, state: State): string => `pa_take_${state.idOf(option)}`;

/** The script around a block may have an EXIT trap. */
const helpCode = ({ help, isInline }: Recipe): string[] => [
  `command -p printf '%s\\n' ${word(asPrinted(help).slice(0, -1))}`,
  isInline ? 'pa_reset_locale; exit 0' : 'exit 0',
];

/** What an option does when it is typed. One with an argument has that in `$1`, unless it was left out. */
function takeCode(option: Option, recipe: Recipe, state: State): string[] {
  const check = choiceCheck(option, '$1', '$1');
  const isOptional = option.hasArg === 'optional';
  const checked = isOptional ? ifElse('[ "$#" -gt 0 ]', check) : check;
  if (isHelp(option)) return [...checked, ...helpCode(recipe)];

  const value = option.hasArg ? (isOptional ? `\${1-1}` : '$1') : '1';
  const id = state.idOf(option);
  const facts = { value, on: '1', typed: '1', count: `$((_pa_count_${id} + 1))`, all: `"$_pa_all_${id} $_pa_quoted"` };
  const quote = state.isInline ? 'pa_quote_item' : 'pa_quote';
  return [...checked, ...(state.isRead('all', option) ? [`${quote} "${value}"`] : []), ...state.write(option, facts)];
}

/** Takes the next word for the option's argument. */
function nextWordCode(option: Option, take: string, { greedy }: Recipe['settings']): string[] {
  const long = flagsOf(option).find((flag) => !isShort(flag));
  const hint = long ? `; if you mean that, write ${inQuotes(long)}=$1` : '';
  const refusal = fail(2, `option $_pa_word needs an argument, not $1${hint}`);
  return [
    `[ "$#" -gt 0 ] || ${fail(2, 'option $_pa_word needs an argument')}`,
    ...(greedy === false ? [`case $1 in -[!0123456789]*) ${refusal} ;; esac`] : []),
    `${take} "$1"; shift`,
  ];
}

function armsOf(option: Option, { settings }: Recipe, state: State): Arm[] {
  const take = takerOf(option, state);
  const flags = flagsOf(option);
  const names = flags.filter((flag) => !isShort(flag));
  const letters = flags.filter(isShort);
  const arms: Arm[] = [
    [anyOf(negationsOf(option)), state.write(option, { value: '0', on: '', typed: '1', count: '0', all: '' })],
  ];

  if (option.hasArg === true) {
    const next = nextWordCode(option, take, settings);
    const restOrNext = ifElse('[ -n "$_pa_letters" ]', [`${take} "$_pa_letters"; _pa_letters=''`], next);
    arms.push([anyOf(flags), settings.attached && letters.length ? restOrNext : next]);
  } else if (option.hasArg) {
    arms.push([anyOf(names), [take]], [anyOf(letters), [`${take} \${_pa_letters:+"$_pa_letters"}`, "_pa_letters=''"]]);
  } else arms.push([anyOf(flags), [take]]);
  if (option.hasArg) arms.push([anyOf(names, '=*'), [`${take} "\${_pa_word#*=}"`]]);
  return arms.toReversed().filter(([pattern]) => pattern);
}

/**
 * Takes the first letter off `_pa_letters`, and says what that option takes: the `next` word, or the `rest` of the
 * stack.
 */
function nextLetterCode({ options, settings }: Recipe): string[] {
  const arms = options.flatMap((option) =>
    flagsOf(option)
      .filter(isShort)
      .map((flag): Arm => {
        const takes = option.hasArg === true && !settings.attached ? 'next' : option.hasArg ? 'rest' : "''";
        return [`${word(flag[1])}*`, [`_pa_flag=${word(flag)} _pa_takes=${takes}`]];
      }),
  );
  return definition('pa_next_letter', [
    ...caseOf('$_pa_letters', [...arms, ['*', ['return 1']]]),
    `_pa_letters=\${_pa_letters#"\${_pa_flag#-}"}`,
  ]);
}

/** Puts the unknown options that were kept before the remainder. */
export const RESTORE_KEPT = `[ -z "$_pa_kept" ] || eval "set -- $_pa_kept \\"\\$@\\""`;

/** Gives the operands that templates name their facts, and leaves the whole remainder in `"$@"`. */
export function operandCode(state: State, keeps: boolean): string[] {
  const facts = (position: string, value: string) => ({ value, on: `\${${position}+1}`, typed: `\${${position}+1}` });
  const words = [...state.operands].filter(([name]) => name !== REST);
  const rest = state.operands.get(REST);
  return [
    ...words.flatMap(([name, option]) => state.write(option, facts(name, `\${${name}-}`))),
    ...(keeps ? [RESTORE_KEPT] : []),
    ...(rest ? [`pa_join ' ' "$@"`, ...state.write(rest, facts('1', '$_pa_text'))] : []),
  ];
}

/** Whether an unknown option is handed on. It cannot be where the remainder is always the command. */
export const keepsUnknown = ({ settings: { unknown = 'keep' } }: Recipe, command?: Command): boolean =>
  unknown === 'keep' && !(command?.hasRest && command.restAt === 0);

function unknownCode(recipe: Recipe, command?: Command): string[] {
  if (recipe.settings.unknown === 'error') return [refuseUnknown('$_pa_word', recipe.options)];
  return [
    ...(command && mayRunRest(command) ? [`_pa_unknown=\${_pa_unknown-$_pa_word}`] : []),
    ...(keepsUnknown(recipe, command) ? ['pa_quote "$_pa_word" && _pa_kept="$_pa_kept $_pa_quoted"'] : []),
    ...(recipe.settings.unknown === 'stop' ? ['set -- "$_pa_word" "$@" && break'] : []),
  ];
}

/** The functions that the loop calls, and the loop. It leaves the command word and all after it in `"$@"`. */
export function parserCode(recipe: Recipe, state: State, command?: Command): { functions: string[][]; loop: string[] } {
  const { options } = recipe;
  const hasLetters = options.flatMap(flagsOf).some(isShort);
  const keeps = keepsUnknown(recipe, command);
  const notesHelp = mayRefuseHelp(recipe);
  const unknown = [
    ...(notesHelp ? ['case $_pa_word in --help) _pa_asks=1 ;; esac'] : []),
    ...unknownCode(recipe, command),
  ];
  const bare = options
    .flatMap((option) => [...(option.hasArg ? [] : flagsOf(option)), ...negationsOf(option)])
    .filter((flag) => !isShort(flag));
  const dashes = ifElse('[ -n "$_pa_kept" ] && pa_needs_dashes "$@"', ['_pa_kept="$_pa_kept --"']);
  const arms: Arm[] = [
    ...options.flatMap((option) => armsOf(option, recipe, state)),
    ...(bare.length ? [[anyOf(bare, '=*'), [fail(2, 'option $_pa_word takes no argument')]] as Arm] : []),
    ['--', [...(keeps ? dashes : []), 'break']],
    ['*', hasLetters ? ifElse('! pa_is_stack', unknown) : unknown],
  ];
  const nextWord = [`case \${1-} in -?*) _pa_word=$1 _pa_flag=$1 && shift ;; *) break ;; esac`];
  const start = [
    ...(notesHelp ? ["_pa_asks=''"] : []),
    ...(keeps ? ["_pa_kept=''"] : []),
    ...(hasLetters ? ["_pa_letters=''"] : []),
  ];

  return {
    functions: [
      ...options.map((option) => definition(takerOf(option, state), takeCode(option, recipe, state))),
      ...(notesHelp ? [definition('pa_help', helpCode(recipe))] : []),
      ...(hasLetters ? [nextLetterCode(recipe)] : []),
    ],
    loop: [
      ...options.flatMap((option) =>
        state.write(option, { ...defaultFacts(option), typed: '', from: '', count: '0', all: '' }),
      ),
      ...(start.length ? [start.join(' ')] : []),
      'while :; do',
      ...indented(hasLetters ? ifElse('[ -n "$_pa_letters" ]', ['pa_next_letter'], nextWord) : nextWord),
      ...indented(caseOf('$_pa_flag', arms)),
      'done',
    ],
  };
}
