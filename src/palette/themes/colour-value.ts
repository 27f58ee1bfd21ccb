import { modeHsl, modeRgb, parse, useMode } from 'culori/fn';
import { clamp } from '../../base/math.ts';
import { byChannel, parseColour } from '../colour.ts';
import type { Rgb } from '../palette.ts';

useMode(modeHsl);
const toRgb = useMode(modeRgb);

const MAX_LENGTH = 100;
const X11 = /^rgb:([\da-f]{1,4})\/([\da-f]{1,4})\/([\da-f]{1,4})$|^#([\da-f]{4})([\da-f]{4})([\da-f]{4})$/i;
const TRIPLE = /^\d+, *\d+, *\d+$/;
/** A variable of GTK, CSS, Sass, Hyprland or X. GTK's functions count as their first colour. */
const REFERENCE = /^(?:(?:alpha|shade|lighter|darker|mix)\(\s*)*(?:var\(\s*--|[@$*])?([\w-]+)\s*(?:[,)]|$)/i;

/** Any colour that CSS can write, names included. */
export function parseCssColour(text: string): Rgb | undefined {
  try {
    const colour = toRgb(parse(text.toLowerCase()));
    if (!colour || colour.alpha === 0) return undefined;
    const channels = [colour.r, colour.g, colour.b];
    return byChannel((channel) => clamp(channels[channel] || 0, 0, 1));
  } catch {
    // culori throws on some malformed functions.
    return undefined;
  }
}

/** saver's own forms, CSS's functions, X's `rgb:e0/40/40` and `#e0e040404040`, and KDE's `224,64,64`. */
export function parseThemeColour(value: string): Rgb | undefined {
  const own = parseColour(TRIPLE.test(value) ? `rgb(${value})` : value);
  if (own || value.length > MAX_LENGTH) return own;
  const channels = X11.exec(value)?.slice(1).filter(Boolean);
  if (!channels) return /^\w+\(/.test(value) ? parseCssColour(value) : undefined;
  return byChannel((channel) => {
    const digits = channels[channel] ?? '0';
    return Math.round((255 * parseInt(digits, 16)) / (16 ** digits.length - 1)) / 255;
  });
}

/** The name of the setting that a value may stand for. */
export const referenceIn = (value: string): string | undefined =>
  value.length > MAX_LENGTH ? undefined : REFERENCE.exec(value)?.[1]?.toLowerCase();
