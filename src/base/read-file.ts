import { isUtf8 } from 'node:buffer';
import type { Stats } from 'node:fs';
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

/** Text as editors save it (UTF-8, UTF-16 or Latin-1, with any line ending), with `\n` between lines. */
export function decodeText(bytes: Buffer): string {
  return decode(bytes).replace(/\r\n?/g, '\n');
}

/** Every format read here starts with ASCII, so a zero byte gives away UTF-16 that has no mark. */
export function utf16Of([first, second]: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? 'utf-16be' : undefined;
}

function decode(bytes: Buffer): string {
  const utf16 = utf16Of(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  const text = bytes.toString().replace(/^\uFEFF/, '');
  if (!text.includes('\uFFFD')) return text;
  // Run by run, so that one Latin-1 letter does not spoil the UTF-8 around it. JSON may be all one line.
  return bytes
    .toString('latin1')
    .replace(/^\xEF\xBB\xBF/, '')
    .replace(/[^\r\n]+/g, keepCommentOnItsLine)
    .replace(/[\x80-\xFF]+/g, (run) => {
      const raw = Buffer.from(run, 'latin1');
      return isUtf8(raw) ? raw.toString() : run;
    });
}

/**
 * In Shift-JIS, GBK and Big5, the second byte of a character can be that of a backslash. At the end of a `//` comment
 * it would join the next line to the comment, so it becomes a question mark.
 */
function keepCommentOnItsLine(line: string): string {
  return /[\x81-\xFE]\\$/.test(line) && line.includes('//') ? `${line.slice(0, -1)}?` : line;
}
