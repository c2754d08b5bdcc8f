// A launcher as one POSIX sh script.
import { oneLine } from '../../argv/one-line.js';
import type { Command, Recipe } from '../launcher.js';
import { execCode, wordsCode } from './command.js';
import { generate, NOCASEMATCH, type Source, variablesIn } from './generate.js';
import { State } from './state.js';
import { warningCode } from './steps.js';
import { comment, definition, ifElse, word, wrapped } from './syntax.js';

/** How every built script starts. */
export const SIGNATURE = '#!/bin/sh\n# Built by preargs from ';

/** bash parses by the locale too, so this comes before any of the author's text. `_pa_taken` is for the guard below. */
const TO_BYTES = [
  '# Text is bytes to this script. The command gets the locale back.',
  `_pa_taken=\${_pa_taken+1}\${_pa_locale+1} _pa_locale="\${LC_ALL+=$LC_ALL}" LC_ALL=C`,
];

/** An inherited variable that the script used as its own would be overwritten, and so reach the command changed. */
function guardCode(code: string, program: string): string[] {
  const unset = variablesIn(code).filter((name) => name !== '_pa_locale');
  const tests = wrapped(['$_pa_taken', ...unset.map((name) => `\${${name}+1}`)]);
  const message = word(oneLine(`${program}: variables that start with _pa_ belong to this script; unset them`));
  return ifElse(`[ -n "${tests}" ]`, [`command -p printf '%s\\n' ${message} >&2`, 'exit 125']);
}

/** `path` leads to the source from the script's folder. */
export function buildScript(recipe: Recipe, command: Command, source: Source & { path: string }): string {
  const state = new State(recipe);
  const { own, fixed, start, excuses } = generate(recipe, source, state, {
    command,
    startedIn: ['$PWD'],
    afterOptions: [],
    write() {
      const title = comment(
        command.text ? `Line ${command.line}: ${command.text}` : 'The source itself is the command.',
      );
      const words = wordsCode(command, recipe.options, state);
      const body = [title, ...words, ...warningCode(recipe, state), ...execCode(command, state)];
      return { functions: [definition('pa_command', body)], last: ['pa_command "$@"'] };
    },
  });

  const head = (line: number): string[] => [
    `${SIGNATURE}${oneLine(source.path)}. Edit that file, and build again.`,
    `# Its steps come first, then its options. The fixed part, which is the same for every source, starts at line ${line}.`,
    `# shellcheck disable=${excuses.join()}`,
    '{ set +aeuvx; } 2>/dev/null',
    ...TO_BYTES,
    '',
    own,
    '',
  ];
  const tail = [
    "# The fixed part. The script's own variables must not be inherited, and letter case must count.",
    ...guardCode([own, fixed, ...start].join('\n'), source.program),
    `${NOCASEMATCH} ;; esac`,
    '',
    fixed,
    '',
    ...start,
    'pa_main "$@"',
  ];
  return `${[...head(head(0).join('\n').split('\n').length + 1), ...tail].join('\n')}\n`;
}
