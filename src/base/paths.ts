import { homedir } from 'node:os';
import { isAbsolute, join, resolve } from 'node:path';

export type Environment = Readonly<Record<string, string | undefined>>;

/** The folder with shaders/ and palettes/. scripts/bundle.js keeps this true of the bundle. */
export const installRoot: string = join(import.meta.dirname, '..', '..');

/** The command, for a saver that starts another. */
export const launcher: string = join(installRoot, 'bin', 'saver.cjs');

export function home(env: Environment): string {
  if (env.HOME) return env.HOME;
  try {
    return homedir();
  } catch {
    // A uid with no passwd entry has no home, and so no files in one.
    return '/nonexistent';
  }
}

/** The XDG specification says to ignore a variable that is empty or relative. */
function xdg(env: Environment, variable: string, fallback: string): string {
  const value = env[variable];
  return value && isAbsolute(value) ? value : join(home(env), fallback);
}

export const configHome = (env: Environment): string => xdg(env, 'XDG_CONFIG_HOME', '.config');
export const cacheHome = (env: Environment): string => xdg(env, 'XDG_CACHE_HOME', '.cache');
export const dataHome = (env: Environment): string => xdg(env, 'XDG_DATA_HOME', '.local/share');
export const stateHome = (env: Environment): string => xdg(env, 'XDG_STATE_HOME', '.local/state');

/** The user's data folder, and then the system's. */
export function dataFolders(env: Environment): string[] {
  const system = (env.XDG_DATA_DIRS ?? '').split(':').filter((folder) => isAbsolute(folder));
  return [...new Set([dataHome(env), ...system, '/usr/local/share', '/usr/share'])];
}

/** A path as a user wrote it: `~` is their home, and a relative one starts at `base`. */
export function resolveUserPath(path: string, base: string, env: Environment): string {
  return path === '~' || path.startsWith('~/') ? join(home(env), path.slice(1)) : resolve(base, path);
}
