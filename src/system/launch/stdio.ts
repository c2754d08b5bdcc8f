// What the launcher did to its standard streams must not reach the command.

interface Stream {
  _handle?: { setBlocking?: (blocking: boolean) => unknown };
}

/** A stream with output that a full pipe has held back. One whose reader has gone has failed instead. */
export const waitingStream = () =>
  [process.stdout, process.stderr].find((stream) => !stream.errored && stream.writableLength > 0);

/** Calls back once the launcher's own output is out, which may be at once. */
export function whenFlushed(proceed: () => void): void {
  const waiting = waitingStream();
  if (waiting) waiting.write('', (error) => (error ? proceed() : whenFlushed(proceed)));
  else proceed();
}

/** Most programs fail with EAGAIN on a non-blocking stream. */
export function restoreBlocking(): void {
  for (const stream of [process.stdin, process.stdout, process.stderr]) (stream as Stream)._handle?.setBlocking?.(true);
}
