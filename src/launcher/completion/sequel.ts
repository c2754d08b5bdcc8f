// What a launcher hands its remainder to.
import { quoteInCode as quote } from '../../argv/sh-quote.js';
import { baseName } from '../../script/script.js';
import { buildScript } from '../build/build.js';
import { type Command, commandOf, literal, type Recipe } from '../launcher.js';
import { expandWord } from '../run/expand.js';
import type { Host } from '../run/planner.js';
import { rehearse } from '../run/rehearse.js';
import type { Sequel } from './offer.js';
import findProject from './shells/project.sh';

export interface Project {
  /** The launcher's name in its folder. */
  source: string;
  /** The text of a file, by its path from that folder, or the empty string. */
  textOf(path: string): string;
}

/** Stands for the launcher's folder, which is known only when Tab is pressed. */
const HOME = '\0';
/** For both grep -E and JavaScript. */
const IMPORTS_DJANGO = '^[ \t]*(from|import) django([^_]|$)';

const isAnchored = (path: string): boolean => path[0] === '/' || path[0] === HOME;

/** A world with no variables and no files. */
function nowhere(): Host {
  let cwd: string | undefined;
  return {
    env: {},
    isWindows: false,
    beside: (relative) => (relative ? `${HOME}/${relative.replace(/^\.\//, '')}` : HOME),
    readFile: () => undefined,
    enter(folder) {
      cwd = cwd === undefined || isAnchored(folder) ? folder : `${cwd}/${folder}`;
      return cwd;
    },
    showHelp() {
      throw new Error('no option is typed');
    },
  };
}

const inProject = (text: string): string => text.split(HOME).map(quote).join('"$home"');

/** sh that finds the project of the command in `$0`, and then runs these statements. */
const projectScript = (source: string, statements: readonly string[]): string =>
  [`source=${quote(source)}`, findProject.replace(/^#.*\n/gm, '').trimEnd(), ...statements].join('\n');

/** The launcher as sh, up to manage.py. Tab should answer even where a command would be refused for what it lacks. */
function djangoScript(recipe: Recipe, command: Command): string {
  const lenient: Recipe = {
    help: '',
    settings: { ...recipe.settings, unknown: 'keep', warnings: undefined },
    options: recipe.options.map((option) => ({ ...option, required: false })),
    steps: recipe.steps.flatMap((step) =>
      step.kind === 'require' ? [] : step.kind === 'load' ? { ...step, isOptional: true } : step,
    ),
  };
  return buildScript(lenient, command, { program: 'manage.py', path: 'a launcher, for completion', folder: '.' });
}

/** `name` is the command that is completed, which must not be handed to itself. */
export function sequelOf(recipe: Recipe, command: Command, name: string, { source, textOf }: Project): Sequel {
  const { scope, variables, cwd = HOME } = rehearse(recipe, [], nowhere());
  const written = command.words.slice(0, command.restAt);
  const usual = written.map((parts) => expandWord(parts, scope).map(({ text }) => text));

  // A bare `manage.py` after anything but Python may be in a container.
  const at = usual.findIndex(([text = '']) => baseName(text) === 'manage.py');
  const [found = ''] = usual[at] ?? [];
  const isLocal = found[0] === HOME || (at === 1 && /python[\d.]*$/.test(usual[0].join()));
  const path = (isAnchored(found) ? found : `${cwd}/${found}`).replace(HOME, '.');
  if (isLocal && new RegExp(IMPORTS_DJANGO, 'm').test(textOf(path))) {
    const start = commandOf([...written.slice(0, at), path[0] === '/' ? literal(path) : [path]]);
    const script = projectScript(source, [
      `(cd "$home" && command -p grep -Eq ${quote(IMPORTS_DJANGO)} ${quote(path)}) || exit 1`,
      `exec /bin/sh -c ${quote(djangoScript(recipe, start))} "$home/$source" "$@"`,
    ]);
    const words = usual.slice(at + 1).flat();
    return { kind: 'django', words: words.map((word) => word.replaceAll(HOME, '.')), script };
  }

  const words = usual.flat();
  if (!recipe.command || words[0] === '' || baseName(words[0] ?? '') === name) return { kind: 'files' };
  const folders = (variables.get('PATH')?.text.split(':') ?? []).filter(Boolean).join(':');
  const script = projectScript(source, [`printf '%s\\n' ${[folders, ...words].map(inProject).join(' ')}`]);
  if (words.some((word) => word.includes(HOME))) return { kind: 'project', words: [], script };
  return { kind: 'command', words, script: folders && script };
}
