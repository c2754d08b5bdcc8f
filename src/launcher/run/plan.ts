// Works out what a launcher does for one command line: its variables, its command and its warnings.
// Mirrors launcher/build/command.ts.
import { nameOf } from '../../argv/option.js';
import { inFile } from '../../help/fault.js';
import type { Command, Part, Recipe } from '../launcher.js';
import { unusedOptions, unusedWarning } from '../messages.js';
import { isRefusedHelp } from '../undeclared-help.js';
import { expandWord } from './expand.js';
import { type Host, Planner } from './planner.js';
import type { Change, Skipped, Text } from './variables.js';

export interface Plan {
  changes: Change[];
  skipped: Skipped[];
  /** The optional files that were not there. */
  missing: Planner['missing'];
  /** Where the command runs, if not here. */
  cwd?: string;
  /** The command, with the remainder in its place. */
  words: Text[];
  /** Where the remainder starts in `words`. */
  restAt: number;
  warnings: string[];
  /** Those of `warnings` that are about a bare `$NAME`, which generated sh does not give. */
  bareWarnings: string[];
}

function workOut(recipe: Recipe, command: Command, args: readonly string[], host: Host): Plan {
  const planner = new Planner(recipe, args, host);
  const { values, variables, loader } = planner;
  const { words, restAt, hasRest, line } = command;
  // A mistake on the command line comes before any step that it might cause to fail.
  if (hasRest && restAt === 0) values.checkCommand();
  values.checkRequired(false);
  for (const step of recipe.steps) planner.apply(step);
  values.checkRequired(true);

  const expand = (some: Part[][]): Text[] => some.flatMap((word) => expandWord(word, planner.scope));
  const [before, after] = inFile(command.text ? `line ${line}` : 'the command', () =>
    [words.slice(0, restAt), words.slice(restAt)].map(expand),
  );
  if (hasRest && !before.length) values.checkCommand();
  const unused = unusedOptions(recipe).filter((option) => values.get(nameOf(option)).typed);
  const bareWarnings = loader.bareWarnings(recipe);
  return {
    changes: [...variables.changes.values()],
    skipped: variables.skipped,
    missing: planner.missing,
    cwd: planner.cwd,
    words: before.concat(
      values.rest.map((text) => ({ text })),
      after,
    ),
    restAt: before.length,
    warnings: [...planner.warnings, ...bareWarnings, ...loader.warnings(recipe), ...unused.map(unusedWarning)],
    bareWarnings,
  };
}

/** A `UsageError` is the mistake of whoever typed `args`, and a `SpecError` is a step that failed. */
export function plan(recipe: Recipe, command: Command, args: readonly string[], host: Host): Plan {
  try {
    return workOut(recipe, command, args, host);
  } catch (error) {
    if (isRefusedHelp(error, recipe, args)) host.showHelp(recipe.help);
    throw error;
  }
}
