// Node's modules are loaded at the call that needs them, so that importing preargs costs nothing.

export const fs = () => process.getBuiltinModule('node:fs');
export const path = () => process.getBuiltinModule('node:path');
export const childProcess = () => process.getBuiltinModule('node:child_process');

const REASONS: Record<string, string> = {
  ENOENT: 'no such file or directory',
  ENOTDIR: 'no such file or directory',
  EISDIR: 'is a folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'read-only file system',
  ENOSPC: 'no space left on device',
  E2BIG: 'argument list too long',
  ELOOP: 'too many symbolic links',
};

export const codeOf = (error: unknown): string => (error as { code?: string }).code ?? '';

/** Why a system call failed, in a few words. Node's own message has the file's name, which may be a secret. */
export function reasonFor(error: unknown): string {
  const { errno = 0, message } = error as { errno?: number; message: string };
  return REASONS[codeOf(error)] ?? process.getBuiltinModule('node:util').getSystemErrorMap().get(errno)?.[1] ?? message;
}

/** Blocks the thread. */
export const pause = (ms: number): unknown => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

/** Runs a call on a descriptor that someone else may have left non-blocking. */
export function retryWhileBusy(call: () => number): number {
  for (;;) {
    try {
      return call();
    } catch (error) {
      if (codeOf(error) !== 'EAGAIN') throw error;
      pause(2);
    }
  }
}
