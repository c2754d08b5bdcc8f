// One launcher in each engine: `run`, a built script and a block, the last two in every shell.
import assert from 'node:assert/strict';
import { folder } from './files.js';
import { preargs, printed, run } from './processes.js';
import { withPlainBash } from './shells.js';

/** Builds `doc`, a list of lines, beside `files`. `results(args, env)` has what each engine makes of the sh `command`. */
export function inEachEngine(shells, doc, command, files) {
  const comment = doc.map((line) => `# ${line}\n`).join('');
  const cwd = folder({
    ...files,
    m: `#!/bin/sh\n${comment}# Run: sh -c '${command}'`,
    block: `#!/bin/sh\n${comment}set -eu\nIFS='$ a}'\n# >>> preargs >>>\n# <<< preargs <<<\n${command}\n! set | grep ^_pa_ >&2\n`,
  });
  assert.deepEqual(preargs(['build', '-o', 'built', 'm'], { cwd }), printed(''));
  assert.deepEqual(preargs(['build', '--inline', 'block'], { cwd }), printed(''));
  const results = (args = [], env = {}) =>
    [
      preargs(['run', 'm', ...args], { cwd, env }),
      ...shells.map(([shell, ...flags]) => run(shell, [...flags, 'built', ...args], { cwd, env })),
      ...withPlainBash(shells).map(([shell, ...flags]) => run(shell, [...flags, 'block', ...args], { cwd, env })),
    ].map((result) => ({ ...result, stderr: result.stderr.replace(/^block:/gm, 'm:') }));
  return { cwd, results };
}
