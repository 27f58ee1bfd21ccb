/** How far along a change is, from 0 to 1. One of no duration is over at once. */
export function progressOf(elapsed: number, duration: number): number {
  return elapsed >= duration ? 1 : Math.max(0, elapsed / duration) || 0;
}

/** The same, starting and ending gently. */
export function eased(elapsed: number, duration: number): number {
  const share = progressOf(elapsed, duration);
  return share * share * (3 - 2 * share);
}

export const mix = (from: number, to: number, share: number): number => from + (to - from) * share;

/** If the bounds cross, `least` wins. */
export const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(most, value));

/** The value that this share of them lie below, or NaN if there are none. */
export function quantile(values: readonly number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  const place = share * (sorted.length - 1);
  const [below = NaN, above = NaN] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]];
  return below + (above - below) * (place % 1);
}

export const median = (values: readonly number[]): number => quantile(values, 0.5);
