import type { Environment } from '../base/paths.ts';
import { Failure } from '../base/problem.ts';
import { shown } from '../base/toml.ts';
import { readKconfigGroup, type KconfigEntry } from '../desktop/kconfig.ts';
import { coloursToRamp } from './colours-to-ramp.ts';
import type { Palette, Rgb } from './palette.ts';
import { rampPalette } from './ramp.ts';
import { parseThemeColour } from './themes/colour-value.ts';

/** Plasma copies the colour scheme into kdeglobals, and writes any accent colour over these. */
const HIGHLIGHTS = [
  ['[Colors:View]', 'DecorationFocus'],
  ['[Colors:View]', 'DecorationHover'],
  ['[Colors:Selection]', 'BackgroundNormal'],
] as const;
/** For a kdeglobals that Plasma has not filled in yet. */
const ACCENT = [['[General]', 'AccentColor']] as const;
/** Empty, or wholly transparent. */
const UNSET = /^(0,0,0,0)?$/;
const BREEZE_BLUE: Rgb = [61 / 255, 174 / 255, 233 / 255];

function colourOf({ value, file, line }: KconfigEntry): Rgb {
  // A fourth number is its opacity.
  const colour = parseThemeColour(/^\d+, *\d+, *\d+/.exec(value)?.[0] ?? value);
  if (!colour) throw Failure.at(file, line, `${shown(value)} is not a colour such as 61,174,233`);
  return colour;
}

/** From the colours that Plasma highlights things with: its accent colour, or else those of its colour scheme. */
export function plasmaPalette(name: string, env: Environment): Palette {
  const read = (keys: typeof HIGHLIGHTS | typeof ACCENT): KconfigEntry[] =>
    keys
      .flatMap(([group, key]) => readKconfigGroup('kdeglobals', group, env).get(key) ?? [])
      .filter(({ value }) => !UNSET.test(value));
  const entries = [HIGHLIGHTS, ACCENT].map(read).find(({ length }) => length > 0);
  return rampPalette(name, coloursToRamp(entries?.map(colourOf) ?? [BREEZE_BLUE]));
}
