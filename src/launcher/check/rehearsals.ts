// Problems that show when a launcher's steps are applied, for each choice, to the files that exist.
import { UsageError } from '../../argv/errors.js';
import { flagsOf, isShort, nameOf, type Option } from '../../argv/option.js';
import { namesIn, type Recipe } from '../launcher.js';
import type { Host } from '../run/planner.js';
import { rehearse } from '../run/rehearse.js';
import { problemsInEnvTexts } from './env-files.js';
import { OrderWatch, problemsOfOrder } from './order.js';
import { type Problem, problemOf } from './problem.js';

const MOST_COMMAND_LINES = 256;

function waysToType(option: Option): string[][] {
  const [flag] = flagsOf(option);
  if (!option.hasArg) return [[flag]];
  const attached = (choice: string): string[] => [isShort(flag) ? flag + choice : `${flag}=${choice}`];
  return (option.choices ?? []).map((choice) => (option.hasArg === true ? [flag, choice] : attached(choice)));
}

/** Each choice and flag that a step names, also through a variable: with the others, or alone where there are too many for that. */
function commandLines({ options, steps }: Recipe): string[][] {
  const named = steps.flatMap((step) => ('value' in step ? [...namesIn(step.value), ...(step.behind ?? [])] : []));
  let lines: string[][] = [[]];
  for (const option of options.filter((each) => named.includes(nameOf(each)))) {
    const starts = lines.length < MOST_COMMAND_LINES ? lines : [[]];
    lines = lines.concat(waysToType(option).flatMap((words) => starts.map((start) => [...start, ...words])));
  }
  return lines;
}

/** Those in the order of the steps, and those in the files that they load. */
export function problemsInRehearsals(recipe: Recipe, newHost: () => Host): { order: Problem[]; files: Problem[] } {
  // The text of each file, by what it may be called.
  const texts = new Map<string, string>();
  const unreadable = new Map<string, Problem>();
  const slips = commandLines(recipe).flatMap((args) => {
    const watch = new OrderWatch();
    try {
      // Without the settings, a choice that starts with a dash can be typed too.
      const planner = rehearse({ ...recipe, settings: {} }, args, newHost(), (trace, each) => {
        const { step, files, failure } = trace;
        for (const { name, place, text } of files) texts.set(name.isSecret ? place : name.text, text);
        if (failure && trace.isUnreadable) unreadable.set(failure.message, problemOf(failure, step.line));
        watch.after(trace, each);
      });
      return watch.slips(planner);
    } catch (error) {
      // A command line that is refused gets to no step.
      if (error instanceof UsageError) return [];
      throw error;
    }
  });
  return { order: problemsOfOrder(slips), files: [...unreadable.values(), ...problemsInEnvTexts(texts, recipe)] };
}
