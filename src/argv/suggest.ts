// Mirrors launcher/build/sh/unknown-option.sh.
import { UsageError } from './errors.js';
import { allFlags, type Option } from './option.js';

const LONGEST_WORD = 64;

/** Edits between two words. Swapping two neighbours is one. */
export function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1])
        row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}

const essence = (word: string): string => word.replace(/^--?/, '').toLowerCase();

/** `; did you mean --speed?` for a near miss, else nothing. One edit is allowed for every three letters. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const typed = essence(word);
  let allowed = typed.length > LONGEST_WORD ? -1 : Math.floor(typed.length / 3);
  let hint = '';
  for (const candidate of candidates) {
    const meant = essence(candidate);
    const edits = Math.abs(meant.length - typed.length) > allowed ? Infinity : distance(typed, meant);
    if (edits > allowed) continue;
    hint = `; did you mean ${candidate}?`;
    allowed = edits - 1;
  }
  return hint;
}

export const unknownOption = (word: string, options: readonly Option[]): UsageError =>
  new UsageError('unknown-option', `unknown option ${word}${didYouMean(word.split('=', 1)[0], allFlags(options))}`);
