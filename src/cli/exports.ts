// The variables that `preargs run` sets.

import { nameOf, type Option } from '../argv/option.js';
import { faultAt } from '../help/fault.js';
import type { SourceLine } from './sections.js';
import { asText, expand, type Part, TemplateReader, type Values } from './template.js';

export interface Export {
  variable: string;
  /** Written `?=`. */
  ifUnset: boolean;
  value: Part[];
}

export function readExport({ text, line }: SourceLine, names: ReadonlySet<string>): Export {
  const match = /^([A-Za-z_]\w*)\s*(\?)?=\s*/.exec(text);
  if (!match) throw faultAt(line, `an export is NAME = value or NAME ?= value, not: ${text}`);
  const value = new TemplateReader(text.slice(match[0].length), names, line).readAll();
  return { variable: match[1], ifUnset: match[2] !== undefined, value };
}

/** First each option's own `[env: NAME]`, then the `Exports:` in order. */
export function exportedVariables(
  options: readonly Option[],
  exports: readonly Export[],
  values: Values,
  given: ReadonlySet<Option>,
): Record<string, string> {
  const env: Record<string, string> = Object.create(null);
  for (const option of options) {
    const value = values[nameOf(option)];
    if (option.env && (given.has(option) || typeof value === 'string')) env[option.env] = asText(value);
  }
  for (const { variable, ifUnset, value } of exports) {
    const isSet = variable in env || Object.hasOwn(process.env, variable);
    if (!(ifUnset && isSet)) env[variable] = expand(value, values);
  }
  return env;
}
