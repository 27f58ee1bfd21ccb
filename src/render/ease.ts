/** How far along a change is, from 0 to 1, starting and ending gently. One of no duration is over at once. */
export function eased(elapsed: number, duration: number): number {
  if (elapsed >= duration) return 1;
  const share = Math.max(0, elapsed / duration) || 0;
  return share * share * (3 - 2 * share);
}
