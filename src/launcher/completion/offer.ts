// What Tab offers, as data that is the same for every shell.
import { flagsOf, nameOf, negationsOf, type Option } from '../../argv/option.js';
import type { Settings } from '../../argv/scanner.js';
import type { Help } from '../launcher.js';
import { diskHint, setIn } from '../placeholder.js';

/** What may stand in some place. */
export interface Candidates {
  words: readonly string[];
  disk: 'files' | 'folders' | '';
}

export interface Flag extends Candidates {
  flags: string[];
  /** Its argument is the `next` word, or only the `rest` of its own. */
  takes: 'next' | 'rest' | '';
}

/** Where a command line has got to, by its words that are no options. */
export interface Stage extends Candidates {
  options: readonly Option[];
  /** The stage that each of `words` leads to, and the one that any other word does. */
  targets: number[];
  other: number;
}

/** What follows the command word. */
export type Sequel =
  /** Further stages, with options among their words. */
  | { kind: 'stages' }
  | { kind: 'files' }
  /**
   * What the shell offers after these words. With none, that is a command. `script` is sh that is given the typed command
   * as `$0`, and prints a line of folders for PATH and a line for each word. For `project`, only it knows the words.
   */
  | { kind: 'command' | 'project'; words: string[]; script: string }
  /** Django's answers, after these words. `script` is sh that starts the typed command's manage.py. */
  | { kind: 'django'; words: string[]; script: string };

export interface Offer {
  /** The command that is completed. */
  name: string;
  flags: Flag[];
  /** The first is the start. */
  stages: Stage[];
  sequel: Sequel;
  /** How the options take their arguments. */
  settings: Pick<Settings, 'attached' | 'greedy'>;
}

export function flagsFor(options: readonly Option[]): Flag[] {
  return options.flatMap((option): Flag[] => {
    const { hasArg, choices, placeholder } = option;
    const words = (hasArg && (choices ?? setIn(placeholder))) || [];
    const disk = (hasArg && !words.length && (diskHint(placeholder) ?? diskHint(nameOf(option)))) || '';
    const own: Flag = {
      flags: flagsOf(option),
      takes: hasArg === 'optional' ? 'rest' : hasArg ? 'next' : '',
      words,
      disk,
    };
    return option.negatable ? [own, { flags: negationsOf(option), takes: '', words: [], disk: '' }] : [own];
  });
}

/** For a help with no patterns to follow: one stage, with all the options. */
export const plainOffer = (name: string, { options, settings }: Help, sequel: Sequel): Offer => ({
  name,
  flags: flagsFor(options),
  stages: [{ options, words: [], targets: [], other: 0, disk: 'files' }],
  sequel,
  // An ordinary program reads its options as getopt does.
  settings: { attached: sequel.kind === 'stages', ...settings },
});
