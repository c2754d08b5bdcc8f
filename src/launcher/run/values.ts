// The options' values: typed, else from their variables, else their defaults.
// Mirrors launcher/build/values.ts.
import { restAfter } from '../../argv/cmdline-args.js';
import { checkChoice, missingOption, notAChoice, waivesRequired } from '../../argv/demands.js';
import { UsageError } from '../../argv/errors.js';
import { isChoice, isDashed, isOn, nameOf, type Option, titleOf } from '../../argv/option.js';
import { Scanner } from '../../argv/scanner.js';
import { unknownOption } from '../../argv/suggest.js';
import { indexSpellings, type Spelling } from '../../argv/table.js';
import { operand, REST, type Recipe } from '../launcher.js';
import { HIDDEN, isHelp } from '../messages.js';
import type { Text, Variables } from './variables.js';

export interface Value {
  option: Option;
  value?: string | boolean;
  /** Each argument, or `1`, since the last negation. `undefined` if the option was not typed. */
  typed?: string[];
  fromVariable?: boolean;
  isSecret?: boolean;
}

/** An option's value as text: `1` for a flag that is on, `0` for one that is off. */
export const asText = ({ value, isSecret }: Value): Text => ({
  text: typeof value === 'boolean' ? String(Number(value)) : (value ?? ''),
  isSecret,
});

export class Values {
  /** The unknown options, then the command word and all that follows it. */
  readonly rest: string[];
  private readonly options: readonly Option[];
  private readonly byName: Map<string, Value>;
  /** The command word and all that follows it. */
  private readonly operands: string[];
  private readonly firstUnknown?: string;

  constructor(
    { options, settings }: Recipe,
    args: readonly string[],
    private readonly variables: Variables,
    showHelp: () => never,
  ) {
    this.options = options;
    this.byName = new Map(options.map((option) => [nameOf(option), { option }]));
    // An unknown option is refused here, where a spelling can be suggested.
    const isStrict = settings.unknown === 'error';
    const scanner = new Scanner(args, indexSpellings(options), isStrict ? { ...settings, unknown: 'keep' } : settings);
    const kept: string[] = [];
    for (let found = scanner.read(); found !== undefined; found = scanner.read()) {
      if (found) this.#take(found, scanner.arg, showHelp);
      else if (isStrict) throw unknownOption(scanner.word, options);
      else kept.push(scanner.word);
    }
    // Where parsing ended at an option, that was unknown too.
    this.firstUnknown = kept[0] ?? args.slice(scanner.next, scanner.index + 1).find(isDashed);
    this.operands = args.slice(scanner.next);
    this.rest = restAfter(scanner, args, kept);

    const all = [...this.byName.values()];
    for (const value of all) this.#fallBack(value);
    for (const value of all) this.#exportDefault(value);
    for (const value of all) {
      if (value.typed && value.option.env)
        variables.set(value.option.env, asText(value), 'typed', titleOf(value.option));
    }
  }

  #take({ option, negated }: Spelling, arg: string | undefined, showHelp: () => never): void {
    checkChoice(option, arg);
    if (!negated && isHelp(option)) showHelp();
    const value = this.get(nameOf(option));
    value.value = arg ?? !negated;
    if (negated || !value.typed) value.typed = [];
    if (!negated) value.typed.push(arg ?? '1');
  }

  /** An option's value, else an operand's, which counts as typed if it is there. */
  get(name: string): Value {
    const known = this.byName.get(name);
    if (known) return known;
    const words = name === REST ? this.rest : this.operands.slice(Number(name) - 1, Number(name));
    return words.length ? { option: operand(name), value: words.join(' '), typed: words } : { option: operand(name) };
  }

  #fallBack(value: Value): void {
    if (value.typed) return;
    const { option } = value;
    const { text, isSecret } = (option.env && this.variables.get(option.env)) || { text: '' };
    const mayShow = !this.variables.changeOf(option.env ?? '');
    if (text && !isChoice(option, text)) throw notAChoice(option, mayShow ? text : HIDDEN, option.env);
    const given = text || option.default;
    value.value = given === undefined || option.hasArg ? given : isOn(given);
    value.fromVariable = text !== '';
    value.isSecret = isSecret && value.fromVariable;
  }

  #exportDefault(value: Value): void {
    const { option } = value;
    if (option.env && !value.typed && !value.fromVariable && typeof value.value === 'string')
      this.variables.set(option.env, asText(value), 'default', `the default of ${titleOf(option)}`);
  }

  /** Gives the options what a file has just put into their variables. `loaded` has the keys of those. */
  reload(loaded: ReadonlySet<string>): void {
    const affected = [...this.byName.values()].filter(({ option }) =>
      loaded.has(this.variables.keyOf(option.env ?? '')),
    );
    for (const value of affected) this.#fallBack(value);
    for (const value of affected) this.#exportDefault(value);
  }

  /** An option with no variable is judged before the steps, which cannot supply it. The others are judged after them. */
  checkRequired(hasVariable: boolean): void {
    const required = this.options.filter((option) => option.required && Boolean(option.env) === hasVariable);
    const asks = (option: Option): unknown => waivesRequired(option) && this.get(nameOf(option)).typed?.length;
    if (!required.length || this.options.some(asks)) return;
    for (const option of required) {
      const value = this.get(nameOf(option));
      if (!value.fromVariable && option.env && this.variables.setBy(option.env) === 'step') this.#fallBack(value);
      if (!value.typed && !value.fromVariable) throw missingOption(option, this.rest);
    }
  }

  /** For a remainder that is itself the command. */
  checkCommand(): void {
    if (this.firstUnknown) throw unknownOption(this.firstUnknown, this.options);
    if (!this.rest.length) throw new UsageError('no-match', 'missing command');
  }
}
