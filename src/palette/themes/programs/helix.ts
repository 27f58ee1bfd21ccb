import { join } from 'node:path';
import { configHome, dataFolders } from '../../../base/paths.ts';
import { isTable, parseToml, valueAt, type TomlDocument, type TomlPath } from '../../../base/toml.ts';
import { parseColour } from '../../colour.ts';
import type { Rgb } from '../../palette.ts';
import { terminalAccents, vividAccents, type Accents } from '../accents.ts';
import type { ThemeFile, ThemeReader } from '../theme-reader.ts';
import { isHelixTheme } from './is-helix-theme.ts';
import { isToml, type ThemeProgram } from './program.ts';

/** Where a theme names its parent, and config.toml its theme or its pair of themes. */
const PARENT_KEYS: readonly TomlPath[] = [['inherits'], ['theme'], ['theme', 'dark']];
/** The editor's own parts, and the marks that are red, yellow and green in every theme. */
const NOT_SYNTAX = /^(ui|diff|diagnostic|error|warning|info|hint)\b/;

interface Theme {
  /** From a scope, such as `keyword`, to a colour or a table with `fg` and `bg`. */
  readonly styles: Record<string, unknown>;
  /** Colours by name. A parent's styles take them from its child's palette too. */
  readonly palette: Record<string, unknown>;
}

const parentKey = ({ value }: TomlDocument): TomlPath | undefined =>
  PARENT_KEYS.find((key) => typeof valueAt(value, key) === 'string');

function openParent(from: ThemeFile, document: TomlDocument, reader: ThemeReader): ThemeFile | undefined {
  const key = parentKey(document);
  if (!key) return undefined;
  const { env } = reader;
  const name = String(valueAt(document.value, key));
  const own = join(configHome(env), 'helix');
  const runtimes = [
    join(own, 'runtime'),
    ...(env.HELIX_RUNTIME ? [env.HELIX_RUNTIME] : []),
    ...['/usr/lib', '/usr/lib64', ...dataFolders(env)].map((folder) => join(folder, 'helix/runtime')),
  ];
  const folders = [
    join(own, 'themes'),
    ...reader.beside(from, isHelixTheme(document.value) ? '.' : 'themes'),
    ...runtimes.map((folder) => join(folder, 'themes')),
  ];
  const candidates = folders.map((folder) => join(folder, `${name}.toml`));
  return reader.open({ from, line: document.lineOf(key), name, candidates });
}

function mergedTheme(file: ThemeFile, reader: ThemeReader): Theme {
  const document = parseToml(file.text, file.path);
  const parentFile = openParent(file, document, reader);
  const parent = parentFile && mergedTheme(parentFile, reader);
  const { palette, ...styles } = document.value;
  return {
    styles: { ...parent?.styles, ...styles },
    palette: { ...parent?.palette, ...(isTable(palette) ? palette : {}) },
  };
}

/** The six hues of a terminal if its palette names them all, and otherwise the colours of code. */
function accentsIn({ styles, palette }: Theme): Accents {
  const colourOf = (value: unknown): Rgb | undefined => {
    const written = typeof value === 'string' ? (valueAt(palette, [value]) ?? value) : undefined;
    return typeof written === 'string' ? parseColour(written) : undefined;
  };
  const textColour = (style: unknown): Rgb | undefined => colourOf(isTable(style) ? style.fg : style);
  const neutrals = {
    background: colourOf(valueAt(styles, ['ui.background', 'bg'])),
    foreground: textColour(styles['ui.text']) ?? textColour(styles['ui.background']),
  };
  const byName = new Map<string, Rgb>();
  for (const name of Object.keys(palette)) {
    const colour = colourOf(name);
    if (colour) byName.set(name.toLowerCase(), colour);
  }
  const syntax = Object.entries(styles)
    .map(([scope, style]) => (NOT_SYNTAX.test(scope) ? undefined : textColour(style)))
    .filter((colour) => colour !== undefined);
  return terminalAccents(byName, neutrals) ?? vividAccents(syntax, neutrals);
}

export const helix: ThemeProgram = {
  fits(file) {
    if (!isToml(file)) return false;
    const document = parseToml(file.text, file.path);
    const isConfig = isTable(document.value.editor) || file.path.endsWith('helix/config.toml');
    return isHelixTheme(document.value) || (isConfig && parentKey(document) !== undefined);
  },
  read(file, reader) {
    const theme = mergedTheme(file, reader);
    const accents = accentsIn(theme);
    // helix refuses a theme that has no `ui.selection`, so one that has it is whole.
    if (accents.colours.length === 0 && 'ui.selection' in theme.styles) {
      const message = "this theme uses the terminal's colours, so give the terminal's config instead";
      reader.warn({ from: file, line: undefined }, message);
    }
    return accents;
  },
};
