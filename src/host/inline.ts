// A script with its inline block brought up to date.
import { SpecError } from '../argv/errors.js';
import { faultAt } from '../help/fault.js';
import { TEXT_LIMIT } from '../help/limits.js';
import { type Beside, besideFile, fileNamedIn, scriptNamedIn, sourcingBlock } from '../launcher/build/beside.js';
import { blockCode, type Script, wholeBlock } from '../launcher/build/block.js';
import { hasMoved, withMarkers } from '../launcher/build/place.js';
import { shellName } from '../launcher/launcher.js';
import { type Block, findBlock, withoutBlock } from '../launcher/read/markers.js';
import { checkNames, readLauncher } from '../launcher/read/read-launcher.js';
import { isShellScript, shebangOf } from '../script/script.js';
import { fs, path } from '../system/builtins.js';
import { decode } from '../system/decode.js';
import { isFile } from '../system/is-file.js';
import { readText, startOf } from '../system/read-text.js';
import { homeOf, type NewFile, oldText, targetOf } from '../system/replace-file.js';
import { checkTable, IS_SOURCE, isSameFile, NOT_OURS, realNameOf, wayFrom } from './command.js';
import { type DocFile, fileOf } from './doc-file.js';

export const STALE_BLOCK = 'the inline block is stale; run preargs build --inline';

// Lines are held as Latin-1, a character for each byte, so that all that is not ours is written back as it was.
const bytesOf = (lines: readonly string[]): Buffer => Buffer.from(lines.join('\n'), 'latin1');
const linesOf = (bytes: Buffer): string[] => bytes.toString('latin1').split('\n');

function docIn(name: string, lines: readonly string[]): DocFile {
  const block = findBlock(lines);
  const bytes = bytesOf(block ? withoutBlock(lines, block) : lines);
  const isCut = bytes.length > TEXT_LIMIT;
  return fileOf(name, { ...decode(bytes.subarray(0, TEXT_LIMIT), isCut), isCut }, readLauncher);
}

/** Where a block's code stands, if not in the block. */
interface Place extends Pick<Beside, 'there' | 'back'> {
  /** For messages, and for reading and writing it. */
  name: string;
}

/** `out` is the file that was asked for. Without one, a block keeps the file that it names, or its own code. */
function placeOf(script: string, firstLine: string, out: string | undefined): Place | undefined {
  const real = fs().realpathSync.native(script);
  const folder = path().dirname(real);
  const named = fileNamedIn(Buffer.from(firstLine, 'latin1').toString());
  const name = out ?? (named && (path().relative('.', path().join(folder, named)) || '.'));
  if (name === undefined) return undefined;
  if (isSameFile(name, script)) throw new SpecError(`${name}: ${IS_SOURCE}`);
  const home = homeOf(name);
  const there =
    out === undefined ? (named as string) : wayFrom(folder, path().join(home, path().basename(targetOf(name))));
  return { name, there, back: wayFrom(home, real) };
}

const fingerprintOf = (code: string): string =>
  process.getBuiltinModule('node:crypto').createHash('sha256').update(code).digest('hex').slice(0, 12);

/** What stands between the markers, and the text of the file beside the script if it has a `place`. */
function generated(file: DocFile, script: Script, place?: Place): [block: string, text?: string] {
  if (!place) return [wholeBlock(file, script)];
  const code = blockCode(file, script, true);
  const beside = { ...place, code, fingerprint: fingerprintOf(code) };
  return [sourcingBlock(file, script, beside), besideFile(script, beside)];
}

/** The same lines with a new block, and the text that goes with it. */
function withNewBlock(name: string, lines: readonly string[], place?: Place): { lines: string[]; text?: string } {
  const file = { ...docIn(name, lines), isInline: true };
  if (file.command)
    throw faultAt(file.command.line, 'with an inline block, the script runs its command itself; remove Run:');
  checkTable(file);
  checkNames(file, (each) => shellName('opt', each));
  const { start, end } = findBlock(lines) as Block;
  const script = { program: realNameOf(file), hasMoved: hasMoved(lines.slice(0, start)) };
  const [block, text] = generated(file, script, place);
  return { lines: [...lines.slice(0, start + 1), ...linesOf(Buffer.from(block)), ...lines.slice(end)], text };
}

/** Refuses a file that we did not write, or that another script would then be left with. */
function checkOwner({ name, back }: Place): void {
  const owner = scriptNamedIn(startOf(name));
  if (owner === undefined) throw new SpecError(`${name}: ${NOT_OURS}`);
  if (owner !== back && isFile(path().join(homeOf(name), owner)))
    throw new SpecError(`${name}: holds the code of ${owner}; name another file with -o`);
}

/** The files that are not as they should be, each as it should be, and the line of the block. */
export function rebuilt(name: string, out?: string): { stale: NewFile[]; line: number } {
  if (name === '-' || !isShellScript(name, shebangOf(readText(name, TEXT_LIMIT).text)))
    throw new SpecError('is no sh or bash script, so it cannot hold an inline block; use preargs build -o <out>');
  const old = fs().readFileSync(name);
  const lines = linesOf(old);
  if (/^[\xef\xfe\xff]|[\0\r]/.test(lines[0]))
    throw new SpecError('has CR line ends or a byte-order mark, or is UTF-16, none of which sh can run');
  const marked = findBlock(lines) ? lines : withMarkers(lines, docIn(name, lines).lines);
  const { start } = findBlock(marked) as Block;
  const place = placeOf(name, marked[start + 1], out);
  // The code quotes line numbers, which the block moves itself if the help stands below it.
  const fresh = withNewBlock(name, withNewBlock(name, marked, place).lines, place);

  const stale: NewFile[] = [];
  if (place && fresh.text) {
    const oldCode = oldText(place.name);
    if (oldCode !== undefined) checkOwner(place);
    if (fresh.text !== oldCode) stale.push({ name: place.name, content: fresh.text });
  }
  if (!bytesOf(fresh.lines).equals(old)) stale.push({ name, content: bytesOf(fresh.lines) });
  return { stale, line: start + 1 };
}
