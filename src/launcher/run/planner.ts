// Applies the steps of a launcher for one command line, in memory.
// Mirrors launcher/build/steps.ts, launcher/build/sh/add-path.sh, launcher/build/sh/enter.sh and
// launcher/build/sh/load.sh.
import { SpecError } from '../../argv/errors.js';
import { type Environment, type Option, titleOf } from '../../argv/option.js';
import { inFile } from '../../help/fault.js';
import {
  type Assignment,
  ignoredBy,
  type Load,
  namesIn,
  type Recipe,
  type Step,
  stagesOf,
  type WithFolder,
} from '../launcher.js';
import { asWritten, keptWarning } from '../messages.js';
import { readByExtension, variablesOf } from '../variable.js';
import { expandPath, expandValue, expandWord, joined, type Scope } from './expand.js';
import { Loader } from './loader.js';
import { Staleness } from './stale.js';
import { Values } from './values.js';
import { shown, type Text, Variables } from './variables.js';

/** All that a launcher knows of the world. A failure is a `SpecError` that does not show the name. */
export interface Host {
  env: Environment;
  isWindows: boolean;
  beside: Scope['beside'];
  /** Nothing for an optional file that is missing, or is a folder. A failure says what was `found` under the name. */
  readFile(name: string, isOptional: boolean): { text: string; doubt?: string } | undefined;
  /** Takes later names from this folder, and returns its real path. */
  enter(folder: string): string;
  showHelp(text: string): never;
}

export class Planner {
  readonly variables: Variables;
  readonly values: Values;
  readonly scope: Scope;
  readonly loader: Loader;
  readonly warnings: string[] = [];
  /** The files that were read. */
  readonly files: { name: Text; place: string; text: string }[] = [];
  /** The optional files that were not there. */
  readonly missing: { name: string; place: string }[] = [];
  cwd?: string;
  readonly #staleness: Staleness;

  constructor(
    recipe: Recipe,
    args: readonly string[],
    private readonly host: Host,
  ) {
    this.variables = new Variables(host.env, host.isWindows);
    this.values = new Values(recipe, args, this.variables, () => host.showHelp(recipe.help));
    this.scope = {
      value: (name) => this.values.get(name),
      variable: (name) => this.variables.get(name),
      beside: host.beside,
      lacks(problem) {
        throw new SpecError(problem);
      },
    };
    this.#staleness = new Staleness(this.variables);
    this.loader = new Loader(this.variables, this.scope, this.#staleness);
  }

  apply(step: Step): void {
    const { variables } = this;
    const place = step.line ? `line ${step.line}` : step.text;
    variables.line = step.line;
    inFile(place, () => {
      switch (step.kind) {
        case 'set':
          return this.#set(step, place);
        case 'load':
          return this.#load(step, place);
        case 'path':
          return this.#path(step, place);
        case 'cd':
          return this.#enter(step, place);
        case 'unset':
          for (const name of step.variables) variables.set(name, undefined, 'step', place);
          return;
        case 'require': {
          const missing = step.variables.filter((name) => !variables.get(name)?.text);
          if (missing.length) throw new SpecError(`required, but unset or empty: ${missing.join(' ')}`);
        }
      }
    });
  }

  #firstTyped(names: readonly string[]): Option | undefined {
    return names.map(this.scope.value).find(({ typed }) => typed)?.option;
  }

  /** `rereads` is for a value that extends the old one: the other variables that it reads. */
  #assign(name: string, value: Text, origin: string, rereads?: readonly string[]): void {
    this.variables.set(name, value, 'step', origin, rereads && this.variables.changeOf(name)?.since);
    for (const source of rereads ?? []) this.#staleness.reread(name, source);
  }

  #set(step: Assignment, place: string): void {
    const { variable, operator, value } = step;
    const typed = this.#firstTyped(namesIn(value));
    const by = this.variables.setBy(variable);
    if (!by || operator === '=' || (operator === '~=' && typed)) {
      const origin = typed ? `${place}, with ${titleOf(typed)}` : place;
      const rereads = readByExtension(value, (name) => this.variables.isAmong(variable, [name]));
      this.#assign(variable, expandValue(value, this.scope), origin, rereads);
      return;
    }
    this.variables.skip(variable, place);
    const ignored = ignoredBy(step).find((name) => this.values.get(name).typed);
    const isFromStage = step.isFallback && step.stageFiles?.some((line) => this.loader.giversOf(variable).has(line));
    if (ignored && (by === 'inherited' || by === 'file') && !isFromStage && !this.#wouldSetTheSame(step))
      this.warnings.push(keptWarning(step, ignored, this.values.get(ignored).option, by));
  }

  /** Whether the variable has the value that the step would give it if it were unset. */
  #wouldSetTheSame({ variable, value }: Assignment): boolean {
    const { variables } = this;
    const scope: Scope = {
      ...this.scope,
      variable: (name) => (variables.isAmong(variable, [name]) ? undefined : variables.get(name)),
    };
    try {
      return expandValue(value, scope).text === variables.get(variable)?.text;
    } catch {
      // The step is not applied, so a value that cannot be worked out must not fail the run.
      return false;
    }
  }

  #load(step: Load, stepPlace: string): void {
    const names = namesIn(step.value);
    const overrides = step.overrides && (!names.length || this.#firstTyped(names) !== undefined);
    const isStage = this.#firstTyped(stagesOf(step)) !== undefined;
    for (const name of expandWord(step.value, this.scope).filter(({ text }) => text)) {
      const label = shown(name, asWritten(step));
      const place = `${stepPlace}: ${label}`;
      inFile(label, () => {
        const file = this.host.readFile(name.text, step.isOptional);
        if (!file) {
          this.missing.push({ name: name.text, place });
          return;
        }
        if (file.doubt) this.warnings.push(`${place}: ${file.doubt}`);
        this.files.push({ name, place, text: file.text });
        this.values.reload(this.loader.load(file.text, { place, overrides, isStage, fillsBare: step.fillsBare }));
      });
    }
  }

  #path(step: WithFolder, place: string): void {
    const folder = expandPath(step.value, this.scope);
    const { text, isSecret } = folder;
    // An empty entry would stand for the current folder.
    if (!text) return;
    const { isWindows } = this.host;
    if (!isWindows && text.includes(':'))
      throw new SpecError(`a folder in PATH cannot have a colon: ${shown(folder, asWritten(step))}`);
    const first = { text: isWindows && text.includes(';') ? `"${text}"` : text, isSecret };
    const old = this.variables.get('PATH');
    const path = old?.text ? joined([first, old], isWindows ? ';' : ':') : first;
    this.#assign('PATH', path, place, variablesOf(step.value));
  }

  #enter(step: WithFolder, place: string): void {
    const folder = expandPath(step.value, this.scope);
    if (!folder.text) return;
    this.cwd = inFile(shown(folder, asWritten(step)), () => this.host.enter(folder.text));
    const isSecret = folder.isSecret || this.variables.get('PWD')?.isSecret;
    this.variables.set('PWD', { text: this.cwd, isSecret }, 'step', place);
  }
}
