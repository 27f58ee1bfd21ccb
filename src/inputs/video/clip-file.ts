import { setTimeout as sleep } from 'node:timers/promises';
import type { FilePart } from '../../base/file-operations.ts';
import { NotAnswering, transfer } from '../../base/user-files.ts';
import { bytesOf, textOf, type RawPath } from '../photos/raw-path.ts';

const RETRY_MS = 500;

/** It waits for a share that is not answering, as one does while its disks start, until `signal` is aborted. */
export async function readPart(
  path: RawPath,
  offset: number,
  length: number,
  signal: AbortSignal,
): Promise<FilePart> {
  for (;;) {
    try {
      return await transfer('readPart', textOf(path), { exactPath: bytesOf(path), offset, length });
    } catch (error) {
      if (!(error instanceof NotAnswering)) throw error;
      await sleep(RETRY_MS, undefined, { signal });
    }
  }
}
