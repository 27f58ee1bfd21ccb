import type { Pixels } from '../scene.ts';
import { ease, flat, fillPixels, tint } from './fill-pixels.ts';
import { NoiseField } from './noise.ts';

/** A height from 0 to 1 over the unit square, which wraps. */
type Relief = (field: NoiseField, u: number, v: number) => number;

export const RELIEFS = {
  mottled: (field, u, v) => ease(0.15, 0.85, field.rough(u, v, 8)),
  grained: (field, u, v) => ease(0.1, 0.9, field.rough(u + 0.01 * field.smooth(u, v, 4), v, 2, 32)),
  veined: (field, u, v) => {
    const height = field.rough(u + 0.15 * field.smooth(v, u, 4), v, 4);
    return 0.5 + 0.3 * Math.sin(22 * height) + 0.6 * (height - 0.5);
  },
  cracked: (field, u, v) => ease(-0.05, 0.15, field.cells(u, v, 8)) * field.rough(u, v, 8),
  pebbled: (field, u, v) => 0.75 * Math.sqrt(field.cells(u, v, 16)) + 0.15 * field.smooth(u, v, 128),
  starry: (field, u, v) => 0.3 * field.rough(u, v, 4) ** 2 + ease(0.93, 1, field.smooth(u, v, 256)) ** 2,
} satisfies Record<string, Relief>;

/** A tiling material, whose colour runs through `colors` from low ground to high. */
export function surface(
  side: number,
  relief: Relief,
  colors: readonly [number, number, number],
  format: Pixels['format'] = 'rgba8',
): Promise<Pixels> {
  const field = new NoiseField(colors.join());
  const [low, middle, high] = colors;
  return fillPixels(flat(side, side, format), (color, x, y) => {
    const height = relief(field, x / side, y / side);
    tint(color, middle);
    tint(color, height < 0.5 ? low : high, Math.min(1, Math.abs(2 * height - 1)));
  });
}

/** Six frames, 40 texels apart, of a ball that bounces on a transparent background. */
export function spriteSheet(): Promise<Pixels> {
  return fillPixels(flat(256, 32), (color, x, y) => {
    const frame = Math.floor(x / 40);
    const reach = Math.hypot((x % 40) - 20, y - 16 - 4 * Math.cos((frame * Math.PI) / 3));
    tint(color, reach < 8 ? 0xff99dd : 0x332233);
    color[3] = Number(frame < 6 && reach < 10);
  });
}

const CHECKER_COLORS = [0x021e38, 0x20b090, 0xf8d870, 0xf85030, 0xa00820, 0x080808, 0x383838, 0xb0b0b0];

/** Eight squares a side, in diagonals of one colour. */
export function checker(): Promise<Pixels> {
  return fillPixels(flat(256, 256), (color, x, y) =>
    tint(color, CHECKER_COLORS[((x >> 5) + (y >> 5)) % 8] ?? 0),
  );
}

/** White rings with gaps, on a clear ground. */
export function emblem(): Promise<Pixels> {
  return fillPixels(flat(256, 256), (color, x, y) => {
    const [u, v] = [(x - 127.5) / 128, (y - 127.5) / 128];
    const rings = 4 * Math.hypot(u, v);
    const ring = Math.floor(rings);
    const arc = ease(-0.65, -0.55, Math.cos(ring * (Math.atan2(v, u) + 1)));
    color.fill(ring < 4 ? arc * ease(0.33, 0.29, Math.abs(rings - ring - 0.5)) : 0);
  });
}
