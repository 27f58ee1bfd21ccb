import { collectionRootOf } from '../base/collections.ts';
import type { Problem } from '../base/problem.ts';
import { possibleChoices, type Settings } from '../config/settings.ts';
import { inputsOf } from '../inputs/shader-inputs.ts';
import type { CompiledScene } from '../render/compiled-scene.ts';
import { INPUTS } from '../shader/input-table.ts';

/**
 * Why a collection's shader must not be shown, if it reads something personal and these settings do not name it.
 * An update can change a shader that came from the collection's playlist, and the settings may be older than the update.
 */
export function unaskedInputs(compiled: CompiledScene, settings: Settings): Problem | undefined {
  const { name, path } = compiled.scene;
  // Only `NAME/shader` has a slash in its name. A preset or a path was written by the user.
  if (!name.includes('/') || !collectionRootOf(path)) return undefined;
  const personal = inputsOf(compiled).filter((input) => INPUTS[input].isPersonal);
  if (personal.length === 0 || isNamed(name, settings)) return undefined;
  const message = `${name} now reads your ${personal.join(' and ')}, so it shows only where you name it`;
  return { severity: 'warning', message };
}

/** Settings that know it to be personal have it in a choice or a playlist only if the user wrote it there. */
const isNamed = (name: string, settings: Settings): boolean =>
  settings.personalSources(name).length > 0 &&
  (possibleChoices(settings).some(({ shader }) => shader.names.includes(name)) ||
    settings.playlists('shader').some(({ members }) => members.includes(name)));
