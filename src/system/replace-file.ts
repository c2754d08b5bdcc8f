import { SpecError } from '../argv/errors.js';
import { codeOf, fs, path, reasonFor } from './builtins.js';

/** The file that a name leads to through any links, whether or not that exists yet. */
export function targetOf(file: string): string {
  try {
    return fs().realpathSync.native(file);
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') throw error;
    const isLink = fs().lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink();
    return isLink ? targetOf(path().resolve(path().dirname(file), fs().readlinkSync(file))) : file;
  }
}

export interface NewFile {
  name: string;
  content: string | Uint8Array;
  isProgram?: boolean;
}

function writeDraft(draft: string, target: string, { content, isProgram }: NewFile): void {
  const old = fs().statSync(target, { throwIfNoEntry: false });
  if (old && !old.isFile()) throw new Error(old.isDirectory() ? 'it is a folder' : 'it is not a regular file');
  if (old) fs().accessSync(target, fs().constants.W_OK);
  // A program can be run by whoever can read it.
  const mode = old ? (old.mode & 0o777) | (isProgram ? (old.mode & 0o444) >> 2 : 0) : isProgram ? 0o777 : 0o666;
  fs().writeFileSync(draft, content, { flag: 'wx', flush: true, mode });
  if (old) fs().chmodSync(draft, mode);
}

function saving<Result>(name: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw Object.assign(new SpecError(`${name}: cannot be saved: ${reasonFor(error)}`), { cause: error });
  }
}

/** Writes each file beside the old one, and renames them only when all are whole. Links and permissions are kept. */
export function replaceFiles(files: readonly NewFile[]): void {
  const drafts = files.map((file) => {
    const target = saving(file.name, () => targetOf(file.name));
    const draft = path().join(path().dirname(target), `.preargs-${process.pid}-${Math.random().toString(36).slice(2)}`);
    return { file, target, draft };
  });
  try {
    for (const { file, target, draft } of drafts) saving(file.name, () => writeDraft(draft, target, file));
    for (const { file, target, draft } of drafts) saving(file.name, () => fs().renameSync(draft, target));
  } finally {
    for (const { draft } of drafts) if (fs().existsSync(draft)) fs().rmSync(draft);
  }
}

/** The text of a file that is about to be replaced, if there is one. */
export const oldText = (file: string): string | undefined =>
  fs().statSync(file, { throwIfNoEntry: false })?.isFile() ? fs().readFileSync(file, 'utf8') : undefined;

/** The real path of a folder in which `file` is to be saved. */
export const homeOf = (file: string): string =>
  saving(file, () => fs().realpathSync.native(path().dirname(targetOf(file))));
