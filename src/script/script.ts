// What makes a file a script.

/** Source files by extension, with the interpreter that runs them where there is an obvious one. */
// biome-ignore format: a table
const INTERPRETERS: Record<string, string | null> = {
  '.py': 'python3', '.pyw': 'python3',
  '.js': 'node', '.mjs': 'node', '.cjs': 'node', '.ts': 'node', '.mts': 'node', '.cts': 'node',
  '.sh': 'sh', '.bash': 'bash', '.zsh': 'zsh', '.ksh': 'ksh', '.fish': 'fish',
  '.rb': 'ruby', '.pl': 'perl', '.php': 'php', '.r': 'Rscript', '.ps1': 'pwsh', '.lua': 'lua',
  '.jsx': null, '.tsx': null, '.c': null, '.cc': null, '.cpp': null, '.go': null, '.rs': null, '.java': null,
};

export const baseName = (file: string): string =>
  file.slice(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);

/** `.env`, `.env.prod` or `prod.env` */
export const isEnvName = (file: string): boolean => /^\.env\.|\.env$/.test(baseName(file));

export function byExtension(file: string): string | null | undefined {
  const name = baseName(file);
  const dot = name.lastIndexOf('.');
  return dot > 0 ? INTERPRETERS[name.slice(dot).toLowerCase()] : undefined;
}

/** The first line after its `#!`, or the empty string. */
export const shebangOf = (text: string): string => /^#!(.*)/.exec(text)?.[1].trim() ?? '';

/** `preargs`, `node_modules/.bin/preargs`, `bin/preargs.cjs`, `preargs@1` */
export const isPreargs = (word: string): boolean => /(?:^|[\\/])preargs(?:\.[cm]?js|\.cmd|@[^\\/]*)?["']?$/.test(word);

export const namesPreargs = (shebang: string): boolean => shebang.split(/\s+/).some(isPreargs);

export function isScript(file: string, shebang: string): boolean {
  return shebang ? !namesPreargs(shebang) : byExtension(file) !== undefined;
}

/** For sh or bash, or for one of the shells that serve as sh. */
export function isShellScript(file: string, shebang: string): boolean {
  const words = shebang ? shebang.split(/\s+/) : [byExtension(file) ?? ''];
  const program = words.map(baseName).find((word) => !/^(?:env$|busybox$|-|\w+=)/.test(word));
  return /^(?:[bd]?a|mk)?sh$/.test(program ?? '');
}
