import { eased } from '../base/math.ts';
import type { Commands, Target } from '../native/commands.ts';
import type { Blender } from '../render/blender.ts';
import type { Gl, Texture } from '../render/gl.ts';
import { LONGEST_STEP } from '../render/moment.ts';
import type { Governor, Limits } from './governor.ts';
import { Take, type Cue, type Feed } from './take.ts';

/** Seconds that a shader's clock may reach. A 32-bit float still resolves a quarter of a millisecond there. */
export const LONGEST_TAKE = 3600;

export interface FrameRequest {
  readonly screen: Target;
  /** With none, the Show carries on as it is. */
  readonly cue: Cue | undefined;
  readonly limits: Limits;
  readonly feed?: Feed;
  /** Seconds. */
  readonly now: number;
}

export interface Drawn {
  /** The size that the window's buffer must have. */
  readonly window: Target;
  /** Set if it wants to hear how long this frame takes. */
  readonly governor?: Governor | undefined;
}

/** The picture of one or more outputs: it follows its cues, crossfading from each shader to the next. */
export class Show {
  private current: Take | undefined;
  private incoming: Take | undefined;
  private crossfade: { readonly began: number; readonly duration: number } | undefined;
  private scratch: Texture | undefined;
  private drawnAt: number | undefined;

  constructor(
    private readonly gl: Gl,
    private readonly blender: Blender,
    private readonly newSeed: () => number,
  ) {}

  /** The newest shader, which is the one to suspect if drawing fails. */
  get shader(): string | undefined {
    return (this.incoming ?? this.current)?.shader;
  }

  /** The rate that the budget allows. */
  get fps(): number {
    return this.current?.governor.step.fps ?? Infinity;
  }

  /** Draws on the window, unless it has had no cue yet. */
  draw(out: Commands, { screen, cue, limits, feed, now }: FrameRequest): Drawn | undefined {
    this.finishCrossfade(now);
    if (cue) this.follow(cue, limits, now);
    const { current, incoming } = this;
    if (!current) return undefined;
    const delta = Math.min(now - (this.drawnAt ?? now), LONGEST_STEP);
    this.drawnAt = now;

    const area = current.play(out, screen, delta, feed);
    if (!incoming) {
      return { window: area, governor: current.governor.wantsSample(now) ? current.governor : undefined };
    }
    if (!incoming.isWarm) {
      incoming.warmUp(out, screen, feed);
      return { window: area };
    }
    // Both are drawn on the window itself, so that the driver needs no second build of either.
    const { began, duration } = (this.crossfade ??= { began: now, duration: cue?.shaderCrossfade ?? 0 });
    this.scratch = this.gl.scratch(incoming.area(screen), this.scratch);
    out.copy(area, this.scratch);
    const window = incoming.play(out, screen, delta, feed);
    this.blender.lay(out, this.scratch, window.id, 1 - eased(now - began, duration));
    return { window };
  }

  /** Frees everything. The next cue starts it afresh. */
  release(): void {
    this.current?.release();
    this.incoming?.release();
    this.gl.release(this.scratch);
    this.current = this.incoming = this.crossfade = this.scratch = this.drawnAt = undefined;
  }

  private follow(cue: Cue, limits: Limits, now: number): void {
    const newest = this.incoming ?? this.current;
    if (newest !== this.current) this.current?.governor.obey(limits);
    if (newest?.shader === cue.shader) {
      newest.follow(cue, limits, now);
      if (newest.moment.time < LONGEST_TAKE) return;
    }
    // A crossfade is left to finish, since cutting it short would be a jump.
    if (this.crossfade) return;
    const take = new Take(this.gl, cue, limits, this.newSeed());
    this.incoming?.release();
    if (this.current) this.incoming = take;
    else this.current = take;
  }

  private finishCrossfade(now: number): void {
    if (!this.crossfade || now < this.crossfade.began + this.crossfade.duration) return;
    this.current?.release();
    this.gl.release(this.scratch);
    this.current = this.incoming;
    this.incoming = this.crossfade = this.scratch = undefined;
  }
}
