// Read, change and write a user's file, so that of two writers at once neither loses its change.
import { closeSync, existsSync, fstatSync, openSync, rmSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { Failure } from './problem.ts';
import { MEBIBYTE, readBytes } from './read-file.ts';
import { destinationOf, isReadOnly, makeFolder, replaceFile, writing } from './write-file.ts';

const ATTEMPTS = 3;
const LOCK_TIMEOUT_MS = 5000;
const LOCK_RETRY_MS = 2;
const LIMIT = 16 * MEBIBYTE;

/** The addon's `tryLock`. It is passed in, since base/ and config/ import nothing native. */
export type TryLock = (descriptor: number) => boolean;

/** A file's bytes, or nothing where there is no such file. */
export type FileContent = Buffer | undefined;

export interface FileUpdate {
  readonly file: string;
  readonly before: FileContent;
  readonly after: FileContent;
}

export const contentOf = (file: string, limit = LIMIT): FileContent =>
  existsSync(file) ? readBytes(file, limit) : undefined;

export const isSame = (a: FileContent, b: FileContent): boolean => (a && b ? a.equals(b) : a === b);

/**
 * Holds a lock from the read to the write, and makes the folder if it is missing. Editors take no lock, so `change` is
 * called again if the file changes while it runs. `mode` is for a file that does not exist yet.
 */
export function updateFile(
  file: string,
  change: (before: FileContent) => FileContent,
  tryLock: TryLock,
  mode?: number,
): FileUpdate {
  const destination = writing(file, () => destinationOf(file));
  makeFolder(dirname(destination));
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const lock = lockFor(destination, tryLock);
    try {
      const before = contentOf(file);
      const after = change(before);
      if (isSame(before, after)) return { file, before, after };
      if (!isSame(before, contentOf(file))) continue;
      if (after) replaceFile(file, after, { mode, flush: true });
      else writing(file, () => rmSync(destination));
      return { file, before, after };
    } finally {
      closeSync(lock);
    }
  }
  throw Failure.at(file, undefined, 'another program keeps changing it, so nothing was saved');
}

/** Gives back the very bytes, or removes the file if the update made it. Throws if the file has changed since. */
export function undoUpdate({ file, before, after }: FileUpdate, tryLock: TryLock): void {
  const restore = (now: FileContent): FileContent => {
    if (isSame(now, after) || isSame(now, before)) return before;
    throw Failure.at(file, undefined, 'it has changed since it was saved, so nothing was undone');
  };
  updateFile(file, restore, tryLock);
}

/** The lock is on the file itself, so that all its names share it and no lock file is left. Its folder stands in for a missing one. */
function lockFor(file: string, tryLock: TryLock): number {
  const target = (): string => (existsSync(file) ? file : dirname(file));
  const deadline = performance.now() + LOCK_TIMEOUT_MS;
  while (performance.now() < deadline) {
    // NFS locks only a file that is open for writing.
    const path = target();
    const isWritable = path === file && !isReadOnly(file);
    const descriptor = writing(file, () => openSync(path, isWritable ? 'r+' : 'r'));
    // The last holder may have made, replaced or removed the file since it was opened here.
    const isCurrent = (): boolean =>
      fstatSync(descriptor).ino === statSync(target(), { throwIfNoEntry: false })?.ino;
    if (isFree(descriptor, tryLock) && isCurrent()) return descriptor;
    closeSync(descriptor);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, LOCK_RETRY_MS);
  }
  throw Failure.at(file, undefined, 'another program has it locked, so nothing was saved');
}

export function isFree(descriptor: number, tryLock: TryLock): boolean {
  try {
    return tryLock(descriptor);
  } catch {
    // Some network file systems have no locks. The second read is then the only guard.
    return true;
  }
}
