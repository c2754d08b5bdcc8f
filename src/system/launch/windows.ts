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

/** As cmd.exe searches: the current folder and then PATH, trying each PATHEXT extension in each. */
export function findOnWindows(command: string, env: Variables, isFile: (file: string) => boolean): string | undefined {
  const extensions = listed(variable(env, 'PATHEXT') || DEFAULT_PATHEXT);
  const names = (/\.[^\\/.]+$/.test(command) ? ['', ...extensions] : extensions).map((each) => command + each);
  if (/[\\/:]/.test(command)) return names.find(isFile);

  const folders = listed(variable(env, 'PATH') ?? '');
  if (variable(env, 'NODEFAULTCURRENTDIRECTORYINEXEPATH') === undefined) folders.unshift('.');
  return folders.flatMap((folder) => names.map((name) => `${folder.replace(/[\\/]$/, '')}\\${name}`)).find(isFile);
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
): WindowsCommand {
  const file = findOnWindows(command, env, isFile);
  if (!file) throw Object.assign(new Error('not found'), { code: 'ENOENT' });
  // Windows drops dots and spaces from the end of a file's name.
  if (!/\.(?:cmd|bat)[. ]*$/i.test(file)) return { file, args, verbatim: false };

  const line = [file.replaceAll('/', '\\'), ...args].map(quoteForCmd).join(' ');
  const shell = `${variable(env, 'SYSTEMROOT') ?? 'C:\\Windows'}\\System32\\cmd.exe`;
  // No AutoRun; extensions on, for the slice; `!` is plain; only the outer quotes are stripped.
  return { file: shell, args: ['/d', '/e:on', '/v:off', '/s', '/c', `"${line}"`], verbatim: true };
}
