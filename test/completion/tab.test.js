// biome-ignore-all lint/suspicious/noTemplateCurlyInString: they are shell code
import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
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
  strict: `${OPTIONS}Attached: yes\nGreedy: no\nRun: no-such-program`,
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
  ['strict -dpe --doc', 'strict -dpe --docker'],
  ['strict -p --env pro', 'strict -p --env prod'],
  ['strict -p -5 --doc', 'strict -p -5 --docker'],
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

function scriptsFor(shell) {
  const cwd = folder(FILES);
  return [
    ...['manage', 'wrap', 'strict', 'any'].map((name) => script([shell, name], { cwd })),
    script(['--name', 'script.py', shell, 'other/manage.py'], { cwd }),
    script(['--usage', shell, 'boat'], { cwd }),
    script(['--name', 'sorter', shell, '-'], { input: run('sort', ['--help']).stdout }),
    script(['--name', 'preargs', '--usage', shell, '-'], { input: preargs(['--help']).stdout }),
  ].join('\n');
}

const scripts = {};

/** A new folder with the launchers, and `all`, their scripts for a shell. */
function prepared(shell) {
  scripts[shell] ??= scriptsFor(shell);
  return folder({ ...FILES, all: scripts[shell] });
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
        fish: '.config/fish/conf.d/manage.py.fish',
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

testWith(['shellcheck'], 'shellcheck finds nothing in the code for bash and sh', (shellcheck) => {
  assert.deepEqual(
    run(shellcheck, ['complete.bash', 'project.sh'], { cwd: join(ROOT, 'src/launcher/completion/shells') }),
    printed(''),
  );
});

for (const shell of ['bash', 'zsh', 'fish']) {
  testWith(
    [shell, 'python3', 'strace'],
    `${shell}: our own options start no process`,
    async (_shell, _python, strace) => {
      const cwd = prepared(shell);
      const under = [strace, '-f', '--seccomp-bpf', '-e', 'trace=process', '-o', 'trace'];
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

const PLACES = {
  bash: '.local/share/bash-completion/completions/manage',
  zsh: 'functions/_manage',
  fish: '.config/fish/conf.d/manage.fish',
};

/** Starts a shell with the script in the place that the docs name, and with no `manage` in PATH. */
function installedIn(shell, library, text, cwd, more = '') {
  const setups = {
    bash: `source ${library}`,
    zsh: 'fpath=(~/functions $fpath); autoload -Uz compinit; compinit -u',
    fish: '',
  };
  const home = folder({ [PLACES[shell]]: text });
  return openShell(shell, `${setups[shell]}\n${more}`, { cwd, home, env: { PATH: '/usr/bin:/bin' } });
}

for (const shell of ['bash', 'zsh', 'fish']) {
  const tools = [shell, 'python3', 'bash-completion'];

  testWith(
    [...tools, 'Django'],
    `${shell}: only the typed command's checkout is started`,
    async (_shell, _python, library, python) => {
      const [first, cwd] = [djangoProject(python), folder({ 'other/manage': '#!/bin/sh\n' })];
      assert.deepEqual(preargs(['build', '-o', 'config/manage', 'manage.py'], { cwd: first }), printed(''));
      const second = join(cwd, 'second one');
      cpSync(first, second, { recursive: true, verbatimSymlinks: true });
      mkdirSync(join(second, 'config/management/commands'), { recursive: true });
      writeFileSync(join(second, 'config/management/commands/restock.py'), '');
      writeFileSync(join(second, 'config/settings/local.py'), 'from .base import *\nINSTALLED_APPS += ["config"]\n');
      writeFileSync(join(first, 'config/__init__.py'), `open("${cwd}/ran", "w")`);

      const session = await installedIn(
        shell,
        library,
        script(['--name', 'manage', shell, 'manage.py'], { cwd: first }),
        cwd,
      );
      await expectLines(session, [
        ['./second\\ one/config/manage resto', './second\\ one/config/manage restock'],
        ['./other/manage makemig', './other/manage makemig'],
        ['./other/manage -e pro', './other/manage -e prod'],
      ]);
      await session.close();
      assert.ok(!existsSync(join(cwd, 'ran')));
    },
  );

  testWith(
    tools,
    `${shell}: the tools of a path step are offered, and reach their completers`,
    async (_shell, _python, library) => {
      const checkout = (answer, command) =>
        folder({
          manage: `#!/usr/bin/env -S preargs run --\nExports:\n  path ./.venv/bin\nRun: ${command}`,
          '.venv/bin/venv-tool': `#!/bin/sh\necho ${answer}`,
        });
      const completer = {
        bash: '_tool() { COMPREPLY=($("${COMP_WORDS[0]}")); }; complete -F _tool venv-tool',
        zsh: '_tool() { compadd $($words[1]) }; compdef _tool venv-tool',
        fish: "complete -c venv-tool -f -a '(env (commandline -opc)[1])'",
      };
      for (const [command, lines] of [
        [
          '{...}',
          [
            ['./manage venv-t', './manage venv-tool'],
            ['./manage venv-tool s', './manage venv-tool second'],
          ],
        ],
        ['./.venv/bin/venv-tool', [['./manage s', './manage second']]],
      ]) {
        const text = script([shell, 'manage'], { cwd: checkout('stale', command) });
        const session = await installedIn(shell, library, text, checkout('second', command), completer[shell]);
        await expectLines(session, [...lines, ['venv-t', 'venv-t']]);
        await session.close();
      }
    },
  );
}

testWith(['fish', 'python3'], 'fish: -? is an option also where ? is no wildcard', async () => {
  const cwd = folder({ m: '-?, --what <x>  x [choices: prod]\n-e <x>  x [choices: local]\nRun: true' });
  writeFileSync(join(cwd, 'all'), script(['fish', 'm'], { cwd }));
  for (const fish_features of ['qmark-noglob', 'no-qmark-noglob']) {
    const session = await openShell('fish', 'source ./all', { cwd, env: { fish_features } });
    await expectLines(session, [
      ['m -? pr', 'm -? prod'],
      ['m -e lo', 'm -e local'],
    ]);
    await session.close();
  }
});

testWith(['bash', 'python3'], 'bash with no compopt, as 3.2, completes too, and no ! is left open', async () => {
  const cwd = prepared('bash');
  writeFileSync(join(cwd, 'loud'), "-e <x>  x [choices: x!y, z!, !a, 'q\"']\nRun: true");
  writeFileSync(join(cwd, 'more'), script(['bash', 'loud'], { cwd }));
  const session = await openShell('bash', 'enable -n compopt mapfile; source ./all; source ./more', { cwd });
  await expectLines(session, [
    ['manage -e pro', 'manage -e prod'],
    ['manage --config setti', 'manage --config settings.toml'],
    ['any printen', 'any printenv'],
    ['loud -e "x', 'loud -e "x"\\!"y"'],
    ['loud -e "z', 'loud -e "z"\\!""'],
    ['loud -e "!', 'loud -e ""\\!"a"'],
    ['loud -e "q', 'loud -e "q\\""'],
  ]);
  assert.doesNotMatch((await session.close()).stdout, /not found/);
});

test.run();
