import { constants } from 'node:fs';
import { open, type FileHandle } from 'node:fs/promises';
import { MEBIBYTE } from '../../base/read-file.ts';
import { bytesOf, type RawPath } from './raw-path.ts';
import { DAMAGED, Skipped } from './skipped.ts';
import { checkInstalled, SIGNATURE_BYTES, systemDecoderFor } from './system-decoders.ts';

const MOST_MEBIBYTES = 256;

/** Opens a file for the time that `use` takes. It rejects for one that is too large, and never waits on a pipe. */
export async function withPictureFile<Result>(
  path: RawPath,
  use: (handle: FileHandle) => Promise<Result>,
): Promise<Result> {
  const handle = await open(bytesOf(path), constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    const stats = await handle.stat();
    if (!stats.isFile()) throw new Skipped(DAMAGED);
    if (stats.size > MOST_MEBIBYTES * MEBIBYTE) throw new Skipped(`over ${MOST_MEBIBYTES} MiB`);
    return await use(handle);
  } finally {
    await handle.close();
  }
}

/** For a library that takes a path only as UTF-8, which a file's own name need not be. */
export const pathOf = ({ fd }: FileHandle): string => `/proc/self/fd/${fd}`;

/** The first bytes, which tell the format. It rejects if the decoder for that is not installed. */
export async function readSignature(handle: FileHandle): Promise<Buffer> {
  const { buffer } = await handle.read(Buffer.alloc(SIGNATURE_BYTES), { position: 0 });
  checkInstalled(systemDecoderFor(buffer)?.format);
  return buffer;
}

/** The whole file, unless its first bytes show that it could not be decoded. */
export function readPicture(path: RawPath): Promise<Buffer> {
  return withPictureFile(path, async (handle) => {
    await readSignature(handle);
    return handle.readFile();
  });
}
