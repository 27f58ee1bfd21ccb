import type { Log } from '../base/log.ts';
import { eased } from '../base/math.ts';
import { headlineOf } from '../base/problem.ts';
import type { Size } from '../base/size.ts';
import { POSITIONS, type Caption } from '../config/schema.ts';
import type { Commands, Target } from '../native/commands.ts';
import type { Blender } from '../render/blender.ts';
import type { Gl, Texture } from '../render/gl.ts';
import { drawCaption } from './caption-picture.ts';
import type { CaptionTexts } from './caption-texts.ts';
import { placeOf, stackOf } from './layout.ts';

const FADE_SECONDS = 0.5;
/** Seconds between two checks of what the captions say. */
const CHECK_SECONDS = 0.25;
/** Seconds. After a longer gap between frames, captions wander on from where they were, and do not jump. */
const LONGEST_STEP = 1;

export interface CaptionsOptions {
  readonly gl: Gl;
  readonly blender: Blender;
  readonly texts: CaptionTexts;
  readonly log: Log;
  /** A caption has been rasterised, so a picture that stands still is out of date. */
  readonly onChange: () => void;
}

interface Raster {
  readonly texture: Texture;
  readonly padding: number;
}

/** One caption on one output. */
interface Slot {
  readonly caption: Caption;
  /** The text and the screen's size that were last sent to be drawn. */
  key: string;
  current: Raster | undefined;
  outgoing: Raster | undefined;
  /** Seconds since `current` replaced `outgoing`, counted from the first frame after that. Nothing before that frame. */
  age: number | undefined;
}

const inkOf = (drawn: Raster | undefined): Size => ({
  width: drawn ? drawn.texture.width - 2 * drawn.padding : 0,
  height: drawn ? drawn.texture.height - 2 * drawn.padding : 0,
});

/** Draws one output's captions over its picture. Each is rasterised only when its text changes. */
export class Captions {
  private captions: readonly Caption[] = [];
  private slots: Slot[] = [];
  private checkedAt = -Infinity;
  private drawnAt = 0;
  private stretched: Texture | undefined;
  /** The time that places them. Each run starts somewhere else. */
  private wanderTime = 10_000 * Math.random();

  constructor(private readonly options: CaptionsOptions) {}

  get isFading(): boolean {
    return this.slots.some(({ age = 0 }) => age < FADE_SECONDS);
  }

  /** `area` of the window holds the picture. Afterwards all of the window does. `time` is in seconds, and while it stands still, nothing fades. */
  draw(out: Commands, captions: readonly Caption[], area: Target, window: Target, time: number): void {
    // Text must stay sharp, so the compositor cannot be left to stretch a small picture.
    if (area.width !== window.width || area.height !== window.height) {
      this.stretched = this.options.gl.scratch(area, this.stretched);
      out.copy(area, this.stretched);
      out.copy(this.stretched, window);
    }
    if (captions !== this.captions) this.setCaptions(captions);
    if (time - this.checkedAt >= CHECK_SECONDS || time === this.drawnAt) {
      this.checkedAt = time;
      this.checkTexts(window);
    }
    const step = Math.min(time - this.drawnAt, LONGEST_STEP);
    for (const slot of this.slots) slot.age = step === 0 ? FADE_SECONDS : (slot.age ?? -step) + step;
    this.wanderTime += step;
    this.drawnAt = time;
    for (const position of POSITIONS)
      this.drawStack(
        out,
        this.slots.filter(({ caption }) => caption.position === position),
        window,
      );
  }

  /** Starts to rasterise each text that has changed. Frames do this by themselves. */
  checkTexts(screen: Size): void {
    for (const slot of this.slots) this.update(slot, screen);
  }

  /** Takes them off the screen at once, with no fade. The next frame starts afresh. */
  release(): void {
    this.setCaptions([]);
    this.options.gl.release(this.stretched);
    this.stretched = undefined;
  }

  /** Those that have not changed keep their pictures. */
  private setCaptions(captions: readonly Caption[]): void {
    const unused = new Set(this.slots);
    this.slots = captions.map((caption) => {
      const same = [...unused].find((slot) => JSON.stringify(slot.caption) === JSON.stringify(caption));
      if (same) unused.delete(same);
      return same ?? { caption, key: '', current: undefined, outgoing: undefined, age: FADE_SECONDS };
    });
    for (const { current, outgoing } of unused)
      for (const drawn of [current, outgoing]) this.options.gl.release(drawn?.texture);
    this.captions = captions;
    this.checkedAt = -Infinity;
  }

  private update(slot: Slot, screen: Size): void {
    const { gl, texts, log, onChange } = this.options;
    const text = texts.of(slot.caption);
    const key = `${screen.width}x${screen.height} ${text}`;
    if (key === slot.key) return;
    slot.key = key;
    const drawing = text === '' ? Promise.resolve(undefined) : drawCaption(text, slot.caption, screen);
    void drawing
      .catch((error: unknown) => {
        log.debug(`a caption cannot be drawn: ${headlineOf(error)}`);
        return undefined;
      })
      .then((picture) => {
        if (slot.key !== key || !this.slots.includes(slot) || !(picture ?? slot.current)) return;
        log.debug('a caption has changed');
        gl.release(slot.outgoing?.texture);
        slot.outgoing = slot.current;
        slot.current = picture && { texture: gl.upload(picture.pixels, false), padding: picture.padding };
        slot.age = undefined;
        onChange();
      });
  }

  private drawStack(out: Commands, slots: readonly Slot[], window: Target): void {
    if (slots.length === 0) return;
    // Heights follow the fade, so that the others slide and do not jump.
    const heights = slots.map(({ current, outgoing, age = 0 }) => {
      const share = eased(age, FADE_SECONDS);
      return share * inkOf(current).height + (1 - share) * inkOf(outgoing).height;
    });
    const { total, tops } = stackOf(heights, window);
    slots.forEach(({ caption, current, outgoing, age = 0 }, index) => {
      const lay = (drawn: Raster | undefined, opacity: number): void => {
        if (!drawn || opacity <= 0) return;
        const { width, height } = inkOf(drawn);
        const { x, y } = placeOf(caption.position, { width, height: total }, window, this.wanderTime);
        const bottom = y + total - (tops[index] ?? 0) - height;
        this.options.blender.layAt(
          out,
          drawn.texture,
          window.id,
          opacity,
          x - drawn.padding,
          bottom - drawn.padding,
        );
      };
      // The two overlap for most of the fade, so that letters which stay the same do not dip.
      const share = eased(age, FADE_SECONDS);
      lay(outgoing, 1 - share ** 2);
      lay(current, 1 - (1 - share) ** 2);
    });
  }
}
