import { rankedToRamp, ROOM } from '../ranked-to-ramp.ts';
import { toOklch } from '../oklch.ts';
import type { Palette, Rgb } from '../palette.ts';
import { rampPalette } from '../ramp.ts';
import type { Named } from './accents.ts';
import { rankHues } from './rank-hues.ts';

/** In OKLab. A light theme's black must be darker than this to stand for its dark side. */
const BLACK = 0.4;

/** The palette of a theme that has these accents, and names these colours. */
export function accentsPalette(name: string, colours: readonly Rgb[], named: Named): Palette {
  const { background, foreground, black, white, accents } = named;
  const neutrals = [background, foreground, black, white].filter((colour) => colour !== undefined);
  const hues = rankHues(colours, neutrals, accents, ROOM.length);
  // A light theme's text is often a middle grey, and its black has more of the tint.
  const isLight = background && foreground && toOklch(background).l > toOklch(foreground).l;
  const text = isLight && black && toOklch(black).l < BLACK ? black : foreground;
  const roles = { background, foreground: text, accent: hues[0], second_accent: hues[1] };
  return rampPalette(name, rankedToRamp(hues), roles);
}
