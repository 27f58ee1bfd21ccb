import { basename, dirname } from 'node:path';
import { Failure } from '../base/problem.ts';
import { playlistEdits, screensaverEdits } from '../config/edits.ts';
import type { LiveSettings } from '../config/live-settings.ts';
import { nameProblem } from '../config/name-problem.ts';
import { saveConfig, type SaveResult } from '../config/save.ts';
import { addon } from '../native/addon.ts';
import { playlistNameOf, type SaveCommand, type State } from './state.ts';
import type { Setting } from './view/model.ts';

/** Keeps the chosen shader with this palette and its settings, or the ticked playlist. */
export function saveSettings(
  command: SaveCommand,
  state: State,
  { palette, own }: { readonly palette: string; readonly own: readonly Setting[] },
  { options, current }: LiveSettings,
): SaveResult {
  if (command === 'use-shader') {
    const shader = state.shader.chosen;
    const shown = current.settings.ofShader(shader);
    const parameters = own.map(({ parameter }) => parameter);
    const changed = own.filter(({ parameter }) => state.values.get(shader)?.has(parameter.name));
    const values = new Map(changed.map(({ parameter, value }) => [parameter.name, value]));
    // What was not changed here may have been changed in the file.
    if (state.speed !== shown.speed) values.set('speed', state.speed);
    if (state.zoom !== shown.tuning.zoom) values.set('zoom', state.zoom);
    return saveConfig(
      options,
      (settings) => screensaverEdits(settings, { shader, palette, parameters, values }),
      addon().tryLock,
    );
  }
  const name = playlistNameOf(state);
  const problem = nameProblem(name);
  if (problem) throw new Failure(`Choose another name: ${problem}`);
  const ticks = { shader: state.shader.ticks, palette: state.palette.ticks };
  return saveConfig(
    options,
    (settings) => playlistEdits(settings, name, ticks, command === 'use-playlist'),
    addon().tryLock,
  );
}

/** For the user, once it has been saved. */
export function savedMessage({ outcome, file, settings }: SaveResult, command: SaveCommand): string {
  const place = `${basename(dirname(file))}/${basename(file)}`;
  const { monitors, choices } = settings;
  const isOverridden =
    command !== 'save-playlist' &&
    monitors.some(({ shader }) => JSON.stringify(shader) !== JSON.stringify(choices.shader));
  const saved = outcome === 'copied' ? `Saved a copy of hyprsaver's config as ${place}` : `Saved in ${place}`;
  return isOverridden ? `${saved}. A [[monitor]] keeps its own shader` : saved;
}
