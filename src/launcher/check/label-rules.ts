// A bare word between two gaps, as in `-f  DANGEROUS  skip the checks`: a placeholder or a label, where either may be meant.
import { flagsOf, type Option, titleOf } from '../../argv/option.js';
import type { Line } from '../../help/classify.js';
import { suitsFlag } from '../../help/description.js';
import { isLabel, isStatus } from '../../help/guesses.js';
import type { Guess } from '../../help/head.js';
import type { Rule } from './problem.js';

/** A value is described as `the reference` or `where to write`, and a flag by what it does. */
const DESCRIBES_VALUE = /^(?:the|an?|wh(?:at|ere|ich|om?)|how) /i;

function isDoubtful(line: Line, guess: Guess, { hasArg, default: fallback = '', description = '' }: Option): boolean {
  if (!hasArg) return !isStatus(guess);
  return isStatus(guess) || (isLabel(line, guess) && suitsFlag(fallback) && !DESCRIBES_VALUE.test(description));
}

export const doubtfulWord: Rule = ({ lines, entries }) => {
  const options = new Map(entries.map(({ option, line }) => [line, option]));
  return lines.flatMap((line) => {
    const guess = line.head?.guess;
    const option = options.get(line.number);
    if (!guess || !option || !isDoubtful(line, guess, option)) return [];
    const reading = `${guess.word} is read as the ${option.hasArg ? 'placeholder' : 'description'} of ${titleOf(option)}`;
    const fix = `write "${flagsOf(option).join(', ')} ${guess.word}" if it takes a value, or else one space after ${guess.word}`;
    return { line: line.number, message: `${reading}; ${fix}` };
  });
};
