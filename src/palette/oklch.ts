import { clampChroma, convertOklabToRgb, convertRgbToOklab, modeOklch, modeRgb, useMode } from 'culori/fn';
import type { Rgb } from './palette.ts';

useMode(modeRgb);
useMode(modeOklch);

export interface Oklab {
  readonly l: number;
  readonly a: number;
  readonly b: number;
}

/** Lightness from 0 to 1, chroma from 0 to about 0.32, and hue in degrees. */
export interface Oklch {
  readonly l: number;
  readonly c: number;
  readonly h: number;
}

export const toOklab = ([r, g, b]: Rgb): Oklab => convertRgbToOklab({ r, g, b });

export function fromOklab(colour: Oklab): Rgb {
  const { r, g, b } = convertOklabToRgb(colour);
  return [r, g, b];
}

export function toOklch(colour: Rgb): Oklch {
  const { l, a, b } = toOklab(colour);
  return { l, c: Math.hypot(a, b), h: ((Math.atan2(b, a) * 180) / Math.PI + 360) % 360 };
}

/** A colour that sRGB cannot show gives up chroma, and keeps its hue and lightness. */
export function fromOklch(colour: Oklch): Rgb {
  const { l, c } = clampChroma({ mode: 'oklch', ...colour }, 'oklch');
  const angle = (colour.h * Math.PI) / 180;
  return fromOklab({ l, a: c * Math.cos(angle), b: c * Math.sin(angle) });
}

/** The shorter turn from one hue to another, from -180 to 180 degrees. */
export const hueTurn = (from: number, to: number): number => ((((to - from) % 360) + 540) % 360) - 180;
