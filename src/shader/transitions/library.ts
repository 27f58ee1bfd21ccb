import { basename, extname, join } from 'node:path';
import { NO_COLLECTIONS, type Collections } from '../../base/collections.ts';
import { installRoot } from '../../base/paths.ts';
import { exists, namesIn } from '../../base/read-file.ts';
import { about, collectionEntry, type ShaderEntry, type ShaderLibrary } from '../library.ts';
import type { Scene } from '../scene.ts';
import { loadTransition } from './transition-scene.ts';

const BUILT_IN_FOLDER = join(installRoot, 'transitions');
const EXTENSIONS = ['.glsl', '.frag'];

/** The path of the built-in dissolve, which stands in for a transition that is broken. */
export const FALLBACK_TRANSITION = join(BUILT_IN_FOLDER, 'dissolve.glsl');

/** `find` takes a name in any case, or an absolute path. It keeps no cache. */
export type TransitionLibrary = Pick<
  ShaderLibrary,
  'entries' | 'names' | 'fromCollections' | 'find' | 'about' | 'load'
>;

/** An earlier folder hides a later one, and all of them hide the built-ins. */
export function openTransitionLibrary(
  userFolders: readonly string[],
  collections: Collections = NO_COLLECTIONS,
): TransitionLibrary {
  function entries(): ShaderEntry[] {
    const byName = new Map<string, ShaderEntry>();
    for (const folder of [...userFolders, BUILT_IN_FOLDER]) {
      for (const child of namesIn(folder).filter(isTransitionFile)) {
        const entry = entryAt(join(folder, child));
        if (!byName.has(entry.name.toLowerCase())) byName.set(entry.name.toLowerCase(), entry);
      }
    }
    return [...byName].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, entry]) => entry);
  }

  function find(nameOrPath: string): ShaderEntry | undefined {
    const item = collections.find('transition', nameOrPath);
    if (item) return collectionEntry(item);
    if (nameOrPath.includes('/')) return exists(nameOrPath) ? entryAt(nameOrPath) : undefined;
    return entries().find(({ name }) => name.toLowerCase() === nameOrPath.toLowerCase());
  }

  return {
    entries,
    find,
    about,
    names: () => entries().map(({ name }) => name),
    fromCollections: () => collections.items('transition').map(collectionEntry),
    load: ({ path }) => transitionAt(path),
  };
}

/** Throws a SceneFailure. */
export function transitionAt(path: string): Scene {
  return loadTransition(entryAt(path).name, path);
}

export function isTransitionFile(name: string): boolean {
  return !name.startsWith('.') && EXTENSIONS.includes(extname(name).toLowerCase());
}

export const definesTransition = (text: string): boolean =>
  /\bvec4\s+transition\s*\(/.test(text) && !/\bvoid\s+main/.test(text);

function entryAt(path: string): ShaderEntry {
  return { name: basename(path, extname(path)), path, builtIn: path.startsWith(`${BUILT_IN_FOLDER}/`) };
}
