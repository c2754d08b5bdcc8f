#!/usr/bin/env node
if (process.argv[2] === 'run') require('../dist/cli-run.cjs');
else if (process.argv[2] === 'env') require('../dist/cli-env.cjs');
else require('../dist/cli.cjs');
