#!/usr/bin/env node
// A bin shim: it acts on its own options, and the program behind it never sees them.
import { systemArgs } from 'preargs/argv';

const options = [
  { short: 'C', long: 'directory', hasArg: true },
  { short: 'e', long: 'env', hasArg: true },
];

systemArgs(options, (option, _key, arg) => {
  if (option?.long === 'directory') process.chdir(arg);
  if (option?.long === 'env') process.env.STAGE = arg;
});

await import('./program.js');
