// The menu of shaders or of palettes, which `[general]`, a `[[monitor]]` and a `[[when]]` share.
import type { TomlPath } from '../../../base/toml.ts';
import { ALBUM, AUTO, BLACK, DEFAULT_PLAYLIST } from '../../../config/schema.ts';
import type { ContentType } from '../../../config/settings.ts';
import { THEME } from '../../../palette/library.ts';
import { labelOf } from '../../state.ts';
import { choosableNames } from '../../../shader/library.ts';
import type { ConfigDraft } from '../config-draft.ts';
import type { Option, Outcome, Row } from '../form.ts';

/** Starts the value of an option that is a playlist. No name has this character. */
const PLAYLIST = '\0';

const KEYWORDS: Readonly<Record<ContentType, readonly Option[]>> = {
  shader: [{ value: BLACK, label: 'Black', hint: 'captions only' }],
  palette: [
    { value: AUTO, label: "Each shader's own" },
    { value: THEME, label: "The desktop's theme" },
    { value: ALBUM, label: 'The cover of what is playing' },
  ],
};

/** `inherited` is the label for leaving it unset, which `[general]` does not offer. */
export function contentRow(type: ContentType, table: TomlPath, draft: ConfigDraft, inherited?: string): Row {
  const [path, playlistPath] = [
    [...table, type],
    [...table, `${type}_playlist`],
  ];
  const [word, playlist, generalPlaylist] = [path, playlistPath, ['general', `${type}_playlist`]].map(
    (each) => {
      const value = draft.valueAt(each);
      return typeof value === 'string' ? value : undefined;
    },
  );
  const { mode, names } = draft.loaded.settings.choices[type];
  const isRandom = word?.toLowerCase() === 'random';
  const isCycle = inherited
    ? isRandom || word?.toLowerCase() === 'cycle' || (word === undefined && playlist !== undefined)
    : mode !== 'fixed' && mode !== 'black';
  const single = inherited ? (word ?? '') : (names[0] ?? BLACK);
  const value = isCycle ? PLAYLIST + (playlist ?? generalPlaylist ?? DEFAULT_PLAYLIST) : single;

  const write = (chosen: string): Outcome => {
    if (chosen === '') return [path, playlistPath].map((each) => ({ path: each, remove: true }));
    if (!chosen.startsWith(PLAYLIST)) return [{ path, set: chosen }];
    const name = chosen.slice(PLAYLIST.length);
    const isImplied = name === DEFAULT_PLAYLIST && (!inherited || generalPlaylist === undefined);
    return [
      { path, set: isRandom ? 'random' : 'cycle' },
      isImplied ? { path: playlistPath, remove: true } : { path: playlistPath, set: name },
    ];
  };
  const listed = [...(inherited ? [{ value: '', label: inherited }] : []), ...contentOptions(type, draft)];
  const current = listed.find((option) => option.value.toLowerCase() === value.toLowerCase());
  const options = current
    ? listed
    : [{ value, label: labelOf(value.replace(PLAYLIST, 'Playlist ')) }, ...listed];
  const label = type === 'shader' ? 'Shader' : 'Palette';
  return { kind: 'menu', label, path, options, value: current?.value ?? value, write };
}

function contentOptions(type: ContentType, draft: ConfigDraft): Option[] {
  const { settings, shaders, palettes } = draft.loaded;
  const isMonthly = type === 'palette' && draft.valueAt(['general', 'palette_cycle', 0]) !== undefined;
  const playlists = settings.playlists(type).map(({ name, origin, members }): Option => {
    const isAll = name === DEFAULT_PLAYLIST && origin === 'built-in';
    if (isAll && isMonthly) return { value: PLAYLIST + name, label: 'One for each month' };
    return {
      value: PLAYLIST + name,
      label: isAll ? `All ${type}s` : `Playlist ${name}`,
      hint: String(members.length),
    };
  });
  const names = (
    type === 'shader' ? choosableNames(shaders) : [...palettes.names(), ...palettes.fromCollections()]
  ).map((name) => ({ value: name, label: name }));
  const keywords = KEYWORDS[type].filter(({ value }) => !names.some((each) => each.value === value));
  return type === 'shader' ? [...playlists, ...keywords, ...names] : [...keywords, ...playlists, ...names];
}
