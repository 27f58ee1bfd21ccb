import { join } from 'node:path';
import { configHome, dataFolders, resolveUserPath } from '../../../base/paths.ts';
import { accentsOf } from '../accents.ts';
import { lines } from '../formats/lines.ts';
import type { ThemeFile, ThemeReader } from '../theme-reader.ts';
import { directivesIn, isPlainConfig, unquoted, type Directive, type ThemeProgram } from './program.ts';

const CONFIG_FILE = /^(config-file)\s*=\s*(.*)/;
const THEME = /^(theme)\s*=\s*(.*)/;
/** In a pair such as `light:Day,dark:Night`. */
const DARK = /(?:^|,)\s*dark\s*[:=]([^,]*)/;

/** Each file is read after the whole of the one that names it, and after those that were named before it. */
function configFiles(first: ThemeFile, reader: ThemeReader): ThemeFile[] {
  const files = [first];
  for (const file of files) {
    const directives = directivesIn(file, CONFIG_FILE);
    // An empty value clears the list.
    for (const directive of directives.slice(directives.findLastIndex(({ value }) => value === '') + 1)) {
      const value = unquoted(directive.value);
      const name = unquoted(value.replace(/^\?/, ''));
      const candidates = reader.beside(file, name);
      const next = reader.open({ ...directive, name, candidates, isOptional: value.startsWith('?') });
      if (next) files.push(next);
    }
  }
  return files;
}

function openTheme(directive: Directive, reader: ThemeReader): ThemeFile | undefined {
  const { env } = reader;
  const value = unquoted(directive.value);
  const name = unquoted(DARK.exec(value)?.[1]?.trim() ?? value);
  if (name === '') return undefined;
  const folders = [
    join(configHome(env), 'ghostty/themes'),
    ...reader.beside(directive.from, 'themes'),
    ...(env.GHOSTTY_RESOURCES_DIR ? [join(env.GHOSTTY_RESOURCES_DIR, 'themes')] : []),
    ...dataFolders(env).map((folder) => join(folder, 'ghostty/themes')),
  ];
  const candidates = folders.map((folder) => resolveUserPath(name, folder, env));
  return reader.open({ ...directive, name, candidates });
}

/** Only the last `theme` counts, and any colour in the config replaces the theme's. */
export const ghostty: ThemeProgram = {
  fits: (file) =>
    isPlainConfig(file) && [CONFIG_FILE, THEME].some((key) => directivesIn(file, key).length > 0),
  read(file, reader) {
    const files = configFiles(file, reader);
    const chosen = files.flatMap((one) => directivesIn(one, THEME)).at(-1);
    const theme = chosen && openTheme(chosen, reader);
    return accentsOf((theme ? [theme, ...files] : files).flatMap((one) => reader.coloursIn(one, lines)));
  },
};
