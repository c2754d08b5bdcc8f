// preargs options
import { oneLine } from '../argv/one-line.js';
import { type Option, writtenFlags } from '../argv/option.js';
import { inFile } from '../help/fault.js';
import { readHelpFile } from '../host/doc-file.js';
import { STDOUT, warn, write } from '../system/output.js';
import { patternTexts } from '../usage/help/pattern-text.js';
import { readExplained, warnOfHelp } from './doubts.js';
import { optionsAndWords } from './own-options.js';
import { usageOf } from './parse-usage.js';

const HELP = `Usage:
  preargs options [--json] [--usage] <file>

Shows how a help was read. With - for <file>, it reads standard input: ls --help | preargs options -

  --json    print JSON
  --usage   show the usage patterns, instead of the options`;

const HEADINGS = ['OPTION', 'ARGUMENT', 'CHOICES', 'DEFAULT', 'ENV', 'DESCRIPTION'];
/** A longer cell pushes its own row out, instead of widening every row. */
const WIDEST_COLUMN = 60;

function row(option: Option): string[] {
  const flags = writtenFlags(option);
  return [
    flags.join(', ') + (option.repeatable ? '...' : '') + (option.required ? ' (required)' : ''),
    `${option.placeholder ?? (option.hasArg ? '<value>' : '')}${option.hasArg === 'optional' ? ' (optional)' : ''}`,
    option.choices?.join(', ') ?? '',
    option.default === '' ? "''" : (option.default ?? ''),
    option.env ?? '',
    option.description ?? '',
  ].map(oneLine);
}

/** Aligned, and without the columns that no option fills. */
function table(options: readonly Option[]): string {
  if (!options.length) return '';
  const rows = options.map(row);
  const widths = HEADINGS.map((heading, n) => {
    const widest = rows.reduce((width, cells) => Math.max(width, cells[n].length), 0);
    return widest && Math.min(Math.max(widest, heading.length), WIDEST_COLUMN);
  });
  const line = (cells: string[]): string =>
    cells.map((cell, n) => (widths[n] ? `${cell.padEnd(widths[n])}  ` : '')).join('');
  return [HEADINGS, ...rows].map((cells) => `${line(cells).trimEnd()}\n`).join('');
}

export function options(args: readonly string[]): void {
  const { values, words } = optionsAndWords(args, HELP, [{ long: 'json' }, { long: 'usage' }], ['<file>']);
  const asJson = (data: unknown): string => `${JSON.stringify(data, null, 2)}\n`;
  if (values.usage) {
    const file = readHelpFile(words[0]);
    const patterns = inFile(file.label, () => patternTexts(usageOf(file)));
    write(STDOUT, values.json ? asJson(patterns) : patterns.map((text) => `${oneLine(text)}\n`).join(''));
    return;
  }
  const file = readExplained(words[0]);
  warnOfHelp(file);
  if (!file.options.length) warn(`preargs: ${file.label}`, 'no options found');
  write(STDOUT, values.json ? asJson(file.options) : table(file.options));
}
