export { matchUsage } from './match-usage.js';
export { named } from './named.js';
export { readUsage } from './read/read-usage.js';
export { systemUsage, withUsage } from './system-usage.js';
export type { Parsed, Usage, Value } from './usage.js';
