// Runs each test file in a process of its own: node test/run.js [<file or folder>...]
//
// uvu exits 0 when a promise never settles or a test calls process.exit(0). In both cases it prints no summary, so a
// file passes only if its summary is there and is whole.
import { execFile } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, relative } from 'node:path';

const TIMEOUT_MS = 600_000;
const SUMMARY = /^ +Total: +(\d+)\n +Passed: +(\d+)\n +Skipped: +(\d+)\n/m;

function testFiles(path) {
  if (!statSync(path).isDirectory()) return [path];
  const names = readdirSync(path, { recursive: true }).filter((name) => name.endsWith('.test.js'));
  return names.sort().map((name) => join(path, name));
}

/** The tools that support/tools.js did not find. */
const missing = new Set();

function runFile(file) {
  const start = Date.now();
  const settings = { timeout: TIMEOUT_MS, env: { ...process.env, NO_COLOR: '1', FORCE_COLOR: '0' } };
  return new Promise((resolve) => {
    execFile(process.execPath, [file], settings, (error, stdout, stderr) => {
      const [total, passed, skipped] = SUMMARY.exec(stdout)?.slice(1).map(Number) ?? [0, 0, 0];
      const failed = total - passed || (error || total + skipped === 0 ? 1 : 0);
      const verdict = failed ? 'FAIL' : passed ? 'ok  ' : 'skip';
      console.log(`${verdict} ${relative('.', file)} (${passed}, ${Math.round((Date.now() - start) / 1000)} s)`);
      for (const [, tool] of stdout.matchAll(/missing tool: (.*)/g)) missing.add(tool);
      if (failed) console.log(stdout + stderr + (total ? '' : 'The file ended before its tests did, or has none.'));
      else for (const [line] of stdout.matchAll(/^skipped .*/gm)) console.log(`     ${line}`);
      resolve({ passed, failed, skipped });
    });
  });
}

const queue = (process.argv.length > 2 ? process.argv.slice(2) : [import.meta.dirname]).flatMap(testFiles);
// The long files start first, so that none is left to run alone at the end.
queue.sort((a, b) => statSync(b).size - statSync(a).size);
const totals = { passed: 0, failed: 0, skipped: 0 };

async function work() {
  while (queue.length) for (const [name, count] of Object.entries(await runFile(queue.shift()))) totals[name] += count;
}

// One more than there are cores, since some tests mostly wait.
await Promise.all(Array.from({ length: Math.min(availableParallelism(), 4) + 1 }, work));
if (missing.size)
  console.log(`Missing tools: ${[...missing].sort().join(', ')}. On Debian x64, .ci/run installs them.`);
console.log(`${totals.passed} passed, ${totals.failed} failed, ${totals.skipped} skipped`);
process.exitCode = totals.failed || !totals.passed ? 1 : 0;
