// What a launcher hands its remainder to.
import { isOn, nameOf } from '../../argv/option.js';
import { baseName } from '../../script/script.js';
import { buildScript } from '../build/build.js';
import { type Command, isRelative, type Launcher, type Part } from '../launcher.js';
import type { Sequel } from './offer.js';

export interface Surroundings {
  /** An absolute path from the launcher's folder. */
  beside(relative: string): string;
  /** The text of a file, or the empty string. */
  textOf(path: string): string;
}

/** A word as it is when no option is typed and no variable is set. */
function usualParts(parts: readonly Part[], launcher: Launcher, folder: string): string[] {
  return parts.flatMap((part) => {
    if (typeof part === 'string') return part;
    if (part.kind === 'literal') return part.text;
    if (part.kind === 'folder') return folder;
    if (part.kind === 'variable') return ['', ...usualParts(part.fallback ?? [], launcher, folder)];
    const { hasArg, default: text } = launcher.options.find((option) => nameOf(option) === part.name) ?? {};
    if (part.kind !== 'choice') return text ?? '';
    return usualParts(text !== undefined && (hasArg || isOn(text)) ? part.on : part.off, launcher, folder);
  });
}

/** The launcher as sh, up to manage.py. Tab should answer even where a command would be refused for what it lacks. */
function djangoScript(launcher: Launcher, command: Command): string {
  const lenient: Launcher = {
    ...launcher,
    help: '',
    options: launcher.options.map((option) => ({ ...option, required: false })),
    steps: launcher.steps.flatMap((step) =>
      step.kind === 'require' ? [] : step.kind === 'load' ? { ...step, isOptional: true } : step,
    ),
  };
  return buildScript(lenient, command, { program: 'manage.py', path: 'a launcher, for completion', folder: '.' });
}

/** `name` is the command that is completed, which must not be handed to itself. */
export function sequelOf(launcher: Launcher, command: Command, name: string, { beside, textOf }: Surroundings): Sequel {
  const written = command.words.slice(0, command.restAt);
  const usual = written.map((parts) => usualParts(parts, launcher, beside('.')));
  const texts = usual.map((parts) => (isRelative(parts) ? beside(parts.join('')) : parts.join('')));
  const words = (from: number): string[] => texts.filter((_text, n) => n >= from && usual[n].length);

  // A bare `manage.py` after anything but Python may be in a container.
  const at = texts.findIndex((text) => baseName(text) === 'manage.py');
  const isLocal =
    at >= 0 && (isRelative(usual[at]) || usual[at][0] === beside('.') || (at === 1 && /python[\d.]*$/.test(texts[0])));
  const path = isLocal ? beside(texts[at]) : '';
  if (path && /^[ \t]*(?:from|import) django\b/m.test(textOf(path))) {
    const start = [...written.slice(0, at), [{ kind: 'literal', text: path } as const]];
    const script = djangoScript(launcher, { ...command, words: start, restAt: start.length, hasRest: false });
    return { kind: 'django', words: words(at + 1), script, path: beside('launcher') };
  }
  const [first] = words(0);
  const isKnown = launcher.command && first !== '' && baseName(first ?? '') !== name;
  return isKnown ? { kind: 'command', words: words(0) } : { kind: 'files' };
}
