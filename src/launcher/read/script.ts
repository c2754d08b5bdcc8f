// What makes a file a script, and what runs it.
import { path } from '../system/builtins.js';

/** Source files by extension, with the interpreter that runs them where there is an obvious one. */
function interpreters(): Record<string, string | null> {
  const python = process.platform === 'win32' ? 'python' : 'python3';
  const node = process.execPath;
  // biome-ignore format: a table
  return {
    '.py': python, '.pyw': python,
    '.js': node, '.mjs': node, '.cjs': node, '.ts': node, '.mts': node, '.cts': node,
    '.sh': 'sh', '.bash': 'bash', '.zsh': 'zsh', '.ksh': 'ksh', '.fish': 'fish',
    '.rb': 'ruby', '.pl': 'perl', '.php': 'php', '.r': 'Rscript', '.ps1': 'pwsh',
    '.jsx': null, '.tsx': null, '.c': null, '.cc': null, '.cpp': null, '.go': null, '.rs': null, '.java': null,
  };
}

const byExtension = (file: string): string | null | undefined => interpreters()[path().extname(file).toLowerCase()];

/** The first line after its `#!`, or the empty string. */
export const shebangOf = (text: string): string => /^#!(.*)/.exec(text)?.[1].trim() ?? '';

/** `preargs`, `node_modules/.bin/preargs`, `bin/preargs.cjs`, `preargs@1` */
export const isPreargs = (word: string): boolean => /(?:^|[\\/])preargs(?:\.[cm]?js|\.cmd|@[^\\/]*)?["']?$/.test(word);

export const namesPreargs = (shebang: string): boolean => shebang.split(/\s+/).some(isPreargs);

export function isScript(file: string, shebang: string): boolean {
  return shebang ? !namesPreargs(shebang) : byExtension(file) !== undefined;
}

/** The words that go before the file's name to run it: by its shebang, else by its extension. */
export function interpreterFor(file: string, shebang: string): string[] | undefined {
  if (!shebang) {
    const interpreter = byExtension(file);
    return interpreter ? [interpreter] : undefined;
  }
  const [program, ...words] = shebang.split(/\s+/);
  const name = path().basename(program);
  if (process.platform === 'win32') return name === 'env' ? words.filter((word) => word !== '-S') : [name, ...words];
  if (name !== 'env') return [program, ...words];
  // `env -S` splits its one argument by rules of its own.
  if (words[0]?.startsWith('-S')) return [program, shebang.slice(program.length).trim()];
  return /^[^-=][^=]*$/.test(words[0] ?? '') ? words : [program, ...words];
}
