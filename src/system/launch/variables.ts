// The environment that the command gets.
import type { Environment } from '../../argv/option.js';

export type Variables = Readonly<Record<string, string>>;

/** `undefined` removes a variable. */
export type Changes = Readonly<Record<string, string | number | boolean | undefined>>;

export function overlay(base: Environment, changes: Changes, ignoreCase: boolean): Variables {
  const env: Record<string, string> = Object.assign(Object.create(null), base);
  for (const [name, value] of Object.entries(changes)) {
    const sameName = ignoreCase ? Object.keys(env).filter((each) => each.toUpperCase() === name.toUpperCase()) : [name];
    for (const each of sameName) delete env[each];
    if (value !== undefined) env[name] = String(value);
  }
  return env;
}
