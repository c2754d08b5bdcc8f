// How the types of the five entries fit each other, and a user's own.
import { test } from 'uvu';
import { NODE_TYPES, testTypes } from './support/types.js';

const IMPORTS = `import { cmdlineArgs, docComment, launch, type Option, parse, readDocComment, readOptions, systemArgs, tokenize } from 'preargs';
import * as argv from 'preargs/argv';
import { ask, readPrompts } from 'preargs/prompt';
import { run } from 'preargs/run';
import { formatHelp, loadArgs, matchUsage, merge, named, type Parsed, readUsage, saveArgs, systemUsage, type Usage, usageText, withUsage } from 'preargs/usage';
const DOC = 'Usage: p <x> [--port=<int>]';
type FromDoc = { '<x>': string; '--port': number | null };
declare const text: string;
declare function maybe<const T>(value: T): T | undefined;
`;

testTypes('what one function returns fits wherever another takes it', (assertCompiles) =>
  assertCompiles(
    `${IMPORTS}
    export const options = readOptions('-e, --env <name>  stage\\n-d  docker\\n-cp <path>  classes [default: .]');
    export const table: Option[] = options;
    type Expected = { env?: string; d?: boolean; cp: string };
    export const { values, rest } = systemArgs(options, { help: formatHelp({ program: 'p', options }) });
    typeOf(values).is<Expected>();
    typeOf(cmdlineArgs(rest, options).values).is<Expected>();
    typeOf(argv.systemArgs(options, (option) => option && table.push(option)).values).is<Expected>();
    typeOf(argv.cmdlineArgs(parse(rest, text).operands, options).values).is<Expected>();
    for (const token of tokenize(rest, options)) if (token.kind === 'option') cmdlineArgs([], [token.option]);
    launch('x', rest, { env: values, cwd: values.env });
    run(import.meta.url);

    export const usage = readUsage(DOC);
    export const parsed = matchUsage(rest, usage);
    typeOf(parsed.values).is<FromDoc>();
    cmdlineArgs(parsed.source.argv, usage.options);
    formatHelp({ program: usage.program, options: usage.options, operands: readPrompts(docComment(text)) });
    matchUsage([], readUsage(readDocComment(text), usage.settings), parsed.source.settings);
    usageText(usage, usage.settings);
    export const merged = merge(parsed, loadArgs(text, parsed.source.settings));
    saveArgs(text, merged);
    export const answers = [ask(text, { answers: values }), ask(text, { answers: named(parsed) })];
    launch('x', [], { env: await ask(text, { input: process.stdin, output: process.stderr }) });`,
    { ...NODE_TYPES, target: 'es2022' },
  ),
);

testTypes('each optional setting takes undefined, and the values keep their types', (assertCompiles) =>
  assertCompiles(`${IMPORTS}
    /** Each optional field, as present and perhaps undefined. */
    declare function open<S>(): { [K in keyof NonNullable<S>]-?: NonNullable<S>[K] } extends infer All
      ? { [K in keyof All]: All[K] | undefined }
      : never;
    const options = readOptions('-e <name>  stage');
    typeOf(cmdlineArgs([], options, open<Parameters<typeof cmdlineArgs>[3]>()).values).is<{ e?: string }>();
    typeOf(systemArgs(options, open<Parameters<typeof systemArgs>[2]>()).values).is<{ e?: string }>();
    tokenize([], options, open<Parameters<typeof tokenize>[2]>());
    parse([], text, open<Parameters<typeof parse>[2]>());
    launch('x', [], open<Parameters<typeof launch>[2]>());
    ask(text, open<Parameters<typeof ask>[1]>());
    formatHelp({ ...open<Parameters<typeof formatHelp>[0]>(), program: 'p', options });
    formatHelp({ program: 'p', options, operands: [{ name: 'x', default: maybe(text), optional: maybe(true) }] });
    usageText(text, open<Parameters<typeof usageText>[1]>());
    readUsage(text, open<Parameters<typeof readUsage>[1]>());
    matchUsage([], text, open<Parameters<typeof matchUsage>[2]>());
    systemUsage(text, open<Parameters<typeof systemUsage>[1]>());
    withUsage(text, () => {}, open<Parameters<typeof withUsage>[2]>());
    loadArgs(text, open<Parameters<typeof loadArgs>[1]>());

    typeOf(systemUsage(DOC, { version: maybe(text), check: undefined }).values).is<FromDoc>();
    typeOf(matchUsage([], DOC, { attached: maybe(false), check: { '<x>': undefined } }).values).is<FromDoc>();
    const split = (word: string) => word.split(',');
    typeOf(matchUsage([], DOC, { check: maybe({ '<x>': split }) }).values['<x>']).is<string | string[]>();
    typeOf(matchUsage([], DOC, { check: { '<x>': maybe(split) } }).values['<x>']).is<string | string[]>();`),
);

testTypes('an interpolated string loses the types of a help', (assertCompiles) =>
  assertCompiles(`${IMPORTS}
    typeOf(readOptions(\`Usage: \${text}\\n-e <name>  stage\`)).is<Option[]>();
    typeOf(readOptions(\`-e <name>  stage [default: \${text}]\`)).is<Option[]>();`),
);

testTypes("what is returned fits a user's own types, in which no field takes undefined", (assertCompiles) =>
  assertCompiles(`${IMPORTS}
    export const table: { short?: string; default?: string }[] = readOptions(text);
    export const kept: { name?: string; bare?: boolean }[] = [readUsage(DOC).settings, matchUsage([], DOC).source.settings];
    typeOf(({} as Required<Option>).default).is<string>();
    export const withHelp = (given: Parameters<typeof systemArgs>[0]): Option[] => [...given, { long: 'help' }];
    export const wide: [Usage, Parsed] = [readUsage(DOC), matchUsage([], DOC)];`),
);

test.run();
