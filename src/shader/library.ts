import { basename, dirname, extname } from 'node:path';
import {
  collectionRootOf,
  installedItemAt,
  NO_COLLECTIONS,
  type Collections,
  type InstalledItem,
} from '../base/collections.ts';
import { resolveUserPath } from '../base/paths.ts';
import { Failure } from '../base/problem.ts';
import { exists, namesIn, statOf } from '../base/read-file.ts';
import { withChosenPictures, type ValuesOf } from './chosen-pictures.ts';
import { tokenizeLines } from './glsl/token.ts';
import type { Level } from './levels.ts';
import { loadAbout, loadParameters, loadScene } from './load-scene.ts';
import { MANIFEST_NAME } from './manifest.ts';
import type { Parameter } from './parameters.ts';
import { builtInPersonalSources, personalSources, type PersonalSource } from './personal-sources.ts';
import { BUILT_IN_FOLDER, SceneFiles } from './scene-files.ts';
import type { About, Scene } from './scene.ts';
import { hasImageTab } from './shadertoy/tab-folder.ts';

export { SceneFailure } from './scene-files.ts';

export interface ShaderEntry {
  readonly name: string;
  /** A file or a folder. */
  readonly path: string;
  readonly builtIn: boolean;
  /** For a preset, the name of the shader that it is made from. */
  readonly from?: string;
  /** The collection that it is in, if it was found by its name there. */
  readonly collection?: string;
}

/** It keeps no cache: each call sees the folders as they are now. */
export interface ShaderLibrary {
  /** Sorted, without aliases, and without the collections' shaders, which join nothing unasked. */
  entries(): ShaderEntry[];
  names(): string[];
  /** The collections' shaders that run, as `NAME/shader`. */
  fromCollections(): ShaderEntry[];
  /** By its own name, in any case. Unlike `find`, a miss reads no file. */
  has(name: string): boolean;
  /** A name or an alias in any case, or the path of a file or a folder. */
  find(nameOrPath: string): ShaderEntry | undefined;
  /** Never fails: a shader whose header is broken has an empty About, and `load` says why. */
  about(entry: ShaderEntry): About;
  /** Nothing for a shader whose header is broken. */
  parameters(entry: ShaderEntry): readonly Parameter[] | undefined;
  /** The shaders in a folder, sorted. Nothing if `path` is no folder, or is itself a shader. */
  within(path: string): ShaderEntry[] | undefined;
  /** Never fails. For a shader that reads none, it is far quicker than `load`. */
  personalSources(entry: ShaderEntry): readonly PersonalSource[];
  /** At `normal` and with its own pictures, unless told. Throws a SceneFailure, which lists the files that it touched. */
  load(entry: ShaderEntry, level?: Level, valuesOf?: ValuesOf): Scene;
}

/** Of two files with one stem, the earlier extension is the shader. */
const EXTENSIONS = ['.frag', '.fs', '.json', '.glsl'];

/** An earlier folder hides a later one, and all of them hide the built-ins. */
export function openShaderLibrary(
  userFolders: readonly string[],
  collections: Collections = NO_COLLECTIONS,
): ShaderLibrary {
  const candidates = (prefix = ''): ShaderEntry[] => [
    ...userFolders.flatMap((folder) => candidatesIn(folder, false, prefix)),
    ...candidatesIn(BUILT_IN_FOLDER, true, prefix),
  ];

  const entries = (): ShaderEntry[] => distinctShaders(candidates());

  function findInCollections(name: string): ShaderEntry | undefined {
    const item = collections.find('shader', name);
    return item && collectionEntry(item);
  }

  function findNamed(name: string): ShaderEntry | undefined {
    if (name.includes('/')) return findInCollections(name);
    const wanted = name.toLowerCase();
    return candidates(wanted).find((entry) => entry.name.toLowerCase() === wanted && isShader(entry.path));
  }

  function findAliased(name: string): ShaderEntry | undefined {
    const wanted = name.toLowerCase();
    const entry = candidates().find(
      (entry) => isShader(entry.path) && about(entry).aliases.some((alias) => alias.toLowerCase() === wanted),
    );
    return entry && findNamed(entry.name);
  }

  return {
    entries,
    names: () => entries().map(({ name }) => name),
    fromCollections: () => collections.items('shader').map(collectionEntry),
    has: (name) => findNamed(name) !== undefined,
    find: (name) =>
      name.includes('/') || rankOf(name) >= 0
        ? (findInCollections(name) ?? entryAt(name))
        : (findNamed(name) ?? findAliased(name) ?? entryAt(name)),
    about,
    parameters: ({ path }) => unlessBroken(() => loadParameters(path)),
    within: (path) =>
      statOf(path)?.isDirectory() && !isShader(path)
        ? distinctShaders(candidatesIn(path, false, ''))
        : undefined,
    personalSources: ({ name, path, builtIn }) =>
      builtIn
        ? builtInPersonalSources(path)
        : ((installedItemAt(path)?.personal as PersonalSource[] | undefined) ?? personalSources(name, path)),
    load({ name, path }, level, valuesOf = () => new Map()) {
      const scene = withChosenPictures(loadScene(name, path, level), valuesOf);
      return { ...scene, about: asInstalled(scene.about, path) };
    },
  };
}

export function collectionEntry({ name, path, collection }: InstalledItem): ShaderEntry {
  return { name, path, builtIn: false, collection };
}

/** All that a user can choose from: the library's own entries, and then those of the collections. */
export function choosable(library: Pick<ShaderLibrary, 'entries' | 'fromCollections'>): ShaderEntry[] {
  return [...library.entries(), ...library.fromCollections()];
}

export const choosableNames = (library: Parameters<typeof choosable>[0]): string[] =>
  choosable(library).map(({ name }) => name);

/** In a collection, a header's palette could be the path of any file, and its tags and aliases could take other shaders' places. */
function asInstalled(written: About, path: string): About {
  if (collectionRootOf(path) === undefined) return written;
  const { palette, author, license } = installedItemAt(path) ?? {};
  return { ...written, palette, author, license, tags: [], aliases: [] };
}

/** Sorted. Of two with one name, the earlier is kept. */
function distinctShaders(candidates: readonly ShaderEntry[]): ShaderEntry[] {
  const byName = new Map<string, ShaderEntry>();
  for (const entry of candidates) {
    const key = entry.name.toLowerCase();
    if (!byName.has(key) && isShader(entry.path)) byName.set(key, entry);
  }
  return [...byName].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, entry]) => entry);
}

export function about({ path }: ShaderEntry): About {
  return asInstalled(unlessBroken(() => loadAbout(path)) ?? { description: '', tags: [], aliases: [] }, path);
}

function unlessBroken<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof Failure) return undefined;
    throw error;
  }
}

function rankOf(path: string): number {
  return EXTENSIONS.indexOf(extname(path).toLowerCase());
}

export function nameOf(path: string): string {
  return basename(path, rankOf(path) < 0 ? '' : extname(path));
}

/** What may be a shader, going by its name alone. Filtering by the lower-case `prefix` saves work in a large folder. */
function candidatesIn(folder: string, builtIn: boolean, prefix: string): ShaderEntry[] {
  return namesIn(folder)
    .filter((child) => !child.startsWith('.') && child.toLowerCase().startsWith(prefix))
    .sort((a, b) => rankOf(a) - rankOf(b))
    .map((child) => ({ name: nameOf(child), path: `${folder}/${child}`, builtIn }));
}

export function isShader(path: string): boolean {
  if (exists(`${path}/${MANIFEST_NAME}`)) return true;
  const stats = statOf(path);
  if (stats?.isDirectory()) return hasImageTab(path);
  return stats !== undefined && rankOf(path) >= 0 && !isIncludeFile(path);
}

/** `.glsl` is also the extension of files that shaders include, which have no `main` or `mainImage`. */
function isIncludeFile(path: string): boolean {
  if (extname(path).toLowerCase() !== '.glsl') return false;
  try {
    const lines = tokenizeLines(new SceneFiles().source(path));
    return !lines.some((line) => line.some(({ text }) => text === 'main' || text === 'mainImage'));
  } catch {
    // Loading it says what is wrong.
    return false;
  }
}

/** A bare word is a path only if it looks like a shader, so a mistyped name is not taken for a stray file. */
function entryAt(written: string): ShaderEntry | undefined {
  const given = resolveUserPath(written, '.', process.env);
  if (written === '' || !statOf(given)) return undefined;
  const path = basename(given) === MANIFEST_NAME ? dirname(given) : given;
  return written.includes('/') || rankOf(path) >= 0 || isShader(path)
    ? { name: nameOf(path), path, builtIn: false }
    : undefined;
}
