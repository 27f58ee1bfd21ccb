import type { Environment } from '../base/paths.ts';
import { Failure } from '../base/problem.ts';
import { currentDesktop } from '../desktop/desktops.ts';
import { gnome } from '../desktop/gnome.ts';
import { readSettings } from '../desktop/gnome-settings.ts';
import type { Palette } from './palette.ts';
import { accentsPalette } from './themes/accents-palette.ts';
import { parseCssColour } from './themes/colour-value.ts';

/** The setting holds only a name. These are the colours that GNOME Shell draws, and Ubuntu's own brown. */
const ACCENTS = new Map([
  ['blue', '#3584e4'],
  ['teal', '#2190a4'],
  ['green', '#3a944a'],
  ['yellow', '#c88800'],
  ['orange', '#ed5b00'],
  ['red', '#e62d42'],
  ['pink', '#d56199'],
  ['purple', '#9141ac'],
  ['slate', '#6f8396'],
  ['brown', '#b39169'],
]);

/** Shades of GNOME's accent colour. Nothing on another desktop, or before GNOME 47, which has no such setting. */
export async function gnomeAccentPalette(name: string, env: Environment): Promise<Palette | undefined> {
  if (currentDesktop(env) !== gnome) return undefined;
  const accent = (await readSettings('org.gnome.desktop.interface', env)).get('accent-color');
  if (typeof accent !== 'string') return undefined;
  const colour = parseCssColour(ACCENTS.get(accent) ?? accent);
  if (!colour)
    throw new Failure(`saver does not know GNOME's accent colour "${accent}"; choose another palette`);
  return accentsPalette(name, [colour], { accents: [colour] });
}
