// How Windows finds and starts a command. Pure, so that it is tested on any system.

import type { Variables } from './variables.js';

export interface WindowsCommand {
  file: string;
  args: readonly string[];
  /** The words are escaped already. */
  verbatim: boolean;
}

const DEFAULT_PATHEXT = '.COM;.EXE;.BAT;.CMD';

const variable = (env: Variables, name: string): string | undefined =>
  Object.entries(env).find(([each]) => each.toUpperCase() === name)?.[1];

const listed = (list: string): string[] =>
  (list.match(/(?:"[^"]*"|[^;])+/g) ?? []).map((each) => each.replaceAll('"', ''));

/** Windows drops dots and spaces from the end of a file's name. */
export const isProgram = (file: string): boolean => /\.(?:com|exe|bat|cmd)[. ]*$/i.test(file);

/** A virtualenv has only python.exe, which stands for `python3`, and for `python3.12` if it is of that version. */
function isThatPython(command: string, folder: string, textOf: (file: string) => string): boolean {
  const version = /^python(3(?:\.\d+)?)$/i.exec(command)?.[1];
  if (!version || version === '3') return version === '3';
  return /^version(?:_info)? *= *(\d+\.\d+)/m.exec(textOf(`${folder}\\..\\pyvenv.cfg`))?.[1] === version;
}

/**
 * As cmd.exe searches: the current folder and then PATH, trying each PATHEXT extension in each. But only what can be
 * spawned counts. Failing that, the name itself may be a script's, if it has an extension or a folder.
 */
export function findOnWindows(
  command: string,
  env: Variables,
  isFile: (file: string) => boolean,
  textOf: (file: string) => string = () => '',
): string | undefined {
  const extensions = listed(variable(env, 'PATHEXT') || DEFAULT_PATHEXT);
  const programs = ['', ...extensions].map((each) => command + each).filter(isProgram);
  if (/[\\/:]/.test(command)) return [...programs, command].find(isFile);

  const folders = listed(variable(env, 'PATH') ?? '').map((folder) => folder.replace(/[\\/]$/, ''));
  if (variable(env, 'NODEFAULTCURRENTDIRECTORYINEXEPATH') === undefined) folders.unshift('.');
  const namesIn = (folder: string): string[] =>
    isThatPython(command, folder, textOf) ? [...programs, 'python.exe'] : programs;
  const scripts = command.includes('.') ? folders.map((folder) => `${folder}\\${command}`) : [];
  return [...folders.flatMap((folder) => namesIn(folder).map((name) => `${folder}\\${name}`)), ...scripts].find(isFile);
}

/**
 * Quotes a word for cmd.exe, and for the program that a batch file hands it on to. A quote is doubled, which keeps
 * cmd.exe inside its quotes; backslashes before a quote are doubled for the C runtime. Nothing escapes `%`, so an
 * empty slice of a variable follows each, and no name can form.
 */
export function quoteForCmd(word: string): string {
  if (/[\r\n\0]/.test(word)) throw new Error('a batch file cannot be given a line break or a NUL');
  if (/^[\w.:/\\@+-]*[\w.:/@+-]$/.test(word)) return word;
  const escaped = word
    .replace(/\\+/g, (slashes, at) => ((word[at + slashes.length] ?? '"') === '"' ? slashes + slashes : slashes))
    .replaceAll('"', '""');
  return `"${escaped.replaceAll('%', '%%cd:~,%')}"`;
}

/** What to spawn. Only `.cmd` and `.bat` files go through cmd.exe. */
export function windowsCommand(
  command: string,
  args: readonly string[],
  env: Variables,
  isFile: (file: string) => boolean,
  textOf?: (file: string) => string,
): WindowsCommand {
  const file = findOnWindows(command, env, isFile, textOf);
  if (!file) throw Object.assign(new Error('not found'), { code: 'ENOENT' });
  if (!/\.(?:cmd|bat)[. ]*$/i.test(file)) return { file, args, verbatim: false };

  const line = [file.replaceAll('/', '\\'), ...args].map(quoteForCmd).join(' ');
  const shell = `${variable(env, 'SYSTEMROOT') ?? 'C:\\Windows'}\\System32\\cmd.exe`;
  // No AutoRun; extensions on, for the slice; `!` is plain; only the outer quotes are stripped.
  return { file: shell, args: ['/d', '/e:on', '/v:off', '/s', '/c', `"${line}"`], verbatim: true };
}
