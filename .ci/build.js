// Builds dist/: one ES module for each entry, the command as CommonJS, and the type declarations.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

const ENTRIES = { index: 'index', run: 'run', usage: 'usage/index', prompt: 'prompt/index' };
const { version } = JSON.parse(readFileSync('package.json', 'utf8'));

// Start-up time follows the size of the source. The properties named here never leave their bundle.
const mangleProps = /^(negated|letter|oneDash|twoDashes)$/;
const common = { bundle: true, platform: 'node', target: 'node20.19', minify: true, mangleProps };

/** The optional entries take the error classes from the main entry, so that `instanceof` holds across them. */
const shareErrors = {
  name: 'share-errors',
  setup: (bundler) => bundler.onResolve({ filter: /\/errors\.js$/ }, () => ({ path: './index.mjs', external: true })),
};

rmSync('dist', { recursive: true, force: true });
const tsc = ['node_modules/typescript/bin/tsc', '--emitDeclarationOnly', '--outDir', 'dist/types'];
execFileSync(process.execPath, tsc, { stdio: 'inherit' });
rmSync('dist/types/cli', { recursive: true });

// require() gets the same modules as import does. TypeScript needs the declarations again, marked as CommonJS.
mkdirSync('dist/cjs');
cpSync('dist/types', 'dist/cjs/types', { recursive: true });
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs" }\n');

// With .mjs, Node does not have to look for a package.json to learn the format.
for (const [name, source] of Object.entries(ENTRIES)) {
  const plugins = name === 'index' ? [] : [shareErrors];
  await build({ ...common, entryPoints: [`src/${source}.ts`], outfile: `dist/${name}.mjs`, format: 'esm', plugins });
  writeFileSync(`dist/cjs/${name}.js`, `module.exports = require('../${name}.mjs');\n`);
  for (const file of [`dist/${name}.d.mts`, `dist/cjs/${name}.d.ts`])
    writeFileSync(file, `export * from './types/${source}.js';\n`);
}

for (const name of ['cli', 'run']) {
  const define = { VERSION: JSON.stringify(version), ONLY_RUN: String(name === 'run') };
  await build({ ...common, entryPoints: ['src/cli/main.ts'], outfile: `dist/${name}.cjs`, format: 'cjs', define });
}
