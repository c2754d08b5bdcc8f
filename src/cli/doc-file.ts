// The <file> that every command takes: a script with a doc comment, or plain help text.

import { flagsOf, nameOf, type Option } from '../argv/option.js';
import { classify, type Line } from '../help/classify.js';
import { inPlace } from '../help/comments.js';
import { findDocComment } from '../help/doc-comment.js';
import { faultAt } from '../help/fault.js';
import { TEXT_LIMIT, textTooLong } from '../help/limits.js';
import { type Entry, type Repeat, readEntries } from '../help/read-options.js';
import { readRunLine } from '../launcher/read/run-line.js';
import { cutSections } from '../launcher/read/sections.js';
import { type Export, readExport } from '../launcher/read/steps.js';
import type { Part } from '../launcher/read/template.js';
import { path } from '../system/builtins.js';
import { inFile, readText } from '../system/read-text.js';
import { isScript, shebangOf } from './script.js';

export interface DocFile {
  /** What messages about the file call it. */
  label: string;
  /** What messages to its user call it. */
  program: string;
  shebang: string;
  help: string;
  /** The help's lines, numbered as in the file. */
  lines: Line[];
  entries: Entry[];
  options: Option[];
  repeats: Repeat[];
  exports: Export[];
  run?: Part[][];
}

/** The doc, with its lines numbered as in the file. */
function readDoc(file: string): { doc: string; shebang: string } {
  const { text, isCut } = readText(file === '-' ? 0 : file, TEXT_LIMIT);
  const shebang = shebangOf(text);
  if (isScript(file, shebang)) return { doc: inPlace(findDocComment(text, isCut)), shebang };
  if (isCut) throw textTooLong();
  return { doc: text.replace(/^#!.*/, ''), shebang };
}

export function readDocFile(file: string): DocFile {
  const label = file === '-' ? 'standard input' : file;
  return inFile(label, () => {
    const { doc, shebang } = readDoc(file);
    const { lines, help, exports, run } = cutSections(classify(doc));
    const repeats: Repeat[] = [];
    const entries = readEntries(lines, (repeat) => repeats.push(repeat));
    const options = entries.map(({ option }) => option);
    const names = new Set(options.map(nameOf));
    return {
      label,
      program: file === '-' ? 'preargs' : path().basename(file),
      shebang,
      help,
      lines,
      entries,
      options,
      repeats,
      exports: exports.map((line) => readExport(line, names)),
      run: run && readRunLine(run, names),
    };
  });
}

/** Refuses two options that would share a name in the result, such as `-a` and `--a`. */
export function checkNames(file: DocFile, rename: (name: string) => string = (name) => name): void {
  const taken = new Map<string, Option>();
  inFile(file.label, () => {
    for (const { option, line } of file.entries) {
      const name = rename(nameOf(option));
      const other = taken.get(name);
      if (other) throw faultAt(line, `${flagsOf(other)[0]} and ${flagsOf(option)[0]} are both named ${name}`);
      taken.set(name, option);
    }
  });
}
