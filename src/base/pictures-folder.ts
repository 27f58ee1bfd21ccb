import { join } from 'node:path';
import { configHome, home, resolveUserPath, type Environment } from './paths.ts';
import { MEBIBYTE, readText, statOf } from './read-file.ts';

/** One of the user's own folders, whatever their language calls it. It may not exist. */
export function userFolder(name: 'Pictures' | 'Videos', env: Environment): string {
  const key = `XDG_${name.toUpperCase()}_DIR`;
  const list = join(configHome(env), 'user-dirs.dirs');
  const listed = statOf(list)?.isFile()
    ? new RegExp(`^${key}="(.*)"`, 'm').exec(readText(list, MEBIBYTE))?.[1]
    : undefined;
  const written = (env[key] || listed || name).replace(/^\$HOME/, '~');
  // The home itself means that the user has turned that folder off.
  return resolveUserPath(/^~\/?$/.test(written) ? name : written, home(env), env);
}

export const picturesFolder = (env: Environment): string => userFolder('Pictures', env);
