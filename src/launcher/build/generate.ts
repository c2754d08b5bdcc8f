// A launcher as sh functions. What the author wrote comes first, then the options, then the fixed code.
import type { Command, Recipe } from '../launcher.js';
import { mayRefuseHelp } from '../undeclared-help.js';
import { checkCommand } from './command.js';
import { functionsFor, type Variant } from './library.js';
import { keepsUnknown, operandCode, parserCode } from './parser.js';
import type { State } from './state.js';
import { stepCode } from './steps.js';
import { comment, definition, word } from './syntax.js';
import { declareReads, reloadCode, requiredCode, settleCode, withVariables } from './values.js';

export interface Source {
  /** What messages call the launcher. */
  program: string;
  /** The source's folder, as a path from the script's. */
  folder: string;
}

/** What sets a whole script apart from an inline block. */
export interface Ending {
  command?: Command;
  /** The folder in which the script was started, and for a block a second guess. Nothing if `_pa_self` is set already. */
  startedIn?: string[];
  /** Statements for before the options are taken. */
  beforeOptions?: string[];
  /** Statements for before the script's folder is worked out, if it is. */
  beforeLocating?: string[];
  /** Statements for when the options have been taken. */
  afterOptions: string[];
  /** Written after the steps: further functions of the author's, the last statements of `pa_main`, and those `after` it. */
  write(): { functions: string[][]; last: string[]; after?: string[] };
}

export interface Code {
  /** The functions that come of the source. */
  own: string;
  /** Those that they call, which are the same for every source. */
  fixed: string;
  /** Statements for between those and the call of `pa_main`. */
  start: string[];
  /** The ending's statements for after that call. */
  after: string[];
  /** What shellcheck would wrongly object to. */
  excuses: string[];
}

/** An exported BASHOPTS, or the script around a block, may have made `case` blind to letter case. */
export const NOCASEMATCH = 'case a in A) shopt -u nocasematch';
/** That line and BASH_SOURCE are for bash, and do no harm in sh. */
const FOR_BASH = ['SC2128', 'SC2194', 'SC2195', 'SC3028', 'SC3044'];

export function generate(recipe: Recipe, source: Source, state: State, ending: Ending): Code {
  const { options, steps } = recipe;
  const { command } = ending;
  const reloads = steps.some(({ kind }) => kind === 'load') && withVariables(options).length > 0;

  // The parser is written last, since an option keeps only what other code reads.
  const applied = steps.flatMap((step) => [
    comment(`Line ${step.line}: ${step.text}`),
    ...stepCode(step, state, reloads ? ['pa_reload'] : []),
  ]);
  const { functions, last, after = [] } = ending.write();
  declareReads(options, state);
  const [requiredFirst, requiredLast] = [false, true].map((hasVariable) => requiredCode(options, state, hasVariable));
  const settled = settleCode(options, state);
  const reload = reloads ? [definition('pa_reload', reloadCode(options, state))] : [];
  const parser = parserCode(recipe, state, command);

  const folders = state.needsFolder || command?.restAt ? ending.startedIn : undefined;
  const main = [
    `_pa_name=${word(source.program)}`,
    ...(ending.beforeOptions ?? []),
    ...(folders ? [`pa_anchor ${folders.map((folder) => `"${folder}"`).join(' ')}`] : []),
    ...[...state.copies].map((name) => `pa_ref ${name}`),
    ...parser.loop,
    ...ending.afterOptions,
    ...operandCode(state, keepsUnknown(recipe, command) && (command !== undefined || state.operands.size > 0)),
    ...settled,
    ...(command?.hasRest && !command.restAt ? checkCommand(options) : []),
    ...requiredFirst,
    ...(state.needsFolder ? [...(ending.beforeLocating ?? []), `pa_locate ${word(source.folder)}`] : []),
    ...(steps.length ? ['pa_steps'] : []),
    ...requiredLast,
    ...last,
  ];
  const all = [
    ...(steps.length ? [definition('pa_steps', applied)] : []),
    ...functions,
    ...parser.functions,
    ...reload,
  ];
  const own = [...all, definition('pa_main', main)].map((lines) => lines.join('\n')).join('\n\n');
  const variants: Variant[] = [state.isInline ? 'inline' : 'whole'];
  if (state.hasCopies) variants.push('copies');
  if (mayRefuseHelp(recipe)) variants.push('help');
  if (recipe.settings.warnings) variants.push('strict');
  return {
    own,
    fixed: functionsFor([own, ...after].join('\n'), variants).join('\n\n'),
    // For `bash tool`, found through PATH, only bash knows the path. A script on standard input has none.
    start: folders ? [`case $- in *s*) _pa_self=\${BASH_SOURCE-} ;; *) _pa_self=\${BASH_SOURCE:-$0} ;; esac`] : [],
    after,
    excuses: [
      ...FOR_BASH,
      // It cannot see a call through eval, and a block may have a function that nothing calls.
      ...(state.isInline || own.includes('pa_each') ? ['SC2317'] : []),
      // A typeset quote or a tilde in the author's text is meant as it stands.
      ...(/[\u2018-\u201f\u2033\u2036]|"~\//.test(own) ? ['SC1111', 'SC1112', 'SC2088'] : []),
    ],
  };
}

/** The variables that code has for itself. One that ends in `_` is only the start of a name. */
export const variablesIn = (code: string): string[] => [...new Set(code.match(/\b_pa_\w*[^\W_]\b/g))].sort();
