#!/usr/bin/env node
// A bin shim: it acts on its own options, and the program behind it never sees them.
import { fileURLToPath } from 'node:url';
import { launch, systemArgs } from 'preargs';

const options = [
  { short: 'C', long: 'directory', hasArg: true },
  { short: 'e', long: 'env', hasArg: true },
];

const { rest } = systemArgs(options, (option, _key, arg) => {
  if (option?.long === 'directory') process.chdir(arg);
  if (option?.long === 'env') process.env.STAGE = arg;
});

// Imported, the program would not be the main module, and one that asks would do nothing.
const program = fileURLToPath(new URL('program.js', import.meta.url));
launch(process.execPath, [program, ...rest]);
