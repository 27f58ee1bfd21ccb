// The changes to a config that keep what was chosen in the preview. What it says already is left alone.
import { isDeepStrictEqual } from 'node:util';
import type { TomlEdit } from '../base/toml-edit.ts';
import type { TomlPath } from '../base/toml.ts';
import type { Parameter, ParameterChanges } from '../shader/parameters.ts';
import { DEFAULT_SHADER } from './schema.ts';
import { COMMON_PARAMETERS } from './shader-tables.ts';
import type { Choice, ContentType, Settings, WrittenPlaylist } from './settings.ts';

/** One shader or palette, or a cycle through a playlist. */
export type Use = { readonly name: string } | { readonly playlist: string };

export interface TunedShader {
  readonly shader: string;
  readonly parameters: readonly Parameter[];
  /** Those that the user has changed, with `speed` and `zoom`. */
  readonly values: ParameterChanges;
}

export interface Screensaver {
  readonly shader: Use;
  /** With none, the config's palettes stay as they are. */
  readonly palette: Use | undefined;
  readonly tuned: readonly TunedShader[];
}

/** By name, whether it was ticked or unticked. */
export type Ticks = Readonly<Record<ContentType, ReadonlyMap<string, boolean>>>;

const isFixedTo = ({ mode, names }: Choice, name: string): boolean => mode === 'fixed' && names[0] === name;

export const tableOfShader = (settings: Settings, shader: string): TomlPath => [
  'shaders',
  settings.ofShader(shader).key ?? shader,
];

export const cycleEdits = (type: ContentType, playlist: string, mode = 'cycle'): TomlEdit[] => [
  { path: ['general', type], set: mode },
  { path: ['general', `${type}_playlist`], set: playlist },
];

export function screensaverEdits(settings: Settings, { shader, palette, tuned }: Screensaver): TomlEdit[] {
  return [
    ...shaderEdits(settings, shader),
    ...(palette ? paletteEdits(settings, palette, shader) : []),
    ...tuned.flatMap((each) => tuningEdits(settings, each)),
  ];
}

function shaderEdits(settings: Settings, use: Use): TomlEdit[] {
  if ('playlist' in use) return cycleEdits('shader', use.playlist);
  // The default shader is written too, since the config may only have fallen back on it.
  const isWritten = isFixedTo(settings.choices.shader, use.name) && use.name !== DEFAULT_SHADER;
  return isWritten ? [] : [{ path: ['general', 'shader'], set: use.name }];
}

/** A shader's own palette beats `[general]`, so for one shader, that is what changes. */
function paletteEdits(settings: Settings, use: Use, shader: Use): TomlEdit[] {
  const own = 'name' in shader ? settings.ofShader(shader.name).palette : undefined;
  const ownPath = 'name' in shader &&
    own !== undefined && [...tableOfShader(settings, shader.name), 'palette'];
  if ('playlist' in use)
    return [
      ...cycleEdits('palette', use.playlist),
      ...(ownPath ? [{ path: ownPath, remove: true } as const] : []),
    ];
  if (ownPath) return own === use.name ? [] : [{ path: ownPath, set: use.name }];
  return isFixedTo(settings.choices.palette, use.name)
    ? []
    : [{ path: ['general', 'palette'], set: use.name }];
}

/** A value that equals the default is written too, since that keeps the shader's shots from changing it. */
function tuningEdits(settings: Settings, { shader, parameters, values }: TunedShader): TomlEdit[] {
  const { tuning, inherited } = settings.ofShader(shader);
  return [...parameters, ...COMMON_PARAMETERS].flatMap(({ name, default: usual }): TomlEdit[] => {
    const [value, configured] = [values.get(name), tuning.values.get(name)];
    const path = [...tableOfShader(settings, shader), name];
    if (value === undefined || isDeepStrictEqual(value, configured ?? null)) return [];
    // Only a value of its own can hide the one that a preset inherits.
    if (value === null) return [inherited.has(name) ? { path, set: usual } : { path, remove: true }];
    return [{ path, set: value }];
  });
}

/** Puts the names that map to true in a list, and takes out those that map to false. */
export function listEdits(
  { path, items }: WrittenPlaylist,
  wanted: ReadonlyMap<string, boolean>,
): TomlEdit[] {
  const isUnwanted = (member: string): boolean => wanted.get(member) === false;
  // An item that stands for several, such as a folder, gives way to those of them that stay.
  const kept = items.filter((members) => !members.some(isUnwanted)).flat();
  const members = new Set([...items.flat(), ...wanted.keys()].filter((member) => !isUnwanted(member)));
  const removals = items.flatMap((each, index) => (each.some(isUnwanted) ? { path, removeAt: index } : []));
  const additions = [...members].flatMap((member) => (kept.includes(member) ? [] : { path, append: member }));
  return [...removals.reverse(), ...additions];
}

/** With `isUsed`, the screensaver then cycles through each of the playlist's lists that has something in it. */
export function playlistEdits(settings: Settings, name: string, ticks: Ticks, isUsed: boolean): TomlEdit[] {
  return (['shader', 'palette'] as const).flatMap((type) => {
    const list = settings.writtenPlaylist(type, name) ?? { path: ['playlists', name, `${type}s`], items: [] };
    const hasMembers = [...list.items.flat(), ...ticks[type].keys()].some(
      (each) => ticks[type].get(each) ?? true,
    );
    return [...listEdits(list, ticks[type]), ...(isUsed && hasMembers ? cycleEdits(type, name) : [])];
  });
}
