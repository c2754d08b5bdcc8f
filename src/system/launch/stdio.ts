// What the launcher did to its standard streams must not reach the command.

interface Stream {
  _handle?: { setBlocking?: (blocking: boolean) => unknown };
}

/** Node makes a pipe or a terminal non-blocking only through node:net, and looking at a stream would load that. */
function mayHaveStreams(): boolean {
  const { moduleLoadList } = process as { moduleLoadList?: string[] };
  return !moduleLoadList?.length || moduleLoadList.includes('NativeModule net');
}

/** Calls back once the launcher's own output is out: at once, unless a full pipe has held some back. */
export function whenFlushed(proceed: () => void): void {
  const waiting = mayHaveStreams() && [process.stdout, process.stderr].find((stream) => stream.writableLength > 0);
  if (waiting) waiting.write('', (error) => (error ? proceed() : whenFlushed(proceed)));
  else proceed();
}

/** Most programs fail with EAGAIN on a non-blocking stream. */
export function restoreBlocking(): void {
  if (!mayHaveStreams()) return;
  for (const stream of [process.stdin, process.stdout, process.stderr]) (stream as Stream)._handle?.setBlocking?.(true);
}
