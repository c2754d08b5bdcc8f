// The type of `values`, from a table written as a literal.
// Mirrors argv/cmdline-args.ts.
import type { Option } from './option.js';

export type Flatten<T> = { [K in keyof T]: T[K] } & {};

type WithoutDashes<Flag> = Flag extends `--${infer Key}` ? Key : Flag extends `-${infer Key}` ? Key : string;

/** `string` where the name is not known at compile time. */
type NameOf<O> = O extends { long: infer Long extends string }
  ? Long
  : [Field<O, 'long'>] extends [undefined]
    ? O extends { short: infer Short extends string }
      ? Short
      : O extends { aliases: readonly [infer First, ...unknown[]]; short?: undefined }
        ? WithoutDashes<First>
        : string
    : string;

type Field<O, Key> = Key extends keyof O ? O[Key] : undefined;

type Argument<Choices> = Choices extends readonly (infer Choice extends string)[] ? Choice : string;

type ValueFor<HasArg, Text> = HasArg extends true ? Text : HasArg extends 'optional' ? Text | true : boolean;

/** As a conditional type, it is shown as what it gives, and not by its name. */
type ValueOf<O> = O extends unknown
  ? ValueFor<Field<O, 'hasArg'>, Argument<Field<O, 'choices'>>> | (true extends Field<O, 'negatable'> ? false : never)
  : never;

type AlwaysSet = { default: string } | { required: true };

type Named<O> = Flatten<
  { [Each in O as Each extends AlwaysSet ? NameOf<Each> : never]: ValueOf<Each> } & {
    [Each in O as Each extends AlwaysSet ? never : NameOf<Each>]?: ValueOf<Each>;
  }
>;

export type Values<Options extends readonly Option[]> =
  string extends NameOf<Options[number]> ? Record<string, string | boolean | undefined> : Named<Options[number]>;
