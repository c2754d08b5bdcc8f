import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'uvu';
import { ROOT } from './support/files.js';

const LAYERS = ['argv', 'help', 'script', 'system', 'usage', 'prompt', 'launcher', 'host', 'cli', 'entries'];
const PURE = ['argv/', 'help/', 'script/', 'launcher/', 'usage/help/', 'usage/match/', 'usage/read/', 'usage/values/'];

const src = join(ROOT, 'src');
const files = readdirSync(src, { recursive: true }).filter((name) => name.includes('/') && name.endsWith('.ts'));
const layerOf = (file) => LAYERS.indexOf(file.split('/')[0]);

test('the folders are the layers', () => assert.deepEqual(readdirSync(src).sort(), LAYERS.toSorted()));

test('imports point up the layers only', () => {
  for (const file of files) {
    for (const [, path] of readFileSync(join(src, file), 'utf8').matchAll(/from '(\.[^']+)'/g)) {
      const layer = layerOf(join(dirname(file), path));
      assert.ok(layer >= 0 && layer <= layerOf(file), `${file} imports ${path}`);
    }
  }
});

test('no files import each other, even by way of others', () => {
  const importsOf = (file) =>
    [...readFileSync(join(src, file), 'utf8').matchAll(/from '(\.[^']+)\.js'/g)].map(([, path]) =>
      join(dirname(file), `${path}.ts`),
    );
  const done = new Set();
  function visit(file, trail) {
    assert.ok(!trail.includes(file), [...trail, file].join(' > '));
    if (!done.has(file)) for (const next of importsOf(file)) visit(next, [...trail, file]);
    done.add(file);
  }
  for (const file of files) visit(file, []);
});

test('the pure layers do not touch the process', () => {
  for (const file of files.filter((name) => PURE.some((folder) => name.startsWith(folder)))) {
    assert.doesNotMatch(readFileSync(join(src, file), 'utf8'), /\bprocess\.\w|'node:|\/system\//, file);
  }
});

test('a file that mirrors another is named by that one too', () => {
  const twinsOf = (file) =>
    /^(?:\/\/|#) Mirrors .*(?:\n\/\/ .*)*/m
      .exec(readFileSync(join(src, file), 'utf8'))?.[0]
      .match(/[\w./-]+\.(?:ts|sh)/g) ?? [];
  for (const file of readdirSync(src, { recursive: true }).filter((name) => /\.(?:ts|sh)$/.test(name))) {
    assert.ok(twinsOf(file).length || !file.endsWith('.types.ts'), `${file} names no twin`);
    for (const twin of twinsOf(file)) assert.ok(twinsOf(twin).includes(file), `${twin} does not name ${file}`);
  }
});

test.run();
