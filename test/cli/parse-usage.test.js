import assert from 'node:assert/strict';
import { test } from 'uvu';
import { BIN, folder } from '../support/files.js';
import { preargs, printed, refused, run } from '../support/processes.js';
import { testWith } from '../support/tools.js';

const USAGE = 'Usage: cp.sh (copy | move) [--dry-run] <src>... <dst>\n';
const cwd = folder({
  'cp.sh': `#!/bin/sh\n# ${USAGE}
eval "$(node -- "$BIN" parse --shell --usage -- "$0" "$@")"
eval "set -- $arg_src"
printf '[%s]' "$cmd_copy" "$cmd_move" "$opt_dry_run" "$arg_dst" "$@"`,
  'bad.sh': '#!/bin/sh\n\n# Usage: bad [a',
});

test('--usage prints the whole match', () => {
  assert.deepEqual(JSON.parse(preargs(['parse', '--usage', 'cp.sh', 'move', 'a', 'b'], { cwd }).stdout), {
    values: { '--dry-run': false, copy: false, move: true, '<src>': ['a'], '<dst>': 'b' },
    rest: [],
    given: ['move', '<src>', '<dst>'],
  });
});

test('a faulty pattern names the file and its line', () => {
  assert.deepEqual(
    preargs(['parse', '--usage', 'bad.sh'], { cwd }),
    refused(125, 'preargs: bad.sh: line 3, column 12: [ is never closed'),
  );
});

for (const name of ['dash', 'bash']) {
  testWith([name], `${name}: --shell --usage`, (shell) => {
    const script = (...args) => run(shell, ['cp.sh', ...args], { cwd, env: { BIN } });
    assert.deepEqual(
      script('copy', "it's", '', '$(false)', '--dry', 'a b'),
      printed("[1][][1][a b][it's][][$(false)]"),
    );
    assert.deepEqual(script('--help'), printed(USAGE));
    assert.deepEqual(script('copy', 'a'), { status: 2, stdout: '', stderr: `cp.sh: missing <dst>\n${USAGE}` });
  });
}

test.run();
