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

/** Only root may give a file away. Anyone may choose one of their own groups, with -1 for the owner. */
function tryChown(descriptor: number, owner: number, group: number): boolean {
  try {
    fs().fchownSync(descriptor, owner, group);
    return true;
  } catch {
    return false;
  }
}

function writeDraft(draft: string, target: string, { content, isProgram }: NewFile): void {
  const old = fs().statSync(target, { throwIfNoEntry: false });
  if (old && !old.isFile()) throw new Error(old.isDirectory() ? 'it is a folder' : 'it is not a regular file');
  if (old) fs().accessSync(target, fs().constants.W_OK);
  // A program can be run by whoever can read it.
  const mode = old ? (old.mode & 0o777) | (isProgram ? (old.mode & 0o444) >> 2 : 0) : isProgram ? 0o777 : 0o666;
  const descriptor = fs().openSync(draft, 'wx', mode);
  try {
    fs().writeFileSync(descriptor, content);
    // Node's permission model refuses fchmod.
    if (old) fs().chmodSync(draft, mode);
    // By the descriptor, since whoever owns the folder could put a link in the draft's place.
    if (old && !tryChown(descriptor, old.uid, old.gid)) tryChown(descriptor, -1, old.gid);
    fs().fsyncSync(descriptor);
  } finally {
    fs().closeSync(descriptor);
  }
}

function saving<Result>(name: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw Object.assign(new SpecError(`${name}: cannot be saved: ${reasonFor(error)}`), { cause: error });
  }
}

/**
 * Writes each file beside the old one, and renames them only when all are whole. Symbolic links and permissions are
 * kept, and so are the owner and the group where that is allowed.
 */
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
