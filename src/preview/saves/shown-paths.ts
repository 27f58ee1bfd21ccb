import { basename, dirname } from 'node:path';
import { home, type Environment } from '../../base/paths.ts';

/** With `~` for the user's home, as the config also takes it. */
export function fromHome(path: string, env: Environment): string {
  const folder = home(env);
  return path === folder || path.startsWith(`${folder}/`) ? `~${path.slice(folder.length)}` : path;
}

/** A file with its folder's name. */
export const briefPath = (file: string): string => `${basename(dirname(file))}/${basename(file)}`;
