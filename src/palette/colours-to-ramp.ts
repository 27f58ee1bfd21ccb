import { interpolatorSplineBasis, interpolatorSplineMonotone } from 'culori/fn';
import { clamp, median } from '../base/math.ts';
import { fromOklch, hueTurn, toOklch, type Oklch } from './oklch.ts';
import type { Rgb } from './palette.ts';
import { sampleCurve, type Curve } from './ramp.ts';

/** Below this chroma a colour is a grey, and its hue is noise. */
const GREY = 0.02;
/** An accent has at least this share of the strongest colour's chroma. */
const ACCENT_SHARE = 0.25;
/** A picture's colours are strengthened towards this chroma, by at most `MAX_BOOST`. */
const VIVID = 0.135;
const MAX_BOOST = 1.8;
/** A theme is wholly muted if its strongest chroma is below the first, and wholly vivid above the second. */
const [MUTED_THEME, VIVID_THEME] = [0.12, 0.18];
/** The least lightness of a muted theme's accents, and of the lightest of them, so that they show on black. */
export const [VISIBLE, BRIGHT] = [0.46, 0.7];
/** Degrees. Accents closer than this count as one. */
const SAME_HUE = 14;
/** Degrees. Accents that span less make a dull sweep, so their ramp runs from dark to light. */
const NARROW = 90;
/** Degrees. A wider gap between accents holds hues that the theme lacks. */
const WIDE_GAP = 105;
const GLOW = { l: 0.89, c: 0.075 };
/** The hue that turns to olive and brown when it is dark. */
const YELLOW = 100;
/** Earthy colours are within this many degrees of yellow, and most are darker than this. */
const EARTHY = { hues: 68, lightness: 0.72 };

const fromYellow = (hue: number): number => Math.abs(hueTurn(YELLOW, hue));

/** The lightness below which a hue looks muddy: high for yellow, low for red and blue. */
const cleanLightness = (hue: number): number => 0.52 + 0.31 * Math.exp(-((fromYellow(hue) / 48) ** 2));

const lightestOf = (colours: readonly Oklch[]): number => Math.max(...colours.map(({ l }) => l));

const mix = (from: number, to: number, share: number): number => from + (to - from) * share;

/**
 * Makes a ramp of a bag of colours. It goes round the hue circle and never across it, where the greys are.
 * The order of `colours` does not matter. A theme's colours were chosen, so muted ones stay muted. A picture's
 * are dulled by shade and haze, so they are always made vivid.
 */
export function coloursToRamp(colours: readonly Rgb[], source: 'theme' | 'picture' = 'theme'): Curve {
  const all = colours.map(toOklch).sort((a, b) => b.c - a.c || a.l - b.l);
  const [strongest = { l: 0, c: 0, h: 0 }] = all;
  if (strongest.c < GREY) return through([0.2, 0.95].map((l) => ({ ...strongest, l })));

  const isTheme = source === 'theme';
  const boost = isTheme ? 1 : clamp(VIVID / strongest.c, 1, MAX_BOOST);
  const vividness = isTheme ? clamp((strongest.c - MUTED_THEME) / (VIVID_THEME - MUTED_THEME), 0, 1) : 1;
  const coloured = withoutGreys(all);
  if (vividness < 0.5 && areEarthy(coloured)) return soften(byLightness(coloured));

  // Halfway to the strongest, so that no accent is a dull patch between its neighbours.
  const arc = alongArc(
    distinctAccents(all).map((one) => ({ ...one, c: Math.sqrt(one.c * strongest.c) * boost })),
  );
  return soften(isNarrow(arc) ? darkToLight(arc, vividness) : sweep(arc, vividness));
}

function withoutGreys(colours: readonly Oklch[]): Oklch[] {
  const least = colours.reduce((most, { c }) => Math.max(most, c * ACCENT_SHARE), GREY);
  return colours.filter(({ c }) => c >= least);
}

/** The first colour of each hue, without the greys. */
export function distinctAccents(colours: readonly Oklch[]): Oklch[] {
  const accents: Oklch[] = [];
  for (const colour of withoutGreys(colours))
    if (accents.every(({ h }) => Math.abs(hueTurn(h, colour.h)) >= SAME_HUE)) accents.push(colour);
  return accents;
}

export const isNarrow = (arc: readonly Oklch[]): boolean =>
  Math.abs((arc.at(-1)?.h ?? 0) - (arc[0]?.h ?? 0)) < NARROW;

/** Browns and olives, which would turn to peach and lime if they were lightened. */
const areEarthy = (accents: readonly Oklch[]): boolean =>
  accents.every(({ h }) => fromYellow(h) < EARTHY.hues) &&
  median(accents.map(({ l }) => l)) < EARTHY.lightness;

/** The accents as they are, from a shade of the darkest to a tint of the lightest. */
function byLightness(accents: readonly Oklch[]): Curve {
  const sorted = accents.toSorted((a, b) => a.l - b.l);
  const shade = sorted.slice(0, 1).map((one) => ({ ...one, l: Math.min(0.32, one.l), c: one.c * 0.8 }));
  const tint = sorted.slice(-1).map((one) => ({ ...one, l: Math.max(BRIGHT, one.l + 0.04) }));
  return through([...shade, ...sorted, ...tint]);
}

/** Rounds off the creases that a curve gets where it runs into the edge of sRGB. */
function soften(curve: Curve): Curve {
  const samples = sampleCurve(curve, 24);
  const spline = (channel: 0 | 1 | 2): ((t: number) => number) =>
    interpolatorSplineBasis(samples.map((colour) => colour[channel]));
  const [red, green, blue] = [spline(0), spline(1), spline(2)];
  return (t) => [red(t), green(t), blue(t)];
}

/** In order of hue, leaving out the widest gap, and ending nearer to yellow. Hues run on past 360. */
export function alongArc<Accent extends Oklch>(accents: readonly Accent[]): Accent[] {
  const sorted = accents.toSorted((a, b) => a.h - b.h);
  const gaps = sorted.map(({ h }, index) => (h - (sorted.at(index - 1)?.h ?? 0) + 360) % 360);
  const start = gaps.indexOf(Math.max(...gaps));
  const arc = [...sorted.slice(start), ...sorted.slice(0, start).map((one) => ({ ...one, h: one.h + 360 }))];
  return fromYellow(arc[0]?.h ?? 0) < fromYellow(arc.at(-1)?.h ?? 0) ? arc.reverse() : arc;
}

/** Shades as a painter mixes them: shadows lean away from yellow and highlights towards it. A muted ramp keeps its hues. */
function darkToLight(arc: readonly Oklch[], vividness: number): Curve {
  const along = splines(arc);
  const [dark, middle, light] = [along(0), along(0.5), along(1)];
  const shadowTurn =
    -Math.sign(hueTurn(dark.h, YELLOW + 10)) * (fromYellow(dark.h) < 45 ? mix(10, 50, vividness) : 10);
  const highlightTurn = clamp(hueTurn(light.h, YELLOW), -10, 10);
  const knots = [
    { l: 0.32, c: dark.c * 0.7, h: dark.h + shadowTurn },
    { l: 0.52, c: dark.c, h: dark.h + shadowTurn * 0.7 },
    { l: Math.max(0.67, cleanLightness(middle.h) - 0.08), c: middle.c, h: middle.h + shadowTurn / 4 },
    { ...light, l: Math.max(0.79, cleanLightness(light.h) + 0.03) },
    { l: 0.92, c: light.c * 0.45, h: light.h + highlightTurn },
  ];
  // A muted ramp ends only a little lighter than its lightest accent.
  const top = mix(clamp(lightestOf(arc) + 0.1, 0.78, 0.92), 0.92, vividness);
  return through(knots.map((knot) => ({ ...knot, l: mix(0.32, top, (knot.l - 0.32) / 0.6) })));
}

/** Each accent in turn. A wide gap is crossed by way of a pale glow, which keeps foreign hues faint. */
function sweep(arc: readonly Oklch[], vividness: number): Curve {
  // Olive and brown are mud among vivid colours, but they are what an earthy theme is made of.
  const leastLightness = (hue: number): number => mix(VISIBLE, cleanLightness(hue), vividness);
  const lift = Math.max(0, BRIGHT - lightestOf(arc)) * (1 - vividness);
  const knots = arc.flatMap((accent, index): Oklch[] => {
    const lit = { ...accent, l: clamp(accent.l + lift, leastLightness(accent.h), 0.86) };
    const next = arc[index + 1];
    if (!next || Math.abs(next.h - accent.h) < WIDE_GAP) return [lit];
    const hueAt = (share: number): number => accent.h + (next.h - accent.h) * share;
    const glow = {
      l: mix(Math.min(GLOW.l, Math.max(lit.l, next.l + lift) + 0.08), GLOW.l, vividness),
      c: mix(Math.min(GLOW.c, accent.c * 0.6, next.c * 0.6), GLOW.c, vividness),
    };
    return [
      lit,
      { l: (lit.l + glow.l) / 2, c: accent.c * 0.85, h: hueAt(0.04) },
      { ...glow, h: hueAt(0.5) },
      { l: (next.l + lift + glow.l) / 2, c: next.c * 0.85, h: hueAt(0.96) },
    ];
  });
  const along = splines(knots);
  return (t) => {
    const colour = along(t);
    return fromOklch({ ...colour, l: Math.max(colour.l, leastLightness(colour.h)) });
  };
}

/** A list that only gets lighter, or only darker, is a ramp already, and keeps its colours and order. */
export function asWrittenRamp(colours: readonly Rgb[]): Curve | undefined {
  const list = colours.map(toOklch);
  const steps = list.slice(1).map(({ l }, index) => l - (list[index]?.l ?? 0));
  if (steps.some((step) => step > 0) && steps.some((step) => step < 0)) return undefined;
  let hue = (list.find(({ c }) => c >= GREY) ?? list[0])?.h ?? 0;
  return through(list.map(({ l, c, h }) => ({ l, c, h: (hue += c < GREY ? 0 : hueTurn(hue, h)) })));
}

function splines(knots: readonly Oklch[]): (t: number) => Oklch {
  const spline = (part: keyof Oklch): ((t: number) => number) =>
    interpolatorSplineMonotone((knots.length > 1 ? knots : [...knots, ...knots]).map((knot) => knot[part]));
  const [l, c, h] = [spline('l'), spline('c'), spline('h')];
  return (t) => ({ l: l(t), c: c(t), h: h(t) });
}

function through(knots: readonly Oklch[]): Curve {
  const along = splines(knots);
  return (t) => fromOklch(along(t));
}
