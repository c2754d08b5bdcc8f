// The <file> that every command takes: a script with a doc comment, or plain help text.
import { SpecError } from '../argv/errors.js';
import { classify, type Line } from '../help/classify.js';
import { findDocComment } from '../help/doc/doc-comment.js';
import { inFile } from '../help/fault.js';
import { TEXT_LIMIT, textTooLong } from '../help/limits.js';
import { splitLines } from '../help/text.js';
import type { Help, Launcher } from '../launcher/launcher.js';
import { findBlock, withoutBlock } from '../launcher/read/markers.js';
import { readHelp, readLauncher } from '../launcher/read/read-launcher.js';
import { isScript, isShellScript, shebangOf } from '../script/script.js';
import { path } from '../system/builtins.js';
import { readText, type Text } from '../system/read-text.js';

interface File {
  /** As it was given: a path, or `-`. */
  name: string;
  /** What messages about the file call it. */
  label: string;
  /** What messages to its user call it. */
  program: string;
  shebang: string;
  /** Its text, as it was written. */
  source: string;
  /** A script's text, less any inline block. */
  code?: string;
  /** It has an inline block, and so takes its options itself. */
  isInline: boolean;
  /** That block has never been built. */
  isUnbuilt?: boolean;
  /** Why some characters may be wrong, if they may. */
  doubt?: string;
}

export type HelpFile = File & Help;
export type DocFile = File & Launcher;

const labelOf = (name: string): string => (name === '-' ? 'standard input' : name);

/** Says why a script has no help that can be read, if it can tell. */
type Explain = (code: string, program?: string) => string | undefined;

function helpIn(code: string, program: string | undefined, isCut: boolean, explain?: Explain): Line[] {
  try {
    return findDocComment(code, program, isCut).lines;
  } catch (error) {
    const cause = error instanceof SpecError && explain?.(code, program);
    throw cause ? new SpecError(`${error.message}; ${cause}`) : error;
  }
}

/** What a file's text says. `read` makes sense of its doc. */
export function fileOf<Doc>(
  name: string,
  { text, isCut, doubt }: Text,
  read: (doc: Line[]) => Doc,
  explain?: Explain,
): File & Doc {
  const shebang = shebangOf(text);
  const program = name === '-' ? 'preargs' : path().basename(name);
  const file = { name, label: labelOf(name), program, shebang, source: text, doubt, isInline: false };
  if (!isScript(name, shebang)) {
    if (isCut) throw textTooLong();
    return { ...file, ...read(classify(text.replace(/^#!.*/, ''))) };
  }
  const shellLines = isShellScript(name, shebang) ? splitLines(text) : [];
  const block = findBlock(shellLines);
  const code = block ? withoutBlock(shellLines, block).join('\n') : text;
  const lines = helpIn(code, name === '-' ? undefined : program, isCut, explain);
  return {
    ...file,
    code,
    isInline: block !== undefined,
    isUnbuilt: block && block.end === block.start + 1,
    ...read(lines),
  };
}

const readFile = <Doc>(name: string, read: (doc: Line[]) => Doc, explain?: Explain): File & Doc =>
  inFile(labelOf(name), () => fileOf(name, readText(name === '-' ? 0 : name, TEXT_LIMIT), read, explain));

export const readDocFile = (name: string, explain?: Explain): DocFile => readFile(name, readLauncher, explain);

export const readHelpFile = (name: string): HelpFile => readFile(name, readHelp);
