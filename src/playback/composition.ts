import { eased } from '../base/math.ts';
import type { Commands, Target } from '../native/commands.ts';
import type { Blender } from '../render/blender.ts';
import type { Frame } from '../render/frame.ts';
import type { Gl } from '../render/gl.ts';
import { Transition, type Drawable } from './transition.ts';

/** Seconds that a change of brightness takes. */
const BRIGHTNESS_SECONDS = 0.5;

/** What is done to one output's picture, in this order. A step that is left out, or is 1, costs no pass. */
export interface OutputEffects {
  readonly brightness: number;
  /** Gives the area that then holds the picture. */
  readonly drawCaptions?: ((out: Commands, area: Target) => Target) | undefined;
  /** Below 1, everything is faded towards black. */
  readonly light?: number;
  /** Below 1, what is behind the surface shows through. */
  readonly opacity?: number;
}

/**
 * Everything between a playback and one output, window or exported frame: the transition between pictures, each cropped
 * to this output's part, then the brightness, the captions and the fade.
 */
export class Composition<Picture extends Drawable> {
  readonly transition: Transition<Picture>;
  private brightness: { readonly from: number; readonly to: number; readonly began: number } | undefined;

  /** For `headStartFrames`, see Transition. */
  constructor(
    gl: Gl,
    private readonly blender: Blender,
    headStartFrames?: number,
  ) {
    this.transition = new Transition(gl, blender, headStartFrames);
  }

  /** Whether it changes even if its picture stands still. `now` is in seconds. */
  isChanging(now: number): boolean {
    return this.transition.isChanging || now < (this.brightness?.began ?? -Infinity) + BRIGHTNESS_SECONDS;
  }

  /** Gives the area of `target` that then holds the result. With nothing, it has left the target as it was. */
  draw(out: Commands, frame: Frame, target: Target, effects: OutputEffects): Target | undefined {
    const { blender } = this;
    const { brightness, drawCaptions, light = 1, opacity = 1 } = effects;
    const picture = this.transition.draw(out, frame, target);
    if (!picture) return undefined;
    blender.dim(out, picture, this.easeBrightness(brightness, frame.time));
    const area = drawCaptions?.(out, picture) ?? picture;
    blender.dim(out, area, light);
    blender.fade(out, area, opacity);
    return area;
  }

  private easeBrightness(wanted: number, now: number): number {
    const { from, to, began } = (this.brightness ??= { from: wanted, to: wanted, began: -Infinity });
    const share = eased(now - began, BRIGHTNESS_SECONDS);
    const present = from * (1 - share) + to * share;
    if (wanted !== to) this.brightness = { from: present, to: wanted, began: now };
    return present;
  }
}
