// The steps as sh.
// Mirrors launcher/run/planner.ts and host/carry-out.ts.
import {
  type Assignment,
  ignoredBy,
  type Load,
  namesIn,
  type Recipe,
  type Step,
  stagesOf,
  type WithFolder,
} from '../launcher.js';
import {
  asWritten,
  beatenWarning,
  keptWarning,
  stoppedBy,
  unusedOptions,
  unusedWarning,
  VALUE_LIMIT,
  VALUE_TOO_LONG,
} from '../messages.js';
import { mayRefuseHelp } from '../undeclared-help.js';
import { readByExtension, variablesOf } from '../variable.js';
import type { State } from './state.js';
import { type Arm, callWith, caseOf, eachItem, fail, ifElse, inQuotes, word } from './syntax.js';
import { Templates } from './templates.js';

const warningOf = ({ line }: Step): string => `_pa_warning${line}`;

/** Only variables can make a value grow, also through an option that a file has set. */
function sizeCheck(variable: string, { value, line }: Assignment | WithFolder, state: State): string[] {
  if (!variablesOf(value).length && !state.sourcesOf(value).length) return [];
  return [`[ "\${#${state.ref(variable)}}" -le ${VALUE_LIMIT} ] || ${fail(125, `line ${line}: ${VALUE_TOO_LONG}`)}`];
}

/** Runs `statements` unless the variable has the value that the step would give it if it were unset. */
function unlessTheSame({ variable, value, line }: Assignment, state: State, statements: readonly string[]): string[] {
  const mayFail = variablesOf(value).length > 0;
  const compared = new Templates(state, line, variable).value(value, (text) =>
    ifElse(`[ "$${state.ref(variable)}" != "${text}" ]${mayFail ? ' || [ -n "$_pa_unsure" ]' : ''}`, statements),
  );
  return mayFail ? ["_pa_unsure=''", ...compared] : compared;
}

/** Where a `?=` or `~=` keeps a value, notes the warning for the first typed option that this ignores. */
function keptCode(step: Assignment, state: State): string[] {
  const ignored = ignoredBy(step).toReversed();
  if (!ignored.length) return [];
  const warnings = (by: 'inherited' | 'file'): string[] =>
    ignored.flatMap((name) => {
      const option = state.option(name);
      return ifElse(state.holds('typed', option), [`${warningOf(step)}=${word(keptWarning(step, name, option, by))}`]);
    });
  const fromStage = step.isFallback && step.stageFiles?.map((each) => `*@${each}@*`).join(' | ');
  const arms: Arm[] = [
    ...(fromStage ? [[fromStage, []] as Arm] : []),
    ["'' | inherited*", warnings('inherited')],
    ...(state.hasLoaded ? [['file*', warnings('file')] as Arm] : []),
  ];
  return unlessTheSame(step, state, caseOf(`\${_pa_by_${step.variable}-}`, arms));
}

function assignment(step: Assignment, state: State): string[] {
  const { variable, operator, value, line } = step;
  const rereads = readByExtension(value, (name) => name === variable);
  const set = new Templates(state, line).value(value, (text) => [
    ...state.assign(variable, text, rereads),
    ...sizeCheck(variable, step, state),
  ]);
  state.derive(variable, value);
  if (operator === '=') return set;
  const isUnset = `[ -z "\${${state.ref(variable)}+set}" ]`;
  const typed = (operator === '~=' ? namesIn(value) : []).map((name) => state.holds('typed', state.option(name)));
  return ifElse([isUnset, ...typed].join(' || '), set, keptCode(step, state));
}

/** The words that tell `pa_load` how to load. */
function mannerOf(step: Load, state: State): string {
  const { value, isOptional, overrides, behind = [] } = step;
  const ifTyped = (names: string[], text: string): string[] =>
    names.map((name) => `\${${state.read('typed', state.option(name))}:+${text}}`);
  const names = namesIn(value);
  const replacing = names.length ? [...ifTyped(names, 'override'), ...ifTyped(behind, 'stage')] : ['override'];
  const words = overrides ? replacing : ifTyped(stagesOf(step), 'stage');
  return (isOptional ? ['optional', ...words] : words).join(' ');
}

function load(step: Load, state: State, afterLoad: readonly string[]): string[] {
  const { value, line } = step;
  const templates = new Templates(state, line);
  const hidden = templates.hiding(value, asWritten(step));
  const one = (text: string): string[] => [
    `pa_load ${line} "${text}" "${mannerOf(step, state)}"${hidden.text && ` "${hidden.text}"`}`,
    ...afterLoad,
  ];
  // All the names are made before the first file can change a variable in them.
  const code = templates.hasList(value)
    ? [
        "_pa_words=''",
        ...templates.word(value, (text) => [`pa_add_word "${text}"`]),
        ...eachItem(one('$_pa_item')),
        callWith('pa_each', '$_pa_words'),
      ]
    : templates.word(value, one);
  state.hasLoaded = true;
  return [...hidden.before, ...code];
}

/** `path` makes PATH from its folder, and `cd` makes PWD. */
function withFolder(step: WithFolder, state: State): string[] {
  const { kind, value, line } = step;
  const templates = new Templates(state, line);
  const hidden = templates.hiding(value, asWritten(step));
  const [call, variable] = kind === 'path' ? ['pa_add_path', 'PATH'] : ['pa_enter', 'PWD'];
  const added = (): string[] => [
    ...state.assign('PATH', '$_pa_path', variablesOf(value)),
    ...sizeCheck('PATH', step, state),
  ];
  const set = kind === 'path' ? ` && { ${added().join('; ')}; }` : '';
  state.derive(variable, value);
  const use = (text: string): string[] => [`${call} ${line} "${text}"${hidden.text && ` "${hidden.text}"`}${set}`];
  return [...hidden.before, ...templates.path(value, use)];
}

/** `afterLoad` gives the options what a file has put into their variables. */
export function stepCode(step: Step, state: State, afterLoad: readonly string[]): string[] {
  switch (step.kind) {
    case 'set':
      return assignment(step, state);
    case 'load':
      return load(step, state, afterLoad);
    case 'path':
    case 'cd':
      return withFolder(step, state);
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

/** Under `Warnings: error`. */
const stopCode = (recipe: Recipe): string[] =>
  ifElse(`[ -n "\${_pa_said-}" ]`, [
    ...(mayRefuseHelp(recipe) ? ['[ -z "$_pa_asks" ] || pa_help'] : []),
    fail(125, inQuotes(stoppedBy())),
  ]);

/** What is said after the last step. */
export const warningCode = (recipe: Recipe, state: State): string[] => [
  ...recipe.steps
    .filter((step) => ignoredBy(step).length)
    .map((step) => `[ -z "\${${warningOf(step)}-}" ] || pa_say "$${warningOf(step)}"`),
  ...(state.hasLoaded ? [`pa_tell ${word(beatenWarning(recipe))}`] : []),
  ...unusedOptions(recipe).flatMap((option) =>
    ifElse(state.holds('typed', option), [`pa_say "${inQuotes(unusedWarning(option))}"`]),
  ),
  ...(recipe.settings.warnings ? stopCode(recipe) : []),
];
