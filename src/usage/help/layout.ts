import { SpecError } from '../../argv/errors.js';
import { flagsOf, isLong, type Option, writtenFlags } from '../../argv/option.js';
import { indexSpellings } from '../../argv/table.js';
import { readChoices } from '../../help/choices.js';
import { type Described, readDescription } from '../../help/description.js';
import { readHead } from '../../help/head.js';
import { readOptions } from '../../help/read-options.js';
import { isPlaceholder } from '../read/lexer.js';
import { fill, glued, mayDeclare, onOneLine, paragraphs, wordsOf } from './wrap.js';

/** A positional. As a string it is just its name, which may be written as in a pattern: `'[<file>...]'`. */
export interface Operand {
  name: string;
  description?: string | undefined;
  default?: string | undefined;
  optional?: boolean | undefined;
  repeatable?: boolean | undefined;
}

export interface FormatHelpSettings {
  program: string;
  options: readonly Option[];
  operands?: readonly (string | Operand)[] | undefined;
  /** Prose above and below, rewrapped by paragraph. */
  before?: string | undefined;
  after?: string | undefined;
  /** Writes `[options ...]`, under which an option may be given again, and the last one wins. */
  lastWins?: boolean | undefined;
}

interface Row {
  head: string;
  words: string[];
}

/** Descriptions stand right of this, where no entry does. */
const LEAST_COLUMN = 8;
const WIDEST_COLUMN = 32;

function argumentText({ hasArg, placeholder = '<value>' }: Option): string {
  if (!hasArg) return '';
  if (hasArg === true) return /^[<{A-Z]/.test(placeholder) ? ` ${placeholder}` : `=${placeholder}`;
  if (placeholder[0] !== '[') return `[=${placeholder}]`;
  return placeholder[1] === '=' ? placeholder : ` ${placeholder}`;
}

/** They are quoted only where they would not be read back as they are. */
function writtenChoices(choices: readonly string[]): string[] {
  const quoted = (choice: string): string => (choice.includes('"') ? `'${choice}'` : `"${choice}"`);
  const plain = choices.map((choice) => (/^[^\s,|"']+$/.test(choice) ? choice : quoted(choice)));
  return JSON.stringify(readChoices(plain.join(', '))) === JSON.stringify(choices) ? plain : choices.map(quoted);
}

/** Likewise, as a default with quotes or blanks at its ends would not be. */
function defaultTag(value: string): string {
  const tags = ['', '"', "'"].map((quote) => `[default: ${quote}${value}${quote}]`);
  return tags.find((tag) => readDescription(tag).default === value) ?? tags[0];
}

/** What a description may speak of, and would declare if it stood bare. A list that is not enforced may stay. */
function withoutTags(description: string, hasArg: boolean): string {
  const declares = (list?: string): boolean => !hasArg || list === undefined || readChoices(list.trim()) !== undefined;
  return description
    .replace(/(?<!`)\[(?:required|choices:((?:[^[\]]|\[[^[\]]*\])*))\]/gi, (tag, list) =>
      declares(list) ? `\`${tag}\`` : tag,
    )
    .replace(/(?<!`)\[(?:string|number|array)\]/g, (tag) => (hasArg ? tag : `\`${tag}\``));
}

function describe({ description = '', default: fallback, env, choices, required }: Described, hasArg = true): string[] {
  const words = glued(wordsOf(withoutTags(onOneLine(description), hasArg)));
  if (choices) words.push(...glued(`[choices: ${writtenChoices(choices).join(',\n')}]`.split('\n')));
  if (fallback !== undefined) words.push(defaultTag(fallback));
  if (env) words.push(`[env: ${env}]`);
  if (required) words.push('[required]');
  return words;
}

function optionRow(option: Option, alignsLong: boolean): Row {
  const flags = writtenFlags(option);
  const indent = alignsLong && isLong(flags[0]) ? '      ' : '  ';
  const words = describe(option, Boolean(option.hasArg));
  // A description that starts with a flag keeps enough words on its first line to be told from a further spelling.
  while (words.length > 1 && readHead(`-a, --a  ${words[0]}`, 0)?.flags[2]) words.unshift(words.splice(0, 2).join(' '));
  return { head: indent + flags.join(', ') + argumentText(option) + (option.repeatable ? '...' : ''), words };
}

function operandRow(given: string | Operand): Row & { pattern: string } {
  const operand = typeof given === 'string' ? { name: given } : given;
  const written = operand.name.replace(/[[\]]|\.\.\./g, '');
  const name = isPlaceholder(written) ? written : `<${written}>`;
  const repeated = operand.repeatable || operand.name.includes('...') ? `${name}...` : name;
  const isOptional = operand.optional || operand.default !== undefined || operand.name[0] === '[';
  return { head: `  ${name}`, words: describe(operand), pattern: isOptional ? `[${repeated}]` : repeated };
}

/** Whether a description starts on its head's line. Under it, a flag would be an entry; beside it, a mark a separator. */
function isBeside({ head, words: [first = ''] }: Row, column: number): boolean {
  const startsWithMark = /^(?:-+\s|-+$|[:=,|/\u2013\u2014])/.test(first) && head.trimStart()[0] === '-';
  return !startsWithMark && (head.length + 2 <= column || mayDeclare(first));
}

function section(heading: string, rows: readonly Row[], column: number, width: number): string[] {
  const lines = rows.map((row) => {
    const { head, words } = row;
    if (isBeside(row, column) || !words.length) return fill(words, `${head}  `.padEnd(column), column, width);
    return `${head}\n${fill(words, ' '.repeat(column), column, width)}`;
  });
  return rows.length ? [[heading, ...lines].join('\n')] : [];
}

/** The help is the parser, so help that would be read differently is refused. */
function checkReadsBack(text: string, options: readonly Option[]): void {
  const meaning = (option: Option): string =>
    JSON.stringify([
      flagsOf(option).sort(),
      option.hasArg || false,
      option.default,
      option.env || undefined,
      option.choices,
      option.required || false,
    ]);
  const read = readOptions(text);
  const wrong = options.find((option, n) => !read[n] || meaning(option) !== meaning(read[n]));
  if (wrong) throw new SpecError(`${flagsOf(wrong)[0]} cannot be written as help that reads back the same`);
  if (read.length > options.length)
    throw new SpecError(`a description or the prose would declare ${flagsOf(read[options.length])[0]}`);
}

export function layOutHelp(help: FormatHelpSettings, width: number): string {
  const { program, options } = help;
  // Only for its checks: a faulty table is refused as it is everywhere else.
  indexSpellings(options);
  const hasShort = options.some(({ short }) => short);
  const optionRows = options.map((option) => optionRow(option, hasShort));
  const operands = (help.operands ?? []).map(operandRow);
  const described = operands.some(({ words }) => words.length) ? operands : [];

  const room = Math.min(WIDEST_COLUMN, width / 2);
  const columns = [...optionRows, ...described].map(({ head }) => head.length + 2).filter((column) => column <= room);
  const column = columns.reduce((a, b) => Math.max(a, b), LEAST_COLUMN);

  const pattern = [
    program,
    ...(options.length ? [help.lastWins ? '[options ...]' : '[options]'] : []),
    ...operands.map((operand) => operand.pattern),
  ];
  const hang = 'Usage: '.length + (program.length < room ? program.length + 1 : 2);
  const text = [
    ...paragraphs(help.before, width),
    fill(pattern, 'Usage: ', hang, width),
    ...section('Arguments:', described, column, width),
    ...section('Options:', optionRows, column, width),
    ...paragraphs(help.after, width),
  ].join('\n\n');
  checkReadsBack(text, options);
  return text;
}
