// How well the reader does on installed GNU-style programs: node bench/help-accuracy.js
//
// Each program is its own judge. Every --word at the head of a line of its help is tried as
// `program --word --zz-first --zz-second`. getopt_long stops at an unknown option before the program does anything, and
// which of the three it complains of says whether --word exists, and whether it takes the next word.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readOptions } from 'preargs';

const PROGRAMS = `ls cp mv ln mkdir cat head tail cut sort uniq wc od du df date stat touch split nl pr fold join shuf
  numfmt grep sed diff cmp tar gzip xz patch make wget lsblk findmnt lscpu getopt column flock taskset objdump readelf
  nm objcopy strip strings size addr2line`.split(/\s+/);

const cwd = mkdtempSync(join(tmpdir(), 'preargs-help-'));
const settings = { cwd, encoding: 'utf8', input: '', timeout: 5000, env: { PATH: process.env.PATH, LC_ALL: 'C' } };

/** `undefined` if the program does not know the option, or acts on it at once, as on --help. */
function takesNextWord(program, flag) {
  const [complaint] = spawnSync(program, [flag, '--zz-first', '--zz-second'], settings).stderr.split('\n');
  if (/unrecognized option '--zz-first'/.test(complaint)) return false;
  return /--zz-/.test(complaint) ? true : undefined;
}

function byReader(help) {
  const found = new Map();
  for (const { long, aliases = [], hasArg, negatable } of readOptions(help)) {
    for (const flag of [`--${long}`, ...aliases]) {
      found.set(flag, hasArg === true);
      if (negatable) found.set(flag.replace('--', '--no-'), false);
    }
  }
  return found;
}

const totals = { programs: 0, listed: 0, right: 0 };
for (const program of PROGRAMS) {
  const help = spawnSync(program, ['--help'], settings).stdout;
  if (!help) continue;
  totals.programs++;
  const found = byReader(help);
  const heads = help.match(/^ {0,8}-(?:\S| (?! )| +(?=--))*/gm) ?? [];
  for (const flag of new Set(heads.flatMap((head) => head.match(/--\w[\w-]*/g) ?? []))) {
    const truth = takesNextWord(program, flag);
    if (truth === undefined) continue;
    totals.listed++;
    if (found.get(flag) === truth) totals.right++;
    else
      console.log(
        `${program} ${flag}: ${found.has(flag) ? `${truth ? 'takes' : 'does not take'} the next word` : 'not found'}`,
      );
  }
}
rmSync(cwd, { recursive: true });

const percent = ((100 * totals.right) / totals.listed).toFixed(1);
console.log(`${totals.right} of ${totals.listed} long options right (${percent}%), in ${totals.programs} programs`);
