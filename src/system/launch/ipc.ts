// Node's IPC channel, as under `fork`, cluster and process managers.
//
// The descriptor cannot just be handed on: Node has been reading from it since it started, and holds what came.
// So the command gets a channel of its own, and the launcher stays to pass messages between the two.
import type { ChildProcess, SendHandle, Serializable, SpawnOptions } from 'node:child_process';
import type { EventEmitter } from 'node:events';
import { fs } from '../builtins.js';
import type { Listeners } from './listeners.js';
import type { Variables } from './variables.js';

/** This process, for the channel to its parent, or the child. */
type End = EventEmitter & Pick<ChildProcess, 'connected' | 'disconnect' | 'send'>;
/** A socket has `_handle`. A server and a bare handle have `close`. */
type Handle = SendHandle & { close?(): void; _handle?: { readStop?(): void } };

/** How long the channel is given to close after the command has ended. Something that it started may hold it open. */
const LINGER_MS = 1000;
/** How long after its channel has closed a command may turn out to have ended. */
const ENDING_MS = 100;

const wait = (ms: number): Promise<unknown> => new Promise((resolve) => setTimeout(resolve, ms));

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

/** Passes on all that one end sends. Returns a function that waits for what is under way. */
function forward(from: End, to: End, listeners: Listeners): () => Promise<unknown> {
  const { Socket } = process.getBuiltinModule('node:net');
  let sent: Promise<unknown> = Promise.resolve();
  function send(message: Serializable, handle?: Handle): void {
    const socket = handle instanceof Socket ? handle : undefined;
    // What a socket read here would never reach the other end.
    (socket as Handle | undefined)?._handle?.readStop?.();
    // Our copy goes as soon as it is sent. A socket counts as open for the server that it came from until it is destroyed.
    const drop = (): unknown => (socket ? socket.destroy() : handle?.close?.());
    sent = new Promise((resolve) => to.send(message, handle, { keepOpen: true }, resolve)).then(drop);
  }
  listeners.add(from, 'message', send);
  // The launcher has told the cluster's primary itself that the worker is online.
  listeners.add(from, 'internalMessage', (message, handle) => {
    if (message.cmd === 'NODE_CLUSTER' && message.act !== 'online') send(message, handle);
  });
  return () => sent;
}

/** Returns a function to call when the child has exited, which waits until its last message is out. */
export function relayChannel(child: ChildProcess, listeners: Listeners): () => Promise<unknown> {
  const parent = process as unknown as End;
  if (cluster().worker) {
    // The command is the worker now. Of these listeners, the first is the channel's own, and the rest are cluster's.
    for (const listener of parent.listeners('internalMessage').slice(1))
      parent.off('internalMessage', listener as () => void);
    parent.removeAllListeners('disconnect');
  }
  const sentDown = forward(parent, child, listeners);
  const sentUp = forward(child, parent, listeners);
  listeners.add(parent, 'disconnect', () => sentDown().then(() => child.connected && child.disconnect()));

  // A command also disconnects by ending. That is not passed on, since this process may outlive it, as under a test runner.
  const isRunning = (): boolean => child.exitCode === null && child.signalCode === null;
  const closed = new Promise((resolve) => child.once('disconnect', resolve));
  closed
    .then(() => wait(ENDING_MS))
    .then(sentUp)
    .then(() => isRunning() && parent.connected && parent.disconnect());
  return () => Promise.race([closed, wait(LINGER_MS)]).then(sentUp);
}
