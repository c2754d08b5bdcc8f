// An esbuild plugin to copy. It replaces each readDocComment(import.meta.url) with the help of the module that makes the
// call, so that the bundle reads no file. A module that makes the call and has no help fails the build.
import { readFileSync } from 'node:fs';
import { readDocComment } from 'preargs';

const CALL = /(?:[\w$]+\.)?\breadDocComment\(\s*(?:import\.meta\.(?:url|filename)|__filename)[\s,]*\)/g;

export const inlineHelp = {
  name: 'inline-help',
  setup(build) {
    build.onLoad({ filter: /\.[cm]?[jt]sx?$/, namespace: 'file' }, ({ path }) => {
      const source = readFileSync(path, 'utf8');
      const contents = source.replace(CALL, () => JSON.stringify(readDocComment(path)));
      return contents === source ? undefined : { contents, loader: 'default' };
    });
  },
};
