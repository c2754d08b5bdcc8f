// preargs

export { docComment } from '../help/doc/doc-comment.js';
export { readOptions } from '../help/read-options.js';
export type { ReadOptions } from '../help/read-options.types.js';
export { type LaunchSettings, launch } from '../system/launch/launch.js';
export { type ParseSettings, parse } from '../system/parse.js';
export { readDocComment } from '../system/read-doc-comment.js';
export type { Option, Settings, SystemSettings, Token, UsageCode, Values } from './argv.js';
export { cmdlineArgs, SpecError, systemArgs, tokenize, UsageError } from './argv.js';
