import { join } from 'node:path';
import { cacheHome, configHome, home, resolveUserPath, stateHome, type Environment } from '../base/paths.ts';
import { Failure } from '../base/problem.ts';
import { statOf } from '../base/read-file.ts';

const OMARCHY = 'omarchy/current/theme/colors.toml';

/** Everywhere that pywal or Omarchy keeps the current theme, whether or not it is there now. */
export function themeFiles(env: Environment): string[] {
  const pywal = env.PYWAL_CACHE_DIR
    ? resolveUserPath(env.PYWAL_CACHE_DIR, home(env), env)
    : join(cacheHome(env), 'wal');
  // Omarchy's scripts spell out these folders, whatever the XDG variables say.
  const omarchy = [
    stateHome(env),
    join(home(env), '.local/state'),
    configHome(env),
    join(home(env), '.config'),
  ];
  return [...new Set([...omarchy.map((folder) => join(folder, OMARCHY)), join(pywal, 'colors.json')])];
}

const modified = (file: string): number => statOf(file)?.mtimeMs ?? -Infinity;

/** Where several tools have left a theme, the current one is the one set last. */
export function currentThemeFile(env: Environment): string {
  const files = themeFiles(env);
  const times = files.map(modified);
  const newest = Math.max(...times);
  const file = newest === -Infinity ? undefined : files[times.indexOf(newest)];
  if (file === undefined) {
    throw new Failure(
      `palette "theme" found no pywal or Omarchy theme; give a theme file's path instead (looked for ${files.join(', ')})`,
    );
  }
  return file;
}
