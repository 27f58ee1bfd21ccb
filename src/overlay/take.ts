import type { Size } from '../base/size.ts';
import type { Commands, Target } from '../native/commands.ts';
import type { Palette } from '../palette/palette.ts';
import type { CompiledScene } from '../render/compiled-scene.ts';
import type { Gl } from '../render/gl.ts';
import { startingMoment, type Moment } from '../render/moment.ts';
import { PaletteFade } from '../render/palette-fade.ts';
import { Player } from '../render/player.ts';
import { Governor, type Limits } from './governor.ts';

/** What to show now. Crossfades are in seconds. */
export interface Cue {
  readonly shader: string;
  readonly scene: CompiledScene;
  readonly palette: Palette;
  readonly shaderCrossfade: number;
  readonly paletteCrossfade: number;
}

/** Puts the live inputs in a Moment, for a frame of this size. */
export type Feed = (moment: Moment, scene: CompiledScene, area: Size) => void;

/** Frames of a head start that are drawn beside each visible frame. */
const WARM_UP_FRAMES = 2;

/** One shader from the start of its clock, at the resolution that it can afford. */
export class Take {
  readonly shader: string;
  readonly moment: Moment;
  governor: Governor;
  private readonly palette: PaletteFade;
  private player: Player;

  constructor(
    private readonly gl: Gl,
    { shader, scene, palette }: Cue,
    limits: Limits,
    seed: number,
  ) {
    this.shader = shader;
    this.palette = new PaletteFade(palette);
    this.moment = startingMoment(this.palette, seed);
    this.player = new Player(gl, scene);
    this.governor = governorFor(scene, limits);
  }

  get isWarm(): boolean {
    return this.player.isWarm;
  }

  /** Takes a cue for its own shader. After an edit the clock carries on. */
  follow(cue: Cue, limits: Limits, now: number): void {
    this.palette.follow(cue.palette, now, cue.paletteCrossfade);
    this.governor.obey(limits);
    if (this.player.compiled === cue.scene) return;
    this.player.release();
    this.player = new Player(this.gl, cue.scene);
    this.governor = governorFor(cue.scene, limits);
  }

  /** The part of the screen that it draws, which the compositor stretches over the whole. */
  area(screen: Target): Target {
    const { scale } = this.governor.step;
    const side = (pixels: number): number => Math.max(1, Math.round(pixels * scale));
    return { id: screen.id, width: side(screen.width), height: side(screen.height) };
  }

  warmUp(out: Commands, screen: Target, feed?: Feed): void {
    const area = this.area(screen);
    feed?.(this.moment, this.player.compiled, area);
    this.player.warmUp(out, this.moment, area, WARM_UP_FRAMES);
  }

  play(out: Commands, screen: Target, delta: number, feed?: Feed): Target {
    const { moment } = this;
    const area = this.area(screen);
    moment.delta = delta;
    moment.time += delta;
    moment.date = Date.now();
    feed?.(moment, this.player.compiled, area);
    this.player.draw(out, moment, area);
    return area;
  }

  release(): void {
    this.player.release();
  }
}

function governorFor({ scene, hasFeedback }: CompiledScene, limits: Limits): Governor {
  return new Governor(limits, !hasFeedback || scene.buffers.every(({ resize }) => resize === 'stretch'));
}
