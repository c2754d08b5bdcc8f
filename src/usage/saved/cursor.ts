import { faultAt } from '../../help/fault.js';

/** A place in a text that is read from start to end. */
export class Cursor {
  at = 0;

  constructor(readonly text: string) {}

  get isDone(): boolean {
    return this.at >= this.text.length;
  }

  /** Moves past what a sticky pattern matches here, and returns the match. */
  take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  skip(mark: string): boolean {
    const isThere = this.text.startsWith(mark, this.at);
    if (isThere) this.at += mark.length;
    return isThere;
  }

  fail(problem: string, at: number = this.at): never {
    throw faultAt(this.text.slice(0, at).split('\n').length, problem);
  }
}
