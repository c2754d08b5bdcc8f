// Problems in `Exports:` and `Run:`, mostly habits from the shell.
import { flagsOf, nameOf, titleOf } from '../../argv/option.js';
import { baseName, isShellScript, shebangOf } from '../../script/script.js';
import { allParts, branchesOf, ignoredBy, type Launcher, namesIn, type Part, resultNames } from '../launcher.js';
import { adviceFor, unusedOptions } from '../messages.js';
import { bareVariables, variablesOf } from '../variable.js';
import type { Rule } from './problem.js';
import { withoutComments } from './taken.js';
import { allValues, outline, ownValues, sequencesOf, shellCode, stepValues, type Value } from './templates.js';

const shownAs = (parts: readonly Part[]): string => outline(parts).replaceAll('\0', '{…}');

/** A rule that has at most one thing to say of each value. */
const ruleFor =
  (
    values: (launcher: Launcher) => Value[],
    judge: (parts: Part[], launcher: Launcher, isForCommand?: boolean) => string | false | undefined,
  ): Rule =>
  (launcher) =>
    values(launcher).flatMap(({ parts, line, isForCommand }) => {
      const message = judge(parts, launcher, isForCommand);
      return message ? { line, message } : [];
    });

export const unusedOption: Rule = (launcher) => {
  const { entries, command, code = '', program = '' } = launcher;
  const unused = new Set(unusedOptions(launcher));
  if (!unused.size) return [];
  const words = new Set(!command && isShellScript(program, shebangOf(code)) ? withoutComments(code).match(/\w+/g) : []);
  const fix = resultNames(launcher.options).some((name) => words.has(name))
    ? "to set the script's opt_ variables, run preargs build --inline"
    : 'give it [env: NAME], or name it in a template';
  return entries.flatMap(({ option, line }) =>
    unused.has(option) ? { line, message: `${titleOf(option)} is never used; ${fix}` } : [],
  );
};

const NO_SHELL = 'there is no shell here; for shell code, use preargs build --inline';

export const pastedShell = ruleFor(ownValues, (parts) => {
  const texts = sequencesOf(parts).map(outline);
  const [mark] = /\$\(|\$[@*]|`[^`]+`|(?:^|\s)\\$/m.exec(texts.join('\n')) ?? [];
  const fix = /[@*]/.test(mark ?? '') ? 'write {...} for the remainder, or use preargs build --inline' : NO_SHELL;
  return mark && `${mark === '$(' ? '$(…)' : mark.trim()} is plain text; ${fix}`;
});

export const shellOperator: Rule = ({ command }) => {
  const [mark] = /(?<= )(?:&&|\|\|?|2?>\S*)(?= |$)/.exec(command?.text.replace(/"[^"]*"|'[^']*'/g, '""') ?? '') ?? [];
  return command && mark ? [{ line: command.line, message: `${mark} is passed on as a word; ${NO_SHELL}` }] : [];
};

/** In `Run:`, with no quotes around it. */
export const twoWordBranch: Rule = ({ command }) =>
  (command?.words ?? []).flatMap(([part, ...others]) => {
    const branch = others.length ? undefined : branchesOf(part).find((each) => /\S\s+\S/.test(outline(each)));
    if (!command || !branch) return [];
    return {
      line: command.line,
      message: `"${shownAs(branch)}" is one word; write a choice for each word, or use preargs build --inline`,
    };
  });

/** Whether a choice may have been meant to split at a later colon. `{p?{p}:host:80}` and `{p?-s:http://x}` were not. */
function splitsEarly({ on, off }: Extract<Part, { kind: 'choice' }>): boolean {
  const second = outline(off).replace(/\$\{[^}]*\}/g, '');
  return /^\/\/|:$/.test(second) || (/[^\0]/.test(outline(on)) && /:(?!\/\/)/.test(second));
}

export const secondColon = ruleFor(allValues, (parts, _launcher, isForCommand) => {
  const choice = allParts(parts).find(
    (part) => typeof part !== 'string' && part.kind === 'choice' && splitsEarly(part),
  );
  if (!choice) return false;
  const [name] = namesIn([choice]);
  // Only the colon moves to a step, since a `~=` line goes by the options that it names.
  const fix = `add a first step "COLON = :", and write \${COLON} for each colon that is text`;
  const cause = `a colon ends the first branch of {${name}?…}, so that branch is "${shownAs(branchesOf(choice)[0])}"`;
  return `${cause}; ${fix}${isForCommand ? ', outside single quotes' : ''}`;
});

/** `-f {f...}` repeats the value, but not the flag. In `ls -l {f...}`, the flag is another. */
export const flagBeforeList: Rule = ({ command, options }) =>
  (command?.words ?? []).flatMap((word, at, words) => {
    const [part, ...others] = word.filter((each) => each !== '');
    const name = typeof part === 'object' && part.kind === 'list' && !others.length ? part.name : undefined;
    const flag = at === command?.restAt ? '' : outline(words[at - 1] ?? []);
    const option = options.find((each) => each.hasArg && nameOf(each) === name);
    if (!command || !option || !flagsOf(option).includes(flag)) return [];
    const fix = `write ${flag}${flag.length > 2 ? '=' : ''}{${name}...}, or put -- between them`;
    return {
      line: command.line,
      message: `${flag} stands once, before all the values of {${name}...} or none; ${fix}`,
    };
  });

export const quotedRest: Rule = ({ command }) => {
  const [written] = /(?<=\s)(["'])\{\.\.\.\}\1(?=\s|$)/.exec(command?.text ?? '') ?? [];
  const fix = `remove the quotes, or for one word let a shell join them, as in: sh -c '… "$*"' sh`;
  return command && written ? [{ line: command.line, message: `${written} is still several words; ${fix}` }] : [];
};

/** Programs that look up the command which follows their own options. */
const STARTS_ANOTHER =
  /^(?:env|nice|ionice|nohup|time|timeout|stdbuf|setsid|sudo|doas|xargs|exec|command|cross-env|npx)$/;

/** The launcher passes over itself in PATH, but a program that it starts does not. */
export const startsItself: Rule = ({ command, program = '' }) => {
  if (!command) return [];
  const code = shellCode(command);
  const [first = '', ...others] = command.words.slice(0, command.restAt).map(outline);
  const words = code ? outline(code).split(/\s+/) : STARTS_ANOTHER.test(baseName(first)) ? others : [];
  const isOnTheWay = (word: string, at: number): boolean =>
    /^$|^[-\d\0]|=/.test(word) || STARTS_ANOTHER.test(word) || (words[at - 1]?.[0] === '-' && word !== program);
  const started = words.find((word, at) => !isOnTheWay(word, at));
  if (started !== program) return [];
  const fix = `name it by its path, or write Run: ${started}`;
  return [
    { line: command.line, message: `${first} may find this launcher as ${started}, and start it for ever; ${fix}` },
  ];
};

export const wipedPath: Rule = ({ steps }) =>
  steps.flatMap((step) => {
    if (step.kind !== 'set' || step.variable !== 'PATH' || step.operator === '?=') return [];
    const keeps = variablesOf(step.value).length > 0;
    const isWhole = /(?:^|:)(?:\/usr)?\/bin(?::|$)|\$PATH/.test(outline(step.value));
    return keeps || isWhole
      ? []
      : { line: step.line, message: 'this replaces all of PATH; to add a folder, write the step: path FOLDER' };
  });

export const bareDollar = ruleFor(ownValues, (parts, launcher) => {
  const [name] = bareVariables(parts);
  const isOption = launcher.options.some((option) => nameOf(option) === name);
  return name && `$${name} is plain text; write ${isOption ? '' : '$'}{${name}}`;
});

export const dollarBeforeOption = ruleFor(allValues, (parts) => {
  const afterDollar = sequencesOf(parts).flatMap((each) =>
    each.filter((_part, at) => outline([each[at - 1] ?? '']).endsWith('$')),
  );
  const [name] = namesIn(afterDollar);
  return name && `\${${name}} is a dollar and the option's value; write {${name}}`;
});

export const tilde = ruleFor(
  allValues,
  (parts) => sequencesOf(parts).some((each) => outline(each).startsWith('~/')) && `~/ is plain text; write \${HOME}/`,
);

export const quotedValue = ruleFor(
  stepValues,
  (parts) => /^(?:"[^"]*"|'[^']*')(?:\s+#.*)?$/.test(outline(parts)) && 'the quotes are part of the value; remove them',
);

/** Not a colour, as in `1px #fff`. */
export const trailingComment = ruleFor(
  stepValues,
  (parts) =>
    /\s#(?![\da-f]{3,8}\b)/i.test(outline(parts)) &&
    'the # and what follows are part of the value; put the comment on a line of its own',
);

/** A misplaced step has to move first: as a `~=`, it would beat the stage's file from either side. */
export const inheritedBeatsTyped: Rule = ({ steps, options, misplaced }) =>
  steps.flatMap((step) => {
    const [option] = ignoredBy(step).flatMap((name) => options.filter((each) => nameOf(each) === name));
    if (!option || step.kind !== 'set' || step.isFallback || misplaced?.has(step.line)) return [];
    const advice = adviceFor(step, nameOf(option));
    return {
      line: step.line,
      message: `with ${step.operator}, an inherited value beats a typed ${titleOf(option)}${advice}`,
    };
  });

/** A choice between the author's own texts is safe. Any other template puts someone else's text into the code. */
export const templateInCode: Rule = ({ command }) => {
  const parts = allParts((command && shellCode(command)) ?? []);
  if (!command || parts.every((part) => typeof part === 'string' || part.kind === 'choice')) return [];
  const fix = 'pass it after the code, as in: sh -c \'… "$1"\' sh {name}';
  return [{ line: command.line, message: `a template in the shell's code lets a value run as code; ${fix}` }];
};
