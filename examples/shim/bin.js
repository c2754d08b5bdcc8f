#!/usr/bin/env node
// A bin shim: it acts on its own options, and the program behind it never sees them.
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { launch, systemArgs, UsageError } from 'preargs';

const options = [
  { short: 'C', long: 'directory', hasArg: true },
  { short: 'e', long: 'env', hasArg: true },
];

let cwd;
function take(option, _key, arg) {
  if (arg === '') throw new UsageError(`--${option.long} needs a value`);
  if (option?.long === 'directory') cwd = resolve(cwd ?? '', arg);
  if (option?.long === 'env') process.env.STAGE = arg;
}
const { rest } = systemArgs(options, take, { greedy: false });

// Imported, the program would not be the main module, and one that asks would do nothing.
const program = fileURLToPath(new URL('program.js', import.meta.url));
// Node's own flags are passed on. After the --, Node leaves the program's --env-file alone. Deno takes no -- there.
const flags = process.versions.deno ? [] : [...process.execArgv, '--'];
launch(process.execPath, [...flags, program, ...rest], { cwd });
