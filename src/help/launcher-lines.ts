// The lines that make a help text a launcher. The finder of doc comments has to know them, and so they stand here.

/** A launcher's `Exports:` or `Run:`. */
export const SECTION_HEADING = /^\s*(exports|run) ?:/i;

/** The verbs of `Exports:`, and what each takes. */
export const VERBS = {
  load: 'FILE',
  'load?': 'FILE',
  override: 'FILE',
  'override?': 'FILE',
  path: 'FOLDER',
  cd: 'FOLDER',
  unset: 'NAME',
  require: 'NAME',
} as const;

export type Verb = keyof typeof VERBS;

/** How a step starts, and the `rest` of its line. */
export type StepStart = ({ verb: Verb } | { variable: string; operator: '=' | '?=' | '~=' }) & { rest: string };

/** What a line says, if it has the form of a step. `path = x` is an assignment. */
export function stepOn(line: string): StepStart | undefined {
  const text = line.trim();
  const [start, word, operator] = /^(\w+)\s*([?~]?=)\s*/.exec(text) ?? /^(\S+)\s+/.exec(text) ?? [];
  if (!start) return undefined;
  const rest = text.slice(start.length);
  if (operator) return { variable: word, operator: operator as '=' | '?=' | '~=', rest };
  return Object.hasOwn(VERBS, word) ? { verb: word as Verb, rest } : undefined;
}

const YES_OR_NO = { yes: true, no: false };

/** The settings that a line such as `Unknown: error` may state, with the value of each word. */
export const SETTINGS = {
  unknown: { keep: 'keep', stop: 'stop', error: 'error' },
  greedy: YES_OR_NO,
  attached: YES_OR_NO,
  warnings: { error: 'error' },
} as const;

export interface Setting {
  name: keyof typeof SETTINGS;
  word: string;
  /** `undefined` if the setting does not take that word. */
  value?: string | boolean;
}

/** What a line of the form `Greedy: no` says, in any letter case. */
export function settingOn(text: string): Setting | undefined {
  const [, name = '', word] = /^\s*([a-z]+) ?: *([a-z]+)$/.exec(text.toLowerCase()) ?? [];
  if (!Object.hasOwn(SETTINGS, name)) return undefined;
  const value = Object.entries(SETTINGS[name as Setting['name']]).find(([each]) => each === word)?.[1];
  return { name: name as Setting['name'], word, value };
}
