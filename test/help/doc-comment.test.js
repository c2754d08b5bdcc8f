import assert from 'node:assert/strict';
import { docComment } from 'preargs';
import { test } from 'uvu';

const DOC = 'Usage: tool [options]\n\n  -a  all';
const marked = (marker) => DOC.replace(/^/gm, marker);

for (const [name, source] of Object.entries({
  'a starred block': `/**\n${marked(' * ')}\n */`,
  'a block that starts on its first line': '/** Usage: tool [options]\n *\n *   -a  all */',
  'a block without stars': `/*\n${marked('    ')}\n*/`,
  'a block without stars that starts on its first line': '/* Usage: tool [options]\n\n     -a  all\n*/',
  'a run of //': `${marked('// ')}\ncode();\n// -b  not this`,
  'a run of ///': marked('/// '),
  'a run of # straight after a shebang and a coding line': `#!/bin/sh\n# -*- coding: utf-8 -*-\n${marked('# ')}`,
  'a docstring': `#!/usr/bin/env python\n"""${DOC}\n"""\nimport os`,
  'a raw, indented docstring': `def main():\n    r'''\n${marked('    ')}\n    '''`,
  'a docstring that opens with a backslash': `"""\\\n${DOC}\n"""`,
  'after a licence and imports': `/*!\n * Licence\n * - keep this\n */\nimport 'x';\n\n${marked('// ')}`,
  'after a comment that does not start its line': `x(); /* Usage: no */\n${marked('// ')}`,
  'after a Python string': `X = """\n# -b  no\n"""\n"""\n${DOC}\n"""`,
  'after a shell pattern that looks like a block': `case $1 in\n/*) ;;\nesac\n${marked('# ')}`,
  'with a BOM and CRLF': `\ufeff${marked('# ').replaceAll('\n', '\r\n')}`,
  'with CR alone': marked('# ').replaceAll('\n', '\r'),
})) {
  test(name, () => assert.equal(docComment(source), DOC));
}

test("a docstring's summary line does not count for its indent", () => {
  assert.equal(docComment(`"""A tool.\n\n${marked('    ')}\n    """`), `A tool.\n\n${DOC}`);
});

test('an entry is enough', () => assert.equal(docComment('// about\n\n//   -a  all'), '-a  all'));

test('finding none mentions bundlers', () => {
  assert.throws(() => docComment('// hello\ncode();'), { name: 'SpecError', message: /no doc comment.*bundlers/ });
});

test.run();
