import type { Commands, Target } from '../native/commands.ts';
import { keepsTarget, targetsOf } from '../shader/scene.ts';
import type { CompiledPass } from './compiled-scene.ts';
import type { FrameInputs } from './frame-inputs.ts';
import type { Gl } from './gl.ts';
import type { Mixer } from './transitions.ts';

/** Whether a pass calls `saver_slideshow`, and can be drawn twice with no trace of the first time. */
export function showsOnePhoto(compiled: CompiledPass): boolean {
  const { pass } = compiled;
  const readsTarget = targetsOf(pass).some((name) => compiled.readsBuffer(name));
  return compiled.uses('saver_photo_weights') && !pass.once && !keepsTarget(pass) && !readsTarget;
}

/** While two photos overlap, has a pass drawn with each, and blends the results by the user's transition. */
export class PhotoMixer {
  private current: { readonly seed: number; readonly mixer: Mixer | undefined } | undefined;

  constructor(
    private readonly gl: Gl,
    private readonly inputs: FrameInputs,
  ) {}

  /** `drawPass` gives the target that it drew on. True if two pictures were blended there. */
  draw(out: Commands, drawPass: () => Target): boolean {
    const { photoChange: change, values } = this.inputs;
    if (change?.seed !== this.current?.seed) {
      this.release();
      this.current = change && { seed: change.seed, mixer: change.transitions.begin(this.gl, change.seed) };
    }
    const mixer = this.current?.mixer;
    if (!change || !mixer) {
      drawPass();
      return false;
    }
    const drawWith = (weights: readonly number[]) => (): Target => {
      values.saver_photo_weights = weights;
      return drawPass();
    };
    const blended = values.saver_photo_weights;
    mixer.draw(out, change.progress, drawWith(change.from), drawWith(change.to));
    values.saver_photo_weights = blended;
    return true;
  }

  release(): void {
    this.current?.mixer?.release();
  }
}
