// Tab in real shells, for a launcher with 200 options.
import { strictEqual } from 'node:assert';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { folder } from '../test/support/files.js';
import { openShell } from '../test/support/tab.js';
import { bin } from './launchers.js';
import { median, node, report } from './measure.js';

const ROUNDS = 31;
const HELP = Array.from({ length: 200 }, (_, n) => `  --option-${n}-x <v>  what it does [choices: one, two]\n`).join(
  '',
);
const LINES = { 'm --option-150-': 'm --option-150-x', 'm --option-199-x t': 'm --option-199-x two' };

export async function completion() {
  const rows = [];
  for (const shell of ['bash', 'zsh', 'fish']) {
    const cwd = folder({ m: `${HELP}Run: true` });
    writeFileSync(join(cwd, 'script'), node([bin('preargs'), 'completion', shell, 'm'], cwd));
    const session = await openShell(shell, 'source ./script', { cwd });
    async function time(line, keys, expected) {
      const start = performance.now();
      strictEqual((await session.tab(line, keys)).line, expected);
      return performance.now() - start;
    }
    const row = [shell];
    for (const [line, completed] of Object.entries(LINES)) {
      const added = [];
      for (let round = 0; round < ROUNDS; round++)
        added.push((await time(line, '\t', completed)) - (await time(line, '', line)));
      row.push(median(added).toFixed(1));
    }
    await session.close();
    rows.push(row);
  }
  report('What a Tab adds to typing a line, with 200 options', ['', 'ms, an option', 'ms, a choice'], rows);
}
