// A wrapper often has its command's name, and stands first in PATH.
// Mirrors launcher/build/sh/find-command.sh.
import { TEXT_LIMIT } from '../help/limits.js';
import type { Plan } from '../launcher/run/plan.js';
import type { Text } from '../launcher/run/variables.js';
import { fs } from '../system/builtins.js';
import { isExecutable } from '../system/is-file.js';
import { placesOf } from '../system/launch/exec.js';
import { startOf } from '../system/read-text.js';
import { within } from './disk.js';

function identityOf(file: string): string {
  const { dev, ino } = fs().statSync(file, { bigint: true });
  return `${dev}:${ino}`;
}

/** By its shebang, by the line that `build` writes under that, or by its import of `preargs/run`. */
const isLauncher = (file: string): boolean => /^#!.*\n?.*preargs|preargs\/run/.test(startOf(file, TEXT_LIMIT));

/**
 * The command's word, or the path of the next command if that word would find the launcher `self`. Another launcher that
 * stands before this one has had its turn. `undefined` if there is none left.
 */
export function nextInPath({ words: [command], changes, cwd }: Plan, self: string): Text | undefined {
  if (process.platform === 'win32' || self === '-' || command.text.includes('/')) return command;
  const changed = changes.find(({ name }) => name === 'PATH');
  const search = changed ? changed.value?.text : process.env.PATH;
  const found = placesOf(command.text, search)
    .map((place) => within(cwd, place))
    .filter(isExecutable);
  const own = found.length ? identityOf(self) : undefined;
  const isSelf = (file: string): boolean => identityOf(file) === own;
  const at = found.findIndex(isSelf);
  if (at < 0 || (at > 0 && !isLauncher(found[0]))) return command;
  const text = found.slice(at).find((file) => !isSelf(file));
  return text === undefined ? undefined : { text, isSecret: command.isSecret || changed?.value?.isSecret };
}
