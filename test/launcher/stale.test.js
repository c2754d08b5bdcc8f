// The warning for a loaded value that a later assignment came too late for, in each engine.
// biome-ignore-all lint/suspicious/noTemplateCurlyInString: they are for preargs to fill in
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { test } from 'uvu';
import { inEachEngine } from '../support/engines.js';
import { folder } from '../support/files.js';
import { preargs, run } from '../support/processes.js';
import { samples } from '../support/property.js';
import { testInShells } from '../support/shells.js';

const STALE = /^\w+: (\w+) still contains the old (\w+), which changed after \1 was loaded\n/gm;
/** Each warning as `URL (from HOST)`. */
const toldIn = ({ status, stderr }) => (status ? stderr : stderr.replace(STALE, '$1 (from $2) ').trimEnd());

/** Holds `run`, a built script and a block to what they tell of after these steps. */
function assertTold(shells, text, steps, expected) {
  const doc = ['Usage: m', '  -t  test', 'Exports:', 'load ./.env', ...steps, 'FLAG = {t}'];
  const { cwd, results } = inEachEngine(shells, doc, 'true', { '.env': text });
  for (const result of results()) assert.equal(toldIn(result), expected, text);
  return cwd;
}

const URL = 'H=prod\nURL=pg://${H}/app\n';

for (const [name, text, steps, expected] of [
  ['only the variable that matters is named', 'X=${A:-dev}/${B}/${C:+c}', ['A = dev', 'B = b', 'C ='], 'X (from B)'],
  ['what goes untold', 'C=c\nX=${A:+x}${B:-${A:+y}}${C}', ['A = a', 'B = b', 'C ='], ''],
  ['a line that was not applied', 'FIXED=a\nPATH=${H}', ['H = test'], ''],
  ['a line that was replaced', `${URL}URL=x\nURL=\${URL}y`, ['H = test'], ''],
  ['a step extends', URL, ['URL = ${URL}?ssl=1', 'H = test'], 'URL (from H)'],
  ['a step extends after the change', URL, ['H = test', 'URL = ${URL}?ssl=1'], 'URL (from H)'],
  ['path extends', 'PATH=${H}/bin:${PATH}', ['path ./bin', 'H = test'], 'PATH (from H)'],
  ['a value that only asks about its own variable', `${URL}URL=\${URL:+set}`, ['H = test'], ''],
  ['a branch that drops the old text', URL, ['URL = {t?${URL}?t:other}', 'H = test'], ''],
  ['the same text, set anew', URL, ['H = test', 'URL = pg://prod/app'], ''],
  ['a file puts the new value in front', 'H=a\nP=${H}:${P}\nH=b\nP=${H}:${P}', [], ''],
  ['a step puts the new value in front', 'H=a\nPATH=${H}:${PATH}', ['H = b', 'path ${H}'], ''],
  ['a file puts the new value behind', 'D=/a\nX=-I${D}\nD=/b\nX=${X} -I${D}', [], ''],
  ['a step puts the new value behind', URL, ['H = test', 'URL = ${URL}?app=${H}'], ''],
  ['an extension reads it again in a branch', `${URL}H=b\nURL=\${URL}\${H:+?\${H}}`, [], ''],
  ['a step reads it again before the change', URL, ['URL = ${URL}?app=${H}', 'H = test'], 'URL (from H)'],
  ['a step reads the same fallback again', 'X=${H:-b}', ['X = ${X}:${H:-b}', 'H = b'], ''],
  ['an extension in a branch', `${URL}URL=\${URL:+\${URL}?}ssl=1`, ['H = test'], 'URL (from H)'],
  ['the same in a step', URL, ['H = test', 'URL = ${URL:+${URL}?}ssl=1'], 'URL (from H)'],
  ['a line that was not applied notes nothing', 'H=a\nPATH=${PATH}:${H}\nH=b\nPATH=${H}', [], 'PATH (from H)'],
  [
    'two references that differ',
    'X=${H}/${H:-b}\nY=${H:-b}/${H}\nZ=${H:-b}${H:-b}',
    ['H = b'],
    'X (from H) Y (from H)',
  ],
  ['a fallback with escapes', 'X="${H:-\\$a\\\\}"\nY="${H:-\\t}"', ['H = $a\\'], 'Y (from H)'],
  ['a variable that is needed', 'H=a\nX=${H:?why}', ['H = b'], 'X (from H)'],
  ['names that join alike', 'C=a\nB_C=b\nA_B=${C}\nA=${B_C}', ['C = b'], 'A_B (from C)'],
  ['a step only falls back on the new value', URL, ['H = test', 'URL = ${URL:-pg://${H}/app}'], 'URL (from H)'],
  ['a change after that', 'H=a\nP=${H}:${P}\nH=b\nP=${H}:${P}', ['H = a'], 'P (from H)'],
])
  testInShells([], name, (shells) => assertTold(shells, text, steps, expected));

testInShells([], 'a value is told just if sh would have given other text with the later value', (shells) => {
  const pick = (...choices) => fc.constantFrom(...choices);
  const form = fc.oneof(
    pick('${H}', '${K:-${H}}', '${NONE:-${H:-a}}', '${NONE:+${H}}', 'x'),
    fc.tuple(pick('-', ':-'), pick('', 'a', 'b')).map(([sign, word]) => `\${H${sign}${word}}`),
  );
  const line = fc.tuple(form, pick('', '"'), pick('', '?ssl=1', '${K}'));
  const [[shell, ...flags]] = shells;
  for (const first of ['', 'H=\n', 'H=a\n']) {
    for (const later of ['a', 'b']) {
      const lines = samples(60, line).map(
        ([value, quote, more], n) => `V${n}=${quote}${value}${quote}\n${more && `V${n}=\${V${n}}${more}\n`}`,
      );
      const valuesAfter = (start) =>
        run(shell, [
          ...flags,
          '-c',
          `K=a\n${start}${lines.map((each, n) => `${each}echo "$V${n}"\n`).join('')}`,
        ]).stdout.split('\n');
      const [was, would] = [first, `H=${later}\n`].map(valuesAfter);
      const expected = was.flatMap((text, n) => (text === would[n] ? [] : `V${n} (from H)`)).join(' ');
      const cwd = assertTold(shells, `K=a\n${first}${lines.join('')}`, [`H = ${later}`], expected);
      assert.equal(toldIn(preargs(['env', '-f', '.env', `H=${later}`, 'true'], { cwd })), expected);
    }
  }
});

test('an assignment of env -x extends too', () => {
  const words = ['env', '-x', '-f', '.env', 'URL=$URL?ssl=1', 'H=test', 'true'];
  assert.equal(toldIn(preargs(words, { cwd: folder({ '.env': URL }) })), 'URL (from H)');
});

test.run();
