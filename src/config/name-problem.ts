/** Why a user's word cannot name a new shader or palette, if it cannot. */
export function nameProblem(name: string): string | undefined {
  if (!/^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_ -]{0,59}$/u.test(name)) {
    return 'use up to 60 letters, digits, spaces, - and _, starting with a letter or a digit';
  }
  return /^(album|all|auto|cycle|random|theme)$/i.test(name)
    ? 'that word has a meaning of its own'
    : undefined;
}
