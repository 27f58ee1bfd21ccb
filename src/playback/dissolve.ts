import { eased } from '../base/math.ts';
import { isSameSize } from '../base/size.ts';
import type { Commands, Target } from '../native/commands.ts';
import type { Blender } from '../render/blender.ts';
import type { Gl, Texture } from '../render/gl.ts';

const SECONDS = 0.4;

/** Hides a sudden change by fading out the last frame from before it. */
export class Dissolve {
  private frame: Texture | undefined;
  private age = 0;

  constructor(
    private readonly gl: Gl,
    private readonly blender: Blender,
  ) {}

  /** Keeps what is on the screen now. */
  begin(out: Commands, screen: Target): void {
    this.frame = this.gl.scratch(screen, this.frame);
    this.age = 0;
    out.copy(screen, this.frame);
  }

  /** Lays the kept frame over a new one, `seconds` after the last. */
  draw(out: Commands, screen: Target, seconds: number): void {
    if (!this.frame) return;
    this.age += seconds;
    if (this.age >= SECONDS || !isSameSize(this.frame, screen)) this.release();
    else this.blender.lay(out, this.frame, screen.id, 1 - eased(this.age, SECONDS));
  }

  release(): void {
    this.gl.release(this.frame);
    this.frame = undefined;
  }
}
