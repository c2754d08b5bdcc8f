#!/usr/bin/env -S node --
/**
 * Usage: stage [options] <command> [args...]
 *   -e, --env <name>   stage [choices: local, prod] [default: local]
 */

import { launch, readDocComment, readOptions, systemArgs } from 'preargs';

const help = readDocComment(import.meta.url);
const { values, rest } = systemArgs(readOptions(help), { help, unknown: 'error' });
launch(rest[0] ?? '', rest.slice(1), { env: { STAGE: values.env } });
