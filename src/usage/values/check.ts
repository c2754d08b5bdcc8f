// The `check` setting: functions and Standard Schemas, for single keys or for all of `values`.
// Mirrors usage/values/values.types.ts.

import { invalidValue } from '../../argv/demands.js';
import { SpecError, UsageError } from '../../argv/errors.js';
import type { Value } from '../usage.js';

type Values = Readonly<Record<string, Value>>;

interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

type Result = { readonly value?: unknown; readonly issues?: readonly Issue[] | undefined };

/** What is used of the interface that zod, valibot and others share. */
export interface StandardSchema {
  readonly '~standard': { readonly vendor?: string; readonly validate: (value: unknown) => Result | Promise<Result> };
}

type Check = StandardSchema | ((value: never) => unknown);
export type Checks = StandardSchema | Readonly<Record<string, Check | undefined>>;

const isSchema = (check: object): check is StandardSchema => '~standard' in check;

const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

function settled<Answer>(answer: Answer | Promise<Answer>, name: string): Answer {
  if (!(answer instanceof Promise)) return answer;
  answer.catch(() => {});
  throw new SpecError(`the check for ${name} answers asynchronously; only synchronous checks work`);
}

function invalid(key: string, value: unknown, problem: string): UsageError {
  if (value === null || value === undefined)
    return new UsageError('invalid-value', `missing value for ${key}: ${problem}`);
  const word = Array.isArray(value) ? value.join(' ') : String(value);
  return invalidValue(word, key, problem);
}

/** Follows an issue's path into `values`, down to the word that it is about. */
function issueError(values: Values, prefix: string[], { message, path = [] }: Issue): UsageError {
  const [key, index] = [...prefix, ...path.map((part) => String(typeof part === 'object' ? part.key : part))];
  if (key === undefined) return new UsageError('invalid-value', message);
  const value = values[key];
  return invalid(key, Array.isArray(value) && index !== undefined ? (value[Number(index)] ?? value) : value, message);
}

/** What zod's `safeParse` gives. */
type ZodResult = { data?: unknown; error?: { issues: readonly Issue[] } };

/**
 * When a transform throws, zod's `validate` runs it again and answers with a promise. Its `safeParse` runs it once, and
 * throws either the transform's error or one of its own about a promise.
 */
function answerOf(schema: StandardSchema, value: unknown): Result | Promise<Result> {
  const { vendor } = schema['~standard'];
  if (vendor !== 'zod' || !('safeParse' in schema && typeof schema.safeParse === 'function'))
    return schema['~standard'].validate(value);
  try {
    const { data, error }: ZodResult = schema.safeParse(value);
    return { value: data, issues: error?.issues };
  } catch (error) {
    if (/synchronous parse/.test(messageOf(error))) return Promise.reject(error);
    throw error;
  }
}

/** What a schema throws is an issue like any other. */
function validate(schema: StandardSchema, value: unknown, name: string): Result {
  let answer: Result | Promise<Result>;
  try {
    answer = answerOf(schema, structuredClone(value));
  } catch (error) {
    return { issues: [{ message: messageOf(error) }] };
  }
  return settled(answer, name);
}

/** A check gets a copy of a list, so that sorting it in place leaves the unchecked values as they are. */
function checkOne(check: Check, values: Values, key: string): unknown {
  if (isSchema(check)) {
    const result = validate(check, values[key], key);
    if (result.issues) throw issueError(values, [key], result.issues[0]);
    return result.value;
  }
  let answer: unknown;
  try {
    answer = check(structuredClone(values[key]) as never);
  } catch (error) {
    throw invalid(key, values[key], messageOf(error));
  }
  return settled(answer, key);
}

/**
 * `values` after its checks. A key's own check is not run on `null`. `spellings` gives the keys that share a key's value.
 * `base` is what the keys without a check keep.
 */
export function applyChecks(
  values: Values,
  checks: Checks,
  spellings: (key: string) => string[],
  base: object,
): unknown {
  if (isSchema(checks)) {
    const result = validate(checks, values, 'values');
    if (result.issues) throw issueError(values, [], result.issues[0]);
    return result.value;
  }
  if (typeof checks !== 'object') throw new SpecError('check must be a Standard Schema, or an object of checks by key');
  const checked = new Map<string, unknown>(Object.entries(base));
  for (const [key, check] of Object.entries(checks)) {
    if (!Object.hasOwn(values, key)) throw new SpecError(`there is a check for ${key}, which is not a key of values`);
    if (!check || values[key] === null) continue;
    const value = checkOne(check, values, key);
    for (const each of spellings(key)) checked.set(each, value);
  }
  return Object.fromEntries(checked);
}
