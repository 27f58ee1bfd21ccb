import { Failure } from '../base/problem.ts';
import { coloursToRamp, asWrittenRamp } from './colours-to-ramp.ts';
import type { Palette, Rgb } from './palette.ts';
import { rampPalette } from './ramp.ts';
import { readThemeColours, type ThemeColour } from './theme-colours.ts';

/** How themes name their accents, as against backgrounds and text. The first that fits a file is used. */
const ACCENT_NAMES = [
  /^(accent|colou?r[1-6])$/, // pywal, wallust, Omarchy 3
  /^base0[89a-f]$/, // base16, base24
  /^accent\d+$/, // tinct
  /^(primary|secondary|tertiary)$/, // matugen
  /^(accent|red|orange|peach|yellow|green|teal|cyan|blue|purple|mauve|magenta|pink)$/, // Omarchy 4
];

/** With fewer matches than this, the names are a coincidence. */
const ENOUGH_ACCENTS = 3;

function accentsOf(themeColours: readonly ThemeColour[]): Rgb[] {
  // matugen lists each colour for several modes, and tonal scales besides. Dark mode's glow on black.
  const dark = themeColours.filter(({ keys }) => keys[0] === 'colors' && keys.includes('dark'));
  const candidates = dark.length > 0 ? dark : themeColours;
  const named = ACCENT_NAMES.map((name) =>
    candidates.filter(({ keys }) => keys.some((key) => name.test(key))),
  );
  return (named.find(({ length }) => length >= ENOUGH_ACCENTS) ?? candidates).map(({ colour }) => colour);
}

/** A palette from the text of another program's theme or palette file. */
export function themePalette(name: string, text: string, file: string): Palette {
  const themeColours = readThemeColours(text, file);
  if (themeColours.length === 0) {
    const advice = 'it should be a palette with stops or a, b, c and d, a theme file or a picture';
    throw Failure.at(file, undefined, `found no colours; ${advice}`);
  }
  const colours = accentsOf(themeColours);
  const isList = themeColours.every(({ keys }) => keys.length === 0);
  return rampPalette(name, (isList ? asWrittenRamp(colours) : undefined) ?? coloursToRamp(colours));
}
