import { createHash } from 'node:crypto';
import { readFile, rm } from 'node:fs/promises';
import { filesBelow, type RawPath } from './walk.ts';

/** A file with no extension may be a picture too. */
const PICTURE = /(\.(jpe?g|jpe|jfif|png|webp|avif|tiff?)|\/[^./]+)$/i;
const HEIC = /\.hei[cf]$/i;
/** The first picture is picked from this many, so that a large folder starts as quickly as a small one. */
const FIRST_POOL = 100;

export const idOf = (path: string): string => createHash('sha1').update(path).digest('hex').slice(0, 12);

/** Deals out a folder's pictures in random order, and none again until all have been dealt. */
export class PhotoDeck {
  hasHeic = false;
  private waiting: RawPath[] = [];
  /** The ids of those that this round has listed or dealt, in this run or an earlier one. */
  private known: Set<string> | undefined;
  private walk: AsyncGenerator<RawPath[]> | undefined;
  private listing: Promise<unknown> = Promise.resolve();
  private readonly unreadable = new Set<RawPath>();
  private last: RawPath | undefined;

  /** `shownFile` has the id of each picture that has been shown in this round, one a line. */
  constructor(
    private readonly folder: string,
    private readonly shownFile: string,
  ) {}

  /** What `read` makes of the next file that it accepts. Nothing if there is none. One call at a time. */
  async deal<Result>(read: (path: RawPath) => Promise<Result>): Promise<Result | undefined> {
    if (!this.known) this.beginRound((await readFile(this.shownFile, 'latin1').catch(() => '')).split('\n'));
    // What is left of this round, then a new one without the last picture, and then one with it.
    for (const avoided of [undefined, this.last === undefined ? [] : [idOf(this.last)], []]) {
      if (avoided) {
        await rm(this.shownFile, { force: true }).catch(() => undefined);
        this.beginRound(avoided);
      }
      for (let path; (path = await this.pick()) !== undefined;) {
        try {
          const result = await read(path);
          // It is put back, so that this round has it too.
          if (avoided?.length && this.last !== undefined) this.waiting.push(this.last);
          this.last = path;
          // Only now, so that listing the rest does not compete with reading the first.
          this.listing = this.list(Infinity).catch(() => undefined);
          return result;
        } catch {
          this.unreadable.add(path);
        }
      }
    }
    return undefined;
  }

  private beginRound(shown: readonly string[]): void {
    this.known = new Set(shown);
    this.walk = filesBelow(this.folder);
  }

  private async pick(): Promise<RawPath | undefined> {
    if (this.waiting.length === 0) await this.list(FIRST_POOL);
    if (this.waiting.length === 0) await this.listing;
    return this.waiting.splice(Math.floor(Math.random() * this.waiting.length), 1)[0];
  }

  private async list(enough: number): Promise<void> {
    const { walk, known } = this;
    while (walk && known && this.waiting.length < enough) {
      const next = await walk.next();
      if (next.done) return;
      for (const path of next.value) {
        this.hasHeic ||= HEIC.test(path);
        if (!PICTURE.test(path) || this.unreadable.has(path) || known.has(idOf(path))) continue;
        known.add(idOf(path));
        this.waiting.push(path);
      }
    }
  }
}
