// Who is told of what.
import { alternativesAsAliases } from './alternatives.js';
import * as entry from './entry-rules.js';
import { foreignTag } from './foreign-tags.js';
import * as head from './head-rules.js';
import * as heading from './heading-rules.js';
import { joinedFlag } from './joined-flags.js';
import { type File, type Kind, LAUNCHERS, SCRIPTS, withKind } from './kind.js';
import { doubtfulWord } from './label-rules.js';
import type { Problem, Rule } from './problem.js';
import { otherHelp } from './script-rules.js';
import { strayEntry } from './stray-entries.js';
import * as tag from './tag-rules.js';
import * as unread from './unread-tags.js';
import * as usage from './usage-rules.js';
import * as value from './value-rules.js';

type Kinds = readonly Kind[];

/** The `preargs` command acts on these. */
const OURS: Kinds = [...LAUNCHERS, 'help', 'patterns'];
/** In these, each argument is one word, as it is everywhere but in `preargs/usage`. */
const ONE_WORD: Kinds = [...OURS, 'optionScript'];
/** Their options are taken as preargs reads them, by the command or by the script. */
const ACTED_ON: Kinds = [...ONE_WORD, 'usageScript'];
const ALL: Kinds = [...OURS, ...SCRIPTS];

type Row = [rule: Rule, appliesTo: Kinds];

/** Findings on one line come in this order. */
const RULES: Record<'help' | 'steps', Row[]> = {
  help: [
    [heading.nearHeading, ALL],
    [heading.settingAsProse, LAUNCHERS],
    [entry.droppedEntry, ALL],
    [entry.flagInDescription, ALL],
    [entry.listedTwice, ALL],
    [entry.negationApart, ACTED_ON],
    [entry.unreadEntry, ALL],
    [entry.wideSpace, ALL],
    [entry.wordAmongSpellings, ALL],
    [head.bracketAfterSpace, ONE_WORD],
    [head.flagInPlaceholder, ALL],
    [alternativesAsAliases, ACTED_ON],
    [head.severalWords, [...LAUNCHERS, 'help', 'optionScript']],
    [unread.choicesInParentheses, [...LAUNCHERS, 'optionScript', 'usageScript', 'unclearScript']],
    [unread.defaultInParentheses, ALL],
    [unread.misspeltTag, ALL],
    [unread.tagOfNoEntry, ALL],
    [tag.flagWithDefault, ALL],
    [tag.openChoices, ALL],
    [tag.rangesAsChoices, ALL],
    [tag.setWithoutChoices, OURS],
    [tag.shellInDefault, LAUNCHERS],
    [foreignTag, ACTED_ON],
    [doubtfulWord, ALL],
    [strayEntry, ALL],
    [usage.noEntries, ACTED_ON],
    // For `preargs/usage`, naming an option is enough.
    [usage.onlyInUsage, ALL.filter((kind) => kind !== 'usageScript')],
    [usage.argumentOnlyInUsage, ALL],
    // A launcher's options are meant to differ from those of the script behind it.
    [otherHelp, ['block', ...SCRIPTS]],
  ],
  steps: [
    [value.bareDollar, LAUNCHERS],
    [value.dollarBeforeOption, LAUNCHERS],
    [value.flagBeforeList, LAUNCHERS],
    [value.inheritedBeatsTyped, LAUNCHERS],
    [value.pastedShell, LAUNCHERS],
    [value.quotedRest, LAUNCHERS],
    [value.quotedValue, LAUNCHERS],
    [value.secondColon, LAUNCHERS],
    [value.shellOperator, LAUNCHERS],
    [value.startsItself, LAUNCHERS],
    [value.templateInCode, LAUNCHERS],
    [value.tilde, LAUNCHERS],
    [value.trailingComment, LAUNCHERS],
    [value.twoWordBranch, LAUNCHERS],
    [value.unusedOption, LAUNCHERS],
    [value.wipedPath, LAUNCHERS],
    [joinedFlag, LAUNCHERS],
  ],
};

function applying(rows: readonly Row[], file: File): Problem[] {
  const checked = withKind(file);
  const problems = rows.flatMap(([rule, kinds]) => (kinds.includes(checked.kind) ? rule(checked) : []));
  return problems.sort((a, b) => a.line - b.line);
}

/** Where a help may have been read otherwise than it was meant, in the order of its lines. */
export const problemsInHelp = (file: File): Problem[] => applying(RULES.help, file);

/** Those, and the likely problems in its steps and its command. */
export const problemsIn = (file: File): Problem[] => applying([...RULES.help, ...RULES.steps], file);
