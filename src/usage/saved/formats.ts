// A saved record, and its three forms in a file. docs/saved-arguments.md describes them.
import { SpecError } from '../../argv/errors.js';
import { path } from '../../system/builtins.js';
import type { ReadUsageSettings, Value } from '../usage.js';
import { readToml, type TomlValue, writeToml } from './toml.js';
import { readWords, writeWords } from './words.js';

export const VERSION = 1;

export interface Saved {
  /** A file written by hand may have none. */
  version?: number;
  argv: string[];
  docstr?: string;
  settings?: ReadUsageSettings;
  /** Only if `argv` does not give it, as after a merge. */
  given?: string[];
  /** The values that `argv` does not give: from a merge or from the environment. */
  values?: Record<string, Value>;
  /** The values that a check changed. */
  checked?: Record<string, unknown>;
}

type Fields = Record<string, unknown>;

interface Format {
  write(saved: Saved): string;
  read(text: string): Fields;
}

/** TOML has no null, so there these are strings of JSON. */
const OBJECT_FIELDS = ['settings', 'values', 'checked'];
const COMMENT = '# preargs: ';

const isObject = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isStrings = (value: unknown): boolean => Array.isArray(value) && value.every((item) => typeof item === 'string');
const isScalar = (value: unknown): boolean => ['string', 'number', 'boolean'].includes(typeof value);
const isValue = (value: unknown): boolean => value === null || [value].flat().every(isScalar);

function readJson(text: string): Fields {
  let fields: unknown;
  try {
    fields = JSON.parse(text);
  } catch (error) {
    throw new SpecError(`damaged JSON: ${(error as Error).message}`);
  }
  if (!isObject(fields)) throw new SpecError('expected a JSON object');
  return fields;
}

function checkVersion(version: unknown = VERSION): void {
  if (version === VERSION) return;
  const isLater = typeof version === 'number' && version > VERSION;
  throw new SpecError(
    isLater
      ? `has version ${version}, and needs a later preargs; this one reads version ${VERSION}`
      : `version must be ${VERSION}`,
  );
}

const FORMATS: Record<string, Format> = {
  '.json': { write: (saved) => `${JSON.stringify(saved, null, 2)}\n`, read: readJson },
  '.toml': {
    write: (saved) =>
      writeToml(
        Object.entries(saved).map(([key, value]): [string, TomlValue] => [
          key,
          OBJECT_FIELDS.includes(key) ? JSON.stringify(value) : value,
        ]),
      ),
    read(text) {
      const fields = new Map<string, unknown>();
      for (const [key, value] of readToml(text)) {
        if (key === 'version') checkVersion(value);
        fields.set(key, OBJECT_FIELDS.includes(key) && typeof value === 'string' ? readJson(value) : value);
      }
      return Object.fromEntries(fields);
    },
  },
};

const WORDS: Format = {
  write({ version, argv, docstr: _docstr, ...more }) {
    const comment = Object.keys(more).length ? `${COMMENT}${JSON.stringify({ version, ...more })}\n` : '';
    return `${writeWords(argv)}\n${comment}`;
  },
  read(text) {
    const { words, comments } = readWords(text);
    const more = comments.find((comment) => comment.startsWith(`${COMMENT}{`));
    return { ...(more && readJson(more.slice(COMMENT.length))), argv: words };
  },
};

const formatOf = (file: string): Format => FORMATS[path().extname(file).toLowerCase()] ?? WORDS;

export const isWords = (file: string): boolean => formatOf(file) === WORDS;

export const writeSaved = (file: string, saved: Saved): string => formatOf(file).write(saved);

export function readSaved(file: string, text: string): Saved {
  const fields = formatOf(file).read(text);
  checkVersion(fields.version);
  const { argv, docstr = '', given = [], settings = {}, values = {}, checked = {} } = fields;
  const isSetting = ([name, value]: [string, unknown]): boolean =>
    typeof value === (name === 'name' ? 'string' : 'boolean');
  const rules: [boolean, string][] = [
    [isStrings(argv), 'argv must be a list of strings'],
    [typeof docstr === 'string', 'docstr must be a string'],
    [isStrings(given), 'given must be a list of strings'],
    [isObject(settings) && Object.entries(settings).every(isSetting), 'settings are damaged'],
    [isObject(values) && Object.values(values).every(isValue), 'values are damaged'],
    [isObject(checked), 'checked values are damaged'],
  ];
  for (const [holds, problem] of rules) if (!holds) throw new SpecError(problem);
  return fields as unknown as Saved;
}
