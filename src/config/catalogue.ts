import { resolveUserPath, type Environment } from '../base/paths.ts';
import { exists } from '../base/read-file.ts';
import { isPalettePath, THEME, type PaletteLibrary } from '../palette/library.ts';
import { choosableNames, type ShaderEntry, type ShaderLibrary } from '../shader/library.ts';
import type { PersonalSource } from '../shader/personal-sources.ts';
import { ALBUM, AUTO, DEFAULT_SHADER } from './schema.ts';
import type { ContentType } from './settings.ts';

/** Shaders and palettes are chosen by the same rules. This is all that differs between them. */
export interface Catalogue {
  readonly type: ContentType;
  readonly fallback: string;
  /** Every name worth suggesting. */
  known(): readonly string[];
  /** What `all` and an absent playlist mean. */
  all(): readonly string[];
  builtInPlaylists(): ReadonlyMap<string, readonly string[]>;
  /** The canonical name for what a user wrote. A relative path starts at `folder`. */
  resolve(written: string, folder: string): string | undefined;
  pathOf(written: string, folder: string): string;
  /** Whether the config defines it, and that definition has been reported as wrong. */
  isInvalid?(written: string): boolean;
  /** For an item of a playlist that is a folder of shaders: its path, and the names in it. */
  folder?(written: string, folder: string): { readonly path: string; readonly names: string[] } | undefined;
}

function once<Value>(compute: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= compute());
}

/** A playlist for each collection, from names of the form `NAME/item`. */
function byCollection(names: readonly string[]): Map<string, string[]> {
  const playlists = new Map<string, string[]>();
  for (const name of names) {
    const [collection = ''] = name.split('/');
    playlists.set(collection, [...(playlists.get(collection) ?? []), name]);
  }
  return playlists;
}

/** What Settings call a shader: its name if that finds it, and else its path. */
export function canonicalName(shaders: ShaderLibrary, { name, path, from }: ShaderEntry): string {
  // On a miss, `find` reads every header for its aliases, and a playlist's folder can hold thousands of misses.
  const namesake = shaders.has(name) ? shaders.find(name) : undefined;
  return namesake?.path === path && namesake.from === from ? name : path;
}

export interface ShaderCatalogue extends Catalogue {
  readonly personalSources: (name: string) => readonly PersonalSource[];
  readonly movesViewpoint: (name: string) => boolean;
}

/** A shader that shows the desktop or the user's photos is not in `all`, nor in a tag's or a collection's playlist. */
export function shaderCatalogue(shaders: ShaderLibrary, env: Environment): ShaderCatalogue {
  const entries = once(() => shaders.entries());
  const headers = once(() => entries().map((entry) => ({ name: entry.name, ...shaders.about(entry) })));
  const sources = new Map<string, readonly PersonalSource[]>();
  const personalSources = (name: string, known?: ShaderEntry): readonly PersonalSource[] => {
    const entry = sources.has(name) ? undefined : (known ?? shaders.find(name));
    if (entry) sources.set(name, shaders.personalSources(entry));
    return sources.get(name) ?? [];
  };
  const moving = new Map<string, boolean>();
  const all = once(() =>
    entries().flatMap((entry) => (personalSources(entry.name, entry).length > 0 ? [] : entry.name)),
  );
  const canonical = (entry: ShaderEntry): string => canonicalName(shaders, entry);
  return {
    type: 'shader',
    fallback: DEFAULT_SHADER,
    known: () => choosableNames(shaders),
    all,
    personalSources,
    movesViewpoint(name) {
      const entry = moving.has(name) ? undefined : shaders.find(name);
      if (entry) moving.set(name, shaders.about(entry).moves_viewpoint === true);
      return moving.get(name) ?? false;
    },
    pathOf: (written, folder) => resolveUserPath(written, folder, env),
    builtInPlaylists: once(() => {
      const playlists = new Map<string, string[]>();
      const allowed = new Set(all());
      for (const { name, tags } of headers().filter(({ name }) => allowed.has(name))) {
        for (const tag of tags) playlists.set(tag, [...(playlists.get(tag) ?? []), name]);
      }
      const shared = shaders
        .fromCollections()
        .filter((entry) => personalSources(entry.name, entry).length === 0);
      return new Map([...byCollection(shared.map(({ name }) => name)), ...playlists]);
    }),
    resolve(written, folder) {
      // Listing every shader would slow the start for someone who has thousands.
      if (shaders.has(written)) return shaders.find(written)?.name;
      const path = resolveUserPath(written, folder, env);
      if (!written.includes('/')) {
        // The library would read every header again for each name that misses, and a playlist can have many.
        const isIt = (name: string): boolean => name.toLowerCase() === written.toLowerCase();
        const name = headers().find(({ aliases }) => aliases.some(isIt))?.name;
        if (name !== undefined || !exists(path)) return name;
      }
      // A bare word in the working folder goes as it is, so the library can tell a shader from a stray file.
      const entry = shaders.find(folder === '.' && !written.includes('/') ? written : path);
      return entry && canonical(entry);
    },
    folder(written, folder) {
      if (shaders.has(written)) return undefined;
      const path = resolveUserPath(written, folder, env);
      const names = shaders
        .within(path)
        ?.flatMap((entry) => (shaders.personalSources(entry).length > 0 ? [] : canonical(entry)));
      return names && { path, names };
    },
  };
}

/** `declared` has the lower-case name of every palette that the config tries to define. */
export function paletteCatalogue(
  palettes: PaletteLibrary,
  declared: ReadonlySet<string>,
  shaders: ShaderLibrary,
  env: Environment,
): Catalogue {
  return {
    type: 'palette',
    fallback: AUTO,
    known: () => [...palettes.names(), ...palettes.fromCollections(), AUTO, THEME, ALBUM],
    all: () => palettes.names(),
    // One name selects a playlist of each type, and a collection's shaders are to keep the palettes that they suggest.
    builtInPlaylists: once(() => {
      const withShaders = byCollection(shaders.fromCollections().map(({ name }) => name));
      return new Map(
        [...byCollection(palettes.fromCollections())].filter(([name]) => !withShaders.has(name)),
      );
    }),
    pathOf: (written, folder) => resolveUserPath(written, folder, env),
    isInvalid: (written) => declared.has(written.toLowerCase()),
    resolve(written, folder) {
      const keyword = [AUTO, ALBUM].find((one) => one === written.toLowerCase());
      if (keyword) return keyword;
      const entry = palettes.find(written);
      if (entry && entry.origin !== 'path') return entry.name;
      // A file that is missing now is still the choice: theme tools delete theirs and write it again.
      return isPalettePath(written) ? resolveUserPath(written, folder, env) : undefined;
    },
  };
}
