// Mirrors usage/values/named.types.ts.
import type { Parsed } from '../usage.js';
import type { Named } from './named.types.js';

/** `--dry-run`, `<dry run>` and `DRY_RUN` are all `dryRun`. A short option keeps its case, and `%` is `rest`. */
function camelCase(key: string): string {
  if (key === '%') return 'rest';
  const text = key[0] !== '-' && key === key.toUpperCase() ? key.toLowerCase() : key;
  const [first = key, ...others] = text.split(/[-_ .<>|:/]+/).filter(Boolean);
  return first + others.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
}

/**
 * A frozen view of `values` with camelCase names: `{ configPath, dryRun }`.
 * Of keys that share a name, such as `--id` and `<id>`, the first that was given wins, else the first.
 */
export function named<Values extends object>({
  values,
  given,
}: Pick<Parsed<Values>, 'values' | 'given'>): Named<Values> {
  const view = new Map<string, unknown>();
  const typed = new Set(given);
  const settled = new Set<string>();
  for (const [key, value] of Object.entries(values)) {
    const name = camelCase(key);
    if (settled.has(name) || (view.has(name) && !typed.has(key))) continue;
    view.set(name, Array.isArray(value) ? Object.freeze([...value]) : value);
    if (typed.has(key)) settled.add(name);
  }
  return Object.freeze(Object.fromEntries(view)) as Named<Values>;
}
