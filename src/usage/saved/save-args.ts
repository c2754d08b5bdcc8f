import { SpecError, UsageError } from '../../argv/errors.js';
import { inFile } from '../../help/fault.js';
import { MIB } from '../../help/limits.js';
import { type FileName, pathOf, readText } from '../../system/read-text.js';
import { replaceFiles } from '../../system/replace-file.js';
import { matchUnchecked, toUsage, withChecks } from '../match/match-usage.js';
import type { MatchSettings, Parsed, Usage } from '../usage.js';
import type { CheckedValues, Checking } from '../values/values.types.js';
import { readingsOf } from './earlier-readings.js';
import { isWords, readSaved, type Saved, VERSION, writeSaved } from './formats.js';

interface LoadSettings extends MatchSettings {
  /** The doc, for a file that has none: a text file of words. */
  doc?: string | undefined;
}

export type LoadArgsSettings = LoadSettings & Checking<string>;

const FILE_LIMIT = 64 * MIB;

const tooLong = (): SpecError => new SpecError('is longer than the limit of 64 MiB');
const isSame = (a: unknown, b: unknown): boolean => process.getBuiltinModule('node:util').isDeepStrictEqual(a, b);

function survivesJson(value: unknown): boolean {
  try {
    return isSame(JSON.parse(JSON.stringify(value)), value);
  } catch {
    return false;
  }
}

/** What `values` has that `base` does not, as far as JSON can hold it. */
function changes<Item>(
  values: Readonly<Record<string, Item>>,
  base: Readonly<Record<string, unknown>>,
): Record<string, Item> {
  return Object.fromEntries(
    Object.entries(values).filter(([key, value]) => !isSame(value, base[key]) && survivesJson(value)),
  );
}

/**
 * Matches stored words. If `saveArgs` may have written them, and they no longer match, they are matched as they were
 * then.
 */
function rematch({ argv, version }: Saved, doc: string, settings: MatchSettings, mayBeOurs: boolean): [Parsed, Usage] {
  let failure: unknown;
  for (const text of mayBeOurs ? readingsOf(doc) : [doc]) {
    try {
      const usage = { ...inFile('its doc', () => toUsage(text, settings)), doc };
      return [matchUnchecked(argv, usage, settings, version !== undefined), usage];
    } catch (error) {
      failure ??= error;
    }
  }
  throw failure;
}

/** The words and the doc, and then only what matching them again would not give. */
function toSaved({ values, given, source }: Parsed<object>): Saved {
  if (!source) throw new SpecError('only a result of matchUsage, systemUsage, loadArgs or merge can be saved');
  const { argv, docstr, settings } = source;
  const [plain] = rematch({ version: VERSION, argv }, docstr, settings, true);
  const more = {
    settings,
    values: changes(source.values, plain.values),
    checked: changes(Object(values), source.values),
  };
  return {
    version: VERSION,
    argv,
    docstr,
    ...Object.fromEntries(Object.entries(more).filter(([, fields]) => Object.keys(fields).length)),
    ...(isSame(given, plain.given) ? {} : { given }),
  };
}

/**
 * Stores a result, atomically. The format follows the extension: `.json`, `.toml`, or else the words as typed in a
 * shell.
 */
export function saveArgs(file: FileName, parsed: Parsed<object>): void {
  const name = pathOf(file);
  const content = inFile(name, () => {
    const text = writeSaved(name, toSaved(parsed));
    if (Buffer.byteLength(text) > FILE_LIMIT) throw tooLong();
    return text;
  });
  replaceFiles([{ name, content }]);
}

function fromSaved(saved: Saved, mayBeOurs: boolean, settings: LoadSettings & { check?: object }): Parsed<unknown> {
  const doc = saved.docstr ?? settings.doc;
  if (doc === undefined) throw new SpecError('has no docstr, so loading it needs settings.doc');
  const all = { ...settings, ...saved.settings };
  const [{ source, given }, usage] = rematch(saved, doc, all, mayBeOurs);
  const values = { ...source.values, ...saved.values };
  const parsed = {
    values: { ...values, ...saved.checked },
    given: saved.given ?? given,
    source: { ...source, values },
  };
  return withChecks(parsed, usage, settings.check);
}

/** Gives back what `saveArgs` stored. A `check` runs on the values as they were before any check. */
export function loadArgs<const Settings extends LoadArgsSettings = Checking<string>>(
  file: FileName,
  settings?: Settings,
): Parsed<NoInfer<CheckedValues<string, Settings>>>;
export function loadArgs(file: FileName, settings: LoadSettings & { check?: object } = {}): Parsed<unknown> {
  const name = pathOf(file);
  try {
    return inFile(name, () => {
      const { text, isCut } = readText(name, FILE_LIMIT);
      if (isCut) throw tooLong();
      const saved = readSaved(name, text);
      // A text file of nothing but words has no place for a version.
      return fromSaved(saved, saved.version !== undefined || isWords(name), settings);
    });
  } catch (error) {
    throw error instanceof UsageError ? new UsageError(error.code, `${name}: ${error.message}`) : error;
  }
}
