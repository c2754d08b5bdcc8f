// What the system tells of a process without the event loop.
import { fs, pause } from '../builtins.js';

const POLL_MS = 10;

/** The fields that follow a process's name in /proc. Only Linux has them. */
function statOf(pid: number | undefined): string[] | undefined {
  try {
    const stat = fs().readFileSync(`/proc/${pid}/stat`, 'latin1');
    return stat.slice(stat.lastIndexOf(')') + 2).split(' ');
  } catch {
    return undefined;
  }
}

/** A process's group, and the foreground group of its terminal. */
export function groupsOf(pid: number | undefined): { own: string; foreground: string } | undefined {
  const stat = statOf(pid);
  return stat && { own: stat[2], foreground: stat[5] };
}

/** Outside Windows, a child that has ended still takes signals until the event loop has seen to it. */
function isKnownToRun(pid: number): boolean {
  if (process.platform !== 'win32') return (statOf(pid)?.[0] ?? 'Z') !== 'Z';
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** Blocks until a child has ended, where the system tells: on Linux and Windows. */
export function waitFor(pid: number): void {
  while (isKnownToRun(pid)) pause(POLL_MS);
}
