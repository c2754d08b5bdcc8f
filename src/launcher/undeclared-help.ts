// A `--help` that the launcher does not declare is handed on. Where the command line is refused instead, help is printed.
// Mirrors launcher/build/parser.ts.
import { checkChoice } from '../argv/demands.js';
import { UsageError } from '../argv/errors.js';
import { Scanner } from '../argv/scanner.js';
import { indexSpellings } from '../argv/table.js';
import type { Recipe } from './launcher.js';
import { isHelp } from './messages.js';

type Rules = Pick<Recipe, 'options' | 'settings' | 'command'>;

/** Whether a command line of nothing but an undeclared `--help` may be refused. */
export const mayRefuseHelp = ({ options, settings, command }: Rules): boolean =>
  !options.some(isHelp) &&
  (settings.unknown === 'error' ||
    settings.warnings === 'error' ||
    command?.hasRest === true ||
    options.some(({ required }) => required));

/** Whether a refusal of these words is answered with the help: `--help` stands among the leading options, before any mistake. */
export function asksForHelp(rules: Rules, args: readonly string[]): boolean {
  if (!mayRefuseHelp(rules)) return false;
  const { options, settings } = rules;
  const { unknown = 'keep' } = settings;
  const scanner = new Scanner(args, indexSpellings(options), { ...settings, unknown: 'keep' });
  try {
    for (let found = scanner.read(); found !== undefined; found = scanner.read()) {
      if (found) checkChoice(found.option, scanner.arg);
      else if (scanner.word === '--help' || unknown !== 'keep') return scanner.word === '--help';
    }
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
  }
  return false;
}

/** Whether to answer with the help, in place of an error that came of these words. */
export const isRefusedHelp = (error: unknown, rules: Rules, args: readonly string[]): boolean =>
  error instanceof UsageError && asksForHelp(rules, args);
