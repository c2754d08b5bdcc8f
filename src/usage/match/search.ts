// Runs a program over the positional words: depth first, so that earlier elements take as much as they can, and never
// twice from the same instruction, position and tally, so that time grows with their product and no faster.
import type { Slot } from '../usage.js';
import type { Claim } from './command-line.js';
import type { WordElement } from './narrow.js';
import type { Program } from './program.js';
import { type Budget, Tallies, type Tally } from './tally.js';

export interface Input {
  /** `null` is the `--` that anchors. */
  words: readonly (string | null)[];
  claims: ReadonlyMap<number, Claim>;
  counts: ReadonlyMap<number, number>;
  /** The first position at which `%` may start. */
  restFrom: number;
  /** The command line goes on past these words, so only `%` can end the match. */
  needsRest: boolean;
}

export interface Path {
  /** The element that took the word at each position. Stale where an option took it. */
  takers: WordElement[];
  /** How many words the option took, for the claim at each position. */
  claimed: Map<number, number>;
  /** The position where the words end, or where `%` starts. */
  end: number;
  rest?: WordElement;
}

export interface Outcome {
  path?: Path;
  /** How far any path got, and the instructions that could not go on from there. */
  furthest: number;
  stuckAt: Set<number>;
}

interface Thread {
  at: number;
  position: number;
  tally: Tally;
  /** For a thread that resumes after a claim: where that starts. */
  claim?: number;
}

function isFirstTry(tally: Tally, at: number, position: number): boolean {
  tally.tried[at] ??= new Set();
  return tally.tried[at].size < tally.tried[at].add(position).size;
}

function takes(element: WordElement, word: string | null | undefined, slots: readonly Slot[]): boolean {
  if (element.type === 'command') return word === slots[element.slot].key;
  return element.type === 'dashes' ? word === null : typeof word === 'string';
}

export function search(program: Program, input: Input, slots: readonly Slot[], budget: Budget): Outcome {
  const { code } = program;
  const { words, claims } = input;
  const outcome: Outcome = { furthest: 0, stuckAt: new Set() };
  if (program.lastChance.size < input.counts.size) return outcome;

  const tallies = new Tallies(program, input.counts, budget);
  const path: Path = { takers: [], claimed: new Map(), end: words.length };
  const threads: Thread[] = [];

  /** On first reaching a word, an option before it may take it and those after it. */
  function arrive(at: number, position: number, tally: Tally): void {
    const claim = claims.get(position);
    if (!claim) threads.push({ at, position, tally });
    else if (isFirstTry(tally, code.length + at, position)) {
      for (let n = 0; n <= claim.length; n++) {
        threads.push({ at, position: position + (claim.yields ? claim.length - n : n), tally, claim: position });
      }
    }
  }

  function stuck(at: number, position: number): false {
    if (position > outcome.furthest) outcome.stuckAt.clear();
    outcome.furthest = Math.max(outcome.furthest, position);
    if (position === outcome.furthest) outcome.stuckAt.add(at);
    return false;
  }

  /** Runs one instruction, and leaves its successors on the stack. Returns whether the match is complete. */
  function step({ at, position, tally }: Thread): boolean {
    const instruction = code[at];
    if (instruction.type === 'end') return (position === words.length && !input.needsRest) || stuck(at, position);
    if (instruction.type === 'rest') {
      if (position < input.restFrom || !tallies.move(tally, at, code.length)) return false;
      Object.assign(path, { end: position, rest: instruction });
      return true;
    }
    if (instruction.type === 'branch') {
      if (!isFirstTry(tally, at, position)) return false;
      for (const target of instruction.targets.toReversed()) {
        const next = tallies.move(tally, at, target);
        if (next) threads.push({ at: target, position, tally: next });
      }
    } else if (instruction.type === 'count') {
      const next = tallies.count(tally, at, instruction);
      if (next) threads.push({ at: at + 1, position, tally: next });
    } else if (takes(instruction, words[position], slots)) {
      path.takers[position] = instruction;
      arrive(at + 1, position + 1, tally);
    } else stuck(at, position);
    return false;
  }

  arrive(0, 0, tallies.empty);
  for (let thread = threads.pop(); thread; thread = threads.pop()) {
    const taken = thread.position - (thread.claim ?? thread.position);
    if (thread.claim !== undefined) path.claimed.set(thread.claim, taken);
    if (taken) arrive(thread.at, thread.position, thread.tally);
    else if (step(thread)) return { ...outcome, path };
  }
  return outcome;
}
