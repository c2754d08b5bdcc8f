import { execFileSync } from 'node:child_process';
import { dirname } from 'node:path';

const env = { PATH: `${dirname(process.execPath)}:/usr/bin:/bin` };

/** Runs Node in a new process with a bare environment, and returns what it printed. */
export const node = (args, cwd = import.meta.dirname) =>
  execFileSync(process.execPath, args, { cwd, env, encoding: 'utf8' });

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/** Measures each name once in every round, starting one further on each time. Returns the samples by name. */
export function interleave(names, rounds, measure) {
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (let n = 0; n < names.length; n++) {
      const name = names[(n + round) % names.length];
      samples[name].push(measure(name));
    }
  }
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
