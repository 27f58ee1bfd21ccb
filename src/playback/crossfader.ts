import { eased } from '../base/math.ts';
import { readsPhotos } from '../inputs/readers.ts';
import type { Commands, Target } from '../native/commands.ts';
import type { Blender } from '../render/blender.ts';
import type { Gl, Texture } from '../render/gl.ts';
import { Governor, type Limits } from './governor.ts';
import { Playback, type Content, type InputSource } from './playback.ts';

/** Seconds that a shader's clock may reach. A 32-bit float still resolves a quarter of a millisecond there. */
export const CLOCK_LIMIT = 3600;
/** Seconds. Before a crossfade this long, the next shader is prepared one step a frame. A shorter one takes more at once. */
const UNHURRIED_CROSSFADE = 2;

/** Content, with the seconds that a change to it takes. */
export interface WantedContent extends Content {
  readonly shaderCrossfade: number;
  readonly paletteCrossfade: number;
}

/** A Playback, with what keeps it within the budget. */
export interface Governed {
  readonly playback: Playback;
  governor: Governor;
}

/** Follows the wanted content, and crossfades from each shader to the next. Times are in seconds. */
export class Crossfader {
  current: Governed | undefined;
  /** Real time from the last frame to this one. */
  elapsed = 0;
  private incoming: Governed | undefined;
  private fade: { readonly began: number; readonly duration: number } | undefined;
  private wantedDuration = 0;
  private outgoingPicture: Texture | undefined;
  private now: number | undefined;
  private wasPaused = false;

  constructor(
    private readonly gl: Gl,
    private readonly blender: Blender,
    private readonly newSeed: () => number,
  ) {}

  /** The newest shader, which is the likeliest cause if drawing fails. */
  get shader(): string | undefined {
    return (this.incoming ?? this.current)?.playback.content.shader;
  }

  get isChanging(): boolean {
    return this.incoming !== undefined;
  }

  /** Whether a shader or a palette is fading to another. A pause lets that finish. */
  get isFading(): boolean {
    const palette = this.current?.playback.inputs.palette;
    return this.isChanging || palette?.from !== palette?.to;
  }

  /** Call it once for each frame, before drawing `current`. With nothing wanted, it carries on as it is. */
  update(wanted: WantedContent | undefined, limits: Limits, now: number, isPaused = false): void {
    if (this.fade && now >= this.fade.began + this.fade.duration) this.finishFade();
    this.elapsed = this.current && !isPaused && !this.wasPaused ? now - (this.now ?? now) : 0;
    this.wasPaused = isPaused;
    this.now = now;
    this.current?.governor.setLimits(limits);
    this.incoming?.governor.setLimits(limits);
    if (!wanted) return;
    this.wantedDuration = wanted.shaderCrossfade;

    const newest = this.incoming ?? this.current;
    if (newest?.playback.content.shader === wanted.shader) {
      if (newest.playback.content.scene !== wanted.scene) newest.governor = governorFor(wanted, limits);
      newest.playback.setContent(wanted, now, wanted.paletteCrossfade);
      if (newest.playback.time < CLOCK_LIMIT) return;
    }
    // A crossfade is left to finish, since cutting it short would be a jump.
    if (this.fade) return;
    const next = {
      playback: new Playback(this.gl, wanted, this.newSeed(), this.blender),
      governor: governorFor(wanted, limits),
    };
    this.incoming?.playback.release();
    if (this.current) this.incoming = next;
    else this.current = next;
  }

  /** Call it once `current` is drawn on `area` of the screen. Gives the area that then holds the picture. */
  blendIncoming(out: Commands, screen: Target, area: Target, source?: InputSource): Target {
    const { incoming, now = 0 } = this;
    if (!incoming) return area;
    const { playback, governor } = incoming;
    const newArea = governor.areaOf(screen);
    const steps = Math.ceil(UNHURRIED_CROSSFADE / this.wantedDuration);
    // Once it shows, an edit to it must leave no gap.
    if (!this.fade && !playback.prepare(out, newArea, steps, source)) return area;
    // Both are drawn on the window itself, so that the driver needs no second build of either.
    const { began, duration } = (this.fade ??= { began: now, duration: this.wantedDuration });
    this.outgoingPicture = this.gl.scratch(newArea, this.outgoingPicture);
    out.copy(area, this.outgoingPicture);
    playback.advance(out, this.elapsed, newArea, source);
    this.blender.lay(out, this.outgoingPicture, newArea.id, 1 - eased(now - began, duration));
    return newArea;
  }

  /** Another that carries on from the same point of the same shader. */
  fork(limits: Limits): Crossfader {
    const copy = new Crossfader(this.gl, this.blender, this.newSeed);
    const playback = (this.fade ? this.incoming : this.current)?.playback.fork();
    copy.current = playback && { playback, governor: governorFor(playback.content, limits) };
    copy.now = this.now;
    return copy;
  }

  /** A shader that reads the desktop or photos starts again from empty buffers, which may have held parts of them. */
  forgetPersonal(): void {
    for (const each of [this.current, this.incoming]) {
      const scene = each?.playback.content.scene;
      if (!each || !scene || !(scene.readsLive('desktop') || readsPhotos(scene))) continue;
      each.playback.inputs.live.desktop = undefined;
      each.playback.rebuild();
    }
  }

  /** Frees everything. The next `update` starts afresh. */
  release(): void {
    this.incoming?.playback.release();
    this.incoming = undefined;
    this.finishFade();
  }

  /** The incoming shader, if there is one, takes the current one's place. */
  private finishFade(): void {
    this.current?.playback.release();
    this.gl.release(this.outgoingPicture);
    this.current = this.incoming;
    this.incoming = this.fade = this.outgoingPicture = undefined;
  }
}

function governorFor({ scene: { scene, hasFeedback } }: Content, limits: Limits): Governor {
  return new Governor(limits, !hasFeedback || scene.buffers.every(({ resize }) => resize === 'stretch'));
}
