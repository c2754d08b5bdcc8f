// One behaviour, two engines: a built script against `preargs run`.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import { buildAndRun } from '../support/build.js';
import { folder } from '../support/files.js';
import { casesFor, checkCase } from '../support/launchers.js';
import { preargs, printed, run } from '../support/processes.js';
import { floorOf, samples } from '../support/property.js';
import { testInShells } from '../support/shells.js';
import { pathOf } from '../support/tools.js';
import { assertAlike, show, situation, strictSituation } from './random.js';

const SHELLCHECK = pathOf('shellcheck');

for (const each of casesFor('built')) {
  test(each.name, () =>
    checkCase(each, (file, args, settings) => buildAndRun(['-o', `${file}.out`, file], `${file}.out`, args, settings)),
  );
}

testInShells(['perl'], 'random launchers give the same words, variables, status and messages', (shells, perl) => {
  const statuses = [];
  for (const [n, { files, calls }] of [...samples(40, situation), ...samples(15, strictSituation)].entries()) {
    const cwd = folder({ ...files, show: show(perl) });
    const building = preargs(['build', '-o', 'built', 'm'], { cwd });
    if (building.status) {
      assert.deepEqual(building, preargs(['run', 'm'], { cwd }));
      continue;
    }
    if (SHELLCHECK && n % 5 === 0) assert.deepEqual(run(SHELLCHECK, ['built'], { cwd }), printed(''), files.m);
    for (const { args, env } of calls) {
      const settings = { cwd, env: { ...env, PERL_BADLANG: '0', LANG: n % 2 ? 'C.UTF-8' : 'C' } };
      const expected = preargs(['run', '--', 'm', ...args], settings);
      statuses.push(expected.status);
      for (const [shell, ...flags] of shells) {
        const actual = run(shell, [...flags, 'built', ...args], settings);
        assertAlike(actual, expected, { shell, args, env, files });
      }
    }
    assert.ok(!existsSync(join(cwd, 'ran')), files.m);
  }
  for (const status of [0, 2, 125])
    assert.ok(statuses.filter((each) => each === status).length > floorOf(10), `few end in ${status}`);
});

test.run();
