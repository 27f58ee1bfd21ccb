// Keeps the State in step with what the config says of the chosen shader and of the ticked playlist.
import { isDeepStrictEqual } from 'node:util';
import { AUTO } from '../config/schema.ts';
import type { ContentType, Settings } from '../config/settings.ts';
import { fixedLevel } from '../shader/levels.ts';
import { choose, inOrder, set, setPicker } from './state-changes.ts';
import { playlistNameOf, type Change, type State } from './state.ts';

/** What the State was last brought in step with. */
export interface Followed {
  readonly settings: Settings;
  readonly shader: string;
  readonly playlist: string;
}

export const followedBy = (state: State, settings: Settings): Followed => ({
  settings,
  shader: state.shader.chosen,
  playlist: playlistNameOf(state),
});

/** The palette that the screensaver would give this shader, or `auto` where that varies. */
function paletteOf({ settings, shader }: Followed): string {
  const { palette, isPaletteForced } = settings.choices;
  const own = isPaletteForced ? undefined : settings.ofShader(shader).palette;
  return own ?? (palette.mode === 'fixed' ? palette.names[0] : undefined) ?? AUTO;
}

/** A setting that differs between the two replaces the user's own. With no `before`, those are the defaults. */
export function followConfig(before: Followed | undefined, after: Followed): Change {
  const [old, now] = [before?.settings.ofShader(before.shader), after.settings.ofShader(after.shader)];
  const isNewPalette = before ? paletteOf(before) !== paletteOf(after) : now.palette !== undefined;
  const changes: Change[] = [];
  if (now.speed !== (old?.speed ?? 1)) changes.push(set({ speed: now.speed }));
  if (now.tuning.zoom !== (old?.tuning.zoom ?? 1)) changes.push(set({ zoom: now.tuning.zoom }));
  const detail = fixedLevel(after.settings.general.detail);
  if (detail !== fixedLevel(before?.settings.general.detail)) changes.push(set({ detail }));
  if (isNewPalette) changes.push(choose('palette', paletteOf(after), false));
  if (before && before.settings !== after.settings)
    changes.push(dropReplacedValues(before.settings, after.settings));
  if (before?.settings !== after.settings || before.playlist !== after.playlist)
    changes.push(readTicks('shader', after), readTicks('palette', after));
  return inOrder(...changes);
}

const dropReplacedValues =
  (before: Settings, after: Settings): Change =>
  (state) => {
    const values = [...state.values].map(([shader, own]) => {
      const [old, now] = [before, after].map((settings) => settings.ofShader(shader).tuning.values);
      return [
        shader,
        new Map([...own].filter(([name]) => isDeepStrictEqual(old?.get(name), now?.get(name)))),
      ] as const;
    });
    return { ...state, values: new Map(values) };
  };

const readTicks = (type: ContentType, { settings, playlist }: Followed): Change =>
  setPicker(type, { saved: settings.writtenPlaylist(type, playlist)?.items.flat() ?? [] });
