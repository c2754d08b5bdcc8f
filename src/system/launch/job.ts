// The published declarations reach this file, so it names no type of Node's.
import type { Variables } from './variables.js';

/** What a launcher hands over to. */
export interface Job {
  /** What messages call the launcher, and its command. `advice` ends the one about a failure to start. */
  names: { program: string; command: string; advice?: string | undefined };
  command: string;
  args: readonly string[];
  env: Variables;
}
