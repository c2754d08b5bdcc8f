import { execFileSync } from 'node:child_process';
import { dirname } from 'node:path';

export const env = { PATH: `${dirname(process.execPath)}:/usr/bin:/bin` };

/** Runs Node in a new process with a bare environment, and returns what it printed. */
export const node = (args, cwd = import.meta.dirname) =>
  execFileSync(process.execPath, args, { cwd, env, encoding: 'utf8' });

/** How many nanoseconds that takes. */
export function timeNode(args, cwd) {
  const start = process.hrtime.bigint();
  node(args, cwd);
  return Number(process.hrtime.bigint() - start);
}

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

function shuffled(names) {
  const keys = new Map(names.map((name) => [name, Math.random()]));
  return names.toSorted((a, b) => keys.get(a) - keys.get(b));
}

/** Measures each name once in every round, in a new order, since a process slows the next. Returns the samples by name. */
export function interleave(names, rounds, measure) {
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) for (const name of shuffled(names)) samples[name].push(measure(name));
  return samples;
}

/** Prints a Markdown table. */
export function report(title, headings, rows) {
  const lines = [headings, headings.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`\n${title}\n\n${lines.join('\n')}`);
}

/** Prints each name's median, and its ratio to that of preargs. */
export function reportMedians(title, unit, samples) {
  const scale = { ns: 1, µs: 1e3, ms: 1e6 }[unit];
  const ours = median(samples.preargs);
  const rows = Object.entries(samples)
    .map(([name, times]) => [name, median(times)])
    .sort((a, b) => a[1] - b[1]);
  report(
    title,
    ['', unit, 'against preargs'],
    rows.map(([name, time]) => [name, (time / scale).toFixed(unit === 'ns' ? 0 : 1), `${(time / ours).toFixed(2)}x`]),
  );
}
