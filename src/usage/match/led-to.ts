// Which patterns a command line has begun, for the help of one command.
import { limitsOf } from '../read/limits.js';
import type { ReadUsageSettings, Usage } from '../usage.js';
import { Matcher } from './matcher.js';

/**
 * The numbers of the patterns that take the most of `words` as commands, and then the most at all. None, if none takes
 * a command.
 */
export function patternsLedTo(usage: Usage, words: readonly string[], settings: ReadUsageSettings): number[] {
  const matcher = new Matcher(usage, words, settings);
  const scores = usage.patterns.map((pattern) => {
    const attempt = matcher.attempt(pattern, limitsOf(pattern), matcher.args.length, new Map());
    const { taken, commands } = matcher.progressOf(pattern, attempt);
    return commands && commands * (words.length + 1) + taken;
  });
  const best = scores.reduce((a, b) => Math.max(a, b));
  return best ? [...scores.keys()].filter((n) => scores[n] === best) : [];
}
