// What the panel's choices mean for the config.
import { Failure } from '../../base/problem.ts';
import { playlistEdits, screensaverEdits, type TunedShader, type Use } from '../../config/edits.ts';
import type { LoadedSettings } from '../../config/load.ts';
import { nameProblem } from '../../config/name-problem.ts';
import type { ContentType, Settings } from '../../config/settings.ts';
import type { Environment } from '../../base/paths.ts';
import { settingsOf, withAbsolutePath } from '../shown-tuning.ts';
import { labelOf, playlistNameOf, tickedNames, type State } from '../state.ts';
import type { ConfigSave } from './config-proposal.ts';

export interface ScreensaverOptions {
  /** False to save the chosen shader and palette even where a playlist is picked. */
  readonly usesPlaylists: boolean;
  /** The name that the editor's palette is saved under, if it is the chosen one. */
  readonly draftName: string | undefined;
  readonly current: LoadedSettings;
  readonly env: Environment;
}

const describe = (use: Use): string =>
  'playlist' in use ? `the playlist ${use.playlist}` : labelOf(use.name);

/** "Use as screensaver": what is picked in each list, and the settings that were changed for it. */
export function screensaverSave(state: State, options: ScreensaverOptions): ConfigSave {
  const { usesPlaylists, draftName } = options;
  const [shaders, palettes] = usesPlaylists ? [state.shader.playlist, state.palette.playlist] : [];
  const shader: Use = shaders ? { playlist: shaders.name } : { name: state.shader.chosen };
  const isPicked = state.palette.isPicked || state.palette.playlist !== undefined;
  const onePalette = isPicked ? { name: draftName ?? state.palette.chosen } : undefined;
  const palette = palettes && draftName === undefined ? { playlist: palettes.name } : onePalette;
  const tuned = (shaders?.members ?? [state.shader.chosen])
    .filter((name) => name === state.shader.chosen || state.values.has(name))
    .map((name) => tunedShader(name, state, options));
  const colours = palette
    ? `, ${'playlist' in palette ? 'with the palettes of' : 'in'} ${describe(palette)}`
    : '';
  return {
    title: `Use ${describe(shader)}${colours}`,
    edits(settings) {
      checkPlaylist(settings, 'shader', shader);
      if (palette) checkPlaylist(settings, 'palette', palette);
      return screensaverEdits(settings, { shader, palette, tuned });
    },
    notes: (settings) => [
      ...('name' in shader ? endedCycle(settings, 'shader') : []),
      ...(palette && 'name' in palette ? endedCycle(settings, 'palette') : []),
      ...overrides(settings),
    ],
  };
}

/** One that was picked may have been taken out of the config since. */
function checkPlaylist(settings: Settings, type: ContentType, use: Use): void {
  if ('playlist' in use && !settings.playlists(type).some(({ name }) => name === use.playlist))
    throw new Failure(`There is no playlist called ${use.playlist} any more`);
}

function tunedShader(shader: string, state: State, { current, env }: ScreensaverOptions): TunedShader {
  const { shaders, settings } = current;
  const entry = shaders.find(shader);
  const parameters = (entry && shaders.parameters(entry)) ?? [];
  // What was not changed here may have been changed in the file.
  const changed = settingsOf(shader, parameters, state, settings)
    .filter(({ parameter }) => state.values.get(shader)?.has(parameter.name))
    .map((each) => withAbsolutePath(each, env));
  const values = new Map(
    changed.map(({ parameter, value, isSet }) => [parameter.name, isSet ? value : null]),
  );
  if (shader === state.shader.chosen) {
    const { speed, tuning } = settings.ofShader(shader);
    if (state.speed !== speed) values.set('speed', state.speed);
    if (state.zoom !== tuning.zoom) values.set('zoom', state.zoom);
  }
  return { shader, parameters, values };
}

/** The ticked playlist. With `isUsed`, the screensaver also cycles through it. */
export function playlistSave(state: State, isUsed: boolean): ConfigSave {
  const name = playlistNameOf(state);
  const problem = nameProblem(name);
  if (problem) throw new Failure(`Choose another name: ${problem}`);
  const ticks = { shader: state.shader.ticks, palette: state.palette.ticks };
  const emptied = (['shader', 'palette'] as const).filter(
    (type) => state[type].saved.length > 0 && tickedNames(state[type]).length === 0,
  );
  return {
    title: `${isUsed ? 'Use' : 'Save'} the playlist ${name}`,
    edits: (settings) => playlistEdits(settings, name, ticks, isUsed),
    notes(settings) {
      const excluded = tickedNames(state.shader).filter((each) => settings.excluded().includes(each));
      return [
        ...emptied.map((type) => `A playlist with no ${type}s stands for all of them.`),
        ...excluded.map(
          (each) => `${labelOf(each)} stays out of every cycle until you tick it in Preferences.`,
        ),
        ...(isUsed ? overrides(settings) : []),
      ];
    },
  };
}

function endedCycle({ choices }: Settings, type: ContentType): string[] {
  const { mode, names } = choices[type];
  return mode !== 'fixed' && names.length > 1
    ? [`This takes the place of a cycle of ${names.length} ${type}s.`]
    : [];
}

/** What goes on showing something else. */
function overrides(settings: Settings): string[] {
  const { monitors, rules, choices } = settings;
  const differs = (other: Pick<typeof choices, 'shader' | 'palette'>): boolean =>
    JSON.stringify([other.shader, other.palette]) !== JSON.stringify([choices.shader, choices.palette]);
  const isRuled = rules.some((rule) => differs(settings.choicesUnder(undefined, [rule])));
  return [
    ...monitors.filter(differs).map(({ name }) => `The monitor ${name} keeps its own choice.`),
    ...(isRuled ? ['A rule keeps its own choice while it holds.'] : []),
  ];
}
