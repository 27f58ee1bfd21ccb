import type { Motion } from '../../config/motion.ts';
import { inputsOf } from '../../inputs/shader-inputs.ts';
import type { CompiledScene } from '../../render/compiled-scene.ts';
import { INPUTS } from '../../shader/input-table.ts';
import type { Shot } from '../../shader/shots/plan.ts';

/** Gives a shader with no shots another still, with a new seed and time, every minute. */
const STILL: Shot = { name: 'still', seconds: 60, move: undefined, values: new Map() };

/** The shots that a scene plays. With less than full motion, a transition takes the place of each move. */
export function shotsFor(compiled: CompiledScene, motion: Motion): readonly Shot[] {
  const shots = compiled.scene.shotPlan?.shots ?? [];
  if (motion === 'full') return shots;
  if (shots.length > 0) return shots.map((shot) => ({ ...shot, move: undefined }));
  // A still does not draw its feedback again, so a new photo might not get through that.
  const changesByItself =
    !compiled.hasFeedback && inputsOf(compiled).some((name) => INPUTS[name].hasOwnTransitions);
  return motion === 'stills' && !changesByItself ? [STILL] : [];
}
