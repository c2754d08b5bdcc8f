import { path } from './builtins.js';

const EVAL_FLAG = /^(?:-e|-p|-pe|--eval|--print)(?:=|$)/;

/** Where the user's words start in `process.argv`. What stands just before them is the program. */
export function firstArgument(): number {
  const { argv, execArgv, versions } = process;
  if (versions.electron && !process.env.ELECTRON_RUN_AS_NODE) {
    // A packaged app is its own executable. `electron [flags] app` names the app after its own flags.
    if (!('defaultApp' in process && process.defaultApp)) return 1;
    return argv.findIndex((word, n) => n > 0 && word[0] !== '-') + 1 || argv.length;
  }
  const hasNoScript = argv.length < 2 || (!versions.deno && execArgv.some((flag) => EVAL_FLAG.test(flag)));
  return hasNoScript ? 1 : 2;
}

/** What messages call this program. */
export const programName = (): string => path().basename(process.argv[firstArgument() - 1]);
