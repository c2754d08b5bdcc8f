// A real Django project with a virtualenv, three stages and a .env file for each, run by examples/django/manage.py.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { folder, ROOT } from './files.js';
import { printed, refused, run } from './processes.js';

const SETTINGS = `import os
from .base import *
DATABASES["default"]["NAME"] = BASE_DIR / (os.environ.get("DATABASE_URL", "").split("/")[-1] + ".sqlite3")
`;

function startProject(python) {
  const cwd = folder({
    '.env.local': 'DATABASE_URL=sqlite:///local\n',
    '.env.test': 'DATABASE_URL=sqlite:///test\n',
    '.env.prod': 'DATABASE_URL="pg://prod"\n',
  });
  const succeed = (...args) => assert.deepEqual(run(python, args, { cwd }), printed(''));
  succeed('-m', 'django', 'startproject', 'config', '.');
  succeed('-m', 'venv', '--without-pip', '--system-site-packages', '.venv');
  mkdirSync(join(cwd, 'config/settings'));
  renameSync(join(cwd, 'config/settings.py'), join(cwd, 'config/settings/base.py'));
  for (const stage of ['local', 'test', 'prod']) writeFileSync(join(cwd, `config/settings/${stage}.py`), SETTINGS);
  cpSync(join(ROOT, 'examples/django/manage.py'), join(cwd, 'manage.py'));
  return cwd;
}

let first;

/** A new copy of the project, which is started only once. */
export function djangoProject(python) {
  first ??= startProject(python);
  const cwd = folder();
  cpSync(first, cwd, { recursive: true, verbatimSymlinks: true });
  return cwd;
}

const REPORT = `import os, sys; from django.conf import settings
print(settings.SETTINGS_MODULE, os.environ["DATABASE_URL"], sys.prefix)`;

/** `manage(args, env)` runs the launcher of the project in `home`. */
export function checkDjangoRecipe(home, manage) {
  const report = (args, env) => manage([...args, 'shell', '-v', '0', '-c', REPORT], env);
  const inherited = { DJANGO_SETTINGS_MODULE: 'config.settings.prod' };
  const local = printed(`config.settings.local sqlite:///local ${home}/.venv\n`);
  assert.deepEqual(report([], {}), local);
  assert.deepEqual(report(['-e', 'local'], inherited), local);
  assert.deepEqual(report(['-e', 'prod'], {}), printed(`config.settings.prod pg://prod ${home}/.venv\n`));

  const fromProd = { ...inherited, DATABASE_URL: 'pg://prod' };
  assert.deepEqual(report(['-e', 'test'], fromProd), printed(`config.settings.test sqlite:///test ${home}/.venv\n`));
  assert.deepEqual(manage(['-e', 'test', 'migrate', '-v', '0', 'sessions'], fromProd), printed(''));
  assert.deepEqual(
    readdirSync(join(home, 'config')).filter((name) => name.endsWith('.sqlite3')),
    ['test.sqlite3'],
  );
  assert.deepEqual(
    report(['-e', 'prdo'], {}),
    refused(2, 'manage.py: invalid value "prdo" for --env: expected one of local, test, prod'),
  );
}
