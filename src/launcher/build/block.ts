// A launcher as a block inside someone's own script. It goes on to the next line, with the remainder in `"$@"`.
import { oneLine } from '../../argv/one-line.js';
import { nameOf, type Option } from '../../argv/option.js';
import { type Recipe, resultNames, shellName } from '../launcher.js';
import { generate, NOCASEMATCH, type Source, variablesIn } from './generate.js';
import { codeOf, definedIn } from './library.js';
import { keepsUnknown, RESTORE_KEPT } from './parser.js';
import toBytes from './sh/to-bytes.sh';
import { State } from './state.js';
import { warningCode } from './steps.js';
import { callWith, comment, definition, fail, ifElse, word, wrapped } from './syntax.js';

/** Sets `opts_name`: a flag's count, or an option's values as quoted words. */
function listCode(option: Option, state: State): string[] {
  const name = shellName('opts', nameOf(option));
  if (!option.hasArg) return [`${name}=$${state.read('count', option)}`];
  const one = ifElse(state.holds('on', option), [`pa_quote_item "$${state.read('value', option)}"`], ["_pa_quoted=''"]);
  const all = [`_pa_quoted=\${${state.read('all', option)}# }`];
  return [...ifElse(state.holds('typed', option), all, one), `pa_part_list; ${name}=$_pa_quoted`];
}

/** What `parse --shell` gives: a flag is `1` or empty, and so is a negation. */
function resultOf(option: Option, state: State): string {
  const value = state.read('value', option);
  if (!option.hasArg) return `\${${value}#0}`;
  return option.negatable ? `\${${state.read('on', option)}:+$${value}}` : `$${value}`;
}

const listed = (names: readonly string[]): string => wrapped(names.map((name) => ` ${name}`));

/** Each is removed first, since one that was inherited would stay exported. */
function resultCode(options: readonly Option[], state: State): string[] {
  return [
    `command unset -v${listed(resultNames(options))} || exit 125`,
    ...options.map((option) => `${shellName('opt', nameOf(option))}=${resultOf(option, state)}`),
    ...options.flatMap((option) => (option.repeatable ? listCode(option, state) : [])),
  ];
}

/** A read-only LC_ALL will do where 中 is one character or three bytes. It is two in Shift JIS, Big5 and their kin. */
const REFUSE_LOCALE = [
  `[ "\${LC_ALL-}" = C ]`,
  `{ _pa_text=$(command -p printf '\\344\\270\\255') && [ "\${#_pa_text}" != 2 ]; }`,
  fail(125, 'LC_ALL is read-only, and words would be misread in this locale'),
].join(' || ');

const CUT_SHORT = 'the inline block did not get to its end';

/** The script that holds a block. */
export interface Script {
  program: string;
  /** It changes its folder above the block. */
  hasMoved: boolean;
}

/** Two guesses at the folder in which the script was started, the likelier first. */
export const startedIn = ({ hasMoved }: Script): string[] =>
  hasMoved ? [`\${OLDPWD-}`, '$PWD'] : ['$PWD', `\${OLDPWD-}`];

/** How a block's first line starts. */
export const signatureOf = ({ program }: Script): string =>
  comment(`Written by preargs build --inline for ${program}.`);

/** What a block does. If it `isSourced`, the lines that source it have set `_pa_self` to the script's path. */
export function blockCode(recipe: Recipe, script: Script, isSourced: boolean): string {
  const state = new State(recipe);
  const source: Source = { program: script.program, folder: '.' };
  const { own, fixed, start, after, excuses } = generate(recipe, source, state, {
    startedIn: isSourced ? undefined : startedIn(script),
    beforeOptions: [REFUSE_LOCALE],
    beforeLocating: [`pa_check_self ${word(signatureOf(script))}`],
    afterOptions: ['_pa_left=$#'],
    write() {
      const results = recipe.options.length ? [definition('pa_results', resultCode(recipe.options, state))] : [];
      return {
        functions: results,
        last: [...warningCode(recipe, state), ...(results.length ? ['pa_results'] : []), 'return 0'],
        after: [
          'shift "$(($# - _pa_left))"',
          ...(keepsUnknown(recipe) ? [RESTORE_KEPT] : []),
          // A step may have changed the locale too, so holding comes when all text has been read.
          'eval pa_reset_locale || exit 125',
          ...(state.hasCopies ? [callWith('pa_hold', '$_pa_changed')] : []),
        ],
      };
    },
  });

  const body = [
    own,
    '',
    ...(fixed ? [fixed, ''] : []),
    ...start,
    '# At some errors, bash drops the command that it is in and goes on with the next. eval makes that a failure.',
    `eval 'pa_reread_ifs; pa_main "$@"' || { command -p printf '%s\\n' ${word(oneLine(`${script.program}: ${CUT_SHORT}`))} >&2; exit 125; }`,
    ...after,
    'for _pa_item in a e u v x E; do case $_pa_flags in *"$_pa_item"*) _pa_again="$_pa_again -$_pa_item" ;; esac; done',
  ].join('\n');
  // These have their values before the others, which may have been inherited, are removed.
  const first = ['_pa_flags', '_pa_again', '_pa_made', ...(isSourced ? ['_pa_self', '_pa_path', '_pa_id'] : [])];
  const others = variablesIn(body).filter((name) => !first.includes(name));
  return [
    "{ _pa_flags=$- && set +aeuvx; } 2>/dev/null; _pa_again='set +a'",
    `_pa_made="${listed(others)}" && eval "unset$_pa_made"`,
    codeOf(toBytes, []),
    `# shellcheck disable=${['SC2034', 'SC3041', 'SC3043', ...(isSourced ? ['SC2154'] : []), ...excuses].join()}`,
    '{',
    // In bash 3.2, `command` sets off an inherited ERR trap even in a condition.
    'case $_pa_flags in *E*) set +E ;; esac',
    `${NOCASEMATCH} && _pa_again="shopt -s nocasematch; $_pa_again" ;; esac`,
    body,
    '}',
    `unset -f${listed([...new Set(definedIn(body))])}`,
    `eval "unset${listed([...first, '$_pa_made'])}; $_pa_again"`,
  ].join('\n');
}

/** The lines between the markers, for a block that holds its own code. */
export const wholeBlock = (recipe: Recipe, script: Script): string =>
  `${signatureOf(script)} Edit this script's help, and build again.\n${blockCode(recipe, script, false)}`;
