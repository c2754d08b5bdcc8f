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
type Peer = EventEmitter & Pick<ChildProcess, 'connected' | 'disconnect' | 'send'>;
/** A socket has `_handle`. A server and a bare handle have `close`. */
type Handle = SendHandle & { close?(): void; _handle?: { readStop?(): void } };
/** Waits until the last message is out. */
type Drain = () => Promise<unknown>;
/** Joins the channel to a child. Its result is to be called when that has exited. */
export type Join = (child: ChildProcess) => Drain;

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

/** Passes on all that one end sends, once the other is there. */
function forward(from: Peer, other: Promise<Peer>, listeners: Listeners): Drain {
  const { Socket } = process.getBuiltinModule('node:net');
  let sent: Promise<unknown> = other;
  function send(message: Serializable, handle?: Handle): void {
    const socket = handle instanceof Socket ? handle : undefined;
    // What a socket read here would never reach the other end.
    (socket as Handle | undefined)?._handle?.readStop?.();
    // Our copy goes as soon as it is sent. A socket counts as open for the server that it came from until it is destroyed.
    const drop = (): unknown => (socket ? socket.destroy() : handle?.close?.());
    sent = other
      .then((to) => new Promise((resolve) => to.send(message, handle, { keepOpen: true }, resolve)))
      .then(drop);
  }
  listeners.add(from, 'message', send);
  // The launcher has told the cluster's primary itself that the worker is online.
  listeners.add(from, 'internalMessage', (message, handle) => {
    if (message.cmd === 'NODE_CLUSTER' && message.act !== 'online') send(message, handle);
  });
  return () => sent;
}

function relayUp(child: ChildProcess, listeners: Listeners): Drain {
  const parent = process as unknown as Peer;
  const sent = forward(child, Promise.resolve(parent), listeners);
  // A command also disconnects by ending. That is not passed on, since this process may outlive it, as under a test runner.
  const isRunning = (): boolean => child.exitCode === null && child.signalCode === null;
  const closed = new Promise((resolve) => child.once('disconnect', resolve));
  closed
    .then(() => wait(ENDING_MS))
    .then(sent)
    .then(() => isRunning() && parent.connected && parent.disconnect());
  return () => Promise.race([closed, wait(LINGER_MS)]).then(sent);
}

/** From now on, what the parent sends is for the command, and waits for it. Nothing where there is no channel. */
export function takeChannel(listeners: Listeners): Join | undefined {
  if (!hasChannel()) return undefined;
  const parent = process as unknown as Peer;
  if (cluster().worker) {
    // The command is the worker now. Of these listeners, the first is the channel's own, and the rest are cluster's.
    for (const listener of parent.listeners('internalMessage').slice(1))
      parent.off('internalMessage', listener as () => void);
    parent.removeAllListeners('disconnect');
  }
  let arrive: (child: Peer) => void;
  const command = new Promise<Peer>((resolve) => {
    arrive = resolve;
  });
  const sent = forward(parent, command, listeners);
  listeners.add(parent, 'disconnect', async () => {
    const child = await sent().then(() => command);
    if (child.connected) child.disconnect();
  });
  return (child) => {
    arrive(child);
    return relayUp(child, listeners);
  };
}
