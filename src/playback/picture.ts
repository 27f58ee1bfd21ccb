import type { Size } from '../base/size.ts';
import { ALBUM } from '../config/schema.ts';
import type { Personal } from '../inputs/privacy.ts';
import { inputsOf, type ShaderInputs } from '../inputs/shader-inputs.ts';
import type { Commands, Target } from '../native/commands.ts';
import type { Frame } from '../render/frame.ts';
import type { Gl, Texture } from '../render/gl.ts';
import { isInputChanging } from '../render/input-mixer.ts';
import type { Mixer } from '../render/transitions.ts';
import { INPUTS } from '../shader/input-table.ts';
import type { Level } from '../shader/levels.ts';
import { Governor, type Limits } from './governor.ts';
import { Playback, type Content } from './playback.ts';
import { cropOf } from './span.ts';
import type { Drawable, View } from './transition.ts';

/** How a Picture is to run until further notice. */
export interface PictureSettings {
  readonly content: Content;
  /** Seconds that a change of palette takes. */
  readonly paletteCrossfade: number;
  readonly limits: Limits;
  /** The ids of the outputs that show it. */
  readonly outputs: readonly number[];
}

/**
 * A Playback in real time, with its live inputs and its budget. Any number of outputs can show it. Each frame is drawn
 * once, straight on the first one's window, and copied for the others.
 */
export class Picture implements Drawable {
  readonly playback: Playback;
  governor: Governor;
  /** All that is personal and has gone into it, and so may still be in its buffers. */
  readonly personal = new Set<Personal>();
  private isPaused = false;
  private holders = 0;
  /** The time of the last frame that moved the clock. With none, the next frame does not move it. */
  private tickedAt: number | undefined;
  /** Seconds that the next frame is to move the clock, whatever has really passed. */
  private stepSeconds: number | undefined;
  /** Seconds by which jumps have moved the clock. */
  private skipped = 0;
  private prepared: { readonly frame: Frame; readonly isReady: boolean } | undefined;
  /** `area` is the part of the screen, and of `copy`, that the frame fills. */
  private drawn: { readonly frame: Frame; readonly area: Size } | undefined;
  private copy: Texture | undefined;
  private timed: Frame | undefined;
  /** The picture that it was forked from. It keeps to that one's clock until it is first drawn. */
  private original: Picture | undefined;

  constructor(
    private readonly gl: Gl,
    private readonly inputs: ShaderInputs,
    private settings: PictureSettings,
    seed: number,
  ) {
    this.playback = new Playback(gl, settings.content, seed);
    this.governor = governorFor(settings);
  }

  get level(): Level {
    return this.playback.content.scene.scene.level;
  }

  get isAboutToJump(): boolean {
    return this.playback.isAboutToJump;
  }

  get isRepeatable(): boolean {
    const { content, motion, isHeadStartDone, isChangingShot } = this.playback;
    const holdsFeedback = motion === 'stills' && isHeadStartDone && !isChangingShot;
    return (holdsFeedback || !content.scene.hasFeedback) && !this.governor.isMeasuring;
  }

  beginTransition(): Mixer | undefined {
    const { content, inputs } = this.playback;
    return content.transitions?.begin(this.gl, inputs.seed);
  }

  /** Whether its next frames can be written before their time. */
  get isPredictable(): boolean {
    const { content, outputs } = this.settings;
    return (
      !this.playback.isChanging &&
      !this.playback.isChangingShot &&
      !isInputChanging(this.playback.inputs) &&
      !this.governor.isMeasuring &&
      (this.playback.motion === 'stills' || this.inputs.isKnownAhead(content.scene, outputs))
    );
  }

  /** `now` is in seconds. A palette's fade moves on only through this. */
  update(settings: PictureSettings, now: number): void {
    const { content, paletteCrossfade, limits } = settings;
    if (content.scene !== this.settings.content.scene) this.governor = governorFor(settings);
    this.settings = settings;
    this.governor.setLimits(limits);
    this.playback.setContent(content, now, paletteCrossfade);
    for (const name of inputsOf(content.scene)) if (INPUTS[name].isPersonal) this.personal.add(name);
    if (content.palette.name === ALBUM) this.personal.add('album_art');
  }

  /** The clock and the date stand still while it is paused, and the clock then carries on from there. */
  setPaused(isPaused: boolean): void {
    this.isPaused = isPaused;
    if (isPaused) this.tickedAt = undefined;
  }

  /** Has the next frame move the clock by this many seconds of real time, even while it is paused. */
  step(seconds: number): void {
    this.stepSeconds = seconds;
  }

  /** See Playback. Its photos and videos go on from where they were, since they cannot run backwards. */
  jump(time: number): void {
    this.skipped += time - this.playback.time;
    this.playback.jump(time);
  }

  /** Another at the same point of the same run, with buffers of its own. It may be at another level of detail. */
  fork(scene = this.settings.content.scene): Picture {
    const settings = { ...this.settings, content: { ...this.settings.content, scene } };
    const copy = new Picture(this.gl, this.inputs, settings, this.playback.inputs.seed);
    copy.original = this.original ?? this;
    copy.followOriginal();
    for (const each of this.personal) copy.personal.add(each);
    return copy;
  }

  prepare(out: Commands, frame: Frame, view: View, steps: number, isBehindAnother: boolean): boolean {
    const { playback } = this;
    if (this.prepared?.frame === frame) return this.prepared.isReady;
    this.followOriginal();
    // Inputs are filled in once a frame, since a key's press or a click lasts for only one.
    if (playback.isHeadStartDone && (!isBehindAnother || this.drawn)) return true;
    const size = this.governor.areaOf({ id: 0, ...(view.part?.whole ?? view.target) });
    const hasInputs = this.fillInputs(frame, size);
    // Some drivers would compile each pass for the blank that stands in for an input, and then again.
    // A still would keep that blank in its buffers.
    const mayBegin = hasInputs || (!isBehindAnother && playback.motion !== 'stills');
    const isReady =
      mayBegin &&
      (isBehindAnother ? playback.prepare(out, size, steps) : playback.runHeadStart(out, size, steps));
    this.prepared = { frame, isReady };
    return isReady;
  }

  draw(out: Commands, frame: Frame, view: View): Target {
    const { gl } = this;
    const { target, part } = view;
    if (this.drawn?.frame === frame && this.copy) {
      // These commands are only a copy, so they say nothing of the shader's cost.
      this.timed = frame;
      return copyTo(out, view, this.copy, this.drawn.area);
    }
    // No window has room for a picture that spans several.
    if (part) this.copy = gl.scratch(part.whole, this.copy, gl.windowFormat);
    const area = this.governor.areaOf(part && this.copy ? this.copy : target);
    this.drawn = { frame, area };
    this.advance(out, frame, area);
    if (part && this.copy) return copyTo(out, view, this.copy, area);
    if (this.holders > 1) {
      out.copy(area, (this.copy = gl.scratch(area, this.copy)));
    } else {
      gl.release(this.copy);
      this.copy = undefined;
    }
    return area;
  }

  /** Whether the governor wants this frame timed. It says yes at most once, to the output whose commands drew the frame. */
  claimTiming(frame: Frame): boolean {
    // Of the frames that are written together, one is enough.
    const isWanted =
      this.timed !== frame &&
      !frame.undo &&
      !this.playback.isChangingShot &&
      !isInputChanging(this.playback.inputs) &&
      this.governor.wantsSample(frame.time);
    this.timed = frame;
    return isWanted;
  }

  hold(): void {
    this.holders++;
  }

  release(): void {
    if (--this.holders > 0) return;
    this.inputs.forget(this.playback.inputs);
    this.playback.release();
    this.gl.release(this.copy);
  }

  private followOriginal(): void {
    if (!this.original) return;
    this.playback.seek(this.original.playback.time, 0);
    this.tickedAt = this.original.tickedAt;
  }

  private advance(out: Commands, frame: Frame, area: Target): void {
    this.original = undefined;
    const { playback, tickedAt } = this;
    frame.undo?.push(playback.checkpoint(), () => (this.tickedAt = tickedAt));
    playback.tick(this.stepSeconds ?? Math.max(0, frame.time - (tickedAt ?? frame.time)));
    this.stepSeconds = undefined;
    this.tickedAt = this.isPaused ? undefined : frame.time;
    this.fillInputs(frame, area);
    playback.prepareNextShot(out, area);
    const { draws } = this.governor;
    playback.seek(playback.time, playback.inputs.delta / draws);
    for (let draw = 0; draw < draws; draw++) playback.draw(out, area);
  }

  /** True if they are all ready. */
  private fillInputs({ date }: Frame, size: Size): boolean {
    const { inputs } = this.playback;
    const { gl, isPaused } = this;
    const { content, outputs } = this.settings;
    if (!isPaused || inputs.date === 0) inputs.date = date;
    const { time } = inputs;
    inputs.time -= this.skipped;
    const { isReady } = this.inputs.fill(inputs, { gl, content, size, outputs, isPaused });
    inputs.time = time;
    return isReady;
  }
}

function governorFor({ content, limits }: PictureSettings): Governor {
  const { scene, hasFeedback } = content.scene;
  return new Governor(limits, !hasFeedback || scene.buffers.every(({ resize }) => resize === 'stretch'));
}

/** Copies a view's part of the picture, which fills `area` of `copy`, to its target. Gives the area that it fills there. */
function copyTo(out: Commands, { target, part }: View, copy: Texture, area: Size): Target {
  const whole = { id: copy.id, width: area.width, height: area.height };
  const crop = part && cropOf(part, whole);
  // A picture that is drawn small stays so, and the compositor stretches it.
  const shrunk = (side: number): number => Math.max(1, Math.round((side * area.width) / copy.width));
  const shown = crop
    ? { id: target.id, width: shrunk(target.width), height: shrunk(target.height) }
    : { ...whole, id: target.id };
  out.copy(crop ?? whole, shown, crop?.x, crop?.y);
  return shown;
}
