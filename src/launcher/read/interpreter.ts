// What runs a script.
import { baseName, byExtension } from './script.js';

function byShebang(shebang: string, isWindows: boolean): string[] {
  const [program, ...words] = shebang.split(/\s+/);
  const name = baseName(program);
  if (isWindows) return name === 'env' ? words.filter((word) => word !== '-S') : [name, ...words];
  if (name !== 'env') return [program, ...words];
  // `env -S` splits its one argument by rules of its own.
  if (words[0]?.startsWith('-S')) return [program, shebang.slice(program.length).trim()];
  return /^[^-=][^=]*$/.test(words[0] ?? '') ? words : [program, ...words];
}

/** The words that go before the file's name: by its shebang, else by its extension, for which `node` is the Node to use. */
export function interpreterFor(file: string, shebang: string, node: string, isWindows: boolean): string[] | undefined {
  const known = byExtension(file);
  if (!shebang && !known) return undefined;
  const words = shebang ? byShebang(shebang, isWindows) : [known === 'node' ? node : (known as string)];
  // Without `--`, Node acts on an `--env-file` that is meant for the script.
  const needsDashes = shebang ? /(?:^|[\s/\\])node(?:js|\.exe)?(?:\s+-\S+)*(?<! --)$/.test(shebang) : known === 'node';
  return needsDashes ? [...words, '--'] : words;
}
