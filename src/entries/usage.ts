// preargs/usage
export { usageText } from '../usage/help/excerpts.js';
export type { FormatHelpSettings } from '../usage/help/layout.js';
export { type MatchUsageSettings, matchUsage } from '../usage/match/match-usage.js';
export { formatHelp } from '../usage/process/format-help.js';
export { type SystemUsageSettings, systemUsage, withUsage } from '../usage/process/system-usage.js';
export { readUsage } from '../usage/read/read-usage.js';
export { type LoadArgsSettings, loadArgs, saveArgs } from '../usage/saved/save-args.js';
export type { Parsed, ReadUsageSettings, Usage, UsageTextSettings, Value } from '../usage/usage.js';
export { merge } from '../usage/values/merge.js';
export { named } from '../usage/values/named.js';
export type { Named } from '../usage/values/named.types.js';
