// Why a picture is not shown. Pictures are counted by these words, so none of them names a file.

/** Its message ends the sentence "It is skipped: …". */
export class Skipped extends Error {}

export const DAMAGED = 'damaged, or in a form that cannot be decoded';

/** For whatever reading or decoding a picture threw. */
export function reasonOf(error: unknown): string {
  if (error instanceof Skipped) return error.message;
  const { syscall, code } = error as NodeJS.ErrnoException;
  if (syscall === undefined) return DAMAGED;
  return code === 'EACCES' ? 'permission denied' : `unreadable (${code})`;
}
