import { join } from 'node:path';
import { cacheHome, configHome, home, resolveUserPath, stateHome, type Environment } from '../base/paths.ts';
import { Failure } from '../base/problem.ts';
import { statOf } from '../base/read-file.ts';

const OMARCHY = 'omarchy/current/theme/colors.toml';
/** noctalia 5 keeps its colours in no file of its own, but writes them for the terminals that it is asked to. */
const NOCTALIA_TERMINALS = [
  'kitty/themes/noctalia.conf',
  'ghostty/themes/noctalia',
  'foot/themes/noctalia',
  'alacritty/themes/noctalia.toml',
  'wezterm/colors/Noctalia.toml',
];
/** noctalia 4 writes those too, within this time of its own file, which is the better source. */
const SAME_CHANGE_MS = 60_000;

interface Place {
  readonly file: string;
  /** It counts as this much older than it is. */
  readonly penaltyMs?: number;
}

function places(env: Environment): Place[] {
  const folderFrom = (variable: string, fallback: string): string =>
    env[variable] ? resolveUserPath(env[variable], home(env), env) : fallback;
  // Omarchy's scripts and noctalia's templates spell out their folders, whatever the XDG variables say.
  const configs = [configHome(env), join(home(env), '.config')];
  const files = [
    ...[stateHome(env), join(home(env), '.local/state'), ...configs].map((folder) => join(folder, OMARCHY)),
    join(folderFrom('PYWAL_CACHE_DIR', join(cacheHome(env), 'wal')), 'colors.json'),
    join(stateHome(env), 'caelestia/scheme.json'),
    join(folderFrom('NOCTALIA_CONFIG_DIR', join(configHome(env), 'noctalia')), 'colors.json'),
    join(cacheHome(env), 'DankMaterialShell/dms-colors.json'),
  ];
  const copies = configs.flatMap((folder) => NOCTALIA_TERMINALS.map((file) => join(folder, file)));
  return [...files.map((file) => ({ file })), ...copies.map((file) => ({ file, penaltyMs: SAME_CHANGE_MS }))];
}

export const mayBeGnome = (env: Environment): boolean => /\bgnome\b/i.test(env.XDG_CURRENT_DESKTOP ?? '');
export const isPlasma = (env: Environment): boolean => /\bkde\b/i.test(env.XDG_CURRENT_DESKTOP ?? '');

/** Everywhere that a desktop's current theme is kept, whether or not it is there now. */
export const themeFiles = (env: Environment): string[] => [
  ...new Set(places(env).map(({ file }) => file)),
  // dconf writes this again whenever one of GNOME's settings changes.
  ...(mayBeGnome(env) ? [join(configHome(env), 'dconf/user')] : []),
  ...(isPlasma(env) ? [join(configHome(env), 'kdeglobals')] : []),
];

/** Where several tools have left a theme, the current one is the one set last. */
export function currentThemeFile(env: Environment): string {
  const all = places(env);
  const times = all.map(({ file, penaltyMs = 0 }) => (statOf(file)?.mtimeMs ?? -Infinity) - penaltyMs);
  const newest = Math.max(...times);
  const place = newest === -Infinity ? undefined : all[times.indexOf(newest)];
  if (place) return place.file;
  const usual = new Set(all.flatMap(({ file, penaltyMs }) => (penaltyMs ? [] : [file])));
  throw new Failure(
    'palette "theme" found no pywal or Omarchy theme, and none from caelestia, noctalia or DankMaterialShell; ' +
      `give a theme file's path instead (looked for ${[...usual].join(', ')})`,
  );
}
