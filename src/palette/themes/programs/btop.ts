import { basename, join } from 'node:path';
import { configHome, dataFolders } from '../../../base/paths.ts';
import { shown } from '../../../base/toml.ts';
import type { Rgb } from '../../palette.ts';
import { vividAccents, type Accents } from '../accents.ts';
import { parseThemeColour } from '../colour-value.ts';
import type { ThemeFile, ThemeReader } from '../theme-reader.ts';
import { directivesIn, isPlainConfig, unquoted, type ThemeProgram } from './program.ts';

const COLOUR = /^theme\[(\w+)\]\s*=\s*("[^"]*"|'[^']*'|\S*)/;
const THEME = /^(color_theme)\s*=\s*(.+)/;

/** btop also has `#cc` for a grey, and `224 64 64`. */
const parseBtopColour = (value: string): Rgb | undefined =>
  parseThemeColour(value.replace(/^#(\w\w)$/, '#$1$1$1').replace(/\s+/g, ','));

function readTheme(file: ThemeFile, reader: ThemeReader): Accents {
  const colours = new Map<string, Rgb>();
  for (const directive of directivesIn(file, COLOUR)) {
    const value = unquoted(directive.value).trim();
    const colour = parseBtopColour(value);
    if (colour) colours.set(directive.key, colour);
    else if (value !== '') reader.warn(directive, `${shown(value)} is not a colour, so it is left out`);
  }
  const drawn = [...colours].flatMap(([key, colour]) => (key.startsWith('main_') ? [] : [colour]));
  return vividAccents(drawn, { background: colours.get('main_bg'), foreground: colours.get('main_fg') });
}

/** The theme that btop.conf names, by its path or its name. */
function chosenTheme(config: ThemeFile, reader: ThemeReader): ThemeFile | undefined {
  const directive = directivesIn(config, THEME).at(-1);
  if (!directive) return undefined;
  const name = unquoted(directive.value);
  const inFolder = `themes/${basename(name, '.theme')}.theme`;
  const candidates = [
    ...reader.beside(config, name.includes('/') ? name : inFolder),
    ...[configHome(reader.env), ...dataFolders(reader.env)].map((folder) => join(folder, 'btop', inFolder)),
  ];
  return reader.open({ ...directive, name, candidates });
}

export const btop: ThemeProgram = {
  fits: (file) => isPlainConfig(file) && [COLOUR, THEME].some((key) => directivesIn(file, key).length > 0),
  read: (file, reader) => readTheme(chosenTheme(file, reader) ?? file, reader),
};
