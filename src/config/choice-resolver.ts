import { unknownName } from '../base/suggest.ts';
import type { TomlPath } from '../base/toml.ts';
import type { Catalogue } from './catalogue.ts';
import { NameResolver, type NameContext } from './name-resolver.ts';
import { ALL, Playlists } from './playlists.ts';
import { BLACK, DEFAULT_PLAYLIST, type Config, type SelectionKey } from './schema.ts';
import type { Choice } from './settings.ts';

const MODES = ['random', 'cycle'] as const;

/** What one of `[general]`, a `[[monitor]]`, a `[[when]]` and the flags says. */
export interface ChoiceLayer {
  readonly pick?: Pick<Choice, 'mode'> & Partial<Choice>;
  readonly playlist?: string | undefined;
}

/** Turns the names that a user wrote for one type, shaders or palettes, into Choices. */
export class ChoiceResolver {
  readonly names: NameResolver;
  readonly playlists: Playlists;
  /** Of both types, since one name can select a playlist for each. */
  private readonly definedNames: string[];

  constructor(
    private readonly catalogue: Catalogue,
    private readonly other: Catalogue,
    config: Config,
    file: NameContext,
  ) {
    this.names = new NameResolver(catalogue);
    this.playlists = new Playlists(this.names, config, file);
    this.definedNames = [config.playlists, config.shader_playlists, config.palette_playlists].flatMap(
      Object.keys,
    );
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
    const name = mode
      ? undefined
      : this.names.resolve(written[type], context, [...path, type], 'error', MODES);
    const key = `${type}_playlist` as const;
    return {
      pick: mode ? { mode } : name === undefined ? undefined : { mode: 'fixed', names: [name] },
      playlist: this.playlistName(written[key], context, [...path, key]),
    };
  }

  /** hyprsaver writes `default` in configs that do not define it, where it has no effect. As a flag, it means all. */
  typedPlaylist(written: string | undefined): string | undefined {
    return written?.toLowerCase() === DEFAULT_PLAYLIST && !this.playlists.isDefined(DEFAULT_PLAYLIST)
      ? ALL
      : written;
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

  isDecidedBy({ pick, playlist }: ChoiceLayer): boolean {
    return pick !== undefined || (playlist !== undefined && this.playlists.members(playlist) !== undefined);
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
      else if (layer.playlist && pick.names && this.playlists.members(playlist)) pick = { mode: 'cycle' };
    }
    const names = pick.names ?? this.playlists.members(playlist);
    if (!names && pick.mode === 'cycle' && byMonth.length > 0) return { mode: 'monthly', names: byMonth };
    const mayLeave = this.catalogue.type === 'shader' && playlist !== DEFAULT_PLAYLIST;
    if (pick.names && mayLeave) return { mode: pick.mode, names: pick.names, playlist };
    return { mode: pick.mode, names: names ?? this.playlists.everything() };
  }
}
