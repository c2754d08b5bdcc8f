import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import { djangoProject } from '../support/django.js';
import { folder, ROOT } from '../support/files.js';
import { preargs, printed, refused, run } from '../support/processes.js';
import { openShell } from '../support/tab.js';
import { testWith } from '../support/tools.js';

const OPTIONS = `Usage: x [options] <command>
  -e, --env <name>    stage [choices: local, prod]
  -p <n>              port
  -d, --[no-]docker   it's "a [b]: \`touch ran\` $(touch ran) \\ end
  -c, --color[=WHEN]  paint [choices: never, always]
  -?, --help          help
  --config <file>     settings
  --home DIR          where
  --mode {fast,safe}  how
  --odd <x>           text [choices: "1 it's", '2"q"', 3:[b], "4$(touch ran)", "5\`touch ran\`", 6\\*]
`;
const FILES = {
  manage: `${OPTIONS}Run: no-such-program`,
  wrap: `${OPTIONS}Run: git {docker?--bare:}`,
  any: `${OPTIONS}Run: {...}`,
  'other/manage.py': `#!/bin/sh\n${OPTIONS.replace(/^/gm, '# ')}\ntouch ran`,
  boat: `Usage:
  boat ship new <name>... [--crew=<n>]
  boat ship <name> move [--speed=<kn>] <chart_file>
  boat mine (set | remove) [--moored | --drifting] [options]

Options:
  -k <kind>  which [choices: contact, magnetic]`,
  'settings.toml': '',
  'sets/x': '',
};

/** A line, and what it is after one Tab. */
const OWN = [
  ['manage --doc', 'manage --docker'],
  ['manage --no-d', 'manage --no-docker'],
  ['manage -e pro', 'manage -e prod'],
  ['manage -de pro', 'manage -de prod'],
  ['manage -pe 80 pro', 'manage -pe 80 prod'],
  ['manage -p --env --mode fa', 'manage -p --env --mode fast'],
  ['manage --env=pro', 'manage --env=prod'],
  ['manage --env=prod -? --color=ne', 'manage --env=prod -? --color=never'],
  ['manage -c --doc', 'manage -c --docker'],
  ['manage --config setti', 'manage --config settings.toml'],
  ['manage --config=setti', 'manage --config=settings.toml'],
  ['manage --home set', 'manage --home sets/'],
  ['manage -p setti', 'manage -p setti'],
  ['manage up --doc', 'manage up --doc'],
  ['manage -- --doc', 'manage -- --doc'],
  ['manage -e prod up setti', 'manage -e prod up settings.toml'],
  ['script.py up setti', 'script.py up settings.toml'],
  ['sorter x --rev', 'sorter x --reverse'],
  ['boat sh', 'boat ship'],
  ['boat ship n', 'boat ship new'],
  ['boat ship Ada m', 'boat ship Ada move'],
  ['boat ship Ada move --s', 'boat ship Ada move --speed'],
  ['boat ship Ada move --speed 3 setti', 'boat ship Ada move --speed 3 settings.toml'],
  ['boat ship new --s', 'boat ship new --s'],
  ['boat mine -kcontact rem', 'boat mine -kcontact remove'],
  ['boat mine set --mo', 'boat mine set --moored'],
  ['boat mine set -k mag', 'boat mine set -k magnetic'],
  ['preargs compl', 'preargs completion'],
  ['preargs completion --usage zs', 'preargs completion --usage zsh'],
  ['preargs run --d', 'preargs run --dry-run'],
];
const WRAPPED = [
  ['wrap -e local cherry-p', 'wrap -e local cherry-pick'],
  ['wrap --env=local commit --signo', 'wrap --env=local commit --signoff'],
  ['wrap --no-pag', 'wrap --no-pager'],
  ['wrap commit --docke', 'wrap commit --docke'],
  ['any -d git cherry-p', 'any -d git cherry-pick'],
  ['any -d git commit --signo', 'any -d git commit --signoff'],
  ['any -e local printen', 'any -e local printenv'],
];
const ODD = ["1 it's", '2"q"', '3:[b]', '4$(touch ran)', '5`touch ran`', '6\\*'];

function script(args, settings) {
  const { stdout, stderr } = preargs(['completion', ...args], settings);
  assert.equal(stderr, '');
  return stdout;
}

/** A folder with the launchers, and `all`, their scripts for a shell. */
function prepared(shell) {
  const cwd = folder(FILES);
  const all = [
    ...['manage', 'wrap', 'any'].map((name) => script([shell, name], { cwd })),
    script(['--name', 'script.py', shell, 'other/manage.py'], { cwd }),
    script(['--usage', shell, 'boat'], { cwd }),
    script(['--name', 'sorter', shell, '-'], { input: run('sort', ['--help']).stdout }),
    script(['--name', 'preargs', '--usage', shell, '-'], { input: preargs(['--help']).stdout }),
  ];
  writeFileSync(join(cwd, 'all'), all.join('\n'));
  return cwd;
}

async function expectLines({ tab }, pairs) {
  const results = [];
  for (const [line] of pairs) results.push([line, (await tab(line)).line]);
  assert.deepEqual(results, pairs);
}

for (const shell of ['bash', 'zsh', 'fish']) {
  const tools = [shell, 'python3', 'bash-completion'];
  const start = (library) => (shell === 'bash' ? `source ${library}\n` : '');

  testWith([...tools, 'git'], `${shell}: our options, then the wrapped command's`, async (_shell, _python, library) => {
    const cwd = prepared(shell);
    run('git', ['init', '-q'], { cwd });
    const session = await openShell(shell, `${start(library)}source ./all`, { cwd });
    await expectLines(session, [...OWN, ...WRAPPED]);

    for (const choice of ODD) {
      const { line } = await session.tab(`manage --odd ${choice[0]}`);
      assert.equal(
        run(shell, ['-c', line.replace('manage --odd', "printf '%s'")], {
          cwd,
          input: undefined,
          stdio: ['ignore', 'pipe', 'pipe'],
        }).stdout,
        choice,
      );
    }
    const { screen } = await session.tab('manage --');
    assert.match(screen, /--config/);
    if (shell !== 'bash') assert.ok(screen.includes('it\'s "a [b]: `touch ran` $(touch ran) \\ end'), screen);
    await session.close();
    assert.ok(!existsSync(join(cwd, 'ran')));
  });

  testWith(
    [...tools, 'Django'],
    `${shell}: Django answers, from where the shell looks for the script`,
    async (_shell, _python, library, python) => {
      const project = djangoProject(python);
      writeFileSync(join(project, 'config/settings/prod.py'), 'from .base import *\nINSTALLED_APPS += ["shop"]\n');
      mkdirSync(join(project, 'shop/management/commands'), { recursive: true });
      writeFileSync(join(project, 'shop/management/commands/restock.py'), '');
      const place = {
        bash: '.local/share/bash-completion/completions/manage.py',
        zsh: 'functions/_manage.py',
        fish: '.config/fish/completions/manage.py.fish',
      };
      const home = folder({ [place[shell]]: script([shell, 'manage.py'], { cwd: project }) });
      const setup = shell === 'zsh' ? 'fpath=(~/functions $fpath); autoload -Uz compinit; compinit -u' : start(library);
      const session = await openShell(shell, setup, { cwd: project, home, env: { PATH: `${project}:/usr/bin:/bin` } });
      await expectLines(session, [
        ['manage.py -e prod makemig', 'manage.py -e prod makemigrations'],
        ['./manage.py -e prod resto', './manage.py -e prod restock'],
        ['manage.py resto', 'manage.py resto'],
        ['manage.py migrate --fake-i', 'manage.py migrate --fake-initial'],
        ['manage.py migrate --datab', 'manage.py migrate --database='],
      ]);
      await session.close();
    },
  );
}

testWith(
  ['bash', 'python3'],
  'bash without bash-completion has our options and files, and starts no program',
  async () => {
    const session = await openShell('bash', 'source ./all; PATH=', { cwd: prepared('bash') });
    await expectLines(session, [
      ...OWN,
      ["manage --odd '1", "manage --odd '1 it'\\''s'"],
      ['manage --odd 3:', 'manage --odd 3:\\[b\\]'],
    ]);
    assert.doesNotMatch((await session.close()).stdout, /No such file|not found/);
  },
);

test("a launcher that runs Django's manage.py asks it, and no other script is asked", () => {
  const asks = (line, text) =>
    script(['bash', 'm'], { cwd: folder({ m: `Run: ${line}`, 'manage.py': text }) }).includes("sequel='django'");
  for (const line of ['python3 manage.py', 'uv run ./manage.py test']) assert.ok(asks(line, 'import django'), line);
  assert.ok(!asks('./manage.py', '# like django'));
  assert.ok(!asks('docker exec web python manage.py', 'import django'));
});

test('an unknown shell, or no name, is a usage error', () => {
  const error = (message) => refused(2, `preargs: ${message}; see preargs --help`);
  assert.deepEqual(preargs(['completion', 'ksh', 'm']), error('unknown shell ksh; expected one of bash, zsh, fish'));
  assert.deepEqual(
    preargs(['completion', 'zsh', '-']),
    error('"-" cannot be completed as a command; give one with --name'),
  );
});

testWith(['shellcheck'], 'shellcheck finds nothing in the code for bash', (shellcheck) => {
  assert.deepEqual(run(shellcheck, [join(ROOT, 'src/launcher/completion/shells/complete.bash')]), printed(''));
});

for (const shell of ['bash', 'zsh', 'fish']) {
  testWith(
    [shell, 'python3', 'strace'],
    `${shell}: our own options start no process`,
    async (_shell, _python, strace) => {
      const cwd = prepared(shell);
      const under = [strace, '-f', '-e', 'trace=process', '-o', 'trace'];
      const session = await openShell(shell, 'source ./all', { cwd, under });
      const FORK = /^\d+ +(?:v?fork\(|clone3?\((?!.*CLONE_THREAD))/gm;
      const started = () => readFileSync(join(cwd, 'trace'), 'utf8').match(FORK)?.length ?? 0;
      // A shell loads its own completion system at the first Tab.
      await session.tab('manage --doc');
      const before = started();
      await expectLines(session, OWN.slice(0, 8));
      assert.equal(started(), before);
      await session.tab('any git cherry-p');
      await session.tab('any printen');
      await session.close();
      assert.ok(started() > before);
    },
  );
}

test.run();
