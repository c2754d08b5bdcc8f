// Works out what a launcher does for one command line: its variables, its command and its warnings.

import { SpecError } from '../../argv/errors.js';
import { type Environment, nameOf, titleOf } from '../../argv/option.js';
import { faultAt, inFile } from '../../help/fault.js';
import { type Command, type Launcher, namesIn, type Part, type Step } from '../launcher.js';
import { keptWarning, unusedOptions, unusedWarning } from '../messages.js';
import { expandAssignment, readDotenv } from './dotenv.js';
import { expandPath, expandValue, expandWord, type Scope } from './expand.js';
import { Values } from './values.js';
import { type Change, type Text, Variables } from './variables.js';

/** All that a launcher knows of the world. */
export interface Host {
  env: Environment;
  isWindows: boolean;
  beside: Scope['beside'];
  /** `undefined` if there is no such file. Any other failure is a `SpecError`. */
  readFile(name: string, warn: (warning: string) => void): string | undefined;
  showHelp(text: string): never;
}

export interface Plan {
  changes: Change[];
  /** The command, with the remainder in its place. */
  words: Text[];
  /** Where the remainder starts in `words`. */
  restAt: number;
  warnings: string[];
}

type StepOf<Kind> = Extract<Step, { kind: Kind }>;

class Planner implements Scope {
  readonly variables: Variables;
  readonly values: Values;
  readonly beside: Scope['beside'];
  readonly warnings: string[] = [];

  constructor(
    launcher: Launcher,
    args: readonly string[],
    private readonly host: Host,
  ) {
    this.beside = host.beside;
    this.variables = new Variables(host.env, host.isWindows);
    this.values = new Values(launcher.options, args, this.variables, () => host.showHelp(launcher.help));
  }

  apply(step: Step): void {
    const { variables } = this;
    if (step.kind === 'set') this.#set(step);
    else if (step.kind === 'load') this.#load(step);
    else if (step.kind === 'path') this.#path(step);
    else if (step.kind === 'unset')
      for (const name of step.variables) variables.set(name, undefined, 'step', `line ${step.line}`);
    else {
      const missing = step.variables.filter((name) => !variables.get(name)?.text);
      if (missing.length) throw faultAt(step.line, `required, but unset or empty: ${missing.join(' ')}`);
    }
  }

  #set({ variable, operator, value, line }: StepOf<'set'>): void {
    const typed = namesIn(value)
      .map((name) => this.values.get(name))
      .find((each) => each.typed)?.option;
    const by = this.variables.setBy(variable);
    if (!by || operator === '=' || (operator === '~=' && typed)) {
      const origin = typed ? `line ${line}, with ${titleOf(typed)}` : `line ${line}`;
      this.variables.set(variable, expandValue(value, this, line), 'step', origin);
    } else if (typed && (by === 'inherited' || by === 'file')) this.warnings.push(keptWarning(line, variable, typed));
  }

  #load({ value, isOptional, line }: StepOf<'load'>): void {
    const { variables } = this;
    const file = expandPath(value, this, line).text;
    if (!file) return;
    const place = `line ${line}: ${file}`;
    const loaded = new Set<string>();
    inFile(place, () => {
      const text = this.host.readFile(file, (warning) => this.warnings.push(`${place}: ${warning}`));
      if (text === undefined && !isOptional) throw new SpecError('no such file or directory');
      for (const assignment of readDotenv(text ?? '')) {
        const text = expandAssignment(assignment, (name) => variables.get(name)?.text ?? '');
        const by = variables.setBy(assignment.name);
        if (by && by !== 'default' && by !== 'file') continue;
        variables.set(assignment.name, { text, isSecret: true }, 'file', `${place}: line ${assignment.line}`);
        loaded.add(variables.keyOf(assignment.name));
      }
    });
    this.values.reload(loaded);
  }

  #path({ value, line }: StepOf<'path'>): void {
    const { text, isSecret } = expandPath(value, this, line);
    // An empty entry would stand for the current folder.
    if (!text) return;
    const { isWindows } = this.host;
    if (!isWindows && text.includes(':')) throw faultAt(line, `a folder in PATH cannot have a colon: ${text}`);
    const old = this.variables.get('PATH');
    const folders = [isWindows && text.includes(';') ? `"${text}"` : text, old?.text].filter(Boolean);
    const path = { text: folders.join(isWindows ? ';' : ':'), isSecret: isSecret || old?.isSecret };
    this.variables.set('PATH', path, 'step', `line ${line}`);
  }

  words({ words, restAt, hasRest, line }: Command): Pick<Plan, 'words' | 'restAt'> {
    const expand = (some: Part[][]): Text[] => some.flatMap((word) => expandWord(word, this, line));
    const [before, after] = [words.slice(0, restAt), words.slice(restAt)].map(expand);
    if (hasRest && !before.length) this.values.checkCommand();
    const rest = this.values.rest.map((text) => ({ text }));
    return { words: before.concat(rest, after), restAt: before.length };
  }
}

/** A `UsageError` is the mistake of whoever typed `args`, and a `SpecError` is a step that failed. */
export function plan(launcher: Launcher, command: Command, args: readonly string[], host: Host): Plan {
  const planner = new Planner(launcher, args, host);
  const { values, variables } = planner;
  // A slip on the command line comes before any step that it might cause to fail.
  if (command.hasRest && command.restAt === 0) values.checkCommand();
  values.checkRequired(false);
  for (const step of launcher.steps) planner.apply(step);
  values.checkRequired(true);

  const words = planner.words(command);
  const unused = unusedOptions(launcher).filter((option) => values.get(nameOf(option)).typed);
  return {
    changes: [...variables.changes.values()],
    ...words,
    warnings: planner.warnings.concat(unused.map(unusedWarning)),
  };
}
