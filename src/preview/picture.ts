import type { Size } from '../base/size.ts';
import type { Reel } from '../export/encode.ts';
import { Commands } from '../native/commands.ts';
import { atRest, type Palette } from '../palette/palette.ts';
import type { CompiledScene } from '../render/compiled-scene.ts';
import type { Gl, Texture } from '../render/gl.ts';
import { LONGEST_STEP, startingMoment, type Moment } from '../render/moment.ts';
import { Player } from '../render/player.ts';
import type { ShaderInputs } from './input/shader-inputs.ts';
import { Meter } from './meter.ts';
import type { Readings } from './view/model.ts';

/** All that the shader's picture depends on, besides the clock and the input. */
export interface Setup {
  readonly shader: string;
  /** With none, the picture is black. */
  readonly scene: CompiledScene | undefined;
  readonly palette: Palette;
  readonly speed: number;
  readonly zoom: number;
}

/** Frames of a head start to draw at one go. The panel gets its turn in between. */
const WARM_UP_FRAMES = 4;

/** The shader, drawn on a texture of its own, so that the panel can change while it stands still. */
export class Picture {
  texture: Texture | undefined;
  /** It is there from the first setup on. */
  private moment: Moment | undefined;
  private setup: Setup | undefined;
  private player: Player | undefined;
  private readonly commands = new Commands();
  private readonly meter = new Meter();
  private drawnAt: number | undefined;
  private purges = 0;
  private isStale = false;
  private isRestarting = false;

  constructor(
    private readonly gl: Gl,
    private readonly inputs: ShaderInputs,
  ) {}

  get readings(): Readings {
    return { time: this.moment?.time ?? 0, fps: this.meter.fps, cost: this.meter.cost };
  }

  get readsKeys(): boolean {
    return this.setup?.scene?.readsLive('keyboard') ?? false;
  }

  get ignoresZoom(): boolean {
    const compiled = this.setup?.scene;
    return compiled !== undefined && !compiled.uses('u_zoom_scale') && !compiled.scene.camera;
  }

  /** Whether time passing changes it. */
  get canMove(): boolean {
    return this.player !== undefined;
  }

  /** Another shader starts from time 0. A new version of the same one keeps the clock. */
  follow(setup: Setup): void {
    const old = this.setup;
    if (old && (Object.keys(setup) as (keyof Setup)[]).every((key) => setup[key] === old[key])) return;
    const { palette, speed, zoom } = setup;
    const mix = atRest(palette);
    this.moment = Object.assign(this.moment ?? startingMoment(mix, Math.random()), {
      palette: mix,
      speed,
      zoom,
    });
    this.setup = setup;
    this.isStale = true;
    if (setup.shader !== old?.shader) this.restart();
    else if (setup.scene !== old.scene) this.replay();
  }

  restart(): void {
    this.isRestarting = true;
    this.replay();
  }

  /** The clock will carry on from where it is now. */
  hold(): void {
    this.drawnAt = undefined;
    this.meter.rest();
  }

  /** Whether it must be drawn even if the clock stands still. */
  isOutdated({ width, height }: Size): boolean {
    return (
      this.isStale ||
      this.purges !== this.gl.purges ||
      (this.setup !== undefined && (this.texture?.width !== width || this.texture.height !== height))
    );
  }

  /** `now` is in seconds. A shader that fails is dropped until the next setup that differs. */
  async draw(size: Size, now: number, isPaused: boolean): Promise<void> {
    const { moment, player } = this;
    this.purges = this.gl.purges;
    if (!moment) return;
    const out = this.commands.reset();
    if (this.isRestarting) moment.time = 0;
    this.isRestarting = false;
    try {
      if (player) this.inputs.feed(moment, player.compiled, size);
      if (player && !player.isWarm) {
        player.warmUp(out, moment, size, WARM_UP_FRAMES);
        await this.gl.draw(out, true);
        return;
      }
      this.isStale = false;
      const texture = this.textureOf(size);
      moment.delta = isPaused ? 0 : moment.speed * Math.min(now - (this.drawnAt ?? now), LONGEST_STEP);
      moment.time += moment.delta;
      if (!isPaused || !moment.date) moment.date = Date.now();
      this.drawnAt = isPaused ? undefined : now;
      if (player) {
        player.draw(out, moment, texture);
      } else {
        out.target(texture);
        out.clear(1);
      }
      const cost = await this.gl.draw(out, true);
      if (player && player === this.player) this.meter.record(isPaused ? undefined : now, cost);
    } catch (error) {
      if (player !== this.player) return;
      this.player?.release();
      this.player = undefined;
      this.isStale = false;
      throw error;
    }
  }

  async capture(): Promise<Reel | undefined> {
    if (!this.texture) return undefined;
    const { width, height } = this.texture;
    return { width, height, pixels: await this.gl.readUpright(this.texture) };
  }

  private replay(): void {
    const scene = this.setup?.scene;
    const old = this.player;
    if (scene) this.inputs.prepare(scene);
    // The new one first: the old may be all that still holds the scene.
    this.player = scene && new Player(this.gl, scene);
    old?.release();
    this.isStale = true;
    this.drawnAt = undefined;
    this.meter.reset();
  }

  private textureOf({ width, height }: Size): Texture {
    if (this.texture?.width === width && this.texture.height === height) return this.texture;
    this.gl.release(this.texture);
    return (this.texture = this.gl.createTexture({ width, height, format: this.gl.windowFormat }));
  }
}
