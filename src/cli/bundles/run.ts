// dist/run-code.cjs: `run` is paid for on every command that a user types, so it has a bundle without the others.
import { main } from '../main.js';
import { run } from '../run.js';

export const start = (onReady: () => void): void => main(() => run(process.argv.slice(3), onReady));
