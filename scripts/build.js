// Builds dist/: each entry as one ES module and as one CommonJS file, the command, and the type declarations.
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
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

const tsc = (...args) =>
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', ...args], { stdio: 'inherit' });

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

tsc('--emitDeclarationOnly', '--outDir', 'dist/types');
for (const internal of ['cli', 'host', 'launcher', 'script', ...COMMANDS.map((name) => `entries/${name}.d.ts`)])
  rmSync(`dist/types/${internal}`, { recursive: true });
// TypeScript needs the declarations again, marked as CommonJS.
cpSync('dist/types', 'dist/cjs/types', { recursive: true });
for (const name of ENTRIES) {
  for (const file of [`dist/${name}.d.mts`, `dist/cjs/${name}.d.ts`])
    writeFileSync(file, `export * from './types/entries/${name}.js';\n`);
}
