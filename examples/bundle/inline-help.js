// An esbuild plugin to copy. It replaces each readDocComment(import.meta.url) with the help of the module that makes the
// call, so that the bundle reads no file. A module that makes the call and has no help fails the build.
import { readFileSync } from 'node:fs';
import { readDocComment } from 'preargs';

// The function, also as a member of preargs, and as tsc writes it for CommonJS.
const CALLEE = /(?:(?:[\w$]+|require\(['"]preargs['"]\))\.)?\breadDocComment|\(0, [\w$]+\.readDocComment\)/;
const OWN_FILE = /\(\s*(?:import\.meta\.(?:url|filename)|__filename)[\s,]*\)/;
const CALL = new RegExp(`(?:${CALLEE.source})${OWN_FILE.source}`, 'g');
const OTHER_USE = /(?<!function )\breadDocComment(?:\)?\(| as |: \w)/;

export const inlineHelp = {
  name: 'inline-help',
  setup(build) {
    build.onLoad({ filter: /\.[cm]?[jt]sx?$/, namespace: 'file' }, ({ path }) => {
      const source = readFileSync(path, 'utf8');
      const contents = source.replace(CALL, () => JSON.stringify(readDocComment(path)));
      const warnings = OTHER_USE.test(contents) ? [{ text: `${path}: a use of readDocComment was not inlined` }] : [];
      return contents === source ? { warnings } : { contents, loader: 'default', warnings };
    });
  },
};
