// preargs/argv
export { cmdlineArgs } from '../argv/cmdline-args.js';
export { SpecError, type UsageCode, UsageError } from '../argv/errors.js';
export type { Option } from '../argv/option.js';
export type { Settings } from '../argv/scanner.js';
export { type Token, tokenize } from '../argv/tokenize.js';
export type { Values } from '../argv/values.types.js';
export { type SystemSettings, systemArgs } from '../system/system-args.js';
