import { isAbsolute } from 'node:path';
import type { Problem } from '../base/problem.ts';
import { exists } from '../base/read-file.ts';
import { unknownName } from '../base/suggest.ts';
import type { TomlPath } from '../base/toml.ts';
import { isUnreachable } from '../base/user-files.ts';
import type { Catalogue } from './catalogue.ts';
import { BLACK, DEFAULT_PLAYLIST, type Config, type SelectionKey } from './schema.ts';
import type { Choice, Playlist, WrittenPlaylist } from './settings.ts';

const ALL = 'all';
const MODES = ['random', 'cycle'] as const;

/** Where names were written: the config or the command line. */
export interface NameContext {
  /** Where its relative paths start. */
  readonly folder: string;
  report(path: TomlPath, message: string, severity: Problem['severity']): void;
}

/** What one of `[general]`, a `[[monitor]]` and the flags says. */
export interface ChoiceLayer {
  readonly pick?: Pick<Choice, 'mode'> & Partial<Choice>;
  readonly playlist?: string | undefined;
}

/** Turns the names that a user wrote for one type, shaders or palettes, into Choices. */
export class ChoiceResolver {
  /** By lower-case name. */
  private readonly defined = new Map<string, WrittenPlaylist & { readonly name: string }>();
  /** The folders that playlists name, and the paths that lead to nothing yet. */
  readonly watchedPaths: string[] = [];
  /** Of both types, since one name can select a playlist for each. */
  private readonly definedNames: string[];

  constructor(
    private readonly catalogue: Catalogue,
    private readonly other: Catalogue,
    config: Config,
    file: NameContext,
  ) {
    const key = `${catalogue.type}s` as const;
    for (const table of [`${catalogue.type}_playlists`, 'playlists'] as const) {
      for (const [name, lists] of Object.entries<Config['playlists'][string]>(config[table])) {
        const path = [table, name, key];
        const list = lists?.[key];
        const items =
          list && Array.from(list, (written, index) => this.item(written, file, [...path, index]));
        if (!items) continue;
        // An empty playlist means all, but one whose files are on a dead share is not meant to be empty.
        const isOutOfReach =
          items.flat().length === 0 &&
          list.some((written) => written && isUnreachable(catalogue.pathOf(written, file.folder)));
        this.defined.set(name.toLowerCase(), {
          name,
          path,
          items: isOutOfReach ? [[catalogue.fallback]] : items,
        });
      }
    }
    this.definedNames = [config.playlists, config.shader_playlists, config.palette_playlists].flatMap(
      Object.keys,
    );
  }

  private item(written: string | undefined, file: NameContext, path: TomlPath): readonly string[] {
    if (written?.toLowerCase() === ALL) return [ALL];
    const folder = written === undefined ? undefined : this.catalogue.folder?.(written, file.folder);
    if (!folder) return [this.resolve(written, file, path, 'warning') ?? []].flat();
    this.watchedPaths.push(folder.path);
    if (folder.names.length === 0) file.report(path, `there are no shaders in ${folder.path}`, 'warning');
    return folder.names;
  }

  writtenPlaylist(name: string): WrittenPlaylist | undefined {
    const playlist = this.defined.get(name.toLowerCase());
    return playlist && { path: playlist.path, items: playlist.items.map((names) => this.expanded(names)) };
  }

  private expanded(names: readonly string[]): string[] {
    return names.flatMap((name) => (name === ALL ? this.catalogue.all() : name));
  }

  /** The canonical name, or nothing once the problem is reported. */
  resolve(
    written: string | undefined,
    context: NameContext,
    path: TomlPath,
    severity: Problem['severity'] = 'error',
    keywords: readonly string[] = [],
  ): string | undefined {
    if (written === undefined) return undefined;
    const { type } = this.catalogue;
    const name = this.catalogue.resolve(written, context.folder);
    if (name === undefined && this.catalogue.isInvalid?.(written)) return undefined;
    if (name === undefined && /[./]/.test(written))
      this.watchedPaths.push(this.catalogue.pathOf(written, context.folder));
    if (name === undefined ? written.includes('/') : isAbsolute(name) && !exists(name)) {
      context.report(path, `there is no ${type} file at ${name ?? written}`, severity);
    } else if (name === undefined) {
      const known = [...this.catalogue.known(), ...keywords];
      context.report(path, unknownName(type, written, known, `see saver --list-${type}s`), severity);
    }
    return name;
  }

  layer(
    written: Partial<Record<SelectionKey, string | undefined>>,
    context: NameContext,
    path: TomlPath,
  ): ChoiceLayer {
    const { type } = this.catalogue;
    const word = written[type]?.toLowerCase();
    // A shader of that name keeps it.
    const isBlack =
      type === 'shader' && word === BLACK && this.catalogue.resolve(word, context.folder) === undefined;
    if (isBlack) return { pick: { mode: 'black', names: [] } };
    const mode = MODES.find((one) => one === word);
    const name = mode ? undefined : this.resolve(written[type], context, [...path, type], 'error', MODES);
    const key = `${type}_playlist` as const;
    return {
      pick: mode ? { mode } : name === undefined ? undefined : { mode: 'fixed', names: [name] },
      playlist: this.playlistName(written[key], context, [...path, key]),
    };
  }

  /** hyprsaver writes `default` in configs that do not define it, where it has no effect. As a flag, it means all. */
  typedPlaylist(written: string | undefined): string | undefined {
    return written?.toLowerCase() === DEFAULT_PLAYLIST && !this.defined.has(DEFAULT_PLAYLIST) ? ALL : written;
  }

  private playlistName(
    written: string | undefined,
    context: NameContext,
    path: TomlPath,
  ): string | undefined {
    if (written === undefined) return undefined;
    const key = written.toLowerCase();
    const isIt = (name: string): boolean => name.toLowerCase() === key;
    const named = [DEFAULT_PLAYLIST, ALL, ...this.definedNames];
    if (named.some(isIt)) return key;
    const builtIn = [this.catalogue, this.other].flatMap((one) => [...one.builtInPlaylists().keys()]);
    if (builtIn.some(isIt)) return key;
    const remedy = `see saver --list-${this.catalogue.type}-playlists`;
    context.report(path, unknownName('playlist', written, [...named, ...builtIn], remedy), 'error');
    return undefined;
  }

  /** Nothing, if no playlist of this type has the name. */
  private members(key: string): readonly string[] | undefined {
    const listed = this.defined.get(key)?.items.flat();
    if (listed) return [...new Set(this.expanded(listed.length > 0 ? listed : [ALL]))];
    if (key === DEFAULT_PLAYLIST) return undefined;
    if (key === ALL && this.catalogue.type === 'shader') return this.catalogue.all();
    return [...this.catalogue.builtInPlaylists()].find(([name]) => name.toLowerCase() === key)?.[1];
  }

  isDecidedBy({ pick, playlist }: ChoiceLayer): boolean {
    return pick !== undefined || (playlist !== undefined && this.members(playlist) !== undefined);
  }

  /** Later layers beat earlier ones. `byMonth` is what a cycle means when no playlist does. */
  choose(layers: readonly ChoiceLayer[], byMonth: readonly string[] = []): Choice {
    let pick: NonNullable<ChoiceLayer['pick']> =
      byMonth.length > 0 ? { mode: 'cycle' } : { mode: 'fixed', names: [this.catalogue.fallback] };
    let playlist = DEFAULT_PLAYLIST;
    for (const layer of layers) {
      playlist = layer.playlist ?? playlist;
      if (layer.pick) pick = layer.pick;
      // Naming a playlist and nothing else means cycling through it.
      else if (layer.playlist && pick.names && this.members(playlist)) pick = { mode: 'cycle' };
    }
    const names = pick.names ?? this.members(playlist);
    if (!names && pick.mode === 'cycle' && byMonth.length > 0) return { mode: 'monthly', names: byMonth };
    const mayLeave = this.catalogue.type === 'shader' && playlist !== DEFAULT_PLAYLIST;
    if (pick.names && mayLeave) return { mode: pick.mode, names: pick.names, playlist };
    return { mode: pick.mode, names: names ?? this.catalogue.all() };
  }

  playlists(): Playlist[] {
    const builtIn = [...this.catalogue.builtInPlaylists().keys()].sort();
    const names = [
      ...(this.defined.has(DEFAULT_PLAYLIST) ? [] : [DEFAULT_PLAYLIST]),
      ...[...this.defined.values()].map(({ name }) => name),
      ...builtIn.filter((name) => !this.defined.has(name.toLowerCase())),
    ];
    return names.map((name) => ({
      name,
      origin: this.defined.has(name.toLowerCase()) ? 'config' : 'built-in',
      members: this.members(name.toLowerCase()) ?? this.catalogue.all(),
    }));
  }
}
