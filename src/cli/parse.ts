// preargs parse [--shell] [--usage] [--] <file> [<arg>...]
import { nameOf } from '../argv/option.js';
import { printAndExit, STDOUT, write } from '../system/output.js';
import { checkNames, type DocFile, readDocFile } from './doc-file.js';
import { fileAndArgs, ownOptions } from './help.js';
import { takeLeading } from './leading.js';
import { usageAsJson, usageAsShell } from './parse-usage.js';
import { assignment, failCallerToo, setWords, showHelpAndExit, variableName } from './shell.js';

function asJson(file: DocFile, args: readonly string[]): string {
  const { values, rest } = takeLeading(file, args, printAndExit);
  return `${JSON.stringify({ values, rest })}\n`;
}

function asShell(file: DocFile, args: readonly string[]): string {
  checkNames(file, (name) => variableName('opt', name));
  const { values, rest } = takeLeading(file, args, showHelpAndExit);
  const lines = file.options.map(nameOf).map((name) => assignment(variableName('opt', name), values[name]));
  return lines.join('') + setWords(rest);
}

export function parse(words: readonly string[]): void {
  const flags = [{ long: 'shell' }, { long: 'usage' }];
  const { values, rest } = ownOptions(words, flags, ({ long }) => long === 'shell' && failCallerToo());
  const [name, args] = fileAndArgs(rest);
  const [json, shell] = values.usage ? [usageAsJson, usageAsShell] : [asJson, asShell];
  write(STDOUT, (values.shell ? shell : json)(readDocFile(name), args));
}
