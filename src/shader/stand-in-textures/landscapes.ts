import type { Pixels } from '../scene.ts';
import { ease, flat, fillPixels, tint } from './fill-pixels.ts';
import { NoiseField } from './noise.ts';

/** A sky, a ring of walls or trees, and the ground. Colours are `0xRRGGBB`. */
export interface Landscape {
  readonly sky: number;
  readonly cloud: number;
  readonly wall: number;
  readonly accent: number;
  readonly ground: number;
  /** The sine of the angle up to the skyline. */
  readonly skyline: number;
  readonly built: boolean;
}

/** `turn` runs from 0 to 1 around the horizon, and `rise` from -1 below to 1 above. */
function paintLandscape(
  color: Float64Array,
  landscape: Landscape,
  field: NoiseField,
  turn: number,
  rise: number,
  blur: number,
): void {
  const edge = (value: number): number => ease(-blur, blur, value);
  const sharpness = 1 - ease(0, 0.3, blur);
  // Detail is laid on a disc around each pole, where lines of longitude would pinch it.
  const radius = 0.5 * Math.sqrt(1 - Math.abs(rise));
  const [u, v] = [radius * Math.cos(2 * Math.PI * turn), radius * Math.sin(2 * Math.PI * turn)];
  const detail = 0.5 + (field.rough(u, v, 8) - 0.5) * sharpness;
  const outline = landscape.built
    ? field.lattice(Math.floor(turn * 16) & 15, 9)
    : field.rough(turn, rise / 4, 16);
  const standing = edge(landscape.skyline + 0.5 * (outline - 0.5) * sharpness - rise);
  const pattern = landscape.built
    ? ease(0, 0.3, Math.min(Math.sin(96 * Math.PI * turn), Math.sin(36 * rise)))
    : ease(0.4, 0.7, field.rough(turn, rise / 4, 64, 16));

  tint(color, landscape.sky);
  tint(color, landscape.cloud, ease(0.35, 0.7, detail));
  tint(color, landscape.wall, standing);
  tint(color, landscape.accent, standing * (0.3 + (pattern - 0.3) * sharpness));
  tint(color, landscape.ground, edge(-0.12 - rise));
  tint(color, 0, 0.7 * (1 - detail) * standing);
}

/** For each face of a cube, the direction through its texel at (s, t), both from -1 to 1. */
const FACES: readonly ((s: number, t: number) => readonly [number, number, number])[] = [
  (s, t) => [1, -t, -s],
  (s, t) => [-1, -t, s],
  (s, t) => [s, 1, t],
  (s, t) => [s, -1, -t],
  (s, t) => [s, -t, 1],
  (s, t) => [-s, -t, -1],
];

export function panorama(landscape: Landscape, side: number, blurred: boolean): Promise<Pixels> {
  const field = new NoiseField(String(landscape.wall));
  return fillPixels({ ...flat(side, side), shape: 'cube' }, (color, column, row, face) => {
    const [x = 0, y = 1, z = 0] = FACES[face]?.((2 * column + 1) / side - 1, (2 * row + 1) / side - 1) ?? [];
    const turn = 0.5 + Math.atan2(z, x) / (2 * Math.PI);
    paintLandscape(color, landscape, field, turn, y / Math.sqrt(x * x + y * y + z * z), blurred ? 0.3 : 0.01);
  });
}

export function photograph(landscape: Landscape, width: number, height: number): Promise<Pixels> {
  const field = new NoiseField(String(landscape.wall));
  return fillPixels(flat(width, height), (color, x, y) => {
    paintLandscape(color, landscape, field, (0.25 * x) / height, 0.9 - (1.4 * y) / height, 0.004);
  });
}
