// preargs check
import { SpecError, UsageError } from '../argv/errors.js';
import { oneLine } from '../argv/one-line.js';
import { inFile } from '../help/fault.js';
import { splitLines } from '../help/text.js';
import { folderOf } from '../host/command.js';
import { disk, readEnvFile } from '../host/disk.js';
import type { DocFile } from '../host/doc-file.js';
import { rebuilt, STALE_BLOCK } from '../host/inline.js';
import { scriptNamedIn } from '../launcher/build/beside.js';
import { problemsIn } from '../launcher/check/check.js';
import { problemsInEnvTexts } from '../launcher/check/env-files.js';
import { type Problem, problemOf } from '../launcher/check/problem.js';
import { problemsInRehearsals } from '../launcher/check/rehearsals.js';
import { findBlock } from '../launcher/read/markers.js';
import { checkNames } from '../launcher/read/read-launcher.js';
import type { Host } from '../launcher/run/planner.js';
import { isEnvName, namesPreargs, shebangOf } from '../script/script.js';
import { isFile } from '../system/is-file.js';
import { OWN_FAILURE } from '../system/launch/end.js';
import { STDOUT, warn, write } from '../system/output.js';
import { startOf } from '../system/read-text.js';
import { readExplained } from './doubts.js';
import { fileAndArgs, ownOptions } from './own-options.js';

const HELP = `Usage:
  preargs check <file>...

Points out likely problems in a help, its steps and the .env files that they load.
A file called .env, .env.* or *.env is read as a .env file. It exits 1 if it finds any.`;

/** Not a pipe, which has no folder and cannot be read again. */
const isOnDisk = (name: string): boolean => name !== '-' && isFile(name);

const startOfFile = (name: string): string => (isOnDisk(name) ? startOf(name) : '');

/** A block that cannot be built again is a finding too, since its script may still run. */
function problemsInBlock({ isInline, name, source }: DocFile): Problem[] {
  if (!isInline || !isOnDisk(name)) return [];
  try {
    const { stale, line } = rebuilt(name);
    return stale.length ? [{ line, message: STALE_BLOCK }] : [];
  } catch (error) {
    if (!(error instanceof SpecError)) throw error;
    return [problemOf(error, (findBlock(splitLines(source))?.start ?? 0) + 1)];
  }
}

const hostFor = (file: DocFile): Host => ({
  ...disk(() => (isOnDisk(file.name) ? folderOf(file) : process.cwd())),
  // What is found does not depend on the variables of whoever asks, but for where `${HOME}` leads.
  env: { HOME: process.env.HOME },
  showHelp() {
    throw new UsageError('help applies no step');
  },
});

function allProblemsIn(file: DocFile): Problem[] {
  const { order, files } = problemsInRehearsals(file, () => hostFor(file));
  const misplaced = new Set(order.map(({ line }) => line));
  return [...problemsIn({ ...file, misplaced }), ...problemsInBlock(file), ...order, ...files];
}

function checkDocFile(name: string): Problem[] {
  // The code of an inline block is checked with its script.
  if (scriptNamedIn(startOfFile(name))) return [];
  const file = readExplained(name);
  inFile(file.label, () => checkNames(file));
  if (file.doubt) warn(`preargs: ${file.label}`, file.doubt);
  return allProblemsIn(file).map((problem) => ({ file: file.label, ...problem }));
}

function checkEnvFile(name: string): Problem[] {
  const { text, doubt } = inFile(name, () => readEnvFile(name));
  if (doubt) warn(`preargs: ${name}`, doubt);
  return problemsInEnvTexts(new Map([[name, text]]));
}

/** By its name, unless it is a launcher by its shebang. */
const isEnvFile = (name: string): boolean => isEnvName(name) && !namesPreargs(shebangOf(startOfFile(name)));

/** Returns the exit status that this file calls for. */
function checkFile(name: string): number {
  try {
    const problems = isEnvFile(name) ? checkEnvFile(name) : checkDocFile(name);
    for (const { file, line, message } of problems) write(STDOUT, `${oneLine(`${file}:${line}: ${message}`)}\n`);
    return Number(problems.length > 0);
  } catch (error) {
    if (!(error instanceof SpecError)) throw error;
    warn('preargs', error.message);
    return OWN_FAILURE;
  }
}

export function check(words: readonly string[]): void {
  const names = fileAndArgs(ownOptions(words, HELP, []).rest).flat();
  process.exitCode = names.map(checkFile).reduce((a, b) => Math.max(a, b));
}
