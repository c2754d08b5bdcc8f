// Applies the lines of .env files, and remembers what has to be told of them.
// Mirrors launcher/build/sh/read-lines.sh and launcher/build/sh/tell.sh.
import { faultAt, inFile } from '../../help/fault.js';
import type { Recipe } from '../launcher.js';
import { bareWarning, beatenWarning } from '../messages.js';
import { readDotenv, type Setting } from '../read/dotenv.js';
import { bareVariables } from '../variable.js';
import { expandValue, type Scope } from './expand.js';
import type { Staleness } from './stale.js';
import type { Variables } from './variables.js';

/** How a file is loaded. */
export interface Loading {
  /** What messages call it. */
  place: string;
  /** It replaces inherited values. */
  overrides: boolean;
  /** A typed stage chose it. */
  isStage: boolean;
  /** A bare `$NAME` is a variable too. */
  fillsBare?: boolean;
}

export class Loader {
  /** The names that a typed stage's file would have changed, but for an inherited value. */
  readonly #beaten = new Set<string>();
  /** The names after a bare `$`, each with its line, and whether it was set there. */
  readonly #bare: { origin: string; name: string; source: string; wasSet: boolean }[] = [];
  /** For each variable, the lines of the steps whose files gave its value, extended it or had the same text. */
  readonly #givers = new Map<string, Set<number>>();
  #count = 0;

  constructor(
    private readonly variables: Variables,
    private readonly scope: Scope,
    private readonly staleness: Staleness,
  ) {}

  /** Returns the keys of the variables that it set. */
  load(text: string, loading: Loading): Set<string> {
    const applied = new Set<string>();
    for (const setting of readDotenv(text, loading.fillsBare))
      if (this.#apply(setting, loading)) applied.add(this.variables.keyOf(setting.name));
    return applied;
  }

  #apply({ name, value, line }: Setting, { place, overrides, isStage }: Loading): boolean {
    const { variables } = this;
    const at = ++this.#count;
    const origin = `${place}: line ${line}`;
    for (const source of bareVariables(value))
      this.#bare.push({ origin, name, source, wasSet: variables.get(source) !== undefined });
    const sources: string[] = [];
    const gave = new Map<string, string>();
    let problem: string | undefined;
    const scope: Scope = {
      ...this.scope,
      variable(source) {
        sources.push(source);
        return variables.get(source);
      },
      // If two references differ, no later text suits both.
      sees: (source, each) => gave.set(source, (gave.get(source) ?? each) === each ? each : ''),
      lacks: (each) => (problem ??= each),
    };
    const { text } = inFile(`line ${line}`, () => expandValue(value, scope));

    const by = variables.setBy(name);
    const replaces = !by || by === 'default' || by === 'file' || (by === 'inherited' && overrides);
    const isExtension = variables.isAmong(name, sources);
    const differs = text !== variables.get(name)?.text;
    if (!replaces && (by === 'typed' || !isExtension)) {
      variables.skip(name, origin, differs);
      if (by === 'inherited' && isStage) {
        if (differs) this.#beaten.add(name);
        else if (!problem) this.#addGiver(name, true);
      }
      return false;
    }
    if (problem) throw faultAt(line, problem);
    if (replaces) this.#addGiver(name, by === 'file' && (isExtension || !differs));
    const since = (variables.isAmong(name, [...gave.keys()]) && variables.changeOf(name)?.since) || at;
    variables.set(name, { text, isSecret: true }, replaces ? 'file' : by, origin, since);
    for (const [source, each] of gave)
      if (!variables.isAmong(name, [source])) this.staleness.keep({ name, source, gave: each, since });
    return true;
  }

  #addGiver(name: string, keepsOthers: boolean): void {
    const others = keepsOthers ? this.giversOf(name) : new Set<number>();
    this.#givers.set(this.variables.keyOf(name), others.add(this.variables.line));
  }

  /** For a variable that is inherited, or that a file has set. */
  giversOf(name: string): Set<number> {
    return this.#givers.get(this.variables.keyOf(name)) ?? new Set();
  }

  /** Other tools would have filled in a variable that is set, also if only a later line sets it. */
  bareWarnings({ isEnv = false }: Recipe): string[] {
    const byLine = new Map<string, Set<string>>();
    for (const { origin, name, source, wasSet } of this.#bare) {
      const isSet = wasSet || (source !== name && this.variables.get(source) !== undefined);
      if (isSet) byLine.set(origin, (byLine.get(origin) ?? new Set<string>()).add(source));
    }
    return [...byLine].map(([origin, names]) => `${origin}: ${bareWarning(names, isEnv)}`);
  }

  /** For after the last step, since any of them may still fix what is warned of. */
  warnings(recipe: Recipe): string[] {
    const beaten = [...this.#beaten].filter((name) => this.variables.setBy(name) === 'inherited');
    const subject = `${beaten.join(', ')} ${beaten.length > 1 ? 'come' : 'comes'}`;
    return [...(beaten.length ? [`${subject} ${beatenWarning(recipe)}`] : []), ...this.staleness.warnings()];
  }
}
