import type { Environment } from '../base/paths.ts';
import { Failure } from '../base/problem.ts';
import { shown } from '../base/toml.ts';
import { readKconfigGroup, type KconfigEntry } from '../desktop/kconfig.ts';
import type { Palette, Rgb } from './palette.ts';
import { accentsPalette } from './themes/accents-palette.ts';
import { parseThemeColour } from './themes/colour-value.ts';

/** Plasma copies the colour scheme into kdeglobals, and writes any accent colour over these. */
const HIGHLIGHTS = [
  ['[Colors:View]', 'DecorationFocus'],
  ['[Colors:View]', 'DecorationHover'],
  ['[Colors:Selection]', 'BackgroundNormal'],
] as const;
/** For a kdeglobals that Plasma has not filled in yet. */
const ACCENT = [['[General]', 'AccentColor']] as const;
const BACKGROUND = ['[Colors:View]', 'BackgroundNormal'] as const;
const TEXT = ['[Colors:View]', 'ForegroundNormal'] as const;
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
  const read = (keys: readonly (readonly [group: string, key: string])[]): KconfigEntry[] =>
    keys
      .flatMap(([group, key]) => readKconfigGroup('kdeglobals', group, env).get(key) ?? [])
      .filter(({ value }) => !UNSET.test(value));
  const entries = [HIGHLIGHTS, ACCENT].map(read).find(({ length }) => length > 0);
  const colours = entries?.map(colourOf) ?? [BREEZE_BLUE];
  const [[background], [foreground]] = [read([BACKGROUND]).map(colourOf), read([TEXT]).map(colourOf)];
  return accentsPalette(name, colours, { background, foreground, accents: colours.slice(0, 1) });
}
