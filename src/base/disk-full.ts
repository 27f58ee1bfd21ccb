import { constants } from 'node:os';

/** Whether a system call failed for want of space, inodes or quota. Node 20 has no `code` for the last. */
export function isDiskFull(error: unknown): boolean {
  const { errno = 0 } = error as NodeJS.ErrnoException;
  return -errno === constants.errno.ENOSPC || -errno === constants.errno.EDQUOT;
}
