import { fs } from './builtins.js';

function succeeds(call: () => unknown): boolean {
  try {
    return call() !== false;
  } catch {
    return false;
  }
}

/**
 * Not for one that the permission model hides. On Windows, a Store alias such as python.exe does run, though `stat` fails
 * for it (nodejs/node#36790), so there it is enough that something is present and is not known to be a folder.
 */
export function isFile(file: string): boolean {
  try {
    return fs().statSync(file).isFile();
  } catch {
    return (
      process.platform === 'win32' &&
      (succeeds(() => !fs().lstatSync(file).isDirectory()) || succeeds(() => fs().accessSync(file)))
    );
  }
}

export const isExecutable = (file: string): boolean =>
  succeeds(
    () =>
      fs().statSync(file, { throwIfNoEntry: false })?.isFile() === true && fs().accessSync(file, fs().constants.X_OK),
  );

/** Throws what `reasonFor` can tell. The system's own error does not tell a file from nothing at all. */
export function demandFolder(name: string): void {
  if (!fs().statSync(name).isDirectory()) throw new Error('is not a folder');
}
