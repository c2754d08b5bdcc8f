// For the many cases that are about what a script does, building it is only set-up.
import { preargs } from './processes.js';
import { runScript } from './shells.js';
import { importSource } from './source.js';

const { build } = await importSource('cli/build.ts');

/** Builds in this process, and runs the script. If building fails, that is done again by the real command. */
export function buildAndRun(words, script, args, settings) {
  try {
    build(words);
  } catch {
    return preargs(['build', ...words]);
  }
  return runScript(script, args, settings);
}
