// The variables that `preargs run` sets.

import { faultAt } from '../../help/fault.js';
import type { SourceLine } from './sections.js';
import { type Part, TemplateReader } from './template.js';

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
