// Node's IPC channel, as under `fork`, cluster and process managers.
//
// The descriptor cannot just be handed on: Node has been reading from it since it started, and holds what came.
// So the command gets a channel of its own, and the launcher stays to pass messages between the two.
import type { ChildProcess, SendHandle, Serializable, SpawnOptions } from 'node:child_process';
import type { EventEmitter } from 'node:events';
import { fs } from '../builtins.js';
import type { Variables } from './variables.js';

/** This process, for the channel to its parent, or the child. */
type End = EventEmitter & Pick<ChildProcess, 'connected' | 'disconnect' | 'send'>;
/** A socket has `_handle`. A server and a bare handle have `close`. */
type Handle = SendHandle & { close?(): void; _handle?: { readStop?(): void } };

/** How long the channel is given to close after the command has ended. Something that it started may hold it open. */
const LINGER_MS = 1000;

const cluster = () => process.getBuiltinModule('node:cluster') as unknown as { worker?: { id: number } };

export const hasChannel = (): boolean => process.connected === true && process.channel != null;

/** Node takes its own variables out of `process.env`, and only Linux still has them. */
function isAdvanced(): boolean {
  try {
    return fs().readFileSync('/proc/self/environ', 'latin1').includes('NODE_CHANNEL_SERIALIZATION_MODE=advanced');
  } catch {
    return false;
  }
}

export function channelSettings(env: Variables): SpawnOptions {
  const { worker } = cluster();
  return {
    env: worker ? { ...env, NODE_UNIQUE_ID: String(worker.id) } : env,
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
    serialization: isAdvanced() ? 'advanced' : 'json',
  };
}

/** Passes on all that one end sends, and then its disconnecting. Returns a function that waits for what is under way. */
function forward(from: End, to: End): () => Promise<unknown> {
  let sent: Promise<unknown> = Promise.resolve();
  function send(message: Serializable, handle?: Handle): void {
    // What a socket read here would never reach the other end.
    handle?._handle?.readStop?.();
    sent = new Promise((resolve) => to.send(message, handle, resolve)).then(() => handle?.close?.());
  }
  from.on('message', send);
  // The launcher has told the cluster's primary itself that the worker is online.
  from.on(
    'internalMessage',
    (message, handle) => message.cmd === 'NODE_CLUSTER' && message.act !== 'online' && send(message, handle),
  );
  from.on('disconnect', () => sent.then(() => to.connected && to.disconnect()));
  return () => sent;
}

/** Returns a function to call when the child has exited, which waits until its last message is out. */
export function relayChannel(child: ChildProcess): () => Promise<unknown> {
  if (cluster().worker) {
    // The command is the worker now. Of these listeners, the first is the channel's own, and the rest are cluster's.
    const parent: EventEmitter = process;
    for (const listener of parent.listeners('internalMessage').slice(1))
      parent.off('internalMessage', listener as () => void);
    parent.removeAllListeners('disconnect');
  }
  forward(process as unknown as End, child);
  const allSent = forward(child, process as unknown as End);
  const closed = new Promise((resolve) => child.once('disconnect', resolve));
  return () => Promise.race([closed, new Promise((resolve) => setTimeout(resolve, LINGER_MS))]).then(allSent);
}
