import type { Selection } from '../config/flags.ts';
import type { LoadedSettings } from '../config/load.ts';
import type { ParameterValues } from '../shader/parameters.ts';
import { choosableNames } from '../shader/library.ts';
import { followConfig, followedBy } from './follow-config.ts';
import { SMALLEST_WINDOW } from './layout.ts';
import { initialPicker } from './picker-contents.ts';
import { inOrder, setValues } from './state-changes.ts';
import { initialState, SEEDS, type Change, type State } from './state.ts';

/** What the config and the flags choose. `assigned` gives what `--set` has for a shader. */
export function openingState(
  { settings, shaders, palettes }: LoadedSettings,
  flags: Selection,
  assigned?: (shader: string) => ParameterValues,
): State {
  const blank = initialState(
    {
      width: Math.max(SMALLEST_WINDOW.width, settings.general.preview_width),
      height: Math.max(SMALLEST_WINDOW.height, settings.general.preview_height),
    },
    initialPicker('shader', choosableNames(shaders), settings, flags),
    initialPicker('palette', [...palettes.names(), ...palettes.fromCollections()], settings, flags),
  );
  const values = assigned?.(blank.shader.chosen) ?? new Map<string, never>();
  const setNumbers: Change = (state) => ({
    ...state,
    seed: Math.floor(Math.random() * SEEDS),
    speed: Number(values.get('speed') ?? state.speed),
    zoom: Number(values.get('zoom') ?? state.zoom),
  });
  return inOrder(followConfig(undefined, followedBy(blank, settings)), setValues(values), setNumbers)(blank);
}
