// The steps and the command as sh. Mirrors ../run/plan.ts.
import { allFlags, type Option } from '../../argv/option.js';
import {
  type Assignment,
  allParts,
  type Command,
  type Launcher,
  mayIgnoreTyped,
  namesIn,
  type Step,
} from '../launcher.js';
import { keptWarning, unusedOptions, unusedWarning } from '../messages.js';
import type { State } from './state.js';
import { caseOf, fail, ifElse, inQuotes, word } from './syntax.js';
import { Templates } from './templates.js';

const optionsIn = ({ value }: Assignment, state: State): Option[] =>
  [...new Set(namesIn(value))].map((name) => state.option(name));
const warningOf = ({ line }: Step): string => `_pa_warning${line}`;

function assignment(step: Assignment, state: State): string[] {
  const { variable, operator, value, line } = step;
  const set = new Templates(state, line).value(value, (text) => [state.change(variable, 'step', text)]);
  if (operator === '=') return set;
  const isUnset = `[ -z "\${${state.ref(variable)}+set}" ]`;
  const options = optionsIn(step, state);
  if (operator === '~=')
    return ifElse([isUnset, ...options.map((option) => state.holds('typed', option))].join(' || '), set);

  const warnings = options
    .toReversed()
    .flatMap((option) =>
      ifElse(state.holds('typed', option), [`${warningOf(step)}=${word(keptWarning(line, variable, option))}`]),
    );
  return ifElse(isUnset, set, warnings.length ? caseOf(`\${_pa_by_${variable}-}`, [["'' | file", warnings]]) : []);
}

/** `afterLoad` gives the options what a file has put into their variables. */
export function stepCode(step: Step, state: State, afterLoad: readonly string[]): string[] {
  const templates = new Templates(state, step.line);
  switch (step.kind) {
    case 'set':
      return assignment(step, state);
    case 'load':
      return templates.path(step.value, (text) => [
        `pa_load ${step.line} "${text}"${step.isOptional ? ' optional' : ''}`,
        ...afterLoad,
      ]);
    case 'path':
      return templates.path(step.value, (text) => [
        `pa_add_path ${step.line} "${text}"${state.records ? ` && ${state.change('PATH', 'step', '$PATH')}` : ''}`,
      ]);
    case 'unset':
      return step.variables.map((variable) => state.change(variable, 'step'));
    case 'require':
      return [
        "_pa_text=''",
        ...step.variables.map((name) => `[ -n "\${${state.ref(name)}-}" ] || _pa_text="$_pa_text ${name}"`),
        `[ -z "$_pa_text" ] || ${fail(125, `line ${step.line}: required, but unset or empty:$_pa_text`)}`,
      ];
  }
}

/** For a remainder that is itself the command. */
export const checkCommand = (options: readonly Option[]): string[] => [
  `[ -z "\${_pa_unknown+set}" ] || pa_unknown_option ${['"$_pa_unknown"', ...allFlags(options).map(word)].join(' ')}`,
  `[ $# -gt 0 ] || ${fail(2, 'missing command')}`,
];

/** Whether the words before `{...}` may all be left out. */
export const mayRunRest = ({ words, restAt, hasRest }: Command): boolean =>
  hasRest &&
  words
    .slice(0, restAt)
    .every((parts) =>
      allParts(parts).some((part) => typeof part !== 'string' && (part.kind === 'choice' || part.kind === 'list')),
    );

/** Leaves the whole command in `"$@"`. */
export function commandCode(command: Command, options: readonly Option[], state: State): string[] {
  const { words, restAt, line } = command;
  const templates = new Templates(state, line);
  if (words.every((parts) => templates.isOneWord(parts))) {
    const simple = words.map((parts) => templates.oneWord(parts));
    const list = simple.map(({ text }) => `"${text}"`).toSpliced(restAt, 0, '"$@"');
    return [...simple.flatMap(({ before }) => before), ...(words.length ? [`set -- ${list.join(' ')}`] : [])];
  }
  const mayBeBare = restAt > 0 && mayRunRest(command);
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

export const warningCode = (launcher: Launcher, state: State): string[] => [
  ...launcher.steps
    .filter(mayIgnoreTyped)
    .map((step) => `[ -z "\${${warningOf(step)}-}" ] || pa_say "$${warningOf(step)}"`),
  ...unusedOptions(launcher).flatMap((option) =>
    ifElse(state.holds('typed', option), [`pa_say "${inQuotes(unusedWarning(option))}"`]),
  ),
];
