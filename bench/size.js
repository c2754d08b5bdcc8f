import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { report } from './measure.js';

const BUNDLES = {
  '`cmdlineArgs` alone': "export { cmdlineArgs } from 'preargs'",
  'all of `preargs/argv`': "export * from 'preargs/argv'",
  'all of `preargs`': "export * from 'preargs'",
  '`matchUsage` alone': "export { matchUsage } from 'preargs/usage'",
};

export function size() {
  const rows = Object.entries(BUNDLES).map(([name, contents]) => {
    const stdin = { contents, resolveDir: import.meta.dirname };
    const [{ contents: code }] = buildSync({
      stdin,
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
    }).outputFiles;
    return [name, code.length, gzipSync(code, { level: 9 }).length];
  });
  report('Size in bytes, bundled and minified by esbuild', ['', 'minified', 'gzipped'], rows);
}
