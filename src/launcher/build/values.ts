// The options' variables, defaults and demands as sh.
// Mirrors launcher/run/values.ts.
import { missingOption, notAChoice, TOO_LATE, waivesRequired } from '../../argv/demands.js';
import { flagsOf, isOn, type Option } from '../../argv/option.js';
import { HIDDEN, isHelp } from '../messages.js';
import type { State } from './state.js';
import { caseOf, fail, ifElse, indented, inQuotes, word } from './syntax.js';

type WithVariable = Option & { env: string };

export const withVariables = (options: readonly Option[]): WithVariable[] =>
  options.filter((option): option is WithVariable => Boolean(option.env));

const exportsDefault = (option: Option): boolean => Boolean(option.hasArg) && option.default !== undefined;

/** Refuses a `value` outside the choices. `shown` is what the message has in its place. */
export function choiceCheck(option: Option, value: string, shown: string, variable?: string): string[] {
  if (!option.choices) return [];
  const message = inQuotes(notAChoice(option, HIDDEN, variable).message).replace(HIDDEN, () => shown);
  return caseOf(value, [
    [[...new Set(option.choices)].map(word).join(' | '), []],
    ['*', [fail(2, message)]],
  ]);
}

/** The facts of an option that has nothing but its default. */
export function defaultFacts(option: Option): { value: string; on: string } {
  if (option.default === undefined) return { value: '', on: '' };
  return { value: option.hasArg ? word(option.default) : String(Number(isOn(option.default))), on: '1' };
}

/** Marks what the code below reads, since `State.write` has to know that first. */
export function declareReads(options: readonly Option[], state: State): void {
  for (const option of withVariables(options)) {
    state.read('typed', option);
    state.read('value', option);
    if (option.required || exportsDefault(option)) state.read('from', option);
  }
}

function fallBack(option: WithVariable, state: State, isInherited: boolean): string[] {
  const ref = state.ref(option.env);
  const value = `$${ref}`;
  const taken = option.hasArg
    ? state.write(option, { value, on: '1', from: '1' })
    : [
        ...ifElse(`pa_is_on "${value}"`, state.write(option, { value: '1' }), state.write(option, { value: '0' })),
        ...state.write(option, { from: '1' }),
      ];
  const checked = choiceCheck(option, value, isInherited ? `\${${ref}}` : HIDDEN, option.env);
  const otherwise = isInherited ? [] : state.write(option, { ...defaultFacts(option), from: '' });
  const isUntyped = `[ -z "$${state.read('typed', option)}" ]`;
  if (!otherwise.length) return ifElse(`${isUntyped} && [ -n "\${${ref}-}" ]`, [...checked, ...taken]);
  return ifElse(isUntyped, ifElse(`[ -n "\${${ref}-}" ]`, [...checked, ...taken], otherwise));
}

function exportDefault(option: WithVariable, state: State): string[] {
  if (!exportsDefault(option)) return [];
  const hasNone = `[ -z "$${state.read('typed', option)}$${state.read('from', option)}" ]`;
  return ifElse(hasNone, [state.change(option.env, 'default', inQuotes(option.default ?? ''))]);
}

/** Before the steps: each option gets its inherited value, and each variable a default or a typed value. */
export function settleCode(options: readonly Option[], state: State): string[] {
  const linked = withVariables(options);
  return [
    ...linked.flatMap((option) => fallBack(option, state, true)),
    ...linked.flatMap((option) => exportDefault(option, state)),
    ...linked.flatMap((option) =>
      ifElse(state.holds('typed', option), [state.change(option.env, 'typed', `$${state.read('value', option)}`)]),
    ),
  ];
}

/** After a file is loaded. */
export function reloadCode(options: readonly Option[], state: State): string[] {
  const linked = withVariables(options);
  return [...new Set(linked.map(({ env }) => env))].flatMap((variable) => {
    const sharing = linked.filter(({ env }) => env === variable);
    return ifElse(`[ "\${_pa_at_${variable}:-0}" -gt "$_pa_before" ]`, [
      ...sharing.flatMap((option) => fallBack(option, state, false)),
      ...sharing.flatMap((option) => exportDefault(option, state)),
    ]);
  });
}

/** Refuses for want of an option, which may have been typed in the remainder. */
function missingCode(option: Option): string[] {
  const message = inQuotes(missingOption(option).message);
  const late = flagsOf(option).flatMap((flag) => [word(flag), `${word(flag)}=*`]);
  const search = caseOf('$_pa_item', [[late.join(' | '), [fail(2, message + TOO_LATE)]]]);
  return ['for _pa_item do', ...indented(search), 'done', fail(2, message)];
}

export function requiredCode(options: readonly Option[], state: State, hasVariable: boolean): string[] {
  const checks = options.flatMap((option) => {
    const { required, env } = option;
    if (!required || Boolean(env) !== hasVariable) return [];
    if (!env) return ifElse(state.holds('typed', option), [], missingCode(option));
    const from = `$${state.read('from', option)}`;
    return [
      ...ifElse(`[ -z "${from}" ] && [ "\${_pa_by_${env}-}" = step ]`, fallBack(option as WithVariable, state, false)),
      ...ifElse(`[ -z "$${state.read('typed', option)}${from}" ]`, missingCode(option)),
    ];
  });
  // `--help` never gets this far.
  const waivers = checks.length ? options.filter((option) => waivesRequired(option) && !isHelp(option)) : [];
  const noneAsked = waivers.map((option) => `[ "$${state.read('count', option)}" = 0 ]`).join(' && ');
  return noneAsked ? ifElse(noneAsked, checks) : checks;
}
