// Chooses the script's help among its comments and strings.
import { SpecError } from '../../argv/errors.js';
import { settingOn, stepOn, VERBS } from '../launcher-lines.js';
import { TEXT_LIMIT } from '../limits.js';
import { type Comment, comments, docOf, markedComments } from './comments.js';
import { type Evidence, evidenceOf } from './evidence.js';
import { BEFORE_BUNDLING, noDoc } from './no-doc.js';
import { printedTexts } from './printed.js';
import {
  BARE_USAGE,
  CERTAIN,
  codeBelow,
  explains,
  functionOn,
  LAST_RESORT,
  NONE,
  type Place,
  rankOf,
  WHOLE,
} from './rank.js';
import { Source } from './source.js';

export type Candidate = Evidence & { comment: Comment; place: Place; rank: number };

/** A line that may stand above the help: an import, a setting, or the rest of one. */
const PREAMBLE =
  /^(?:[\s})\]]|(?:import|from|require|use|using|package|set|shopt|source)\b|\. |['"]use |<\?php|(?:\w+ )?[\w$@%{}, ]+ ?=)/;
/** How many runs of lines, with empty lines between them, one header may have. */
const MOST_RUNS = 8;

/** `Exports:` over a step or a comment. A misspelt verb such as `requires` counts, so that it is refused and not lost. */
function hasSteps(text: string): boolean {
  const first = /^exports ?:\s*(.*)/m.exec(text.toLowerCase())?.[1] ?? '';
  return stepOn(first) !== undefined || ['#', ...Object.keys(VERBS)].some((start) => first.startsWith(start));
}

/** Whether a run of comment lines, after an empty line, goes on with the help above it. */
function carriesOn(next: Comment, above: Evidence, source: Source): boolean {
  const own = evidenceOf(docOf(next));
  const isAtFunction = functionOn(source.lines[next.end]) !== undefined;
  if (own.isCode) return false;
  if (own.hasUsage) return !above.hasUsage && !isAtFunction;
  const isList = own.hasTags || own.solid > Number(above.flags.length > 0 && !next.lines[0].startsWith('  '));
  if (own.flags.length)
    return own.hasOptionsHeading || (isList && !isAtFunction && !explains(own, codeBelow(next, source.lines)));
  // `Run: the tests first`, in a script that has code of its own to run, is a remark.
  const mayRun = (): boolean => above.hasSections || own.text.includes('{') || source.hasNoCodeFrom(next.end);
  const hasSetting = own.lines.some(({ text, indent }) => indent === 0 && settingOn(text)?.value !== undefined);
  return hasSetting || hasSteps(own.text) || (/^run ?:/i.test(own.text) && mayRun());
}

/** The first of these comments, with those after it that belong to it. Only runs of lines, with empty ones between, can. */
function withSequel([first, ...others]: readonly Comment[], source: Source): Comment {
  let [found, all] = [first, first];
  for (const next of first.form.closer ? [] : others) {
    if (next.form !== first.form || source.lines.slice(all.end, next.start).some((line) => line.trim())) break;
    const above = evidenceOf(docOf(found));
    if (!(above.hasUsage || above.solid > 1 || above.hasTags)) break;
    const numbers = [...all.numbers, all.end + 1, ...next.numbers];
    all = { ...all, lines: [...all.lines, '', ...next.lines], numbers, end: next.end };
    if (carriesOn(next, above, source)) found = all;
  }
  return found;
}

function candidateOf(comment: Comment, place: Place, source: Source, name?: string): Candidate {
  const evidence = evidenceOf(docOf(comment));
  return { ...evidence, comment, place, rank: rankOf(evidence, comment, place, source.lines, name) };
}

/** The texts that stand in one piece, in the order of the source. No more is read than the next one needs. */
function* unbrokenCandidates(source: Source, program?: string): Generator<Candidate> {
  for (const marked of markedComments(source)) yield candidateOf(marked, 'top', source, program);
  const later = comments(source, { program });
  const near: Comment[] = [];
  let place: Place = 'header';
  for (let row = 0; ; row = (near.shift() as Comment).end) {
    // Only a run of lines can have a sequel.
    while (near.length < (near[0]?.form.closer ? 1 : MOST_RUNS)) {
      const next = later.next();
      if (next.done) break;
      near.push(next.value);
    }
    if (!near.length) return;
    for (const line of source.lines.slice(row, near[0].start))
      if (place !== 'body' && line.trim()) place = PREAMBLE.test(line) && !functionOn(line) ? 'top' : 'body';
    if (place === 'header' && near[0].form.kind === 'string') place = 'top';
    if (/[-:]/.test(near[0].lines.join())) yield candidateOf(withSequel(near, source), place, source, program);
  }
}

export const printedCandidates = (source: Source, program?: string): Candidate[] =>
  printedTexts(source, program).map((comment) => candidateOf(comment, 'body', source, program));

/** Help that needs no further sign of being help. */
export const isWhole = ({ flags, hasUsage, hasOptionsHeading, rank }: Candidate): boolean =>
  rank > LAST_RESORT && flags.length > 0 && (hasUsage || hasOptionsHeading);

const strongest = (candidates: readonly Candidate[]): Candidate | undefined =>
  candidates.reduce<Candidate | undefined>((best, each) => (each.rank > (best?.rank ?? NONE) ? each : best), undefined);

/** A bundler keeps a `/*!` comment, but may move it anywhere. So in JavaScript, it beats all but a comment at the top. */
function bestOf(candidates: readonly Candidate[], source: Source, name?: string): Candidate | undefined {
  const best = strongest(candidates);
  if (!best || (best.place !== 'body' && best.comment.form.kind !== 'string')) return best;
  const isKept = ({ comment, hasUsage, flags }: Candidate): boolean =>
    hasUsage && flags.length > 0 && /^\s*\/\*!/.test(source.lines[comment.start]);
  const kept = strongest(candidates.filter(isKept));
  return kept && source.isJavaScript(name) ? kept : best;
}

/** `a` for `a.sh` and for `./a`. */
const stemOf = (word = ''): string => word.replace(/^.*\//, '').split('.', 1)[0].toLowerCase();

/**
 * Whether a text further down is another program's, since its `Usage:` names neither the script nor what the `Usage:` at
 * the top does. `$0` and `%prog` stand for any name.
 */
function isOtherProgram(text: Candidate, top: Candidate, name = top.program): boolean {
  if (text.place !== 'body' || !/^\w/.test(text.program ?? '')) return false;
  const names = (candidate: Candidate, word?: string): boolean =>
    candidate.pattern.split(/\s+/).some((each) => stemOf(each) === stemOf(word));
  if (names(text, name) || names(text, top.program) || names(top, text.program)) return false;
  // Where the top does not start with the script's name either, the script's own help may use a third.
  return text.rank < WHOLE || stemOf(top.program) === stemOf(name);
}

/** `name` is the script's, without its folder. `isCut` says that it goes on past `text`. */
export function findDocComment(text: string, name?: string, isCut: boolean = text.length > TEXT_LIMIT): Candidate {
  const source = new Source(text.slice(0, TEXT_LIMIT));
  // A last line this short may be the start of a marker that was cut off.
  const end = source.lines.length - Number(source.lines[source.lines.length - 1].trim().length < 2);
  const isThere = ({ comment, rank }: Candidate): boolean => rank > NONE && !(isCut && comment.end >= end);
  const found: Candidate[] = [];
  let passedOver: Candidate | undefined;
  for (const candidate of unbrokenCandidates(source, name)) {
    if (isThere(candidate) && candidate.rank === CERTAIN) return candidate;
    if (isThere(candidate)) found.push(candidate);
    else if (candidate.hasUsage) passedOver ??= candidate;
  }

  const top = found.find(({ rank, program }) => rank === BARE_USAGE && /^\w/.test(program ?? ''));
  const isOwn = (candidate: Candidate): boolean => !top || !isOtherProgram(candidate, top, name);
  const own = found.filter(isOwn);

  // What declares nothing gives way to whole help, wherever that stands and however it is printed.
  const best = bestOf(own, source, name);
  if (best && best.rank > LAST_RESORT && (best.flags.length || best.hasSections)) return best;
  const printed = printedCandidates(source, name);
  const chosen = bestOf([...own, ...printed.filter(isThere).filter(isOwn)].filter(isWhole), source, name) ?? best;
  if (chosen) return chosen;
  if (isCut) throw new SpecError(`no whole doc comment within the limit of 1 MiB; ${BEFORE_BUNDLING}`);
  throw noDoc(source, name, passedOver ?? printed.find(({ hasUsage }) => hasUsage));
}

/** The script's own help, from a comment, a docstring or a string, without markers and common indent. */
export function docComment(source: string): string {
  return findDocComment(source).text;
}
