// Lays a narrowed pattern out as a list of instructions: an automaton over the positional words.
import type { Step, WordElement } from './narrow.js';

type Count = Extract<Step, { type: 'count' }>;

export type Instruction =
  | WordElement
  | Count
  /** Goes on at each target in turn, until one leads to a match. */
  | { type: 'branch'; targets: number[] }
  | { type: 'end' };

export interface Program {
  code: Instruction[];
  /** For each option, the last instruction from which it can still be counted. */
  lastChance: Map<number, number>;
}

export function compile(pattern: Step): Program {
  const code: Instruction[] = [];
  const lastChance = new Map<number, number>();

  function branch(): number[] {
    const targets: number[] = [];
    code.push({ type: 'branch', targets });
    return targets;
  }

  function emit(step: Step): void {
    if (step.type === 'loop') {
      const start = code.length;
      emit(step.item);
      branch().push(start, code.length);
      for (const each of code.slice(start)) if (each.type === 'count') lastChance.set(each.slot, code.length - 1);
    } else if (!('items' in step)) {
      if (step.type === 'count') lastChance.set(step.slot, code.length);
      code.push(step);
    } else if (step.type === 'sequence') {
      for (const item of step.items) emit(item);
    } else {
      const starts = branch();
      const exits = step.items.map((item) => {
        starts.push(code.length);
        emit(item);
        return branch();
      });
      for (const exit of exits) exit.push(code.length);
    }
  }

  emit(pattern);
  code.push({ type: 'end' });
  return { code, lastChance };
}
