import type { Parsed } from '../usage.js';

/**
 * Takes each key from the first of the two that was given it, else from the first's default:
 * `merge(commandLine, loadArgs(base))`.
 */
export function merge<First extends object, Second extends object>(
  first: Parsed<First>,
  second: Parsed<Second>,
): Parsed<
  { [Key in keyof First]: First[Key] | (Key extends keyof Second ? Second[Key] : never) } & Omit<Second, keyof First>
>;
export function merge(first: Parsed<object>, second: Parsed<object>): Parsed<unknown> {
  const typed = new Set(first.given);
  const fromSecond = new Set(second.given.filter((key) => !typed.has(key)));
  const combine = <Values extends object>(ours: Values, theirs: Values): Values => {
    const taken = Object.entries(theirs).filter(([key]) => fromSecond.has(key) || !Object.hasOwn(ours, key));
    return { ...ours, ...Object.fromEntries(taken) };
  };
  return {
    values: combine(first.values, second.values),
    given: [...first.given, ...fromSecond],
    source: { ...first.source, values: combine(first.source.values, second.source.values) },
  };
}
