import { clamp } from '../../base/math.ts';
import { hueTurn, toOklch, type Oklch } from '../oklch.ts';
import type { Rgb } from '../palette.ts';
import { bestOf } from '../roles.ts';

/** Degrees. How far from a tint a hue may be, and still be said to match it. */
const TINT_WIDTH = 60;
/** Degrees. A hue nearer than this to one already ranked adds little to it. */
const DISTINCT = 38;
/** The share of a tint that is used up by a hue which matches it. */
const USED_UP = 0.6;
/** The chroma of a neutral. Nobody sees less, and one with more is a colour in a neutral's place. */
const [FAINTEST_TINT, STRONGEST_TINT] = [0.009, 0.05];
/** Decides for a theme whose neutrals are pure greys: blue is the usual accent. */
const USUAL_TINT = { weight: 0.02, h: 255 };

interface Tint {
  readonly weight: number;
  readonly h: number;
}

/** By the root of the chroma, so that one strong tint does not outweigh all of the others. */
const tintOf = ({ c, h }: Oklch): Tint => ({
  weight: Math.sqrt(clamp(c, FAINTEST_TINT, STRONGEST_TINT) - FAINTEST_TINT),
  h,
});

const match = (a: number, b: number): number => Math.exp(-((hueTurn(a, b) / TINT_WIDTH) ** 2));

/**
 * Up to `count` of a theme's hues, starting with those that it is known by. Every terminal theme has a red, a green and
 * a blue, but its designer tints the background and the text towards the hues that matter. So each place goes to the
 * strongest hue that matches what is left of those tints. The accents that the theme itself names come `first`.
 */
export function rankHues(
  hues: readonly Rgb[],
  neutrals: readonly Rgb[],
  first: readonly Rgb[],
  count: number,
): Rgb[] {
  const tints = [...neutrals.map(toOklch).map(tintOf), USUAL_TINT];
  const ranked = [...first];
  let rest = hues.filter((hue) => !first.some((one) => one.join() === hue.join()));
  while (ranked.length < count && rest.length > 0) {
    const taken = ranked.map((one) => toOklch(one).h);
    const left = tints.map(({ weight, h }) => ({
      weight: taken.reduce((share, one) => share * (1 - USED_UP * match(one, h)), weight),
      h,
    }));
    const next = bestOf(rest, (colour) => {
      const { c, h } = toOklch(colour);
      const support = left.reduce((sum, tint) => sum + tint.weight * match(h, tint.h), 0);
      const novelty = Math.min(1, ...taken.map((one) => (hueTurn(one, h) / DISTINCT) ** 2));
      return c * support * Math.max(novelty, 0.01);
    });
    ranked.push(next);
    rest = rest.filter((hue) => hue.join() !== next.join());
  }
  return ranked;
}
