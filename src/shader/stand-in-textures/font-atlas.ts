import type { Pixels } from '../scene.ts';
import { ease, flat, fillPixels } from './fill-pixels.ts';
import { GLYPHS } from './font-strokes.ts';

const CELL = 64;
const FIRST_CODE = 33;
/** Half a stroke's width, as a share of the cell. */
const WEIGHT = 0.035;

interface Segment {
  readonly x: number;
  readonly y: number;
  readonly dx: number;
  readonly dy: number;
}

/** In a unit cell with y up. A glyph keeps to the middle half of its width, as shaders expect. */
function segmentsOf(glyph: string): Segment[] {
  return glyph.split(' ').flatMap((stroke) => {
    const x = (at: number): number => 0.36 + 0.07 * Number(stroke[at]);
    const y = (at: number): number => 0.14 + 0.07 * Number(stroke[at + 1]);
    return Array.from({ length: stroke.length / 2 - 1 }, (_, index) => 2 * index).map((at) => ({
      x: x(at),
      y: y(at),
      dx: x(at + 2) - x(at),
      dy: y(at + 2) - y(at),
    }));
  });
}

/** 16x16 glyphs by character code. R is coverage, GB the way out of the glyph, and A the distance plus 0.5. */
export function font(): Promise<Pixels> {
  const glyphs = GLYPHS.map(segmentsOf);
  return fillPixels(flat(16 * CELL, 16 * CELL), (color, column, row) => {
    const code = 16 * Math.floor(row / CELL) + Math.floor(column / CELL);
    const u = ((column % CELL) + 0.5) / CELL;
    const v = 1 - ((row % CELL) + 0.5) / CELL;
    let [awayX, awayY, nearest] = [0, 0, 1];
    for (const { x, y, dx, dy } of code < FIRST_CODE ? [] : (glyphs[code - FIRST_CODE] ?? [])) {
      const along = Math.min(1, Math.max(0, ((u - x) * dx + (v - y) * dy) / (dx * dx + dy * dy || 1)));
      const offsetX = u - x - along * dx;
      const offsetY = v - y - along * dy;
      const distance = Math.sqrt(offsetX * offsetX + offsetY * offsetY);
      if (distance >= nearest) continue;
      nearest = distance;
      awayX = offsetX / (distance || 1);
      awayY = offsetY / (distance || 1);
    }
    color[0] = ease(0.7 / CELL, -0.7 / CELL, nearest - WEIGHT);
    color[1] = 0.5 + 0.5 * awayX;
    // y points down here, as in an image file.
    color[2] = 0.5 - 0.5 * awayY;
    color[3] = 0.5 + nearest - WEIGHT;
  });
}
