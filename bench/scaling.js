// Each job at a size and at ten times that size. Linear growth shows as a ratio near 10.
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { node, report } from './measure.js';

const table = [{ short: 'd' }, { short: 'e', long: 'env', hasArg: true }];
const times = (count, make) => Array.from({ length: count }, (_, n) => make(n));
const words =
  (make) =>
  (n, { cmdlineArgs }) =>
    cmdlineArgs.bind(null, make(n), table);
const help =
  (make) =>
  (n, { readOptions }) =>
    readOptions.bind(null, make(n));
const source =
  (make) =>
  (n, { docComment }) =>
    docComment.bind(null, `${make(n)}\n// -a  all`);
const usage =
  (make) =>
  (n, { matchUsage }) => {
    const [pattern, args] = make(n);
    return () => {
      try {
        matchUsage(args, `Usage: p ${pattern}`);
      } catch (error) {
        if (error.code !== 'no-match') throw error;
      }
    };
  };
/** What is not public is bundled from its source. */
function fromSource(...files) {
  const contents = files.map((file) => `export * from './${file}.js';`).join('');
  const stdin = { contents, resolveDir: join(import.meta.dirname, '../src/launcher') };
  const [{ text }] = buildSync({ stdin, bundle: true, globalName: 'source', write: false }).outputFiles;
  return new Function(`${text}; return source`)();
}
function dotenv(n) {
  const { readDotenv, expandValue } = fromSource('read/dotenv', 'run/expand');
  const file = times(n, (each) => `NAME_${each}="value \${A}" # why\n`).join('');
  return () => [...readDotenv(file)].map(({ value }) => expandValue(value, { variable: (text) => ({ text }) }));
}
function check(n) {
  const { classify, readLauncher, problemsIn } = fromSource('../help/classify', 'read/read-launcher', 'check/check');
  const doc = `Usage: p [options]\na b${' '.repeat(n)}.\n\`-a\` all\nRun: ${'a '.repeat(n / 2)}`;
  return () => problemsIn(readLauncher(classify(doc)));
}
/** Half are defaults above the stage's file, and half are base files below it. */
function order(n) {
  const { classify, readLauncher, problemsInRehearsals } = fromSource(
    '../help/classify',
    'read/read-launcher',
    'check/rehearsals',
  );
  const steps = [...times(n / 2, (each) => `A${each} ?= x`), 'override .env.{e}', ...times(n / 2, () => 'load .env')];
  const doc = `-e <name>  stage [choices: dev, prod] [default: dev]\nExports:\n${steps.join('\n')}`;
  const staged = times(n / 2, (each) => `A${each}=staged\nB${each}=staged\n`).join('');
  function newHost() {
    let count = 0;
    return {
      env: {},
      beside: () => '/',
      readFile: (name) => ({ text: name === '.env' ? `B${count++}=base` : staged }),
    };
  }
  return () => {
    const { length } = problemsInRehearsals(readLauncher(classify(doc)), newHost).order;
    if (length !== n) throw new Error(`${length} findings for ${n} lines`);
  };
}
const flags = (n) => times(n, (each) => `--a${each}`);

/** The larger size, and a function that prepares the job for a size. */
export const JOBS = {
  options: [1e6, words((n) => times(n, () => '--env=x'))],
  'unknown options': [1e6, words((n) => times(n, (each) => `--x${each}`))],
  'letters in a stack': [1e6, words((n) => [`-${'d'.repeat(n)}`])],
  entries: [2e4, help((n) => times(n, (each) => `  --option-${each} <x>  text [default: 1]\n`).join(''))],
  'spaces in a line': [5e5, help((n) => `-a${' '.repeat(n)}x`)],
  'unclosed `[default:` tags': [1e5, help((n) => `-a  ${'[default:'.repeat(n)}`)],
  'comments before the doc comment': [1e5, source((n) => '/* a */\n'.repeat(n))],
  'lines in a .env file': [1e4, dotenv],
  'characters per line, in a help that `check` reads': [1e5, check],
  'steps in the wrong order, for `check`': [3e3, order],
  'words for `<src>... <dst>`': [1e5, usage((n) => ['<src>... <dst>', times(n, String)])],
  'groups like `[--a\\|--b]`': [40, usage((n) => [times(n, (each) => `[--a${each}|--b${each}]`).join(' '), flags(n)])],
  'optional flags, in a match that fails': [40, usage((n) => [`[${flags(n).join('] [')}] <x>`, flags(n)])],
  'words that fail to match `((<a>...)...)... end`': [60, usage((n) => ['((<a>...)...)... end', times(n, String)])],
};

const megabytes = (bytes) => (bytes / 1e6).toFixed(1);

/** Milliseconds at best of five, and the most that the heap grew in one run. */
export async function measureJob(name, size) {
  const job = JOBS[name][1](size, { ...(await import('preargs')), ...(await import('preargs/usage')) });
  let best = Infinity;
  let grown = 0;
  for (let round = 0; round < 5; round++) {
    gc();
    const before = process.memoryUsage().heapUsed;
    const start = performance.now();
    job();
    best = Math.min(best, performance.now() - start);
    grown = Math.max(grown, process.memoryUsage().heapUsed - before);
  }
  return [best, grown];
}

export function scaling() {
  // With a young generation this large nothing is collected, so the heap's growth is all that the job allocated.
  const flags = [
    '--expose-gc',
    '--min-semi-space-size=1024',
    '--max-semi-space-size=1024',
    '--input-type=module',
    '-e',
  ];
  const rows = Object.entries(JOBS).map(([name, [size]]) => {
    const [small, large] = [size / 10, size].map((each) => {
      const call = `(await import('./scaling.js')).measureJob(${JSON.stringify(name)}, ${each})`;
      return JSON.parse(node([...flags, `console.log(JSON.stringify(await ${call}))`]));
    });
    return [
      `${size.toLocaleString('en')} ${name}`,
      small[0].toFixed(1),
      large[0].toFixed(1),
      megabytes(small[1]),
      megabytes(large[1]),
    ];
  });
  report('Growth at ten times the size', ['', 'ms, a tenth', 'ms', 'MB allocated, a tenth', 'MB allocated'], rows);
}
