#!/usr/bin/env node
/**
 * Usage: manage.js [options] <command> [args...]
 *   -e, --env <name>   stage to run in [default: local] [env: STAGE]
 *   -d, --docker       use the container settings
 */
import { fileURLToPath } from 'node:url';
import { launch, readDocComment, readOptions, systemArgs } from 'preargs';

const { values, rest } = systemArgs(readOptions(readDocComment(import.meta.url)));

launch('node', ['--', fileURLToPath(new URL('app.js', import.meta.url)), ...rest], {
  env: {
    STAGE: values.env,
    DJANGO_SETTINGS_MODULE: `config.settings.${values.env}`,
    USE_DOCKER: values.docker ? 'yes' : 'no',
  },
});
