// dist/run.cjs: starts dist/run-code.cjs with V8's code cache, since compiling it is half of the time that a launch adds.
//
// The cache lies beside the code, so whoever could change the one could change the other. Its name holds all that it
// depends on, and without it, or where it cannot be written, everything works as well, only slower.
import { fs } from '../../system/builtins.js';
import type * as Bundle from './run.js';

// Filled in by the build.
declare const RUN_HASH: string;

const { arch, env, versions } = process;
const source = `${__dirname}/run-code.cjs`;
const cache = `${__dirname}/run-${RUN_HASH}-${versions.node}-${arch}.cache`;
const mayCache = !env.NODE_DISABLE_COMPILE_CACHE && !versions.bun && !versions.deno;

function readCache(): Buffer | undefined {
  try {
    return mayCache ? fs().readFileSync(cache) : undefined;
  } catch {
    return undefined;
  }
}

const cachedData = readCache();
const { Script } = process.getBuiltinModule('node:vm');
const script = new Script(fs().readFileSync(source, 'utf8'), { filename: source, cachedData });

/** V8 compiles a function when it is first called, so this waits until nearly all have been. */
function writeCache(): void {
  if (cachedData || !mayCache) return;
  const draft = `${cache}.${process.pid}`;
  try {
    fs().accessSync(__dirname, fs().constants.W_OK);
    try {
      fs().writeFileSync(draft, script.createCachedData(), { flag: 'wx', flush: true, mode: 0o644 });
      fs().renameSync(draft, cache);
    } finally {
      fs().rmSync(draft, { force: true });
    }
  } catch {
    // As in an installation that is read-only.
  }
}

(script.runInThisContext() as typeof Bundle).start(writeCache);
