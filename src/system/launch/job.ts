// The published declarations reach this file, so it names no type of Node's.
import type { Variables } from './variables.js';

/** What messages call the launcher, and its command. */
export interface Names {
  program: string;
  command: string;
}

/** What a launcher hands over to. */
export interface Job {
  names: Names;
  command: string;
  args: readonly string[];
  env: Variables;
}
