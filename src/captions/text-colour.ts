import { isRole, type Caption } from '../config/schema.ts';
import { mixColours, parseColour } from '../palette/colour.ts';
import type { Rgb, Roles } from '../palette/palette.ts';

const WHITE: Rgb = [1, 1, 1];
/** Text below this luma needs a light shadow. */
const DARK = 0.35;
/** A palette's colour is made this light, so that it reads over that palette's own picture, and over black. */
const LEAST_ROLE_LUMA = 0.7;

const lumaOf = ([red, green, blue]: Rgb): number => 0.3 * red + 0.6 * green + 0.1 * blue;

export const isDark = (colour: Rgb): boolean => lumaOf(colour) < DARK;

function lightened(colour: Rgb): Rgb {
  const luma = lumaOf(colour);
  return luma < LEAST_ROLE_LUMA ? mixColours(colour, WHITE, (LEAST_ROLE_LUMA - luma) / (1 - luma)) : colour;
}

/** Nothing if it is one of the palette's, and `roles` gives none. */
export function colourOf({ color }: Caption, roles: () => Roles | undefined): Rgb | undefined {
  if (!isRole(color)) return parseColour(color);
  const colour = roles()?.[color];
  return colour && lightened(colour);
}
