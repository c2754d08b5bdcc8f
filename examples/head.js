#!/usr/bin/env node
// A whole command line read the GNU way: options and operands mix, and -n3 and --verb work.
import { readFileSync } from 'node:fs';
import { parse, UsageError } from 'preargs';

const HELP = `Usage: head.js [options] <file>...
  -n, --lines <count>  how many lines to print [default: 10]
  -v, --verbose        print each file's name first
  -h, --help           show this help
      --version        show the version`;

try {
  const { opts, operands } = parse(process.argv.slice(2), HELP, { version: 'head.js 1.0' });
  for (const file of operands) {
    if (opts['-v'].enabled) console.log(`==> ${file} <==`);
    console.log(readFileSync(file, 'utf8').trimEnd().split('\n', Number(opts['--lines'].value)).join('\n'));
  }
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  console.error(`head.js: ${error.message}`);
  process.exitCode = 2;
}
