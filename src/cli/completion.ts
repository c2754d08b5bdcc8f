// preargs completion
import { UsageError } from '../argv/errors.js';
import { inFile } from '../help/fault.js';
import { TEXT_LIMIT } from '../help/limits.js';
import { folderOf, realNameOf, runnable } from '../host/command.js';
import { type DocFile, readDocFile } from '../host/doc-file.js';
import { type Offer, plainOffer, type Sequel } from '../launcher/completion/offer.js';
import { completionScript, SHELLS } from '../launcher/completion/script.js';
import { sequelOf } from '../launcher/completion/sequel.js';
import { usageOffer } from '../launcher/completion/stages.js';
import { isScript } from '../script/script.js';
import { path } from '../system/builtins.js';
import { isFile } from '../system/is-file.js';
import { STDOUT, write } from '../system/output.js';
import { readText } from '../system/read-text.js';
import { optionsAndWords } from './own-options.js';
import { usageOf } from './parse-usage.js';

const HELP = `Usage:
  preargs completion [--name <command>] [--usage] <shell> <file>

Prints a script for Tab completion in bash, zsh or fish.

  --name <command>   the command to complete, if not the file's name
  --usage            follow the whole usage pattern`;

function sequelFor(file: DocFile, name: string): Sequel {
  // Plain help with no Run: is that of an ordinary program, whose options may follow its words.
  if (!file.command && (file.name === '-' || !isScript(file.name, file.shebang))) return { kind: 'stages' };
  if (!file.command && realNameOf(file) !== 'manage.py') return { kind: 'files' };
  const folder = folderOf(file);
  return sequelOf(file, runnable(file, ['./manage.py'], false).command, name, {
    source: realNameOf(file),
    textOf: (relative) => {
      const other = path().resolve(folder, relative);
      return isFile(other) ? readText(other, TEXT_LIMIT).text : '';
    },
  });
}

export function completion(args: readonly string[]): void {
  const { values, words } = optionsAndWords(
    args,
    HELP,
    [{ long: 'name', hasArg: true }, { long: 'usage' }],
    ['<shell>', '<file>'],
  );
  const [shell, fileName] = words;
  if (!Object.hasOwn(SHELLS, shell))
    throw new UsageError('invalid-value', `unknown shell ${shell}; expected one of ${Object.keys(SHELLS).join(', ')}`);
  const name = (values.name as string | undefined) ?? path().basename(fileName);
  if (!/^[^\s=\p{Cc}-][^\s=\p{Cc}]*$/u.test(name))
    throw new UsageError('invalid-value', `"${name}" cannot be completed as a command; give one with --name`);

  const file = readDocFile(fileName);
  const offer = inFile(
    file.label,
    (): Offer => (values.usage ? usageOffer(name, usageOf(file)) : plainOffer(name, file, sequelFor(file, name))),
  );
  write(STDOUT, completionScript(offer, SHELLS[shell]));
}
