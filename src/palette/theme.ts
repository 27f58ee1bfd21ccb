import type { Log } from '../base/log.ts';
import { Failure, type Problem } from '../base/problem.ts';
import { asWrittenRamp, coloursToRamp } from './colours-to-ramp.ts';
import type { Palette } from './palette.ts';
import { rampPalette } from './ramp.ts';
import { accentsOf } from './themes/accents.ts';
import { readThemeColours } from './themes/theme-colours.ts';
import { accentsPalette } from './themes/accents-palette.ts';

/** How a program's main config names its theme. */
const INCLUDE =
  /^[ \t]*(?:(?:[#@]?(?:include|import)|general\.import|source|config-file)[ \t="']|(?:theme|(?:config\.)?color_scheme)[ \t]*=)/m;

/** The accents of a file that has none of its own may be in a file that it includes. */
function includeWarnings(text: string, file: string): Problem[] {
  const index = text.search(INCLUDE);
  if (index < 0) return [];
  const message = "saver does not follow this line; if the theme is in another file, give that file's path";
  return [{ severity: 'warning', file, line: text.slice(0, index).split('\n').length, message }];
}

/** A palette from the text of another program's theme or palette file. */
export function themePalette(name: string, text: string, file: string, log?: Pick<Log, 'report'>): Palette {
  const content = readThemeColours(text, file);
  const { colours, named } = accentsOf(content.colours);
  const warnings = [...content.warnings, ...(named ? [] : includeWarnings(text, file))];
  if (colours.length === 0) {
    const advice = 'it should be a palette with stops or a, b, c and d, a theme file or a picture';
    throw new Failure([{ severity: 'error', file, message: `found no colours; ${advice}` }, ...warnings]);
  }
  log?.report(warnings);
  if (named) return accentsPalette(name, colours, named);
  const isList = content.colours.every(({ keys }) => keys.length === 0);
  return rampPalette(name, (isList ? asWrittenRamp(colours) : undefined) ?? coloursToRamp(colours));
}
