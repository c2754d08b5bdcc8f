// A launcher as one POSIX sh script.
import { oneLine } from '../../argv/one-line.js';
import type { Command, Launcher } from '../launcher.js';
import { functionsFor } from './library.js';
import { parserCode } from './parser.js';
import { State } from './state.js';
import { checkCommand, commandCode, stepCode, warningCode } from './steps.js';
import { definition, ifElse, word } from './syntax.js';
import { declareReads, reloadCode, requiredCode, settleCode, withVariables } from './values.js';

/** How every built script starts. */
export const SIGNATURE = '#!/bin/sh\n# Built by preargs from ';

export interface Source {
  /** What messages call the launcher. */
  program: string;
  /** The source, and its folder, as paths from the script's folder. */
  path: string;
  folder: string;
}

const NAMES_IN_A_LINE = 5;

/** An inherited variable that the script used as its own would be overwritten, and so reach the command changed. */
function guardCode(code: string, program: string): string[] {
  // One that ends in `_` is only the start of a name.
  const names = [...new Set(code.match(/\b_pa_\w*[^\W_]\b/g))].sort();
  const tests = names.map((name, n) => `${n && n % NAMES_IN_A_LINE === 0 ? '\\\n' : ''}\${${name}+1}`).join('');
  const message = word(oneLine(`${program}: variables that start with _pa_ belong to this script; unset them`));
  return ifElse(`[ -n "${tests}" ]`, [`command -p printf '%s\\n' ${message} >&2`, 'exit 125']);
}

const section = (title: string, statements: readonly string[]): string[] =>
  statements.length ? [`# ${title}\n${statements.join('\n')}`] : [];

export function buildScript(launcher: Launcher, command: Command, source: Source): string {
  const { options, steps } = launcher;
  const state = new State(launcher);
  const loads = steps.some(({ kind }) => kind === 'load');
  const reloads = loads && withVariables(options).length > 0;

  // Written from the end, since an option keeps only what later code reads.
  const words = commandCode(command, options, state);
  const warnings = warningCode(launcher, state);
  const applied = steps.flatMap((step) =>
    section(`Line ${step.line}`, stepCode(step, state, reloads ? ['pa_reload'] : [])),
  );
  declareReads(options, state);
  const [requiredFirst, requiredLast] = [false, true].map((hasVariable) => requiredCode(options, state, hasVariable));
  const settled = settleCode(options, state);
  const reload = reloads ? [definition('pa_reload', reloadCode(options, state))] : [];
  const parser = parserCode(launcher, command, state);

  const hasCopies = state.copies.size > 0 || loads;
  const start = [
    ...(state.needsFolder ? [`pa_locate ${word(source.folder)}`] : []),
    ...[...state.copies].map((name) => `pa_ref ${name}`),
  ];
  const own = [
    ...[...parser.functions, ...reload].map((lines) => lines.join('\n')),
    [`_pa_name=${word(source.program)}`, ...start].join('\n'),
    ...section('The leading options', parser.loop),
    ...section('Their variables', settled),
    ...section('What has to be typed', [
      ...(command.hasRest && !command.restAt ? checkCommand(options) : []),
      ...requiredFirst,
    ]),
    ...applied,
    ...section('What has to be typed or set', requiredLast),
    ...section('The command', [
      ...words,
      ...warnings,
      `pa_find_command "\${1-}"`,
      hasCopies ? 'pa_exec_with_copies "$@"' : 'pa_exec "$@"',
    ]),
  ].join('\n\n');

  const code = [...functionsFor(own), own].join('\n\n');
  // A typeset quote or a tilde in the author's text is meant as it stands.
  const directive = /[\u2018-\u201f\u2033\u2036]|"~\//.test(own) ? '# shellcheck disable=SC1111,SC1112,SC2088\n' : '';
  const header = `${SIGNATURE}${oneLine(source.path)}. Edit that file, and build again.\n${directive}set +aeu`;
  return `${[header, ...section("The script's own variables must not be inherited.", guardCode(code, source.program)), code].join('\n\n')}\n`;
}
