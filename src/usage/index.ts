export { matchUsage } from './match/match-usage.js';
export { formatHelp } from './process/format-help.js';
export { systemUsage, withUsage } from './process/system-usage.js';
export { readUsage } from './read/read-usage.js';
export { loadArgs, saveArgs } from './saved/save-args.js';
export type { Parsed, Usage, Value } from './usage.js';
export { merge } from './values/merge.js';
export { named } from './values/named.js';
