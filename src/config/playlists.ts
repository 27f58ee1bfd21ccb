import type { TomlPath } from '../base/toml.ts';
import { isUnreachable } from '../base/user-files.ts';
import type { Catalogue } from './catalogue.ts';
import type { NameContext, NameResolver } from './name-resolver.ts';
import { DEFAULT_PLAYLIST, type Config } from './schema.ts';
import type { Playlist, WrittenPlaylist } from './settings.ts';

/** Every name. Working that out reads every shader, so the word stays in a list until the list is used. */
export const ALL = 'all';
const DEEPEST_NESTING = 32;

type WrittenList = readonly (string | undefined)[];

/** A playlist's table in the config. */
interface Definition {
  readonly name: string;
  readonly path: TomlPath;
  readonly list: WrittenList | undefined;
  readonly exclude: WrittenList | undefined;
}

interface Resolved {
  readonly list: WrittenPlaylist;
  readonly exclude: WrittenPlaylist;
  /** Its list, less its own `exclude`. */
  readonly members: readonly string[];
}

/** The playlists of one type, shaders or palettes: the config's, the tags', and what `exclude` leaves of them. */
export class Playlists {
  /** By lower-case name, like `resolved`. */
  private readonly definitions = new Map<string, Definition>();
  private readonly resolved = new Map<string, Resolved>();
  /** That of `[general]`. */
  private readonly exclude: WrittenPlaylist;
  private readonly catalogue: Catalogue;

  constructor(
    private readonly names: NameResolver,
    config: Config,
    private readonly file: NameContext,
  ) {
    const { type } = (this.catalogue = names.catalogue);
    for (const table of [`${type}_playlists`, 'playlists'] as const) {
      for (const [name, lists] of Object.entries<Config['playlists'][string]>(config[table])) {
        const [list, exclude] = [lists?.[`${type}s`], type === 'shader' ? lists?.exclude : undefined];
        if (list ?? exclude)
          this.definitions.set(name.toLowerCase(), { name, path: [table, name], list, exclude });
      }
    }
    for (const definition of this.definitions.values()) this.resolve(definition, []);
    this.exclude = this.read(type === 'shader' ? config.general.exclude : [], ['general', 'exclude'], []);
    if (this.exclude.items.length > 0) this.warnIfEmptied(this.catalogue.all(), this.exclude);
  }

  isDefined(key: string): boolean {
    return this.definitions.has(key);
  }

  /** What `[general]` leaves out of every cycle. */
  excluded(): readonly string[] {
    return this.expanded(this.exclude.items.flat());
  }

  /** What a cycle through it shows. Nothing, if no playlist of this type has the lower-case name. */
  members(key: string): readonly string[] | undefined {
    const listed = this.resolved.get(key)?.members ?? this.builtIn(key);
    return listed && without(this.expanded(listed), this.excluded());
  }

  /** What a cycle with no playlist shows. */
  everything(): readonly string[] {
    return without(this.catalogue.all(), this.excluded());
  }

  written(name: string): WrittenPlaylist | undefined {
    const playlist = this.resolved.get(name.toLowerCase());
    return playlist && this.spelledOut(playlist.list);
  }

  /** A playlist's own `exclude`, or with no name, that of `[general]`. */
  writtenExclude(name?: string): WrittenPlaylist | undefined {
    const list = name === undefined ? this.exclude : this.resolved.get(name.toLowerCase())?.exclude;
    return list && this.spelledOut(list);
  }

  list(): Playlist[] {
    const builtIn = [...this.catalogue.builtInPlaylists().keys()].sort();
    const names = [
      ...(this.isDefined(DEFAULT_PLAYLIST) ? [] : [DEFAULT_PLAYLIST]),
      ...[...this.definitions.values()].map(({ name }) => name),
      ...builtIn.filter((name) => !this.isDefined(name.toLowerCase())),
    ];
    return names.map((name) => ({
      name,
      origin: this.isDefined(name.toLowerCase()) ? 'config' : 'built-in',
      members: this.members(name.toLowerCase()) ?? this.everything(),
    }));
  }

  /** `outer` has the playlists that led to this one, the nearest last. */
  private resolve(definition: Definition, outer: readonly Definition[]): Resolved {
    const { catalogue, file } = this;
    const { name, path } = definition;
    const known = this.resolved.get(name.toLowerCase());
    if (known) return known;
    const chain = [...outer, definition];
    const list = this.read(definition.list ?? [], [...path, `${catalogue.type}s`], chain);
    const exclude = this.read(definition.exclude ?? [], [...path, 'exclude'], chain);
    let members: readonly string[] = [...new Set(list.items.flat())];
    if (members.length === 0) {
      // An empty playlist means all, but one whose files are on a dead share is not meant to be empty.
      const isOutOfReach = definition.list?.some(
        (written) => written && isUnreachable(catalogue.pathOf(written, file.folder)),
      );
      members = [isOutOfReach ? catalogue.fallback : ALL];
    }
    if (exclude.items.length > 0) {
      this.warnIfEmptied(this.expanded(members), exclude);
      members = without(this.expanded(members), this.expanded(exclude.items.flat()));
    }
    this.resolved.set(name.toLowerCase(), { list, exclude, members });
    return { list, exclude, members };
  }

  private read(list: WrittenList, path: TomlPath, chain: readonly Definition[]): WrittenPlaylist {
    const items = Array.from(list, (written, index) =>
      written === undefined ? [] : this.item(written, [...path, index], chain),
    );
    return { path, items };
  }

  /** A word that names both a shader or palette and a playlist means the shader or palette. */
  private item(written: string, path: TomlPath, chain: readonly Definition[]): readonly string[] {
    const { catalogue, file, names } = this;
    if (written.toLowerCase() === ALL) return [ALL];
    const inFolder = names.folder(written, file, path);
    if (inFolder) return inFolder;
    const name = catalogue.resolve(written, file.folder);
    const inPlaylist = name === undefined ? this.nested(written.toLowerCase(), path, chain) : undefined;
    if (inPlaylist) return inPlaylist;
    const playlists = name === undefined ? this.playlistNames() : [];
    return [names.resolve(written, file, path, 'warning', playlists) ?? []].flat();
  }

  private nested(key: string, path: TomlPath, chain: readonly Definition[]): readonly string[] | undefined {
    const inner = this.definitions.get(key);
    if (!inner) return key === DEFAULT_PLAYLIST ? [ALL] : this.builtIn(key);
    // A playlist that hides a tag's playlist can be made from it.
    const hidden = inner === chain.at(-1) ? this.builtIn(key) : undefined;
    if (hidden) return hidden;
    if (!chain.includes(inner) && chain.length < DEEPEST_NESTING) {
      const { list, members } = this.resolve(inner, chain);
      // By itself, a playlist of unknown names plays everything. Inside another, it must not bring that in.
      return list.items.length > 0 && list.items.flat().length === 0 ? [] : members;
    }
    const route = [...chain.slice(chain.indexOf(inner)), inner].map(({ name }) => name).join(' > ');
    const problem = chain.includes(inner)
      ? `a playlist cannot name itself (${route})`
      : `playlists may be nested only ${DEEPEST_NESTING} deep`;
    this.file.report(path, `${problem}, so "${inner.name}" is skipped here`, 'warning');
    return [];
  }

  private builtIn(key: string): readonly string[] | undefined {
    if (key === DEFAULT_PLAYLIST) return undefined;
    if (key === ALL && this.catalogue.type === 'shader') return [ALL];
    return [...this.catalogue.builtInPlaylists()].find(([name]) => name.toLowerCase() === key)?.[1];
  }

  private playlistNames(): string[] {
    return [...this.definitions.keys(), ...this.catalogue.builtInPlaylists().keys()];
  }

  private warnIfEmptied(names: readonly string[], { path, items }: WrittenPlaylist): void {
    const excluded = new Set(this.expanded(items.flat()));
    if (names.every((name) => excluded.has(name)))
      this.file.report(path, 'exclude would leave no shader to show, so it is ignored', 'warning');
  }

  private expanded(names: readonly string[]): string[] {
    return [...new Set(names.flatMap((name) => (name === ALL ? this.catalogue.all() : name)))];
  }

  private spelledOut({ path, items }: WrittenPlaylist): WrittenPlaylist {
    return { path, items: items.map((names) => this.expanded(names)) };
  }
}

/** All of the names, if none would be left. */
function without(names: readonly string[], excluded: readonly string[]): readonly string[] {
  const unwanted = new Set(excluded);
  const left = names.filter((name) => !unwanted.has(name));
  return left.length > 0 ? left : names;
}
