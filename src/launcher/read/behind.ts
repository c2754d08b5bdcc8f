// The options that a step names only through a variable: by an option's `[env:]`, or by an earlier assignment.
import { nameOf, type Option } from '../../argv/option.js';
import { namesIn, type Part, type Step, wholePartsIn } from '../launcher.js';
import { isVariable, signOf, variablesOf } from '../variable.js';

/** The options that a text is made from, and those of them whose value may be all of it. */
interface Origin {
  names: string[];
  whole: string[];
}

const NONE: Origin = { names: [], whole: [] };

const union = (...origins: Origin[]): Origin => ({
  names: [...new Set(origins.flatMap(({ names }) => names))],
  whole: [...new Set(origins.flatMap(({ whole }) => whole))],
});

/** Gives each assignment and each `load` its `behind`. */
export function withOptionsBehind(steps: readonly Step[], options: readonly Option[]): Step[] {
  const origins = new Map<string, Origin>();
  const of = (variable: string): Origin => origins.get(variable) ?? NONE;
  const originOf = (parts: readonly Part[]): Origin => ({
    names: [...namesIn(parts), ...variablesOf(parts).flatMap((variable) => of(variable).names)],
    whole: wholePartsIn(parts).flatMap((part) => {
      if (!isVariable(part)) return part.name;
      return signOf(part) === '+' ? [] : of(part.variable).whole;
    }),
  });
  for (const option of options) {
    const names = [nameOf(option)];
    if (option.env) origins.set(option.env, union(of(option.env), { names, whole: names }));
  }

  return steps.map((step) => {
    if (step.kind === 'unset') for (const variable of step.variables) origins.delete(variable);
    if (step.kind !== 'set' && step.kind !== 'load') return step;
    const origin = union(originOf(step.value));
    // A file that the user names is no stage, and a value that is kept does not ignore what it was made from.
    const exempt = [...namesIn(step.value), ...(step.kind === 'load' ? origin.whole : of(step.variable).names)];
    if (step.kind === 'set')
      origins.set(step.variable, step.operator === '=' ? origin : union(origin, of(step.variable)));
    return { ...step, behind: origin.names.filter((name) => !exempt.includes(name)) };
  });
}
