// Builds dist/: each entry as one ES module and as one CommonJS file, the command, and the type declarations.
import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { buildSync } from 'esbuild';

const ENTRIES = ['argv', 'index', 'run', 'usage', 'prompt'];
const COMMANDS = ['cli', 'cli-run', 'cli-env'];
const { version } = JSON.parse(readFileSync('package.json', 'utf8'));

function bundle(names, settings) {
  buildSync({
    entryPoints: names.map((name) => `src/entries/${name}.ts`),
    bundle: true,
    platform: 'node',
    target: 'node20.19',
    loader: { '.sh': 'text', '.bash': 'text', '.zsh': 'text', '.fish': 'text' },
    // Start-up time follows the size of the source. But a stack trace shows names, and the whole of a line.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 160,
    ...settings,
  });
}

/** Returns what tsc prints. That has its errors too. */
function tsc(...args) {
  const { status, stdout } = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', ...args], {
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(`tsc failed:\n${stdout}`);
  return stdout;
}

rmSync('dist', { recursive: true, force: true });
// With .mjs, Node does not have to look for a package.json to learn the format.
bundle(ENTRIES, { format: 'esm', outdir: 'dist', outExtension: { '.js': '.mjs' } });
bundle(ENTRIES, { format: 'cjs', outdir: 'dist/cjs' });
bundle(COMMANDS, {
  format: 'cjs',
  outdir: 'dist',
  outExtension: { '.js': '.cjs' },
  minify: true,
  define: { VERSION: JSON.stringify(version) },
});
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs" }\n');

// Of all the declarations, only those that an entry reaches are kept. They are marked as CommonJS, which both formats can use.
tsc('--emitDeclarationOnly', '--outDir', 'dist/all');
const roots = ENTRIES.map((name) => `dist/all/entries/${name}.d.ts`);
for (const file of tsc('--ignoreConfig', '--listFilesOnly', '--module', 'nodenext', ...roots).split(/\r?\n/)) {
  const name = relative('dist/all', file);
  if (!name.startsWith('..')) cpSync(file, join('dist/cjs/types', name));
}
rmSync('dist/all', { recursive: true });
for (const name of ENTRIES) {
  writeFileSync(`dist/cjs/${name}.d.ts`, `export * from './types/entries/${name}.js';\n`);
  writeFileSync(`dist/${name}.d.mts`, `export * from './cjs/${name}.js';\n`);
}
