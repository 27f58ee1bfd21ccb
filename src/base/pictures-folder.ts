import { join } from 'node:path';
import { configHome, home, resolveUserPath, type Environment } from './paths.ts';
import { MEBIBYTE, readText, statOf } from './read-file.ts';

/** The user's Pictures folder, whatever their language calls it. It may not exist. */
export function picturesFolder(env: Environment): string {
  const list = join(configHome(env), 'user-dirs.dirs');
  const listed = statOf(list)?.isFile()
    ? /^XDG_PICTURES_DIR="(.*)"/m.exec(readText(list, MEBIBYTE))?.[1]
    : undefined;
  const written = (env.XDG_PICTURES_DIR || listed || 'Pictures').replace(/^\$HOME/, '~');
  // The home itself means that the user has turned that folder off.
  return resolveUserPath(/^~\/?$/.test(written) ? 'Pictures' : written, home(env), env);
}
