import { setImmediate } from 'node:timers/promises';
import { colourAt } from './colour.ts';
import { fromOklab, toOklab, type Oklab } from './oklch.ts';
import type { Rgb } from './palette.ts';

const CLUSTERS = 12;
const ROUNDS = 8;
/** Shades of one hue make one accent, so lightness counts for less than hue. */
const LIGHTNESS_WEIGHT = 0.1;
/** A cluster with less of the picture's weight than this is a speck. */
const LEAST_SHARE = 0.02;

interface Point extends Oklab {
  readonly weight: number;
}

function squaredDistance(p: Oklab, q: Oklab): number {
  return LIGHTNESS_WEIGHT * (p.l - q.l) ** 2 + (p.a - q.a) ** 2 + (p.b - q.b) ** 2;
}

function nearestOf(centres: readonly Point[], point: Point): { index: number; distance: number } {
  const best = { index: 0, distance: Infinity };
  centres.forEach((centre, index) => {
    const distance = squaredDistance(centre, point);
    if (distance < best.distance) [best.index, best.distance] = [index, distance];
  });
  return best;
}

function mean(points: readonly Point[]): Point {
  const weight = points.reduce((sum, point) => sum + point.weight, 0);
  const of = (part: keyof Oklab): number =>
    points.reduce((sum, point) => sum + point[part] * point.weight, 0) / weight;
  return { l: of('l'), a: of('a'), b: of('b'), weight };
}

/** A small bright subject says more about a picture than a large grey or black ground. */
function pointsOf(rgba: Uint8Array): Point[] {
  return Array.from({ length: rgba.length / 4 }, (_, pixel) => {
    const { l, a, b } = toOklab(colourAt(rgba, pixel * 4));
    const presence = (0.005 + Math.hypot(a, b)) * Math.min(1, 0.05 + l * l * 4);
    return { l, a, b, weight: presence * (rgba[pixel * 4 + 3] ?? 0) };
  }).filter(({ weight }) => weight > 0);
}

/**
 * The dominant colours of a thumbnail, the most dominant first, by k-means in OKLab.
 * The same pixels give the same colours.
 * It yields after every pass over them, so that frames and input are not held up.
 */
export async function dominantColours(rgba: Uint8Array): Promise<Rgb[]> {
  const points = pointsOf(rgba);
  if (points.length === 0) return [];
  const whole = mean(points);
  let centres = [whole];
  while (centres.length < CLUSTERS) {
    await setImmediate();
    const scores = points.map((point) => nearestOf(centres, point).distance * point.weight);
    centres.push(points[scores.indexOf(Math.max(...scores))] ?? whole);
  }
  for (let round = 0; round < ROUNDS; round++) {
    await setImmediate();
    const groups = centres.map((): Point[] => []);
    for (const point of points) groups[nearestOf(centres, point).index]?.push(point);
    centres = groups.filter(({ length }) => length > 0).map(mean);
  }
  return centres
    .filter(({ weight }) => weight >= whole.weight * LEAST_SHARE)
    .sort((a, b) => b.weight - a.weight)
    .map(fromOklab);
}
