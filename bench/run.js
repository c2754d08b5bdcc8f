// npm run bench [-- <part>...]
import { cpSync, rmSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { built } from './built.js';
import { completion } from './completion.js';
import { launchers } from './launchers.js';
import { interleave, node, reportMedians, timeNode } from './measure.js';
import { contenders as parsers } from './parsers.js';
import { scaling } from './scaling.js';
import { size } from './size.js';
import { contenders as usages } from './usages.js';

const inWorkers = (suite, names, mode, rounds) =>
  interleave(names, rounds, (name) => Number(node(['worker.js', suite, name, mode])));

const PARTS = {
  parse: () => {
    const names = Object.keys(parsers).filter((name) => parsers[name].module !== 'preargs');
    reportMedians('One parse with a new table, warmed up', 'ns', inWorkers('parsers', names, 'hot', 9));
  },
  import() {
    const fromNpm = Object.keys(parsers).filter((name) => !parsers[name].module.startsWith('node:'));
    reportMedians('Import and parse once, timed inside a new process', 'ms', inWorkers('parsers', fromNpm, 'once', 61));
    const whole = interleave(fromNpm, 61, (name) => timeNode(['worker.js', 'parsers', name, 'once']));
    reportMedians('The same, timing the whole process', 'ms', whole);
  },
  usage() {
    const names = Object.keys(usages);
    reportMedians('Read a usage and match, warmed up', 'µs', inWorkers('usages', names, 'hot', 9));
    reportMedians(
      'Import, read a usage and match once, timed inside a new process',
      'ms',
      inWorkers('usages', names, 'once', 21),
    );
  },
  launch: launchers,
  built,
  completion,
  size,
  scaling,
};

// A copy, so that preargs is found and loaded in the same way as its peers.
rmSync(join(import.meta.dirname, 'node_modules/preargs'), { recursive: true, force: true });
for (const name of ['package.json', 'bin', 'dist']) {
  cpSync(join(import.meta.dirname, '..', name), join(import.meta.dirname, 'node_modules/preargs', name), {
    recursive: true,
  });
}

console.log(
  `Node ${process.version}, ${process.platform} ${process.arch}, ${cpus().length} cores of ${cpus()[0].model}`,
);
for (const part of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS)) await PARTS[part]();
