import { constants } from 'node:fs';
import { open, type FileHandle } from 'node:fs/promises';
import { MEBIBYTE } from '../../base/read-file.ts';
import { bytesOf, type RawPath } from './walk.ts';

export const LARGEST_FILE = 256 * MEBIBYTE;

/** Opens a file for the time that `use` takes. It rejects for one that is too large, and never waits on a pipe. */
export async function withPictureFile<Result>(
  path: RawPath,
  use: (handle: FileHandle) => Promise<Result>,
): Promise<Result> {
  const handle = await open(bytesOf(path), constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    const stats = await handle.stat();
    if (!stats.isFile() || stats.size > LARGEST_FILE) throw new Error('it is not a picture');
    return await use(handle);
  } finally {
    await handle.close();
  }
}
