import type { Launcher } from '../launcher.js';
import * as helpRules from './help-rules.js';
import type { Rule, Slip } from './slip.js';
import * as valueRules from './value-rules.js';

const RULES: Rule[] = [...Object.values(helpRules), ...Object.values(valueRules)];

/** The likely slips in a launcher, in the order of its lines. */
export const slipsIn = (launcher: Launcher): Slip[] =>
  RULES.flatMap((rule) => rule(launcher)).sort((a, b) => a.line - b.line);
