import { isAbsolute } from 'node:path';
import type { Selection } from '../config/flags.ts';
import { AUTO, DEFAULT_PLAYLIST } from '../config/schema.ts';
import type { ContentType, Playlist, Settings } from '../config/settings.ts';
import { choose, inOrder, setPicker } from './state-changes.ts';
import { newPicker, type Change, type Picker } from './state.ts';

/** A library does not list paths, so they are kept at the top for as long as the window is open. */
const isUnlisted = (name: string): boolean => isAbsolute(name);

/** A picker that opens on what the config and the flags choose. */
export function initialPicker(
  type: ContentType,
  names: readonly string[],
  settings: Settings,
  flags: Selection,
): Picker {
  const { playlist } = flags;
  const { mode, names: members } = settings.choices[type];
  const index = mode === 'random' ? Math.floor(Math.random() * members.length) : 0;
  // A cycle of palettes names no single one, so the preview starts with the shader's own.
  const isCycle = type === 'palette' && mode !== 'fixed' && mode !== 'random';
  const chosen = isCycle ? AUTO : (members[index] ?? names[0] ?? '');
  const group = playlist
    ? settings.playlists(type).find(({ name }) => name.toLowerCase() === playlist.toLowerCase())
    : undefined;
  const picker = newPicker([...new Set([...members.filter(isUnlisted), ...names])], chosen, group);
  return { ...picker, isPicked: flags[type] !== undefined && mode === 'fixed' };
}

export const withNames =
  (type: ContentType, names: readonly string[]): Change =>
  (state) =>
    setPicker(type, { names: [...new Set([...state[type].names.filter(isUnlisted), ...names])] })(state);

/** Chooses a shader or a palette that the list may not have yet. */
export const withOpened =
  (type: ContentType, name: string): Change =>
  (state) => {
    const { names } = state[type];
    const all = { names: names.includes(name) ? names : [name, ...names], filter: '', playlist: undefined };
    return inOrder(setPicker(type, all), choose(type, name))(state);
  };

/** Brings a picker's menu up to date, and with it the chosen playlist. */
export const withPlaylists =
  (type: ContentType, all: readonly Playlist[]): Change =>
  (state) => {
    // Unless the config defines it, `default` is everything, which the menu has already.
    const playlists = all.filter(({ name, origin }) => name !== DEFAULT_PLAYLIST || origin === 'config');
    const current = state[type].playlist;
    const playlist = playlists.find(({ name }) => name === current?.name) ?? current;
    return setPicker(type, { playlists, playlist })(state);
  };
