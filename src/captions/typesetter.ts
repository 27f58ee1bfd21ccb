import type { Log } from '../base/log.ts';
import { headlineOf } from '../base/problem.ts';
import type { Size } from '../base/size.ts';
import type { Rgb } from '../palette/palette.ts';
import { drawCaption, type CaptionPicture } from './caption-picture.ts';
import { fit, type CaptionText } from './fit.ts';
import type { Point } from './layout.ts';
import { drawLettering, type Lettering } from './lettering.ts';

export interface ColouredText extends CaptionText {
  /** Its place in the list of captions. */
  readonly index: number;
  readonly colour: Rgb;
}

export interface TypesetCaption {
  /** It is the same for as long as the caption's picture is. */
  readonly key: string;
  /** The middle of its ink, from the screen's top left. */
  readonly centre: Point;
  /** There is none for a key that the caller has already. */
  readonly picture: CaptionPicture | undefined;
}

/** Turns one screen's texts into pictures and their places. */
export class Typesetter {
  /** Those that the last call needed, since most texts are the same in the next. */
  private sizes = new Map<string, Size | undefined>();
  private hasWarned = false;

  constructor(private readonly log: Log) {}

  async typeset(
    texts: readonly ColouredText[],
    screen: Size,
    knownKeys: ReadonlySet<string>,
  ): Promise<TypesetCaption[]> {
    const earlier = this.sizes;
    const sizes = (this.sizes = new Map<string, Size | undefined>());
    const { fitted, isCut } = await fit(texts, screen, async (lettering) => {
      const key = JSON.stringify(lettering);
      if (!sizes.has(key))
        sizes.set(key, earlier.has(key) ? earlier.get(key) : await this.measure(lettering));
      return sizes.get(key);
    });
    if (isCut && !this.hasWarned)
      this.log.warn(
        `the captions do not fit on a screen of ${screen.width}x${screen.height}, so the tallest are cut short`,
      );
    this.hasWarned ||= isCut;

    const captions = [];
    for (const { item, lettering, x, y, width, height } of fitted) {
      const key = JSON.stringify([item.index, item.colour, lettering]);
      const picture = knownKeys.has(key) ? undefined : await drawCaption(lettering, item.colour, screen);
      captions.push({ key, centre: { x: x + width / 2, y: y + height / 2 }, picture });
    }
    return captions;
  }

  private async measure(lettering: Lettering): Promise<Size | undefined> {
    if (lettering.text === '') return undefined;
    try {
      const { width, height } = await drawLettering(lettering, '#ffffff');
      return { width, height };
    } catch (error) {
      this.log.debug(`a caption cannot be drawn: ${headlineOf(error)}`);
      return undefined;
    }
  }
}
