import { existsSync } from 'node:fs';
import { isPalettePath, THEME, type PaletteLibrary } from '../palette/library.ts';
import { resolveUserPath, type Environment } from '../paths.ts';
import type { Choices } from './settings.ts';
import { AUTO, DEFAULT_SHADER } from './schema.ts';

interface ShaderEntry {
  readonly name: string;
  readonly path: string;
}

/** The part of the shader library that the config needs. */
export interface ShaderIndex {
  names(): readonly string[];
  has(name: string): boolean;
  find(nameOrPath: string): ShaderEntry | undefined;
  about(entry: ShaderEntry): { readonly tags: readonly string[]; readonly aliases: readonly string[] };
}

/** Shaders and palettes are chosen by the same rules. This is all that differs between them. */
export interface Catalogue {
  readonly kind: keyof Choices;
  readonly fallback: string;
  /** Every name worth suggesting. */
  known(): readonly string[];
  /** What `all` and an absent playlist mean. */
  all(): readonly string[];
  builtInPlaylists(): ReadonlyMap<string, readonly string[]>;
  /** The canonical name for what a user wrote. A relative path starts at `folder`. */
  resolve(written: string, folder: string): string | undefined;
}

function once<Value>(compute: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= compute());
}

export function shaderCatalogue(
  shaders: ShaderIndex,
  isLeftOut: (name: string) => boolean,
  env: Environment,
): Catalogue {
  const names = once(() => shaders.names());
  const headers = once(() =>
    names().flatMap((name) => {
      const entry = shaders.find(name);
      return entry ? [{ name, ...shaders.about(entry) }] : [];
    }),
  );
  return {
    kind: 'shader',
    fallback: DEFAULT_SHADER,
    known: names,
    all: once(() => names().filter((name) => !isLeftOut(name))),
    builtInPlaylists: once(() => {
      const playlists = new Map<string, string[]>();
      for (const { name, tags } of headers()) {
        for (const tag of tags) playlists.set(tag, [...(playlists.get(tag) ?? []), name]);
      }
      return playlists;
    }),
    resolve(written, folder) {
      const path = resolveUserPath(written, folder, env);
      if (!written.includes('/')) {
        // Listing every shader would slow the start for someone who has thousands.
        if (shaders.has(written)) return shaders.find(written)?.name;
        // The library would read every header again for each name that misses, and a playlist can have many.
        const isIt = (name: string): boolean => name.toLowerCase() === written.toLowerCase();
        const name = headers().find(({ aliases }) => aliases.some(isIt))?.name;
        if (name !== undefined || !existsSync(path)) return name;
      }
      // A bare word in the working folder goes as it is, so the library can tell a shader from a stray file.
      const entry = shaders.find(folder === '.' && !written.includes('/') ? written : path);
      return entry && (shaders.find(entry.name)?.path === entry.path ? entry.name : entry.path);
    },
  };
}

export function paletteCatalogue(palettes: PaletteLibrary, env: Environment): Catalogue {
  return {
    kind: 'palette',
    fallback: AUTO,
    known: () => [...palettes.names(), AUTO, THEME],
    all: () => palettes.names(),
    builtInPlaylists: () => new Map(),
    resolve(written, folder) {
      if (written.toLowerCase() === AUTO) return AUTO;
      const entry = palettes.find(written);
      if (entry && entry.origin !== 'path') return entry.name;
      // A file that is missing now is still the choice: theme tools delete theirs and write it again.
      return isPalettePath(written) ? resolveUserPath(written, folder, env) : undefined;
    },
  };
}
