// Random launchers, .env files and command lines.
// biome-ignore-all lint/suspicious/noTemplateCurlyInString: they are a launcher's templates
import assert from 'node:assert/strict';
import fc from 'fast-check';

const pick = (...choices) => fc.constantFrom(...choices);
const often = (weight, arbitrary) => ({ weight, arbitrary });
const joined = (piece, maxLength, separator = '') =>
  fc.array(piece, { maxLength }).map((parts) => parts.join(separator));
const row = (...pieces) =>
  fc
    .tuple(...pieces.map((each) => (typeof each === 'string' ? fc.constant(each) : each)))
    .map((parts) => parts.join(''));

/** Each would make the file `ran` if it were taken for code. */
const HOSTILE = ['$(touch ran)', '`touch ran`', ';touch ran;', '*', '\\', '~', '!', '%s', 'é', '&'];
const VARIABLE = pick('A', 'A', 'B', 'C', 'STAGE', 'PORT', 'LOUD', 'line', 'UID', 'IFS', 'HOSTNAME', 'LC_ALL');
const OPTION = pick('env', 'port', 'set', 'd', 'color', 'loud', 'log.level');

const tags = (...choices) => fc.subarray(choices).map((some) => some.join(' '));
const help = row(
  'Usage: m [options] <command>  it\'s "$(touch ran)" \\n\n  -e, --env <name>  stage ',
  tags('[choices: local, prod, "a b", *]', '[default: local]', '[env: STAGE]'),
  '\n  -p, --port, -pt <n>  port ',
  fc.oneof(
    often(5, tags("[default: 8'0]", '[env: PORT]')),
    pick('[required]', '[env: PORT] [required]', '[default: 1] [env: STAGE]', '[env: UID]'),
  ),
  '\n  -s, --[no-]set <pair>...  a pair ',
  tags('[default: x]', '[env: B]'),
  '\n  -d, -?, -é  docker\n  -c, --color[=WHEN]  paint ',
  tags('[choices: never, on]', '[env: C]'),
  '\n  -l, --[no-]loud  loud ',
  tags('[default: on]', '[env: LOUD]'),
  '\n  --log.level <l>  level\n',
  pick('', '  -h, --help  help\n', '  -V, --version  version\n'),
);

const text = pick('x', 'y', '/', '.', './', '../', '{{a}}', '=', ...HOSTILE);
const atom = fc.oneof(
  often(3, text),
  often(2, row('{', OPTION, '}')),
  pick('{set...}', '{d...}', '{loud...}', '{.}', '{1}', '{2}'),
  row('${', VARIABLE, ':-}'),
);
const OPERATOR = pick(':-', ':-', ':-', '-', '-', ':+', ':+', '+', '+', ':?', '?');
const fallback = (inner) => row('${', VARIABLE, OPERATOR, joined(inner, 2), '}');
const branch = joined(fc.oneof(often(4, atom), fallback(atom), pick("'", ' ')), 2);
const choice = row('{', fc.oneof(often(5, OPTION), pick('1', '2')), '?', branch, ':', branch, '}');
const template = joined(
  fc.oneof(often(12, atom), often(5, choice), often(3, fallback(fc.oneof(atom, choice))), row('${', VARIABLE, '}')),
  3,
);

const step = fc.oneof(
  often(8, row(VARIABLE, pick(' = ', ' ~= ', ' ?= '), template)),
  often(5, pick('load ./.env', 'load? ./.env.{env}', 'load {d?./.env.prod:}', 'load? .env', 'load ${C:-./.env}')),
  often(
    4,
    pick(
      'override ./.env',
      'override? ./.env.{env}',
      'override? ./.env.{1}',
      'load? ./.env.{set...}',
      'override? {set...}',
    ),
  ),
  pick('cd ./sub', 'cd {d?sub:}', 'cd ${A:-./}', 'B ~= {...}'),
  often(2, row('path ', pick('./', '{d?./bin:}', 'x'), template)),
  often(2, row('unset ', fc.oneof(VARIABLE, pick('PATH')))),
  pick('require A', 'require B STAGE', 'A = {color...} {env...}'),
);
const commandWord = fc.oneof(
  often(4, template),
  row('"', template, ' "'),
  pick("'${A:-{env}}'", '{env...}', '{color...}'),
);
const runLine = fc.oneof(
  often(4, row('./show ', joined(commandWord, 3, ' '))),
  often(2, row('./show ', commandWord, ' {...} ', commandWord)),
  pick('{...}', '{d?./show:} {...}', 'show', '{env}'),
);
const unknown = pick('', '', '', 'Unknown: stop\n', 'Unknown: error\n');
const greedy = pick('', '', 'Greedy: no\n');
const attached = pick('', '', 'Attached: yes\n');
const launcher = row(
  help,
  unknown,
  greedy,
  attached,
  '\nExports:\n  ',
  joined(step, 5, '\n  '),
  '\n\nRun: ',
  runLine,
  '\n',
);

const valuePiece = fc.oneof(
  often(
    3,
    pick(
      'a',
      'prod',
      ' ',
      '\t',
      '=',
      '#',
      ' #',
      '$A',
      '}',
      '${',
      '\\n',
      '\\r',
      '\\t',
      '\\\\',
      '0',
      '\\$',
      '\\${A}',
      '日本😀',
      ...HOSTILE.filter((each) => !/[`\\]/.test(each)),
    ),
  ),
  row('${', VARIABLE, '}'),
  row('${', VARIABLE, OPERATOR, pick('', 'x', '${B:-y}', '${A}', '${C+z}'), '}'),
);
const inside = (...more) => joined(fc.oneof(often(5, valuePiece), pick('\n', ...more)), 4);
const envValue = fc.oneof(
  often(3, joined(valuePiece, 4)),
  row('"', inside('\\"', "'", '`touch ran`'), '"'),
  row("'", inside('"', '\\'), "'"),
  row('`', inside('"', '\\'), '`'),
);
const envLine = fc.oneof(
  often(
    30,
    row(
      pick('', '', ' ', 'export '),
      fc.oneof(often(9, VARIABLE), pick('PATH', 'export')),
      pick('=', ' = '),
      envValue,
      pick('', '', ' ', ' # why'),
    ),
  ),
  often(6, pick('', '# note', '  # é')),
  pick('A', 'é=x', '-a=x', 'A # none', 'A="x', 'A="x"y', '=x', 'export A', 'A=\u00a0x', 'A B=1'),
);
const envFile = fc
  .tuple(pick('', '', '\ufeff'), joined(envLine, 4, '\n'), pick('', '\n'), pick('\n', '\n', '\r\n'))
  .map(([mark, lines, end, lineEnd]) => mark + (lines + end).replaceAll('\n', lineEnd));

const argument = pick('prod', 'prod', 'local', 'a b', '', '-d', '--', "it's", 'a\nb\t\x1b', './x/../y', ...HOSTILE);
const option = fc.oneof(
  often(5, fc.tuple(pick('-p', '-s', '--set', '-ds', '-pt', '--log.level'), argument)),
  often(3, fc.tuple(pick('-e', '--env', '-le'), pick('prod', 'prod', 'local', 'a b', '*', 'a\nb'))),
  fc.tuple(pick('-sp', '-sdp'), argument, argument),
  often(
    2,
    row(pick('--set=', '--port=', '-pt=', '--color=', '-dc'), pick('never', 'on', '', 'a=b')).map((word) => [word]),
  ),
  often(
    6,
    pick('-d', '-dd', '-?', '-é', '-éd', '-l', '--no-loud', '--no-set', '-c', '--color', '-V').map((word) => [word]),
  ),
  often(
    2,
    pick('--evn', "--x='", '-X', '-dX', '--Colour=1', '--', '--').map((word) => [word]),
  ),
  pick('-h', '--help', '-ds-x', '-eprod', '-de=x', '--loud=1', '--no-set=', '-p', '---').map((word) => [word]),
);
const args = fc
  .tuple(
    fc.array(option, { maxLength: 4 }),
    pick([], ['./show'], ['./show'], ['-'], ['./m']),
    fc.array(argument, { maxLength: 2 }),
  )
  .map((parts) => parts.flat(2));
// Not IFS, UID or LC_ALL, which a shell changes or complains of before the script starts.
const env = fc.dictionary(
  pick('A', 'B', 'C', 'STAGE', 'PORT', 'LOUD', 'line', 'HOSTNAME'),
  pick('', 'prod', 'on', 'Off', "a'\n", '$(touch ran)'),
  { maxKeys: 3 },
);

export const situation = fc.record({
  files: fc.record({ m: launcher, '.env': envFile, '.env.prod': envFile, 'sub/.env': envFile }),
  calls: fc.array(fc.record({ args, env }), { minLength: 4, maxLength: 4 }),
});

/** The same under `Warnings: error`, less any bare `$NAME`, which stops only `run`. */
export const strictSituation = situation.map(({ files, calls }) => {
  const plain = Object.fromEntries(Object.entries(files).map(([name, text]) => [name, text.replaceAll('$A', 'A')]));
  return { files: { ...plain, m: `Warnings: error\n${files.m}` }, calls };
});

/** It reports its words, its folder, and its variables but for those that every shell adds. No shell can be the judge of that. */
export const show = (perl) => `#!${perl}
use Cwd;
delete @ENV{qw(_ PWD OLDPWD SHLVL)};
print join "\\0", getcwd, @ARGV, map { "$_=$ENV{$_}" } sort keys %ENV;
`;

/** sh knows less well than `run` what a loaded value went into, so its messages may hide more. It tells of no bare `$NAME`. */
export function assertAlike(actual, ofRun, context) {
  const expected = { ...ofRun, stderr: ofRun.stderr.replace(/^.* plain text; write .* single quotes\n/gm, '') };
  const names = [...context.files.m.matchAll(/^ {2}(?:load|override|path|cd)\?? +(.*\{.*?) *$/gm)];
  const hidden = names.reduce(
    (text, [, name]) => text.replace(`: ${name}: `, ': <hidden>: ').replace(`: ${name}\n`, ': <hidden>\n'),
    actual.stderr,
  );
  const pieces = hidden.split(/(?:: )?<hidden>/).map((piece) => piece.replace(/[^\w ]/g, '\\$&'));
  const stderr = new RegExp(`^${pieces.join('.*')}$`).test(expected.stderr) ? expected.stderr : actual.stderr;
  assert.deepEqual({ ...actual, stderr }, expected, JSON.stringify({ ...context, actual, expected }, null, 1));
}
