// This process and its files, as a launcher's steps see them.
// Mirrors launcher/build/sh/enter.sh, launcher/build/sh/load.sh and launcher/build/sh/beside.sh.
import { SpecError } from '../argv/errors.js';
import { TEXT_LIMIT } from '../help/limits.js';
import type { Host } from '../launcher/run/planner.js';
import { codeOf, fs, path, reasonFor } from '../system/builtins.js';
import { demandFolder } from '../system/is-file.js';
import { printAndExit } from '../system/output.js';
import { readText, type Text } from '../system/read-text.js';

/** A file in a folder that may not be entered is not missing, so `load?` does not pass over it. */
function kindOf(name: string): 'missing' | 'folder' | 'file' {
  try {
    const found = fs().statSync(name, { throwIfNoEntry: false });
    if (!found) return 'missing';
    return found.isDirectory() ? 'folder' : 'file';
  } catch (error) {
    return codeOf(error) === 'ENOTDIR' ? 'missing' : 'file';
  }
}

export function readEnvFile(name: string): Text {
  const file = readText(name, TEXT_LIMIT);
  if (file.isCut) throw new SpecError('is longer than the limit of 1 MiB');
  if (file.text.includes('\0')) throw new SpecError('is binary, not text');
  return file;
}

function readToLoad(name: string, isOptional: boolean): Text | undefined {
  if (isOptional && kindOf(name) !== 'file') return undefined;
  try {
    return readEnvFile(name);
  } catch (error) {
    throw Object.assign(error as Error, { found: kindOf(name) });
  }
}

function realFolder(name: string): string {
  try {
    demandFolder(name);
    fs().accessSync(name, fs().constants.X_OK);
    return fs().realpathSync.native(name);
  } catch (error) {
    throw new SpecError(reasonFor(error));
  }
}

/** `name` as seen from `cwd`. It is not tidied, since only the system knows where `link/..` leads. */
export const within = (cwd: string | undefined, name: string): string =>
  cwd === undefined || path().isAbsolute(name) ? name : `${cwd}/${name}`;

/** For one plan. `findHome` gives the launcher's folder, and is called only if that is needed. */
export function disk(findHome: () => string): Host {
  let home: string | undefined;
  let cwd: string | undefined;
  return {
    env: process.env,
    isWindows: process.platform === 'win32',
    beside(relative = '') {
      home ??= findHome();
      return path().join(home, relative);
    },
    readFile: (name, isOptional) => readToLoad(within(cwd, name), isOptional),
    enter(folder) {
      cwd = realFolder(within(cwd, folder));
      return cwd;
    },
    showHelp: printAndExit,
  };
}
