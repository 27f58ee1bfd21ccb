import { isUtf8 } from 'node:buffer';
import type { Stats } from 'node:fs';
import { legacyHookDecode } from '@exodus/bytes/encoding-lite.js';
import { Failure, messageOf } from './problem.ts';
import { lookUp, transfer } from './user-files.ts';

export { MEBIBYTE } from './file-operations.ts';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'no such file',
  ENOTDIR: 'no such file',
  EACCES: 'permission denied',
  ELOOP: 'its symbolic links form a loop',
};

/** Nothing if it throws. */
export function unlessUnreadable<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** Nothing for a path that is missing or cannot be reached. */
export function statOf(path: string): Stats | undefined {
  return unlessUnreadable(() => lookUp('stat', path));
}

export function exists(path: string): boolean {
  return unlessUnreadable(() => lookUp('exists', path)) ?? false;
}

/** The names in a folder. None if it is missing or cannot be read. */
export function namesIn(folder: string): readonly string[] {
  return unlessUnreadable(() => lookUp('readdir', folder)) ?? [];
}

export function realPathOf(path: string): string {
  return reading(path, () => lookUp('realpath', path));
}

/** Reads a regular file of at most `limit` bytes. */
export function readBytes(file: string, limit: number): Buffer {
  return reading(file, () => lookUp('read', file, limit));
}

/** The same off this thread, for a file such as a picture, which can be tens of megabytes. */
export function readLargeFile(file: string, limit: number): Promise<Buffer> {
  return transfer('readLarge', file, limit).catch((error: unknown) => {
    throw readFailure(file, error);
  });
}

function reading<Value>(path: string, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw readFailure(path, error);
  }
}

function readFailure(path: string, error: unknown): Failure {
  if (error instanceof Failure) return error;
  const reason = REASONS[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
  return Failure.at(path, undefined, `cannot read it: ${reason}`);
}

export function readText(file: string, limit: number): string {
  return decodeText(readBytes(file, limit));
}

/** Text as editors save it (UTF-8, UTF-16 with its byte order mark, or Latin-1), with `\n` between lines. */
export function decodeText(bytes: Buffer): string {
  return legacyHookDecode(bytes, isUtf8(bytes) ? 'utf-8' : 'latin1').replace(/\r\n?/g, '\n');
}
