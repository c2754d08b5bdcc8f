// An inline block whose code stands in a file beside the script. Each of the two names the other in its first line, and
// those lines are stored data: a later release finds the file by the one, and knows it for its own by the other.
import { SpecError } from '../../argv/errors.js';
import { oneLine } from '../../argv/one-line.js';
import { type Recipe, resultNames } from '../launcher.js';
import { type Script, signatureOf, startedIn } from './block.js';
import { codeOf } from './library.js';
import source from './sh/source.sh';
import { inQuotes } from './syntax.js';

const IN_BLOCK = /^\s*# Written by preargs build --inline for .*\. Its code is in (.+)$/;
const IN_FILE = /^# Built by preargs for the inline block of (.+)\. Edit that file, and build again\.\r?\n/;

/** The file that a block's first line names, as a path from the script's folder. */
export const fileNamedIn = (line: string): string | undefined => IN_BLOCK.exec(line)?.[1];

/** The script that a file was built for, as a path from the file's folder. Nothing if we did not write it. */
export const scriptNamedIn = (text: string): string | undefined => IN_FILE.exec(text)?.[1];

/** A block's code, where that stands in a file beside the script. */
export interface Beside {
  code: string;
  /** Of `code`. The block and the file both have it, and run only together. */
  fingerprint: string;
  /** The path to the file from the script's folder, and to the script from the file's. */
  there: string;
  back: string;
}

const refusal = ({ program }: Script, { there }: Beside): string =>
  inQuotes(oneLine(`${program}: ${there} is missing, or was not built with this script; run preargs build --inline`));

/**
 * The lines between the markers. They look for the fingerprint in the file's third line, since a file of an earlier release
 * checks nothing itself. Then they source the file, which removes `_pa_self` if it gets to its end.
 */
export function sourcingBlock({ options }: Recipe, script: Script, beside: Beside): string {
  const file = beside.there;
  if (oneLine(file) !== file) throw new SpecError(`${file}: a block cannot name a file with a control character`);
  const [first, second] = startedIn(script);
  const holes: Record<string, string> = {
    FIRST: first,
    SECOND: second,
    FILE: inQuotes(file),
    FINGERPRINT: beside.fingerprint,
    MESSAGE: refusal(script, beside),
  };
  const code = codeOf(source, []).replace(/FIRST|SECOND|FILE|FINGERPRINT|MESSAGE/g, (hole) => holes[hole]);
  // This changes nothing, but tells a reader and shellcheck what the file has set.
  const results = resultNames(options).map((name) => `\${${name}?}`);
  const last = results.length ? `: "${results.join(' ')}"` : '';
  return `${signatureOf(script)} Its code is in ${file}\n${code}\n${last}`.trimEnd();
}

/** Its third line refuses a block of an earlier release, which checks nothing itself. */
export const besideFile = (script: Script, beside: Beside): string =>
  [
    `# Built by preargs for the inline block of ${oneLine(beside.back)}. Edit that file, and build again.`,
    '# shellcheck shell=sh',
    `[ "\${_pa_id-}" = ${beside.fingerprint} ] || { command -p printf '%s\\n' "${refusal(script, beside)}" >&2; exit 125; }`,
    beside.code,
    '',
  ].join('\n');
