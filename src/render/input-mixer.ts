import type { Commands, Target } from '../native/commands.ts';
import { keepsTarget, targetsOf } from '../shader/scene.ts';
import type { CompiledPass } from './compiled-scene.ts';
import type { FrameInputs } from './frame-inputs.ts';
import type { Gl } from './gl.ts';
import type { Mixer } from './transitions.ts';

/** The inputs that go from one picture to the next: the uniform that weighs the two, and where the change is told. */
const CHANGING = [
  { weights: 'saver_photo_weights', change: 'photoChange' },
  { weights: 'saver_video_weights', change: 'videoChange' },
] as const;

export type ChangingInput = (typeof CHANGING)[number];

export const isInputChanging = (inputs: FrameInputs): boolean =>
  CHANGING.some(({ change }) => inputs[change]);

/** The one that a pass shows, if the pass can be drawn twice with no trace of the first time. */
export function changingInputOf(compiled: CompiledPass): ChangingInput | undefined {
  const { pass } = compiled;
  const readsTarget = targetsOf(pass).some((name) => compiled.readsBuffer(name));
  if (pass.once || keepsTarget(pass) || readsTarget) return undefined;
  return CHANGING.find(({ weights }) => compiled.uses(weights));
}

/** While two photos or clips overlap, has a pass drawn with each, and blends the results by the user's transition. */
export class InputMixer {
  private current: { readonly seed: number; readonly mixer: Mixer | undefined } | undefined;

  constructor(
    private readonly gl: Gl,
    private readonly inputs: FrameInputs,
    private readonly input: ChangingInput,
  ) {}

  /** `drawPass` gives the target that it drew on. True if two pictures were blended there. */
  draw(out: Commands, drawPass: () => Target): boolean {
    const { values } = this.inputs;
    const change = this.inputs[this.input.change];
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
      values[this.input.weights] = weights;
      return drawPass();
    };
    const blended = values[this.input.weights];
    mixer.draw(out, change.progress, drawWith(change.from), drawWith(change.to));
    values[this.input.weights] = blended;
    return true;
  }

  release(): void {
    this.current?.mixer?.release();
  }
}
