import { monotonic } from '../../base/clock.ts';
import { Failure, problemsOf } from '../../base/problem.ts';
import { random } from '../../base/random.ts';
import { textOf, type RawPath } from '../photos/raw-path.ts';
import { NoLibrary, OpenTimeout } from './clip.ts';
import type { ClipList } from './list-clips.ts';

/** Seconds for which a list serves further rounds, so that a short loop does not start a process each time. */
const LIST_LIFETIME = 600;

type IsHidden = (path: RawPath) => boolean;

export interface ClipDeckOptions {
  readonly list: () => Promise<ClipList>;
  /** 0 to 1. The same seed and files give the same order. */
  readonly seed: number;
  /** For each file or folder that is skipped, each time. */
  readonly warn: (message: string) => void;
}

/** Deals out clips in random order, and none again until all have been dealt. */
export class ClipDeck {
  private listed: (ClipList & { readonly at: number }) | undefined;
  private waiting: RawPath[] = [];
  private round = 0;
  private queue: Promise<unknown> = Promise.resolve();
  private last: RawPath | undefined;

  constructor(private readonly options: ClipDeckOptions) {}

  /** What `open` makes of the next file that it accepts, and that is not hidden. Rejects if there is none. */
  deal<Opened>(open: (path: RawPath) => Promise<Opened>, isHidden: IsHidden): Promise<Opened> {
    const result = this.queue.then(() => this.dealNow(open, isHidden));
    this.queue = result.catch(() => undefined);
    return result;
  }

  private async dealNow<Opened>(
    open: (path: RawPath) => Promise<Opened>,
    isHidden: IsHidden,
  ): Promise<Opened> {
    const rest = await this.firstThatOpens(open, isHidden);
    if (rest) return rest.opened;
    const { place, paths } = await this.beginRound();
    if (paths.every(isHidden))
      throw new Failure(`every video in ${place} is hidden; see saver --photo unhide`);
    const first = await this.firstThatOpens(open, isHidden);
    if (first) return first.opened;
    throw new Failure(`none of the videos in ${place} can be played`);
  }

  private async firstThatOpens<Opened>(
    open: (path: RawPath) => Promise<Opened>,
    isHidden: IsHidden,
  ): Promise<{ opened: Opened } | undefined> {
    this.waiting = this.waiting.filter((path) => !isHidden(path));
    for (let path; (path = this.waiting.shift()) !== undefined;) {
      if (path === this.last && this.waiting.length > 0) {
        this.waiting.push(path);
        continue;
      }
      try {
        const opened = await open(path);
        this.last = path;
        return { opened };
      } catch (error) {
        // Each of the others on a dead share would take as long.
        if (error instanceof NoLibrary || error instanceof OpenTimeout) throw error;
        const reason = problemsOf(error)[0]?.message ?? '';
        const { listed } = this;
        // It may have been moved or deleted.
        this.listed = listed && { ...listed, at: -Infinity };
        if (listed?.paths.length === 1) throw new Failure(`cannot play ${textOf(path)}: ${reason}`);
        this.options.warn(`skipping ${textOf(path)}: ${reason}`);
      }
    }
    return undefined;
  }

  private async beginRound(): Promise<ClipList> {
    const { list, seed, warn } = this.options;
    if (!this.listed || monotonic() > this.listed.at + LIST_LIFETIME)
      this.listed = { ...(await list()), at: monotonic() };
    for (const problem of this.listed.problems) warn(`skipping a folder of videos: ${problem}`);
    const round = this.round++;
    const draws = this.listed.paths.map((path, index) => ({ path, key: random(seed, 'clip', round, index) }));
    this.waiting = draws.sort((a, b) => a.key - b.key).map(({ path }) => path);
    return this.listed;
  }
}
