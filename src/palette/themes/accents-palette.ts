import { clamp } from '../../base/math.ts';
import { coloursToRamp } from '../colours-to-ramp.ts';
import { hueTurn, toOklch, type Oklch } from '../oklch.ts';
import type { Palette, Rgb } from '../palette.ts';
import { rampPalette } from '../ramp.ts';
import type { Named } from './accents.ts';

/** Degrees. How far from a tint a hue may be, and still be said to match it. */
const TINT_WIDTH = 60;
/** Degrees. A hue nearer than this to one already ranked adds little to it. */
const DISTINCT = 38;
/** The share of a tint that is used up by a hue which matches it. */
const USED_UP = 0.6;
/** For a theme whose neutrals are pure greys: blue is the usual accent. */
const USUAL_TINT = { c: 0.02, h: 255 };
/** The chroma of a neutral. Nobody sees less, and more counts for no more, since it is a colour in a neutral's place. */
const [FAINTEST_TINT, STRONGEST_TINT] = [0.009, 0.05];
/** In OKLab. A light theme's black must be darker than this to stand for its dark side. */
const BLACK = 0.4;

type Tint = Omit<Oklch, 'l'>;

const apart = (a: Tint, b: Tint): number => Math.abs(hueTurn(a.h, b.h));
const match = (a: Tint, b: Tint): number => Math.exp(-((apart(a, b) / TINT_WIDTH) ** 2));

/**
 * A theme's hues, starting with those that it is known by. Every terminal theme has a red, a green and a blue, but its
 * designer tints the background, the text and the greys towards the hues that matter. So each place goes to the
 * strongest hue that matches what is left of those tints. The hues that the theme itself names come `first`.
 */
function ranked(hues: readonly Rgb[], neutrals: readonly Rgb[], first: readonly Rgb[]): Rgb[] {
  // By the root of the chroma, so that one strong tint does not outweigh all of the others.
  const tints = neutrals
    .map(toOklch)
    .map(({ c, h }) => ({ c: Math.sqrt(clamp(c, FAINTEST_TINT, STRONGEST_TINT) - FAINTEST_TINT), h }))
    .concat(USUAL_TINT);
  const order = [...first];
  const score = (colour: Rgb): number => {
    const [hue, taken] = [toOklch(colour), order.map(toOklch)];
    const left = (tint: Tint): number =>
      taken.reduce((rest, one) => rest * (1 - USED_UP * match(one, tint)), tint.c);
    const support = tints.reduce((sum, tint) => sum + left(tint) * match(hue, tint), 0);
    const novelty = Math.min(1, ...taken.map((one) => (apart(one, hue) / DISTINCT) ** 2));
    return support * clamp(novelty, 0.01, 1) * hue.c;
  };
  const rest = hues.filter((hue) => !first.some((one) => one.join() === hue.join()));
  while (rest.length > 0) {
    const scores = rest.map(score);
    order.push(...rest.splice(scores.indexOf(Math.max(...scores)), 1));
  }
  return order;
}

/** The palette of a theme that has these accents, and names these colours. */
export function accentsPalette(name: string, colours: readonly Rgb[], named: Named): Palette {
  const { background, foreground, black, white, accents } = named;
  const neutrals = [background, foreground, black, white].filter((colour) => colour !== undefined);
  const [accent, second] = ranked(colours, neutrals, accents);
  // A light theme's text is often a middle grey, and its black has more of the tint.
  const isLight = background && foreground && toOklch(background).l > toOklch(foreground).l;
  const text = isLight && black && toOklch(black).l < BLACK ? black : foreground;
  const roles = { background, foreground: text, accent, second_accent: second };
  return rampPalette(name, coloursToRamp(colours), roles);
}
