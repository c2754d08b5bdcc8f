// Runs the command from an `exit` listener, where the event loop will not turn again.
import { childProcess } from '../builtins.js';
import { failToStart, runChild } from './child.js';
import { setStatus } from './end.js';
import type { Job } from './job.js';
import { dieBy, surviveOnlyKeys } from './signals.js';

/**
 * Ignores the signals that are its arguments, and sends the command SIGTERM if the launcher dies. The launcher cannot say
 * which process that is, since it is blocked by then: it is the launcher's next child after this shell.
 */
const GUARD = `trap '' PIPE "$@"
until [ "$child" ] || [ $((tries += 1)) -gt 200 ]; do
  last=
  for pid in $(cat /proc/$PPID/task/*/children || ps -A -o ppid= -o pid= | sed -n "s/^ *$PPID  *//p"); do
    [ "$last" != $$ ] || child=$pid
    last=$pid
  done
done
read -r _ || kill "$child"`;

/** Returns a function that dismisses it. */
function postGuard(ignored: readonly string[]): () => unknown {
  const words = ['-c', GUARD, 'preargs', ...ignored.map((signal) => signal.slice('SIG'.length))];
  const guard = childProcess().spawn('/bin/sh', words, { env: {}, stdio: ['pipe', 'ignore', 'ignore'] });
  return () => guard.pid && guard.kill('SIGKILL');
}

export function runBlocking(job: Job): void {
  let dismiss: (() => unknown) | undefined;
  let result: ReturnType<typeof runChild>;
  try {
    const keys = surviveOnlyKeys();
    if (process.platform !== 'win32') dismiss = postGuard(keys);
    result = runChild(job);
  } catch (error) {
    failToStart(job, error, setStatus);
    return;
  } finally {
    dismiss?.();
  }
  if (result.signal) dieBy(result.signal, setStatus);
  else setStatus(result.status);
}
