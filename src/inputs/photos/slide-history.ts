import type { Size } from '../../base/size.ts';
import type { PhotoLook, PhotoSource, Slide } from './photo.ts';
import type { RawPath } from './raw-path.ts';
import type { PhotoWorker } from './worker.ts';

/** How far `previous` goes back. */
const LONGEST = 100;

export interface FetchedSlide extends Slide {
  /** Its place in the history. */
  readonly index: number;
}

/** The slides that one screen has had from one source, and has been dealt for later. One fetch at a time. */
export class SlideHistory {
  private readonly slides: (readonly RawPath[])[] = [];
  private position = -1;
  private furthest = -1;
  /** Shown, and not yet reported to the worker. */
  private shown: RawPath[] = [];

  constructor(
    private readonly worker: Pick<PhotoWorker, 'ask'>,
    private readonly source: PhotoSource,
  ) {}

  /** The files that are showing or still to show. */
  get held(): RawPath[] {
    return this.slides.slice(Math.max(0, this.position)).flat();
  }

  /** The slide after this one, or before it. Those that have gone or been hidden are passed over. Rejects with a Failure. */
  async fetch(
    direction: 1 | -1,
    look: PhotoLook & { readonly screen: Size },
  ): Promise<FetchedSlide | undefined> {
    const { slides, source } = this;
    const last = slides[this.position] ?? [];
    for (let index = this.position + direction; index >= 0; index += direction) {
      const again = slides[index];
      const slide = await this.worker.ask({ ...look, source, shown: this.shown.splice(0), last, again });
      if (!slide) continue;
      slides[index] = again ?? slide.files.map(({ path }) => path);
      return { ...slide, index };
    }
    return undefined;
  }

  moveTo({ index, files }: FetchedSlide): void {
    if (index > this.furthest) this.shown.push(...files.map(({ path }) => path));
    const dropped = this.slides.splice(0, Math.max(0, index - LONGEST)).length;
    this.position = index - dropped;
    this.furthest = Math.max(this.furthest, index) - dropped;
  }
}
