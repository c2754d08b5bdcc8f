export { formatHelp } from './format-help.js';
export { matchUsage } from './match-usage.js';
export { merge } from './merge.js';
export { named } from './named.js';
export { readUsage } from './read/read-usage.js';
export { loadArgs, saveArgs } from './saved/save-args.js';
export { systemUsage, withUsage } from './system-usage.js';
export type { Parsed, Usage, Value } from './usage.js';
