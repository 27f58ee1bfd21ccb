import type { Size } from '../base/size.ts';
import type { Pass } from '../shader/scene.ts';

/** The bands of rows in a buffer of the screen's size. */
const BANDS_A_SCREEN = 6;
const QUADS_A_RUN = 8192;
const MOST_PARTS = 16;

/** Some of a pass's work: one of `count` equal shares of its rows or quads, or just enough for the driver to compile it. */
export interface Part {
  readonly of: 'all' | 'rows' | 'quads' | 'one pixel';
  readonly index: number;
  readonly count: number;
}

export const WHOLE: Part = { of: 'all', index: 0, count: 1 };
export const ONE_PIXEL: Part = { of: 'one pixel', index: 0, count: 1 };

/** Splits a pass into parts that each fit beside another shader's frame. With no buffer, it draws on the screen. */
export function partsOf(
  { instances, repeat }: Pass,
  buffer: (Size & { readonly depth: number }) | undefined,
  screen: Size,
): Part[] {
  if (!buffer) return [ONE_PIXEL];
  // A repeat reads all of the one before.
  if (repeat > 1) return [WHOLE];
  // In bands, each would run every vertex again.
  if (instances !== undefined) return split('quads', instances / QUADS_A_RUN);
  const screens = (buffer.width * buffer.height * buffer.depth) / (screen.width * screen.height);
  return split('rows', Math.min(BANDS_A_SCREEN * screens, buffer.height));
}

/** Which of `total` rows or quads a part has. */
export function shareOf({ index, count }: Part, total: number): { start: number; length: number } {
  const start = Math.floor((total * index) / count);
  return { start, length: Math.floor((total * (index + 1)) / count) - start };
}

function split(of: Part['of'], wanted: number): Part[] {
  const count = Math.min(Math.ceil(wanted), MOST_PARTS);
  return Array.from({ length: count }, (_, index) => ({ of, index, count }));
}
