// The folder in which the command runs.
import { reasonFor } from '../builtins.js';
import { demandFolder } from '../is-file.js';
import { type FileName, pathOf } from '../read-text.js';

/** Nothing if it has been removed. */
export function currentFolder(): string | undefined {
  try {
    return process.cwd();
  } catch {
    return undefined;
  }
}

/** Returns what went wrong, if anything did. */
export function enter(cwd: FileName | undefined): string | undefined {
  if (cwd === undefined) return undefined;
  try {
    demandFolder(pathOf(cwd));
    process.chdir(pathOf(cwd));
    return undefined;
  } catch (error) {
    return `cannot change to ${cwd}: ${reasonFor(error)}`;
  }
}
