// The lines of `Exports:`.
import { faultAt } from '../../help/fault.js';
import { allParts, isVariableName, type Part, type Step } from '../launcher.js';
import type { SourceLine } from './sections.js';
import { TemplateReader } from './template.js';

const ASSIGNMENT = /^([A-Za-z_]\w*)\s*([?~]?=)\s*/;
/** `load FILE`, `path FOLDER`, `unset NAME...` */
const VERB = /^(load\??|path|unset|require)\s+/;

/** The names after a bare `$` in the author's text. */
export const bareVariables = (parts: readonly Part[]): string[] =>
  allParts(parts).flatMap((part) =>
    typeof part === 'string' && part.includes('$') ? (part.match(/(?<=\$)[A-Za-z_]\w*/g) ?? []) : [],
  );

function readAssignment([written, variable, operator]: string[], value: Part[], line: number): Step {
  if (bareVariables(value).includes(variable)) {
    const mend = `write \${${variable}}${variable.toUpperCase() === 'PATH' ? ', or use the step: path FOLDER' : ''}`;
    throw faultAt(line, `in ${written.trim()} …, $${variable} would be plain text; ${mend}`);
  }
  return { kind: 'set', variable, operator: operator as '=' | '?=' | '~=', value, line };
}

export function readStep({ text, line }: SourceLine, names: ReadonlySet<string>): Step {
  const template = (start: number): Part[] => new TemplateReader(text.slice(start), names, line).readAll();
  const assignment = ASSIGNMENT.exec(text);
  if (assignment) return readAssignment(assignment, template(assignment[0].length), line);

  const [written = '', verb] = VERB.exec(text) ?? [];
  if (verb === 'path') return { kind: verb, value: template(written.length), line };
  if (verb === 'unset' || verb === 'require') {
    const variables = text.slice(written.length).split(/\s+/);
    const bad = variables.find((variable) => !isVariableName(variable));
    if (bad) throw faultAt(line, `${verb} takes names with spaces between them, not: ${bad}`);
    return { kind: verb, variables, line };
  }
  if (verb) return { kind: 'load', value: template(written.length), isOptional: verb === 'load?', line };
  throw faultAt(line, `an export is NAME = value or NAME ?= value, not: ${text}`);
}
