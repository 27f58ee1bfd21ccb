import { EasedValue } from '../base/eased-value.ts';
import type { Commands, Target } from '../native/commands.ts';
import type { Blender } from '../render/blender.ts';
import { FlashLimiter } from '../render/flash-limiter/flash-limiter.ts';
import { SETTLE_SECONDS } from '../render/flash-limiter/glsl.ts';
import type { Frame, TemporalFilter } from '../render/frame.ts';
import type { Gl } from '../render/gl.ts';
import { Transition, type Drawable } from './transition.ts';

/** Seconds that a change of brightness takes while the user waits for it. */
export const BRIGHTNESS_SECONDS = 0.5;

/** What is done to one output's picture after its brightness, in this order. A step that is left out, or is 1, costs no pass. */
export interface OutputEffects {
  readonly limitsFlashes?: boolean;
  /** Gives the area that then holds the picture. */
  readonly drawCaptions?: ((out: Commands, area: Target) => Target) | undefined;
  /** Below 1, everything is faded towards black. */
  readonly light?: number;
  /** Below 1, what is behind the surface shows through. */
  readonly opacity?: number;
}

/**
 * Everything between a playback and one output, window or exported frame: the transition between pictures, each cropped
 * to this output's part, then the brightness, the flash limiter, the captions and the fade.
 */
export class Composition<Picture extends Drawable> {
  readonly transition: Transition<Picture>;
  /** Where the last `draw` that had a picture put the flash limiter, if it did. */
  filter: TemporalFilter | undefined;
  private brightness: EasedValue | undefined;
  private limiter: FlashLimiter | undefined;

  /** For `headStartFrames`, see Transition. */
  constructor(
    private readonly gl: Gl,
    private readonly blender: Blender,
    headStartFrames?: number,
  ) {
    this.transition = new Transition(gl, blender, headStartFrames);
  }

  /** The first applies at once. Times are in seconds. */
  setBrightness(wanted: number, now: number, seconds = BRIGHTNESS_SECONDS): void {
    (this.brightness ??= new EasedValue(wanted)).moveTo(wanted, now, seconds);
  }

  brightnessAt(time: number): number {
    return this.brightness?.at(time) ?? 1;
  }

  /** Whether it changes even if its picture stands still. */
  isChanging(now: number): boolean {
    return this.transition.isChanging || (this.brightness?.isMoving(now) ?? false);
  }

  /** Forgets all that it has kept of earlier frames, and ends any change on the newest picture. */
  discardHistory(): void {
    this.transition.cut();
    this.releaseLimiter();
  }

  /** Lets go of its pictures, and of all that was made from them. */
  clear(): void {
    this.transition.clear();
    this.releaseLimiter();
  }

  /** Whether drawing the same commands again would change nothing. */
  get isRepeatable(): boolean {
    return this.transition.pictures.every(({ isRepeatable }) => isRepeatable);
  }

  /** Gives the area of `target` that then holds the result. With nothing, it has left the target as it was. */
  draw(out: Commands, frame: Frame, target: Target, effects: OutputEffects = {}): Target | undefined {
    const picture = this.transition.draw(out, frame, target);
    if (!picture) return undefined;
    this.blender.dim(out, picture, this.brightnessAt(frame.time));
    const start = out.length;
    if (effects.limitsFlashes) (this.limiter ??= new FlashLimiter(this.gl)).draw(out, frame, picture);
    else this.releaseLimiter();
    this.filter = this.limiter && { start, end: out.length, seconds: SETTLE_SECONDS };
    return this.apply(out, picture, effects);
  }

  /** As `draw`, with black in place of the picture. */
  drawBlack(out: Commands, target: Target, effects: OutputEffects): Target {
    out.target(target);
    out.clear(1);
    return this.apply(out, target, effects);
  }

  private releaseLimiter(): void {
    this.limiter?.release();
    this.limiter = undefined;
  }

  private apply(
    out: Commands,
    picture: Target,
    { drawCaptions, light = 1, opacity = 1 }: OutputEffects,
  ): Target {
    const area = drawCaptions?.(out, picture) ?? picture;
    this.blender.dim(out, area, light);
    this.blender.fade(out, area, opacity);
    return area;
  }
}
