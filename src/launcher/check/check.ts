import * as entryRules from './entry-rules.js';
import { foreignTag } from './foreign-tags.js';
import * as headRules from './head-rules.js';
import * as headingRules from './heading-rules.js';
import { joinedFlag } from './joined-flags.js';
import { doubtfulWord } from './label-rules.js';
import type { Checked, Problem, Rule } from './problem.js';
import { otherHelp } from './script-rules.js';
import { strayEntry } from './stray-entries.js';
import * as tagRules from './tag-rules.js';
import * as unreadTags from './unread-tags.js';
import { argumentOnlyInUsage, noEntries, onlyInUsage } from './usage-rules.js';
import * as valueRules from './value-rules.js';

const ABOUT_HELP: Rule[] = [
  ...[headingRules, entryRules, headRules, unreadTags, tagRules].flatMap(Object.values),
  foreignTag,
  doubtfulWord,
  strayEntry,
  noEntries,
  onlyInUsage,
  argumentOnlyInUsage,
  otherHelp,
];

const applying = (rules: readonly Rule[], launcher: Checked): Problem[] =>
  rules.flatMap((rule) => rule(launcher)).sort((a, b) => a.line - b.line);

/** Where a help may have been read otherwise than it was meant, in the order of its lines. */
export const problemsInHelp = (launcher: Checked): Problem[] => applying(ABOUT_HELP, launcher);

/** Those, and the likely problems in its steps and its command. */
export const problemsIn = (launcher: Checked): Problem[] =>
  applying([...ABOUT_HELP, ...Object.values(valueRules), joinedFlag], launcher);
