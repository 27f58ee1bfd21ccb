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
  /** Seconds since `current` replaced `outgoing`. */
  age: number;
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
  /** So that each run starts somewhere else. */
  private readonly timeOffset = 10_000 * Math.random();

  constructor(private readonly options: CaptionsOptions) {}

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
      for (const slot of this.slots) this.update(slot, window);
    }
    for (const slot of this.slots) slot.age += time === this.drawnAt ? FADE_SECONDS : time - this.drawnAt;
    this.drawnAt = time;
    for (const position of POSITIONS)
      this.drawStack(
        out,
        this.slots.filter(({ caption }) => caption.position === position),
        window,
        time,
      );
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
      return same ?? { caption, key: '', current: undefined, outgoing: undefined, age: 0 };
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
        slot.age = 0;
        onChange();
      });
  }

  private drawStack(out: Commands, slots: readonly Slot[], window: Target, time: number): void {
    if (slots.length === 0) return;
    // Heights follow the fade, so that the others slide and do not jump.
    const heights = slots.map(({ current, outgoing, age }) => {
      const share = eased(age, FADE_SECONDS);
      return share * inkOf(current).height + (1 - share) * inkOf(outgoing).height;
    });
    const { total, tops } = stackOf(heights, window);
    slots.forEach(({ caption, current, outgoing, age }, index) => {
      const lay = (drawn: Raster | undefined, opacity: number): void => {
        if (!drawn || opacity <= 0) return;
        const { width, height } = inkOf(drawn);
        const { x, y } = placeOf(caption.position, { width, height: total }, window, time + this.timeOffset);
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
