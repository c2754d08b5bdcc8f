import { SpecError } from '../argv/errors.js';
import { MIB } from '../help/limits.js';
import { codeOf, fs, reasonFor, retryWhileBusy } from './builtins.js';
import { decode } from './decode.js';

/** A path, or a `file:` URL as an object or a string. */
export type FileName = string | { readonly href: string };

export interface Text {
  text: string;
  /** Why some characters may be wrong, if they may. */
  doubt?: string;
  /** The file goes on past the limit. */
  isCut: boolean;
}

const FIRST_READ = 16_384;
/** Enough for a shebang, or for a pyvenv.cfg. */
const START_BYTES = 4096;

export function pathOf(file: FileName): string {
  if (file == null)
    throw new SpecError('the file is undefined; in CommonJS or its bundles, write __filename for import.meta.url');
  if (typeof file === 'string' && !file.startsWith('file://')) return file;
  return process.getBuiltinModule('node:url').fileURLToPath(typeof file === 'string' ? file : file.href);
}

/** Reads until the end, or until there is more than `limit`: a pipe or a device may have no end. */
function readBytes(descriptor: number, limit: number): Buffer {
  let buffer = Buffer.allocUnsafe(FIRST_READ);
  let length = 0;
  while (length <= limit) {
    if (length === buffer.length) buffer = Buffer.concat([buffer], Math.min(length * 4, limit + 1));
    const count = retryWhileBusy(() => fs().readSync(descriptor, buffer, length, buffer.length - length, null));
    if (!count) break;
    length += count;
  }
  return buffer.subarray(0, length);
}

function readFile(file: string | number, limit: number): Buffer {
  let descriptor: number | undefined;
  try {
    descriptor = typeof file === 'number' ? file : fs().openSync(file, 'r');
    return readBytes(descriptor, limit);
  } catch (error) {
    throw new SpecError(codeOf(error) === 'EISDIR' ? 'is a folder, not a file' : reasonFor(error));
  } finally {
    if (descriptor !== undefined && descriptor !== file) fs().closeSync(descriptor);
  }
}

/** The first `limit` bytes of a file or an open descriptor, as text. */
export function readText(file: string | number, limit: number): Text {
  const bytes = readFile(file, limit);
  const isCut = bytes.length > limit;
  const { text, doubt } = decode(bytes.subarray(0, limit), isCut);
  // A script may carry a binary payload after its code.
  if (text.includes('\0') && !text.startsWith('#!')) {
    throw new SpecError(`is binary, not text${isCut ? `, and longer than the limit of ${limit / MIB} MiB` : ''}`);
  }
  return { text, doubt, isCut };
}

/** How a text file starts. Nothing for any other. */
export function startOf(file: string, limit = START_BYTES): string {
  try {
    return readText(file, limit).text;
  } catch {
    return '';
  }
}
