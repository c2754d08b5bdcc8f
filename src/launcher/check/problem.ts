import type { Line } from '../../help/classify.js';
import type { Launcher } from '../launcher.js';

/** A likely mistake. The message says how to fix it. */
export interface Problem {
  /** Where it is not in the launcher, the .env file. */
  file?: string;
  line: number;
  message: string;
}

/** A file with no section and no inline block may be any program's help, whose options its own code uses. */
export const isLauncher = ({ steps, command, isInline }: Launcher): boolean =>
  steps.length > 0 || command !== undefined || isInline === true;

/** Whether preargs acts on the help. A script that is no launcher takes and checks its options itself. */
export const isOurs = (launcher: Checked): boolean => launcher.code === undefined || isLauncher(launcher);

/** A script that hands its help to the library or to `preargs parse`, and uses the values in its own code. */
export const usesPreargs = ({ code = '' }: Checked): boolean =>
  /(?:\bfrom|\bimport|\brequire) ?\(?\s*['"](?:npm:)?preargs(?:\/(?!run)\w+)?['"]|^[^#\n]*\bpreargs parse\b/m.test(
    code,
  );

/** What reads a help. A script that names none of it only launches, or has its options in a table. */
const READERS = /\b(?:parse|docComment|read(?:DocComment|Options|Prompts)|(?:match|read|system|with)Usage)\b/;

/** Whether the options are taken as preargs reads them, by preargs itself or by the script. */
export const isActedOn = (launcher: Checked): boolean =>
  isOurs(launcher) || (usesPreargs(launcher) && READERS.test(launcher.code ?? ''));

export const AN_ENTRY = '-x, --name <value>  description';

export const contentOf = ({ text }: Line): string => text.trim();

/** `source` is the file as it was written. For a script, `code` is that less any inline block, and `program` its name. */
export type Checked = Launcher & { source?: string; code?: string; program?: string };

export type Rule = (launcher: Checked) => Problem[];
