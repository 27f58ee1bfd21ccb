// Putting one shader into the cycle of `[general]`, and taking it out.
import type { TomlEdit } from '../../base/toml-edit.ts';
import { cycleEdits, listEdits } from '../../config/edits.ts';
import { DEFAULT_PLAYLIST } from '../../config/schema.ts';
import type { Settings } from '../../config/settings.ts';
import { firstFreeName } from '../free-name.ts';
import type { ConfigDraft } from './config-draft.ts';
import type { Outcome } from './form.ts';

const NEW_PLAYLIST = 'my-cycle';

export const isInCycle = ({ loaded }: ConfigDraft, shader: string): boolean =>
  loaded.settings.choices.shader.names.includes(shader);

export function playlistOf(draft: ConfigDraft): string {
  const name = draft.valueAt(['general', 'shader_playlist']);
  return typeof name === 'string' ? name : DEFAULT_PLAYLIST;
}

export const tickEdits = (draft: ConfigDraft, shader: string, isTicked: boolean): Outcome =>
  isTicked ? adding(draft, shader) : removing(draft, shader);

/** It leaves a playlist of the user's that names it. Any other cycle gets an `exclude`. */
function removing(draft: ConfigDraft, shader: string): Outcome {
  const { settings } = draft.loaded;
  if (settings.choices.shader.names.length <= 1) return 'Tick another shader first: the last one has to stay';
  const list = settings.writtenPlaylist('shader', playlistOf(draft));
  const holders = list?.items.filter((names) => names.includes(shader)) ?? [];
  const isNamed = holders.length > 0 && holders.every((names) => names.length === 1);
  return list && isNamed
    ? listEdits(list, new Map([[shader, false]]))
    : [{ path: ['general', 'exclude'], append: shader }];
}

function adding(draft: ConfigDraft, shader: string): Outcome {
  const { settings, shaders } = draft.loaded;
  const { mode, names } = settings.choices.shader;
  if (mode === 'black') return [{ path: ['general', 'shader'], set: shader }];
  if (mode === 'fixed') {
    const members = [...names, shader];
    return [...unexcluded(settings, members), ...newPlaylist(settings, members, 'cycle')];
  }
  const playlist = playlistOf(draft);
  const allowing = [...unexcluded(settings, [shader]), ...unexcluded(settings, [shader], playlist)];
  const allowed = draft.with(allowing);
  if (typeof allowed !== 'string' && isInCycle(allowed, shader)) return allowing;

  const list = settings.writtenPlaylist('shader', playlist);
  if (list) {
    // An empty list stands for all shaders.
    const members = list.items.flat().length === 0 ? ['all', shader] : [shader];
    return [...allowing, ...members.map((append) => ({ path: list.path, append }))];
  }
  // In a list, a word that is also a shader's name means that shader.
  const others =
    playlist.toLowerCase() === DEFAULT_PLAYLIST ? ['all'] : shaders.find(playlist) ? names : [playlist];
  return [...allowing, ...newPlaylist(settings, [...others, shader], mode)];
}

/** Takes them out of a playlist's own `exclude`, or with no playlist, out of that of `[general]`. */
function unexcluded(settings: Settings, shaders: readonly string[], playlist?: string): TomlEdit[] {
  const list = settings.writtenExclude(playlist);
  return list ? listEdits(list, new Map(shaders.map((shader) => [shader, false]))) : [];
}

function newPlaylist(settings: Settings, members: readonly string[], mode: string): TomlEdit[] {
  const name = firstFreeName(NEW_PLAYLIST, (each) => settings.writtenPlaylist('shader', each) !== undefined);
  return [...cycleEdits('shader', name, mode), { path: ['playlists', name, 'shaders'], set: members }];
}
