import { join, parse } from 'node:path';
import { NO_COLLECTIONS, type Collections } from '../base/collections.ts';
import { stderrLog, type Log } from '../base/log.ts';
import { installRoot, resolveUserPath, type Environment } from '../base/paths.ts';
import { Failure } from '../base/problem.ts';
import { namesIn } from '../base/read-file.ts';
import { unknownName } from '../base/suggest.ts';
import { awaitingFiles } from '../base/user-files.ts';
import { currentThemeFile, isPlasma, mayBeGnome, themeFiles } from './current-theme.ts';
import type { PaletteDefinition } from './definition.ts';
import {
  extensionRank,
  hasPaletteExtension,
  makePalette,
  readSource,
  type PaletteSource,
} from './palette-file.ts';
import type { Palette } from './palette.ts';

/** The palette that follows the desktop's theme. */
export const THEME = 'theme';
/** The built-in for a shader that suggests none, and the stand-in for a palette that cannot be had. */
export const FALLBACK_PALETTE = 'electric';

export interface PaletteLibraryOptions {
  /** Folders of the user's palette files. An earlier one hides a later one. */
  readonly folders?: readonly string[];
  /** Palettes defined in the config, which hide all files. */
  readonly definitions?: ReadonlyMap<string, PaletteDefinition>;
  readonly collections?: Collections;
  readonly env?: Environment;
  /** Hears of what is wrong with a theme that loads all the same. */
  readonly log?: Log;
}

export type PaletteEntry = { readonly name: string } & (
  | { readonly origin: 'built-in' | 'user' | 'collection' | 'path'; readonly path: string }
  | { readonly origin: 'config'; readonly definition: PaletteDefinition }
  | { readonly origin: 'theme' }
);

/** Folders are listed once, so open it again when they change. Files are read afresh on every `load`. */
export interface PaletteLibrary {
  /** Sorted, without aliases, `theme` and the collections' palettes. */
  names(): string[];
  /** The collections' palettes, as `NAME/palette`. */
  fromCollections(): string[];
  /** By name or alias in any case, or by path. A path's entry is named by its absolute path, and may not exist. */
  find(nameOrPath: string): PaletteEntry | undefined;
  has(nameOrPath: string): boolean;
  about(nameOrPath: string): { readonly description: string; readonly aliases: readonly string[] };
  /** Rejects with a Failure. */
  load(nameOrPath: string): Promise<Palette>;
  /** Whether `load` decodes a picture, which start-up should not wait for. */
  isSlow(nameOrPath: string): boolean;
  /** The files whose change, arrival or removal outdates the palette. A theme's includes are known once it has been loaded. */
  watchedPaths(nameOrPath: string): string[];
}

export function isPalettePath(text: string): boolean {
  return text.includes('/') || hasPaletteExtension(text);
}

const keyOf = (name: string): string => name.normalize().toLowerCase();

function entriesIn(folder: string, origin: 'built-in' | 'user'): PaletteEntry[] {
  return namesIn(folder)
    .filter((file) => !file.startsWith('.') && hasPaletteExtension(file))
    .sort((a, b) => extensionRank(a) - extensionRank(b))
    .map((file) => ({ name: parse(file).name, origin, path: join(folder, file) }));
}

export function openPaletteLibrary(options: PaletteLibraryOptions = {}): PaletteLibrary {
  const {
    folders = [],
    definitions = [],
    collections = NO_COLLECTIONS,
    env = process.env,
    log = stderrLog(false),
  } = options;
  const files = [
    ...folders.flatMap((folder) => entriesIn(folder, 'user')),
    ...entriesIn(join(installRoot, 'palettes'), 'built-in'),
  ];
  const ranked: PaletteEntry[] = [
    ...[...definitions].map(([name, definition]) => ({ name, origin: 'config', definition }) as const),
    ...files,
    { name: THEME, origin: 'theme' },
  ];
  const entries = new Map(ranked.toReversed().map((entry) => [keyOf(entry.name), entry]));
  const included = new Map<string, readonly string[]>();
  let aliases: Map<string, string> | undefined;

  function sourceOf(entry: PaletteEntry): PaletteSource {
    if (entry.origin === 'config') return entry.definition;
    return readSource(entry.origin === 'theme' ? currentThemeFile(env) : entry.path, env);
  }

  /** For questions about a palette that have an answer even when it is broken. `load` says what is wrong. */
  function peek(entry: PaletteEntry | undefined): PaletteSource | undefined {
    try {
      return entry && sourceOf(entry);
    } catch {
      return undefined;
    }
  }

  /** Aliases are inside the files, so they are gathered only once a name has missed. */
  function aliasMap(): Map<string, string> {
    return (aliases ??= new Map(
      files
        .toReversed()
        .flatMap((entry) => (peek(entry)?.aliases ?? []).map((alias) => [keyOf(alias), keyOf(entry.name)])),
    ));
  }

  function find(nameOrPath: string): PaletteEntry | undefined {
    const key = keyOf(nameOrPath);
    if (entries.has(key)) return entries.get(key);
    const item = collections.find('palette', nameOrPath);
    if (item) return { name: item.name, origin: 'collection', path: item.path };
    if (!isPalettePath(nameOrPath)) return entries.get(aliasMap().get(key) ?? key);
    const path = resolveUserPath(nameOrPath, '.', env);
    return { name: path, origin: 'path', path };
  }

  const names = (): string[] =>
    [...entries.values()].flatMap(({ name, origin }) => (origin === 'theme' ? [] : [name])).sort();

  return {
    names,
    fromCollections: () => collections.items('palette').map(({ name }) => name),
    find,
    has: (nameOrPath) => find(nameOrPath) !== undefined,
    about(nameOrPath) {
      const source = peek(find(nameOrPath));
      return {
        description: source?.description ?? '',
        aliases: find(nameOrPath)?.origin === 'collection' ? [] : (source?.aliases ?? []),
      };
    },
    async load(nameOrPath) {
      const entry = find(nameOrPath);
      if (entry?.origin === 'theme' && isPlasma(env)) {
        const { plasmaPalette } = await import('./plasma-colours.ts');
        return awaitingFiles(() => plasmaPalette(entry.name, env));
      }
      if (entry?.origin === 'theme' && mayBeGnome(env)) {
        const accent = await (await import('./gnome-accent.ts')).gnomeAccentPalette(entry.name, env);
        if (accent) return accent;
      }
      if (entry) {
        const onIncluded = (paths: readonly string[]): void => void included.set(entry.name, paths);
        return makePalette(entry.name, await awaitingFiles(() => sourceOf(entry)), { env, log, onIncluded });
      }
      const known = [...names(), ...aliasMap().keys(), THEME];
      throw new Failure(unknownName('palette', nameOrPath, known, 'see saver --list-palettes'));
    },
    isSlow: (nameOrPath) => ['lut', 'picture'].includes(peek(find(nameOrPath))?.type ?? ''),
    watchedPaths(nameOrPath) {
      const entry = find(nameOrPath);
      const includes = (entry && included.get(entry.name)) ?? [];
      if (entry?.origin === 'theme') return [...themeFiles(env), ...includes];
      const source = peek(entry);
      return [
        ...(entry && 'path' in entry ? [entry.path] : []),
        ...(source?.type === 'lut' ? [source.path] : []),
        ...includes,
      ];
    },
  };
}
