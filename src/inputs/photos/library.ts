import { setTimeout as sleep } from 'node:timers/promises';
import { localDay } from '../../native/local-time.ts';
import type { FolderIndex } from './folder-index.ts';
import { arranged, needsDates } from './order.ts';
import type { Order } from './photo.ts';
import type { RawPath } from './raw-path.ts';

/** A listing that takes longer goes on in the background. */
const LISTING_WAIT_MS = 1000;
/** So that new pictures join a long round. */
const LISTING_LIFE_MS = 3_600_000;
/** Up to this many dates are all read before a picture is chosen. Of more, only one batch is. */
const FEW_DATES = 1000;
const DATE_BATCH = 50;
const DATES_WAIT_MS = 10_000;

const atMost = (ms: number, work: Promise<unknown>[]): Promise<unknown> =>
  Promise.race([Promise.all(work), sleep(ms, undefined, { ref: false })]);

/** The pictures of several folders, each once and in one order. Folders are listed side by side, so a dead one holds up no other. */
export class Library {
  private cached: { readonly key: string; readonly files: readonly RawPath[] } | undefined;
  private readonly beingDated = new Set<FolderIndex>();

  constructor(
    private readonly indexes: readonly FolderIndex[],
    readonly order: Order,
  ) {}

  /** Whether waiting may bring more. */
  get isListing(): boolean {
    return this.indexes.some(({ listingState }) => listingState === 'running');
  }

  /** One for each folder that cannot be read. */
  get problems(): string[] {
    return this.indexes.flatMap(({ folder, problem, listingState }) =>
      listingState === 'silent' ? `${folder} is not answering` : (problem ?? []),
    );
  }

  /** Lists again the folders that had nothing, or were listed long ago. */
  async refreshStale(): Promise<void> {
    const isStale = ({ files, listedAt }: FolderIndex): boolean =>
      files.length === 0 || performance.now() - listedAt > LISTING_LIFE_MS;
    const stale = this.indexes.filter((index) => index.listingState === 'done' && isStale(index));
    for (const index of stale) index.refresh(true);
    if (stale.length > 0) await this.waitForListings();
  }

  async refresh(isUrgent: boolean): Promise<void> {
    for (const index of this.indexes) index.refresh(isUrgent);
    await this.waitForListings();
  }

  async waitForListings(): Promise<void> {
    const running = this.indexes.filter(({ listingState }) => listingState === 'running');
    await atMost(
      LISTING_WAIT_MS,
      running.map(({ listed }) => listed),
    );
  }

  /** Those that are known so far. */
  async files(): Promise<readonly RawPath[]> {
    const { indexes, order } = this;
    const idle = indexes.filter((index) => !this.beingDated.has(index));
    if (needsDates(order)) await atMost(DATES_WAIT_MS, idle.map(readSomeDates));
    const today = localDay(Date.now());
    const key = [today, ...indexes.map(({ version }) => version)].join();
    if (this.cached?.key !== key) {
      // `flatMap` would take ten times as long.
      const all = [...new Set(new Array<RawPath>().concat(...indexes.map(({ files }) => files)))];
      const datesOf: FolderIndex['datesOf'] = (path) =>
        indexes.find((index) => index.datesOf(path))?.datesOf(path);
      this.cached = { key, files: arranged(all, order, datesOf, today) };
    }
    return this.cached.files;
  }

  /** Reads the rest of the dates in the background, if the order needs them. */
  startDating(): void {
    const readAll = async (index: FolderIndex): Promise<void> => {
      this.beingDated.add(index);
      await index.listed;
      while (await index.readDates(DATE_BATCH));
      this.beingDated.delete(index);
    };
    if (!needsDates(this.order)) return;
    for (const index of this.indexes) if (!this.beingDated.has(index)) void readAll(index);
  }
}

async function readSomeDates(index: FolderIndex): Promise<void> {
  const count = index.undated.length;
  if (count > 0) await index.readDates(count <= FEW_DATES ? count : DATE_BATCH);
}
