// Bundles stage.mts, with its help and with preargs, into one file that needs no dependency.
import { build } from 'esbuild';
import { inlineHelp } from './inline-help.js';

await build({
  entryPoints: ['stage.mts'],
  outfile: 'dist/stage.cjs',
  bundle: true,
  minify: true,
  platform: 'node',
  plugins: [inlineHelp],
});
