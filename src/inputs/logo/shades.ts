// How light each part of a mark is, compared with the rest of it.
import { FAINTEST, type Mark } from './mark.ts';

/** Of 255. Lightnesses this close count as one colour. */
const SAME_LIGHTNESS = 12;
const RANK_STRETCH = 32;
/** The share of a mark that may be lighter than its lightest colour, or darker than its darkest. */
const OUTLIERS = 0.005;

/** For each pixel, its cover times its shade. */
export function shadedCover({ cover, data, width }: Mark): Uint8Array {
  const lightnesses = cover.map(
    (_, at) => 0.3 * (data[4 * at] ?? 0) + 0.6 * (data[4 * at + 1] ?? 0) + 0.1 * (data[4 * at + 2] ?? 0),
  );
  const shades = shadesOf(lightnessHistogram(cover, lightnesses, width));
  return cover.map((share, at) => Math.round(share * (shades[lightnesses[at] ?? 0] ?? 1)));
}

/** It skips edges, where the mark's colour is mixed with the ground's. */
function lightnessHistogram(cover: Uint8Array, lightnesses: Uint8Array, width: number): number[] {
  const counts = new Array<number>(256).fill(0);
  const [across, down] = [2, 2 * width];
  const matches = (at: number, lightness: number): boolean =>
    (cover[at] ?? 0) >= FAINTEST && Math.abs((lightnesses[at] ?? 0) - lightness) <= 2;
  for (let at = 0; at < cover.length; at += across) {
    const lightness = lightnesses[at] ?? 0;
    if (matches(at, lightness) && matches(at + across, lightness) && matches(at + down, lightness))
      counts[lightness] = (counts[lightness] ?? 0) + 1;
  }
  return counts;
}

/** For each lightness, a shade from 0 to 1. Its rank counts too, so that a mark that is mostly dark still shows. */
function shadesOf(histogram: readonly number[]): number[] {
  let total = 0;
  const upTo = histogram.map((count) => (total += count));
  if (total === 0) return histogram.map(() => 1);
  const darkest = upTo.findIndex((count) => count > OUTLIERS * total);
  const lightest = upTo.findIndex((count) => count >= (1 - OUTLIERS) * total);
  const range = Math.max(lightest - darkest, 128);
  return histogram.map((_, lightness) => {
    const level = Math.min(Math.max(1 - (lightest - SAME_LIGHTNESS - lightness) / range, 0), 1);
    // Ranks are averaged over a stretch, or a gradient would show steps.
    let rank = 0;
    for (let step = 0; step < RANK_STRETCH; step++)
      rank += (upTo[lightness + step] ?? total) / total / RANK_STRETCH;
    return (level + rank) / 2;
  });
}
