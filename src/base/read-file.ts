import { isUtf8 } from 'node:buffer';
import { closeSync, constants, fstatSync, openSync, readFileSync, statSync, type Stats } from 'node:fs';
import { Failure, messageOf } from './problem.ts';

export const MEBIBYTE = 2 ** 20;

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'no such file',
  ENOTDIR: 'no such file',
  EACCES: 'permission denied',
  ELOOP: 'its symbolic links form a loop',
};

/** Nothing for a path that is missing or cannot be reached. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Reads a regular file of at most `limit` bytes. A pipe or a device is refused, as it could block for ever. */
export function readBytes(file: string, limit: number): Buffer {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, constants.O_RDONLY | constants.O_NONBLOCK);
    const stats = fstatSync(descriptor);
    if (!stats.isFile()) throw new Error(stats.isDirectory() ? 'it is a folder' : 'it is not a regular file');
    if (stats.size > limit) throw new Error(`it is larger than the limit of ${limit / MEBIBYTE} MiB`);
    return readFileSync(descriptor);
  } catch (error) {
    const reason = REASONS[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
    throw Failure.at(file, undefined, `cannot read it: ${reason}`);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

export function readText(file: string, limit: number): string {
  return decodeText(readBytes(file, limit));
}

/** Text as editors save it (UTF-8, UTF-16 or Latin-1, with any line ending), with `\n` between lines. */
export function decodeText(bytes: Buffer): string {
  return decode(bytes).replace(/\r\n?/g, '\n');
}

function decode(bytes: Buffer): string {
  const [first, second] = bytes;
  // Every format read here starts with ASCII, so a zero byte gives away UTF-16 that has no mark.
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) {
    return new TextDecoder('utf-16le').decode(bytes);
  }
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) {
    return new TextDecoder('utf-16be').decode(bytes);
  }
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
