import { isSameSize, type Size } from '../base/size.ts';
import type { RgbaFrames } from '../export/encode.ts';
import { Commands } from '../native/commands.ts';
import { Playback, type Content, type InputSource } from '../playback/playback.ts';
import type { Blender } from '../render/blender.ts';
import type { Gl, Texture } from '../render/gl.ts';
import { FrameMeter } from './frame-meter.ts';
import type { FrameStats } from './view/model.ts';

/** Frames of a head start to draw in one batch. The panel is redrawn between batches. */
const HEAD_START_BATCH = 4;

/** The shader, drawn on a texture of its own, so that the panel can change while it stands still. */
export class Picture {
  /** With none, the picture is black. */
  texture: Texture | undefined;
  private playback: Playback | undefined;
  /** What was last asked for, even if it has since been dropped. */
  private content: Content | undefined;
  private readonly seed = Math.random();
  private readonly commands = new Commands();
  private readonly meter = new FrameMeter();
  private drawnAt: number | undefined;
  private isStale = false;
  private purges = 0;

  constructor(
    private readonly gl: Gl,
    private readonly blender: Blender,
    private readonly source: InputSource,
  ) {}

  get stats(): FrameStats {
    return { time: this.playback?.time ?? 0, fps: this.meter.fps, cost: this.meter.cost };
  }

  get readsKeys(): boolean {
    return this.content?.scene.readsLive('keyboard') ?? false;
  }

  get ignoresZoom(): boolean {
    const compiled = this.content?.scene;
    return compiled !== undefined && !compiled.uses('u_zoom_scale') && !compiled.scene.camera;
  }

  /** Whether time passing changes it. */
  get canMove(): boolean {
    return this.playback !== undefined;
  }

  /** Another shader starts from time 0. A new version of the same one keeps the clock. */
  show(content: Content | undefined): void {
    const old = this.content;
    this.content = content;
    const isNewScene = content?.scene !== old?.scene;
    if (content?.shader !== old?.shader || (isNewScene && !this.playback)) this.restart();
    const { playback } = this;
    if (!content || !playback) return;
    this.isStale ||= isNewScene || content.palette !== old?.palette || content.tuning !== old.tuning;
    if (isNewScene) this.meter.reset();
    playback.setContent(content);
  }

  restart(): void {
    // The new one first, since the old may be all that still holds the scene.
    const next = this.content && new Playback(this.gl, this.content, this.seed, this.blender);
    this.playback?.release();
    this.playback = next;
    if (!next) this.dropShader();
    this.isStale = true;
    this.drawnAt = undefined;
    this.meter.reset();
  }

  /** After a failed frame. The clock carries on. */
  rebuild(): void {
    this.playback?.rebuild();
    this.gl.release(this.texture);
    this.texture = undefined;
  }

  /** It stays black until it is restarted, or given a new shader or a new version. */
  dropShader(): void {
    this.playback?.release();
    this.playback = undefined;
    this.rebuild();
  }

  /** One of its inputs has changed. */
  invalidate(): void {
    this.isStale = true;
  }

  /** The clock will carry on from where it is now. */
  pause(): void {
    this.drawnAt = undefined;
    this.meter.pause();
  }

  /** Whether it must be drawn even if the clock stands still. */
  isOutdated(size: Size): boolean {
    return (
      this.canMove && (this.isStale || this.purges !== this.gl.purges || !isSameSize(this.texture, size))
    );
  }

  /** Draws the next frame, or while there is a head start to draw, some of that. `now` is in seconds. */
  async draw(size: Size, now: number, isPaused: boolean): Promise<void> {
    const { playback, gl } = this;
    if (!playback) return;
    const out = this.commands.reset();
    const isVisible = playback.isHeadStartDone;
    this.isStale = !isVisible;
    this.purges = gl.purges;
    if (isVisible) {
      this.texture = gl.scratch(size, this.texture, gl.windowFormat);
      playback.advance(out, isPaused ? 0 : now - (this.drawnAt ?? now), this.texture, this.source);
    } else {
      playback.runHeadStart(out, size, HEAD_START_BATCH, this.source);
    }
    this.drawnAt = isVisible && !isPaused ? now : undefined;
    const { scene } = playback.content;
    const isCurrent = (): boolean => scene === this.playback?.content.scene;
    try {
      const cost = await gl.draw(out, true);
      if (isVisible && isCurrent()) this.meter.record(isPaused ? undefined : now, cost);
    } catch (error) {
      if (isCurrent()) throw error;
    }
  }

  async capture(): Promise<RgbaFrames | undefined> {
    if (!this.texture) return undefined;
    const { width, height } = this.texture;
    return { width, height, pixels: await this.gl.readUpright(this.texture) };
  }
}
