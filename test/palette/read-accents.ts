import { hexOf, parseColour } from '../../src/palette/colour.ts';
import { accentsOf } from '../../src/palette/themes/accents.ts';
import { readThemeColours } from '../../src/palette/themes/theme-colours.ts';

export const accentSet = (colours: string[]): Set<string> => new Set(colours.map(parseColour).map(hexOf));

/** The accents that saver finds in a theme file. */
export const readAccents = (text: string, file: string): Set<string> =>
  new Set(accentsOf(readThemeColours(text, file).colours).colours.map(hexOf));
