import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { ROOT } from './files.js';

/** Imports a source file whose functions are not public. */
export function importSource(path) {
  const { outputFiles } = buildSync({
    entryPoints: [join(ROOT, 'src', path)],
    bundle: true,
    format: 'esm',
    loader: { '.sh': 'text' },
    write: false,
  });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}
