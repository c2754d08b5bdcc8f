import { type FormatHelpSettings, layOutHelp } from '../help/layout.js';

const DEFAULT_WIDTH = 80;

/** Writes help from a table, wrapped to `width` (the terminal's by default). `readOptions` and `readUsage` read it back. */
export function formatHelp(help: FormatHelpSettings, width: number = process.stdout.columns || DEFAULT_WIDTH): string {
  return layOutHelp(help, width);
}
