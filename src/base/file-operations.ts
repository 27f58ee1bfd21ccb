// All that a running saver does with users' files. Each operation runs in saver itself for a local file, and in a
// worker process for a remote one, so it takes and gives only what can be sent between processes.
import {
  appendFileSync,
  closeSync,
  constants,
  existsSync,
  fstatSync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  readSync,
  realpathSync,
  statSync,
  type Stats,
} from 'node:fs';
import type { FileHandle } from 'node:fs/promises';
import { dirname } from 'node:path';
import { replaceFile } from './write-file.ts';

export const MEBIBYTE = 2 ** 20;

/** Opening a pipe would otherwise wait for a writer. */
const READ_FLAGS = constants.O_RDONLY | constants.O_NONBLOCK;

/** A pipe or a device is refused, as it could block for ever. */
function checkFile(stats: Stats, limit: number): void {
  if (!stats.isFile()) throw new Error(stats.isDirectory() ? 'it is a folder' : 'it is not a regular file');
  if (stats.size > limit) throw new Error(`it is larger than the limit of ${limit / MEBIBYTE} MiB`);
}

function withFile(file: string, limit: number, read: (descriptor: number) => Buffer): Buffer {
  const descriptor = openSync(file, READ_FLAGS);
  try {
    checkFile(fstatSync(descriptor), limit);
    return read(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

async function withHandle<Value>(
  file: string | Buffer,
  limit: number,
  read: (handle: FileHandle, size: number) => Promise<Value>,
): Promise<Value> {
  const handle = await (await import('node:fs/promises')).open(file, READ_FLAGS);
  try {
    const stats = await handle.stat();
    checkFile(stats, limit);
    return await read(handle, stats.size);
  } finally {
    await handle.close();
  }
}

function makeStateFolder(file: string): void {
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
}

/** They change nothing and are quick, so they can be repeated and their answers kept. */
export const LOOKUPS = {
  exists: (path: string) => existsSync(path),
  stat: (path: string) => statSync(path, { throwIfNoEntry: false }),
  lstat: (path: string) => lstatSync(path, { throwIfNoEntry: false }),
  readlink: (path: string) => readlinkSync(path),
  realpath: (path: string) => realpathSync.native(path),
  readdir: (folder: string) => readdirSync(folder),
  read: (file: string, limit: number) => withFile(file, limit, (descriptor) => readFileSync(descriptor)),
  readStart: (file: string, length: number) =>
    withFile(file, Infinity, (descriptor) => {
      const start = Buffer.alloc(length);
      return start.subarray(0, readSync(descriptor, start));
    }),
};

interface PartRequest {
  /** The file's path once more, since it need not be UTF-8. */
  readonly exactPath: Buffer;
  readonly offset: number;
  readonly length: number;
}

export interface FilePart {
  readonly bytes: Uint8Array;
  /** That of the whole file. */
  readonly size: number;
}

export const TRANSFERS = {
  readLarge: (file: string, limit: number): Promise<Buffer> =>
    withHandle(file, limit, (handle) => handle.readFile()),
  readPart: (_: string, { exactPath, offset, length }: PartRequest): Promise<FilePart> =>
    withHandle(exactPath, Infinity, async (handle, size) => {
      const { buffer, bytesRead } = await handle.read(Buffer.allocUnsafe(length), 0, length, offset);
      return { bytes: buffer.subarray(0, bytesRead), size };
    }),
  replaceState(file: string, text: string): void {
    makeStateFolder(file);
    replaceFile(file, text);
  },
  appendState(file: string, text: string): void {
    makeStateFolder(file);
    appendFileSync(file, text);
  },
};

export type Operations = typeof LOOKUPS & typeof TRANSFERS;
export type FileRequest = readonly [operation: keyof Operations, path: string, argument?: unknown];

/** An error's code would be lost on its way between processes. */
export type FileReply =
  | { readonly value: unknown }
  | { readonly error: { readonly message: string; readonly code?: string | undefined } };

const OPERATIONS = { ...LOOKUPS, ...TRANSFERS };

export function perform([operation, path, argument]: FileRequest): unknown {
  return OPERATIONS[operation](path, argument as never);
}
