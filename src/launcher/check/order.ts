// Two mistakes of order by which a stage's file loses: a base file below it, and a default above it.
import { isRelative, type Load, namesIn, type Step, stagesOf } from '../launcher.js';
import { readDotenv } from '../read/dotenv.js';
import type { Planner } from '../run/planner.js';
import type { Trace } from '../run/rehearse.js';
import { asText } from '../run/values.js';
import type { Change } from '../run/variables.js';
import { variablesOf } from '../variable.js';
import type { Problem } from './problem.js';

/** A variable has the value of this `change`, in place of that of the file which `stage` loads. */
export interface Slip {
  change: Change;
  stage: Load;
}

const isDefault = (step: Step): boolean =>
  step.kind === 'set' &&
  (step.operator === '?=' || (step.operator === '~=' && !namesIn(step.value).length && !step.behind?.length));

/** The variables that a step's template reads. A path with no `./` also depends on the current folder. */
const readBy = (step: Step): string[] =>
  'value' in step
    ? [...variablesOf(step.value), ...(step.kind === 'set' || isRelative(step.value) ? [] : ['PWD'])]
    : [];

/** Watches one rehearsal. */
export class OrderWatch {
  /** The steps so far, by line. */
  readonly #done = new Map<number, Trace>();
  /** The variables whose value is still that of a stage's file, or extends it. */
  readonly #staged = new Map<string, Slip>();
  readonly #slips: Slip[] = [];

  after(trace: Trace, planner: Planner): void {
    const { step } = trace;
    this.#done.set(step.line, trace);
    this.#findReplaced(trace, planner);
    if (step.kind !== 'load' || !stagesOf(step).length) return;
    for (const [key, change] of trace.changes) if (change.by === 'file') this.#staged.set(key, { change, stage: step });
    this.#findLost(step, trace, planner);
  }

  /** `.env` is the base of `.env.prod`. `.env.local` is not that of `.env.localstack`, since it reaches into the stage's word. */
  #isBaseOf(load: Load, stage: Load, { scope }: Planner): boolean {
    // `./.env` and `.env` count as one.
    const folder = scope.beside('./');
    const short = (name: string): string => (name.startsWith(folder) ? name.slice(folder.length) : name);
    const namesOf = ({ line }: Load): string[] => this.#done.get(line)?.files.map(({ name }) => short(name.text)) ?? [];
    const words = stagesOf(stage)
      .filter((name) => !stagesOf(load).includes(name))
      .map((name) => asText(scope.value(name)).text);
    const reachesInto = (name: string, { length }: string, word: string): boolean =>
      name.slice(Math.max(length - word.length, 0), length + word.length - 1).includes(word);
    const isStart = (base: string, name: string): boolean =>
      name !== base && name.startsWith(base) && !words.some((word) => word && reachesInto(name, base, word));
    return namesOf(load).some((base) => namesOf(stage).some((name) => isStart(base, name)));
  }

  #findReplaced({ step, changes }: Trace, planner: Planner): void {
    const replaced: Slip[] = [];
    for (const [key, change] of changes) {
      const { change: old, stage } = this.#staged.get(key) ?? {};
      if (!old || !stage) continue;
      if (change.since === old.since || change.value?.text === old.value?.text) {
        this.#staged.set(key, { change, stage });
      } else {
        this.#staged.delete(key);
        replaced.push({ change, stage });
      }
    }
    if (step.kind !== 'load' || step.overrides) return;
    // A file has to stay below the lines that its name is made from.
    const needs = readBy(step).map((name) => planner.variables.changeOf(name)?.line ?? 0);
    const stages = [...new Set(replaced.map(({ stage }) => stage))].filter(
      (stage) => needs.every((line) => line < stage.line) && this.#isBaseOf(step, stage, planner),
    );
    for (const slip of replaced) if (stages.includes(slip.stage)) this.#slips.push(slip);
  }

  /** The lines that have to stay where they are, since the name of a file that was read so far is made from them. */
  #linesInNames(): Set<number> {
    const [needed, lines] = [new Set<string>(), new Set<number>()];
    for (const { step, changes, files, failure } of [...this.#done.values()].reverse()) {
      const settings = failure ? [] : files.flatMap(({ text }) => [...readDotenv(text)]);
      for (const { name, value } of settings.reverse())
        if (needed.has(name)) for (const each of variablesOf(value)) needed.add(each);
      if (!files.length && ![...changes.values()].some(({ name }) => needed.has(name))) continue;
      lines.add(step.line);
      for (const name of readBy(step)) needed.add(name);
    }
    return lines;
  }

  /** Of a file's lines for one variable, the last counts. */
  #findLost(stage: Load, { skipped }: Trace, { variables }: Planner): void {
    let staying: Set<number> | undefined;
    for (const [name, differs] of new Map(skipped.map(({ name, differs }) => [name, differs]))) {
      const change = variables.changeOf(name);
      const winner = change && this.#done.get(change.line)?.step;
      if (!differs || !winner || !isDefault(winner)) continue;
      staying ??= this.#linesInNames();
      if (!staying.has(winner.line)) this.#slips.push({ change, stage });
    }
  }

  /** For after the last step, since any of them may still set the variable anew. */
  slips({ variables }: Planner): Slip[] {
    return this.#slips.filter(({ change }) => variables.changeOf(change.name) === change);
  }
}

/** One for each line. It advises no move, since the files that exist elsewhere may need the line where it is. */
export function problemsOfOrder(slips: readonly Slip[]): Problem[] {
  const byLine = new Map<number, { names: Set<string>; stages: Set<number> }>();
  for (const { change, stage } of slips.toSorted((a, b) => a.change.line - b.change.line)) {
    const { names, stages } = byLine.get(change.line) ?? { names: new Set(), stages: new Set() };
    byLine.set(change.line, { names: names.add(change.name), stages: stages.add(stage.line) });
  }
  return [...byLine].map(([line, { names, stages }]) => {
    const [which, file] = [[...names].join(', '), `the stage's file (line ${[...stages].join(', line ')})`];
    const message =
      Math.min(...stages) < line
        ? `this line replaces ${which} from ${file}, because a later file wins`
        : `this line keeps ${file} from setting ${which}, because no file replaces what an assignment has set`;
    return { line, message };
  });
}
