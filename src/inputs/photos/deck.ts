import { stat } from 'node:fs/promises';
import type { Library } from './library.ts';
import { isShuffled, shuffled } from './order.ts';
import { bytesOf, type RawPath } from './raw-path.ts';
import type { ShownList } from './shown-list.ts';
import { DAMAGED, Skipped } from './skipped.ts';

/** How many files a shuffled order offers as a picture's partner. The others offer only the next. */
const NEIGHBOURS = 24;

export interface Avoided {
  /** Never dealt. */
  readonly isHidden: (path: RawPath) => boolean;
  /** On some screen or waiting for one, so dealt only if there is nothing else. */
  readonly held: readonly RawPath[];
  /** Those of them that the asker is showing, which are the very last choice. */
  readonly last: readonly RawPath[];
}

/** Rejects for a file that cannot be shown. `neighbours` could be dealt with it, the nearest first. */
export type Read<Result> = (path: RawPath, neighbours: Iterable<RawPath>) => Promise<Result>;

/** It changes when the file does. Nothing if the file cannot be reached. */
const stampOf = (path: RawPath): Promise<string | undefined> =>
  stat(bytesOf(path)).then(
    ({ size, ctimeMs }) => `${size} ${ctimeMs}`,
    () => undefined,
  );

/** Deals out a library's pictures, and none again until all have been shown. */
export class PhotoDeck {
  /** Why sound pictures have been skipped, such as for want of a decoder. */
  readonly skipReasons = new Set<string>();
  /** Files that could not be decoded, with their stamps. They are tried again once they have changed. */
  private readonly broken = new Map<RawPath, string | undefined>();
  /** Files that could not even be read, as when their folder has been unmounted. */
  private readonly unreachable = new Set<RawPath>();

  constructor(
    readonly library: Library,
    readonly shown: ShownList,
  ) {}

  /** What `read` makes of the next file that it accepts. Nothing if there is none. One call at a time. */
  async deal<Result>(avoided: Avoided, read: Read<Result>): Promise<Result | undefined> {
    const { library, shown } = this;
    const [held, last] = [new Set(avoided.held), new Set(avoided.last)];
    const isUsable = (path: RawPath): boolean =>
      !this.broken.has(path) && !this.unreachable.has(path) && !avoided.isHidden(path);
    const draw = (allows: (path: RawPath) => boolean): Promise<Result | undefined> =>
      this.draw((path) => allows(path) && isUsable(path), read);
    const isNew = (path: RawPath): boolean => !held.has(path) && !shown.has(path);

    await library.refreshStale();
    let result = await draw(isNew);
    if (result !== undefined) return result;

    // The round is over, unless the folders have changed or are not yet listed.
    await library.refresh(this.unreachable.size > 0);
    await this.forgetFailures();
    while ((result = await draw(isNew)) === undefined && library.isListing) await library.waitForListings();
    if (result !== undefined || !(await library.files()).some(isUsable)) return result;

    await shown.clear();
    return (await draw(isNew)) ?? (await draw((path) => !last.has(path))) ?? draw(() => true);
  }

  private async draw<Result>(
    allows: (path: RawPath) => boolean,
    read: Read<Result>,
  ): Promise<Result | undefined> {
    const files = await this.library.files();
    const isRandom = isShuffled(this.library.order);
    for (const path of isRandom ? shuffled(files) : files) {
      if (!allows(path)) continue;
      try {
        return await read(path, neighboursOf(path, files, allows, isRandom));
      } catch (error) {
        if (error instanceof Skipped && error.message !== DAMAGED) this.skipReasons.add(error.message);
        if (error instanceof Error && 'errno' in error) this.unreachable.add(path);
        else this.broken.set(path, await stampOf(path));
      }
    }
    return undefined;
  }

  private async forgetFailures(): Promise<void> {
    this.unreachable.clear();
    for (const [path, stamp] of this.broken) if (stamp !== (await stampOf(path))) this.broken.delete(path);
  }
}

/** The files that follow `path`. In a shuffle those are of the same folder if it has any, and so often of the same day. */
function* neighboursOf(
  path: RawPath,
  files: readonly RawPath[],
  allows: (path: RawPath) => boolean,
  isRandom: boolean,
): Generator<RawPath> {
  const at = files.indexOf(path);
  let left = isRandom ? NEIGHBOURS : 1;
  for (const each of [...files.slice(at + 1), ...(isRandom ? files.slice(0, at).reverse() : [])]) {
    if (!allows(each)) continue;
    yield each;
    if (--left === 0) return;
  }
}
