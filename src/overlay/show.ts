import type { Commands, Target } from '../native/commands.ts';
import type { Palette } from '../palette/palette.ts';
import type { Blender } from '../render/blender.ts';
import type { CompiledScene } from '../render/compiled-scene.ts';
import { eased } from '../render/ease.ts';
import type { Gl, Texture } from '../render/gl.ts';
import { startingMoment, type Moment } from '../render/moment.ts';
import { PaletteFade } from '../render/palette-fade.ts';
import { Player } from '../render/player.ts';

/** What to show now. Crossfades are in seconds. */
export interface Cue {
  readonly shader: string;
  readonly scene: CompiledScene;
  readonly palette: Palette;
  readonly shaderCrossfade: number;
  readonly paletteCrossfade: number;
}

/** Seconds that a shader's clock may reach. A 32-bit float still resolves a quarter of a millisecond there. */
export const LONGEST_TAKE = 3600;
/** A longer gap between frames is a pause, such as an output that was off, and the shader does not see it. */
const LONGEST_STEP = 1;
/** Frames of an incoming shader's head start that are drawn beside each visible frame. */
const WARM_UP_FRAMES = 2;

/** One shader from the start of its clock. */
interface Take {
  readonly shader: string;
  player: Player;
  readonly palette: PaletteFade;
  readonly moment: Moment;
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

  /** Draws the frame for `now`, in seconds. With no cue it carries on. False if it has nothing to draw yet. */
  draw(out: Commands, target: Target, cue: Cue | undefined, now: number): boolean {
    this.finishCrossfade(now);
    if (cue) this.follow(cue, now);
    const { current, incoming } = this;
    if (!current) return false;
    const delta = Math.min(now - (this.drawnAt ?? now), LONGEST_STEP);
    this.drawnAt = now;

    if (incoming && !incoming.player.isWarm) {
      incoming.player.warmUp(out, incoming.moment, target, WARM_UP_FRAMES);
    } else if (incoming) {
      const { began, duration } = (this.crossfade ??= { began: now, duration: cue?.shaderCrossfade ?? 0 });
      // Both are drawn on the target itself, so that the driver needs no second build of either.
      this.scratch = this.gl.scratch(target, this.scratch);
      play(current, out, target, delta);
      out.copy(target, this.scratch);
      play(incoming, out, target, delta);
      this.blender.lay(out, this.scratch, target.id, 1 - eased(now - began, duration));
      return true;
    }
    play(current, out, target, delta);
    return true;
  }

  /** Frees everything. The next cue starts it afresh. */
  release(): void {
    this.current?.player.release();
    this.incoming?.player.release();
    this.gl.release(this.scratch);
    this.current = this.incoming = this.crossfade = this.scratch = this.drawnAt = undefined;
  }

  private follow(cue: Cue, now: number): void {
    const newest = this.incoming ?? this.current;
    if (newest?.shader === cue.shader) {
      newest.palette.follow(cue.palette, now, cue.paletteCrossfade);
      if (newest.player.compiled !== cue.scene) {
        // Its file was edited. The clock carries on.
        newest.player.release();
        newest.player = new Player(this.gl, cue.scene);
      }
      if (newest.moment.time < LONGEST_TAKE) return;
    }
    // A crossfade is left to finish, since cutting it short would be a jump.
    if (this.crossfade) return;
    const palette = new PaletteFade(cue.palette);
    const moment = startingMoment(palette, this.newSeed());
    const take = { shader: cue.shader, player: new Player(this.gl, cue.scene), palette, moment };
    this.incoming?.player.release();
    if (this.current) this.incoming = take;
    else this.current = take;
  }

  private finishCrossfade(now: number): void {
    if (!this.crossfade || now < this.crossfade.began + this.crossfade.duration) return;
    this.current?.player.release();
    this.gl.release(this.scratch);
    this.current = this.incoming;
    this.incoming = this.crossfade = this.scratch = undefined;
  }
}

function play({ player, moment }: Take, out: Commands, target: Target, delta: number): void {
  moment.delta = delta;
  moment.time += delta;
  moment.date = Date.now();
  player.draw(out, moment, target);
}
