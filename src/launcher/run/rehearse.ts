// Applies all the steps that can be applied, for those who only ask what a launcher would do.
import { SpecError, UsageError } from '../../argv/errors.js';
import { namesIn, type Recipe, type Step } from '../launcher.js';
import { variablesOf } from '../variable.js';
import { type Host, Planner } from './planner.js';
import type { Change, Skipped } from './variables.js';

/** What one step did. */
export interface Trace {
  step: Step;
  changes: ReadonlyMap<string, Change>;
  skipped: Skipped[];
  files: Planner['files'];
  /** Why it did not get to its end. */
  failure?: Error;
  /** It failed on a file that is there. A folder counts only under a fixed name, since an empty value may have led to it. */
  isUnreadable: boolean;
}

const hasFixedName = (step: Step): boolean =>
  'value' in step && !namesIn(step.value).length && !variablesOf(step.value).length;

function traceOf(step: Step, planner: Planner): Trace {
  const { variables, files } = planner;
  const [skippedBefore, filesBefore] = [variables.skipped.length, files.length];
  const changes = new Map<string, Change>();
  variables.onChange = (key, change) => changes.set(key, change);
  let failure: (Error & { found?: string }) | undefined;
  try {
    planner.apply(step);
  } catch (error) {
    if (!(error instanceof SpecError || error instanceof UsageError)) throw error;
    failure = error;
  }
  return {
    step,
    changes,
    skipped: variables.skipped.slice(skippedBefore),
    files: files.slice(filesBefore),
    failure,
    isUnreadable: failure?.found === 'file' || (failure?.found === 'folder' && hasFixedName(step)),
  };
}

/** A `UsageError` says that `args` are refused before any step. */
export function rehearse(
  recipe: Recipe,
  args: readonly string[],
  host: Host,
  afterEach?: (trace: Trace, planner: Planner) => void,
): Planner {
  const planner = new Planner(recipe, args, host);
  planner.scope.lacks = () => {};
  for (const step of recipe.steps) {
    const trace = traceOf(step, planner);
    afterEach?.(trace, planner);
  }
  return planner;
}
