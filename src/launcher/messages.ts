// What a launcher says to its user. `run` and a built script say the same.
import { flagsOf, nameOf, type Option, titleOf } from '../argv/option.js';
import { type Launcher, namesIn, templatesOf } from './launcher.js';

export const isHelp = (option: Option): boolean => flagsOf(option).includes('--help');

/** The options that neither a variable nor a template uses. */
export function unusedOptions(launcher: Launcher): Option[] {
  const used = new Set(namesIn(templatesOf(launcher).flat()));
  return launcher.options.filter((option) => !option.env && !used.has(nameOf(option)) && !isHelp(option));
}

export const unusedWarning = (option: Option): string =>
  `${flagsOf(option).join(', ')} has no effect: no variable or template uses it`;

export const keptWarning = (line: number, variable: string, option: Option): string =>
  `line ${line}: ${variable} keeps its value in spite of ${titleOf(option)}; write ~= for ?= to let the option win`;

export const unsetVariable = (variable: string): string =>
  `${variable} is not set; write \${${variable}:-} if it may be empty`;
