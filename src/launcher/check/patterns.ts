// The lines under `Usage:`, as `check` looks at them.
import type { Line } from '../../help/classify.js';

export const patternsOf = (lines: readonly Line[]): Line[] =>
  lines.filter(({ kind, text, start }) => (kind === 'usage' || kind === 'pattern') && start < text.length);

/** In a pattern, the word that is handed on. */
export const COMMAND = /<(?:command|cmd)>|\b(?:COMMAND|CMD)\b/;
