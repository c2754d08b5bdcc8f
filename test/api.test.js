// docs/api.md against what the package exports.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import { ROOT } from './support/files.js';
import { manifest } from './support/install.js';

const read = (name) => readFileSync(join(ROOT, name), 'utf8');
const SECTIONS = new Map(
  read('docs/api.md')
    .split(/^## `/m)
    .slice(1)
    .map((text) => [text.split('`', 1)[0], text]),
);
const ENTRIES = Object.keys(manifest.exports)
  .filter((path) => !path.endsWith('.json'))
  .map((path) => join('preargs', path));

/** Each item has a signature and a link. A section may take in another's items. */
function listedFor(entry) {
  const text = SECTIONS.get(entry);
  const items = text.match(/^- .*/gm).map((item) => /^- `(type |class )?(\w+).*` .*\]\(\S+\.md/.exec(item));
  const other = /^Everything in `(.*?)`/m.exec(text)?.[1];
  return [...items.map(([, kind, name]) => ({ name, isType: kind === 'type ' })), ...(other ? listedFor(other) : [])];
}

/** From the entry's declarations, which have to name each export. */
function declaredBy(entry) {
  const text = read(`dist/cjs/types/entries/${entry.split('/')[1] ?? 'index'}.d.ts`);
  return text.match(/^export .*/gm).flatMap((line) => {
    const [, list, lone] = /^export (?:(?:type )?\{(.*)\} from|declare function (\w+))/.exec(line) ?? assert.fail(line);
    return lone ?? list.match(/\w+(?=\s*(?:,|$))/g);
  });
}

const namesOf = (items) => items.map(({ name }) => name).sort();

test('it has a section for each entry', () => assert.deepEqual([...SECTIONS.keys()].sort(), ENTRIES.toSorted()));

for (const entry of ENTRIES) {
  test(`it lists just what ${entry} exports`, async () => {
    const listed = listedFor(entry);
    assert.deepEqual(namesOf(listed), declaredBy(entry).sort());
    assert.deepEqual(namesOf(listed.filter(({ isType }) => !isType)), Object.keys(await import(entry)).sort());
  });
}

test('no name means two things', () => {
  const names = ENTRIES.filter((entry) => entry !== 'preargs/argv').flatMap(declaredBy);
  assert.deepEqual(names, [...new Set(names)]);
});

test.run();
