// The lines of `Exports:`.
import { faultAt } from '../../help/fault.js';
import { stepOn, VERBS } from '../../help/launcher-lines.js';
import type { Action, Part, Step } from '../launcher.js';
import { bareVariables, isVariableName } from '../variable.js';
import type { SourceLine } from './sections.js';
import { TemplateReader } from './template.js';

const FORMS = ['NAME = value (or ~=, ?=)', ...Object.entries(VERBS).map((pair) => pair.join(' '))];

function readAction({ text, line }: SourceLine, names: ReadonlySet<string>): Action {
  const step = stepOn(text);
  if (!step || ('variable' in step && !isVariableName(step.variable)))
    throw faultAt(line, `a step is ${FORMS.slice(0, -1).join(', ')} or ${FORMS.at(-1)}, not: ${text}`);
  const template = (): Part[] => new TemplateReader(step.rest, names, line, true).readAll();

  if ('variable' in step) {
    const { variable, operator } = step;
    const value = template();
    if (!bareVariables(value).includes(variable)) return { kind: 'set', variable, operator, value };
    const fix = `write \${${variable}}${variable.toUpperCase() === 'PATH' ? ', or use the step: path FOLDER' : ''}`;
    throw faultAt(line, `in ${variable} ${operator} …, $${variable} would be plain text; ${fix}`);
  }

  const { verb, rest } = step;
  if (verb === 'path' || verb === 'cd') return { kind: verb, value: template() };
  if (verb === 'unset' || verb === 'require') {
    const variables = rest.split(/\s+/);
    const bad = variables.find((variable) => !isVariableName(variable));
    if (bad) throw faultAt(line, `${verb} takes names with spaces between them, not: ${bad}`);
    return { kind: verb, variables };
  }
  return { kind: 'load', value: template(), isOptional: verb.endsWith('?'), overrides: verb.startsWith('override') };
}

export const readStep = (source: SourceLine, names: ReadonlySet<string>): Step => ({
  ...readAction(source, names),
  ...source,
});
