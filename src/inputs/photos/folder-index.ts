import { readFile, stat } from 'node:fs/promises';
import { TRANSFERS } from '../../base/file-operations.ts';
import { isPicture } from './formats.ts';
import { bytesOf, type RawPath } from './raw-path.ts';
import { readTags } from './tags.ts';
import { filesBelow, folderProblem } from './walk.ts';

const FORMAT = 1;
/** A listing that takes longer is saved for the next start, and is not repeated at once. */
const SLOW_LISTING_MS = 500;
/** The pause after a slow listing, as a multiple of the time that it took. */
const PAUSE_FACTOR = 30;
/** A listing that has had no answer for this long is not waited for. */
const SILENCE_MS = 10_000;
const SAVE_INTERVAL_MS = 10_000;

export interface Dates {
  /** Milliseconds since 1970. */
  readonly modified: number;
  /** From its tags. */
  readonly taken?: string | undefined;
}

type SavedFile = readonly [path: RawPath, modified?: number, taken?: string];

interface Listing {
  readonly found: RawPath[];
  /** By `performance.now()`. Nothing until the top folder has been read. */
  answeredAt?: number;
  readonly startedAt: number;
}

/** The pictures below one folder, and their dates. `cacheFile` only saves time, so it may be missing or broken. */
export class FolderIndex {
  /** Why the folder could not be read the last time. */
  problem: string | undefined;
  /** It grows whenever `files` or their dates change. */
  version = 0;
  /** Settles when the latest listing has ended. */
  listed: Promise<void> = Promise.resolve();
  /** By `performance.now()`. */
  listedAt = -Infinity;
  private lastFiles: readonly RawPath[] = [];
  private listing: Listing | undefined;
  private pausedUntil = 0;
  private readonly dates = new Map<RawPath, Dates>();
  /** Those whose dates are still to be read or checked, with the next at the end. */
  private unchecked: RawPath[] | undefined;
  private dating: Promise<void> | undefined;
  private unsavedSince: number | undefined;
  private readonly loaded: Promise<void>;

  constructor(
    readonly folder: string,
    private readonly exclude: readonly string[],
    private readonly cacheFile: string,
  ) {
    this.loaded = this.load().catch(() => undefined);
  }

  /** During a listing, those of the last one are added, unless the folder is not answering. So some may come twice. */
  get files(): readonly RawPath[] {
    if (!this.listing) return this.lastFiles;
    return this.listing.answeredAt === undefined ? [] : [...this.lastFiles, ...this.listing.found];
  }

  get listingState(): 'done' | 'running' | 'silent' {
    if (!this.listing) return 'done';
    const { answeredAt, startedAt } = this.listing;
    return performance.now() - (answeredAt ?? startedAt) < SILENCE_MS ? 'running' : 'silent';
  }

  datesOf(path: RawPath): Dates | undefined {
    return this.dates.get(path);
  }

  /** None during a listing. */
  get undated(): RawPath[] {
    return this.listing ? [] : this.lastFiles.filter((path) => !this.dates.has(path));
  }

  /** Starts a listing. Unless it is urgent, a slow one is not repeated soon. */
  refresh(isUrgent = false): void {
    if (!this.listing && (isUrgent || performance.now() >= this.pausedUntil)) this.listed = this.list();
  }

  /** Reads or checks the dates of so many more pictures, the undated ones first. False if none are left. */
  async readDates(count: number): Promise<boolean> {
    while (this.dating) await this.dating;
    if (this.listing) return false;
    // Folders are often named for their years, so the oldest tend to be read first.
    this.unchecked ??= [
      ...this.undated.sort(),
      ...this.lastFiles.filter((path) => this.dates.has(path)),
    ].reverse();
    const batch = this.unchecked.splice(Math.max(0, this.unchecked.length - count)).reverse();
    await (this.dating = this.date(batch).finally(() => (this.dating = undefined)));
    return batch.length > 0;
  }

  private async date(paths: readonly RawPath[]): Promise<void> {
    for (const path of paths) {
      const modified = (await stat(bytesOf(path)).catch(() => undefined))?.mtimeMs;
      if (modified === undefined || modified === this.dates.get(path)?.modified) continue;
      this.dates.set(path, { modified, taken: (await readTags(path)).taken });
      this.version++;
      this.unsavedSince ??= performance.now();
    }
    if (this.unsavedSince === undefined) return;
    if (!this.unchecked?.length || performance.now() - this.unsavedSince > SAVE_INTERVAL_MS) this.save();
  }

  private async list(): Promise<void> {
    const listing: Listing = (this.listing = { found: [], startedAt: performance.now() });
    this.version++;
    try {
      for await (const batch of filesBelow(this.folder, { exclude: this.exclude, accepts: isPicture })) {
        for (const path of batch) listing.found.push(path);
        listing.answeredAt = performance.now();
        this.version++;
      }
      this.problem = undefined;
    } catch (error) {
      this.problem = folderProblem(this.folder, error);
    }
    await this.loaded;
    this.lastFiles = listing.found;
    this.listing = this.unchecked = undefined;
    this.listedAt = performance.now();
    this.version++;
    const duration = this.listedAt - listing.startedAt;
    // An empty folder may only be unmounted, so its index is kept.
    if (duration < SLOW_LISTING_MS || listing.found.length === 0) return;
    this.pausedUntil = this.listedAt + PAUSE_FACTOR * duration;
    setImmediate(() => this.save());
  }

  private async load(): Promise<void> {
    const { format, files } = JSON.parse(await readFile(this.cacheFile, 'utf8')) as Record<string, unknown>;
    if (format !== FORMAT) return;
    const saved = (files as SavedFile[]).filter(([path]) => typeof path === 'string');
    this.lastFiles = saved.map(([path]) => path);
    for (const [path, modified, taken] of saved)
      if (typeof modified === 'number')
        this.dates.set(path, { modified, taken: typeof taken === 'string' ? taken : undefined });
    this.version++;
  }

  private save(): void {
    this.unsavedSince = undefined;
    const files = this.lastFiles.map((path): SavedFile => {
      const dates = this.dates.get(path);
      return dates ? [path, dates.modified, dates.taken] : [path];
    });
    try {
      TRANSFERS.replaceState(this.cacheFile, JSON.stringify({ format: FORMAT, files }));
    } catch {
      // The next start is only slower.
    }
  }
}
