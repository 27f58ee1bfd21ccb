import type { Log } from '../base/log.ts';
import type { Environment } from '../base/paths.ts';
import { Failure } from '../base/problem.ts';
import { awaitingFiles } from '../base/user-files.ts';
import { asWrittenRamp, coloursToRamp } from './colours-to-ramp.ts';
import type { Palette } from './palette.ts';
import { rampPalette } from './ramp.ts';
import { accentsPalette } from './themes/accents-palette.ts';
import { accentsOf, type Accents } from './themes/accents.ts';
import { alacritty } from './themes/programs/alacritty.ts';
import { btop } from './themes/programs/btop.ts';
import { foot } from './themes/programs/foot.ts';
import { ghostty } from './themes/programs/ghostty.ts';
import { helix } from './themes/programs/helix.ts';
import { kitty } from './themes/programs/kitty.ts';
import type { ThemeProgram } from './themes/programs/program.ts';
import { ThemeReader, type ThemeFile } from './themes/theme-reader.ts';

/** The first that fits a file reads it. */
const PROGRAMS: readonly ThemeProgram[] = [helix, alacritty, btop, ghostty, foot, kitty];

/** How other programs' configs name a theme. */
const OTHER_INCLUDE =
  /^[ \t]*(?:(?:[#@]?(?:include|import)|source)[ \t=:"']|(?:theme|(?:config\.)?color_scheme)[ \t]*=)/m;

function readOneFile(file: ThemeFile, reader: ThemeReader): Accents {
  const accents = accentsOf(reader.coloursIn(file));
  const index = accents.named ? -1 : file.text.search(OTHER_INCLUDE);
  if (index >= 0) {
    const place = { from: file, line: file.text.slice(0, index).split('\n').length };
    reader.warn(
      place,
      "saver does not follow this line; if the theme is in another file, give that file's path",
    );
  }
  return accents;
}

/** A palette from the text of another program's theme or palette file, and from the files that it includes. */
export function themePalette(
  name: string,
  text: string,
  path: string,
  reader = new ThemeReader({}),
): Palette {
  const file = { path, text };
  const program = PROGRAMS.find((one) => one.fits(file));
  const { colours, named, isList } = program ? program.read(file, reader) : readOneFile(file, reader);
  if (colours.length === 0) {
    const advice = 'it should be a palette with stops or a, b, c and d, a theme file or a picture';
    const message = `found no colours; ${advice}`;
    throw new Failure([{ severity: 'error', file: path, message }, ...reader.warnings]);
  }
  if (named) return accentsPalette(name, colours, named);
  return rampPalette(name, (isList ? asWrittenRamp(colours) : undefined) ?? coloursToRamp(colours));
}

export interface ThemeContext {
  readonly env: Environment;
  readonly log: Pick<Log, 'report'>;
  /** Is told which other files and folders a theme depends on, even if it fails to load. */
  readonly onIncluded?: (paths: readonly string[]) => void;
}

/** Like `themePalette`, for files that may be on a network share. It also reports the warnings and the included paths. */
export async function loadTheme(
  name: string,
  { text, path }: ThemeFile,
  { env, log, onIncluded }: ThemeContext,
): Promise<Palette> {
  const { palette, warnings } = await awaitingFiles(() => {
    const reader = new ThemeReader(env);
    try {
      return { palette: themePalette(name, text, path, reader), warnings: reader.warnings };
    } finally {
      onIncluded?.([...reader.paths]);
    }
  });
  log.report(warnings);
  return palette;
}
