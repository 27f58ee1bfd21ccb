import type { Log } from '../base/log.ts';
import { eased, mix } from '../base/math.ts';
import { headlineOf } from '../base/problem.ts';
import type { Size } from '../base/size.ts';
import { plainText } from '../base/system-text.ts';
import type { Caption } from '../config/schema.ts';
import type { Commands, Target } from '../native/commands.ts';
import type { Roles } from '../palette/palette.ts';
import type { Blender } from '../render/blender.ts';
import type { Gl, Texture } from '../render/gl.ts';
import type { CaptionTexts } from './caption-texts.ts';
import { wanderAt, type Point } from './layout.ts';
import type { TextContext } from './providers.ts';
import { colourOf } from './text-colour.ts';
import { Typesetter, type ColouredText, type TypesetCaption } from './typesetter.ts';

const FADE_SECONDS = 0.5;
/** Seconds. After a longer gap between frames, captions wander on from where they were, and do not jump. */
const LONGEST_STEP = 1;
/** All shadows come first, so that none falls on another caption's letters. */
const LAYERS = ['shadow', 'letters'] as const;
const NOTICE: Caption = { position: 'bottom', color: '#f5f3ef' };

export interface CaptionsOptions {
  readonly gl: Gl;
  readonly blender: Blender;
  readonly texts: CaptionTexts;
  readonly log: Log;
  /** The captions have been rasterised, so a picture that stands still is out of date. */
  readonly onChange: () => void;
}

/** What one output's captions depend on. */
export interface CaptionView extends TextContext {
  readonly captions: readonly Caption[];
  /** saver's own words, which are shown as they are, with no placeholders. */
  readonly notice?: string | undefined;
  readonly screen: Size;
  /** Of the output's palette, or nothing while that is loading. It is asked only for a caption that takes its colour from there. */
  readonly roles: () => Roles | undefined;
}

/** The middle of a caption, and how far it has faded in. */
interface Pose extends Point {
  readonly presence: number;
}

/** One text of one caption, on its way from one pose to another. */
interface Sprite extends Readonly<Record<(typeof LAYERS)[number], Texture>> {
  readonly key: string;
  readonly from: Pose;
  readonly to: Pose;
}

/** Draws one output's captions over its picture. Each is rasterised only when it changes. */
export class Captions {
  private readonly typesetter: Typesetter;
  private sprites: Sprite[] = [];
  /** Seconds since they set out, counted from the first frame after that. Nothing before that frame. */
  private age: number | undefined = FADE_SECONDS;
  /** The texts, the colours and the screen's size that were last sent to be typeset. */
  private key = '';
  /** Is there while that is under way. `release` removes it, and the result is then dropped. */
  private typesetting: Promise<TypesetCaption[]> | undefined;
  private drawnAt = 0;
  private stretched: Texture | undefined;

  /** `wanderTime` is where on their path they begin, in seconds. */
  constructor(
    private readonly options: CaptionsOptions,
    private wanderTime: number,
  ) {
    this.typesetter = new Typesetter(options.log);
  }

  get isFading(): boolean {
    return (this.age ?? 0) < FADE_SECONDS;
  }

  /**
   * `area` of the window holds the picture. Afterwards all of the window does. `time` is in seconds, and while it stands
   * still, nothing fades or wanders.
   */
  draw(out: Commands, area: Target, window: Target, time: number, brightness: number): void {
    // Text must stay sharp, so the compositor cannot be left to stretch a small picture.
    if (area.width !== window.width || area.height !== window.height) {
      this.stretched = this.options.gl.scratch(area, this.stretched);
      out.copy(area, this.stretched);
      out.copy(this.stretched, window);
    }
    const step = Math.min(time - this.drawnAt, LONGEST_STEP);
    this.age = step === 0 ? FADE_SECONDS : (this.age ?? -step) + step;
    this.wanderTime += step;
    this.drawnAt = time;
    if (!this.isFading) this.keepOnly(({ to }) => to.presence > 0);

    const wander = wanderAt(this.wanderTime, window);
    for (const layer of LAYERS) {
      for (const sprite of this.sprites) {
        const { x, y, presence } = this.poseOf(sprite);
        const texture = sprite[layer];
        const corner = {
          x: x + wander.x - texture.width / 2,
          y: window.height - y - wander.y - texture.height / 2,
        };
        // Old and new letters overlap for most of a fade, so that those which stay the same do not dip.
        const opacity = layer === 'letters' ? 1 - (1 - presence) ** 2 : presence;
        this.options.blender.layAt(out, texture, window.id, corner, opacity, brightness);
      }
    }
  }

  /** Rasterises what has changed, unless it is still busy with the last change. It never rejects. */
  async update(view: CaptionView): Promise<void> {
    const { log, onChange } = this.options;
    const texts = this.textsOf(view);
    const key = JSON.stringify([view.screen.width, view.screen.height, texts]);
    if (!texts || key === this.key || this.typesetting) return;
    this.key = key;
    const known = new Set(this.sprites.filter(({ to }) => to.presence > 0).map((sprite) => sprite.key));
    const typesetting = this.typesetter.typeset(texts, view.screen, known).catch((error: unknown) => {
      log.debug(`the captions cannot be drawn: ${headlineOf(error)}`);
      return [];
    });
    this.typesetting = typesetting;
    const captions = await typesetting;
    if (this.typesetting !== typesetting) return;
    this.typesetting = undefined;
    if (captions.length + this.sprites.length > 0) this.show(captions);
    onChange();
  }

  /** Takes them off the screen at once, with no fade. The next `update` starts afresh. */
  release(): void {
    this.keepOnly(() => false);
    this.options.gl.release(this.stretched);
    this.stretched = this.typesetting = undefined;
    this.key = '';
    this.age = FADE_SECONDS;
  }

  /** Of the captions that have something to say. Nothing while a colour is not known. */
  private textsOf(view: CaptionView): ColouredText[] | undefined {
    const texts = [];
    for (const [index, caption] of [...view.captions, NOTICE].entries()) {
      const text = caption === NOTICE ? plainText(view.notice ?? '') : this.options.texts.of(caption, view);
      if (text === '') continue;
      const colour = colourOf(caption, view.roles);
      if (!colour) return undefined;
      texts.push({ index, caption, text, colour });
    }
    return texts;
  }

  /** New pictures fade in, those that have gone fade out, and the rest slide to their new places. */
  private show(captions: readonly TypesetCaption[]): void {
    const { gl, log } = this.options;
    log.debug('a caption has changed');
    // With no frames, nothing else would free those that have faded out.
    this.keepOnly((sprite) => sprite.to.presence > 0 || this.poseOf(sprite).presence > 0);
    const old = this.sprites.map((sprite) => {
      const from = this.poseOf(sprite);
      const same = sprite.to.presence > 0 ? captions.find(({ key }) => key === sprite.key) : undefined;
      return { ...sprite, from, to: same ? { ...same.centre, presence: 1 } : { ...from, presence: 0 } };
    });
    const added = captions.flatMap(({ key, centre, picture }) => {
      if (!picture) return [];
      const [shadow, letters] = [gl.upload(picture.shadow, false), gl.upload(picture.letters, false)];
      return { key, shadow, letters, from: { ...centre, presence: 0 }, to: { ...centre, presence: 1 } };
    });
    this.sprites = [...old, ...added];
    this.age = undefined;
  }

  private poseOf({ from, to }: Sprite): Pose {
    const share = eased(this.age ?? 0, FADE_SECONDS);
    return {
      x: mix(from.x, to.x, share),
      y: mix(from.y, to.y, share),
      presence: mix(from.presence, to.presence, share),
    };
  }

  private keepOnly(isKept: (sprite: Sprite) => boolean): void {
    for (const sprite of this.sprites)
      if (!isKept(sprite)) for (const layer of LAYERS) this.options.gl.release(sprite[layer]);
    this.sprites = this.sprites.filter(isKept);
  }
}
