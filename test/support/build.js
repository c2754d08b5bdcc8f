// For the many cases that are about what a script does, building it is only set-up.
import { preargs } from './processes.js';
import { runScript } from './shells.js';
import { importSource } from './source.js';

const command = await importSource('cli/build.ts');

/** Builds in this process. If that fails, it is done again by the real command, whose result is returned. */
export function build(words) {
  try {
    command.build(words);
    return undefined;
  } catch {
    return preargs(['build', ...words]);
  }
}

export const buildAndRun = (words, script, args, settings) => build(words) ?? runScript(script, args, settings);
