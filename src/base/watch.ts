import { watch, type FSWatcher } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { statOf } from './read-file.ts';
import { awaitingFiles, isRemote } from './user-files.ts';
import { ANY_NAME, identityOf, isScratch, MISSING, planAndStamp, type WatchPlan } from './watch-plan.ts';

/** A save is several events. They are debounced by this much, up to the longest wait. */
const DEBOUNCE_MS = 30;
const LONGEST_WAIT_MS = 400;
/** How long a file may be gone before that counts, since many tools delete it and write it again. */
const GONE_MS = 300;
/** Remote paths are polled this often, or less often if that would take more than this share of the time. */
const POLL_MS = 2000;
const POLLING_SHARE = 0.05;
/** The folder has gone since it was planned, which the next check finds, or it is not ours to read. */
const HARMLESS_ERRORS = ['ENOENT', 'ENOTDIR', 'EACCES', 'EPERM'];

/**
 * Calls `onChange` with those of its paths that have changed, appeared or gone, however that came about.
 * Paths are files or folders, and need not exist. It does not keep the process alive.
 * Events only trigger a check. What has changed is found by comparing stamps, which follow every link.
 * Only remote paths are polled: setting a watch on one can hang, and would miss what other machines write.
 */
export class PathWatcher {
  private stamps = new Map<string, string>();
  private watchers: FSWatcher[] = [];
  private identity = '';
  private queue = Promise.resolve();
  private timer: NodeJS.Timeout | undefined;
  private pollTimer: NodeJS.Timeout | undefined;
  private firstEventAt: number | undefined;
  private goneSince: number | undefined;
  private isClosed = false;

  constructor(
    private readonly onChange: (changed: string[]) => void,
    private readonly onError: (error: unknown) => void,
  ) {}

  /**
   * Watches these paths from now on. A change to one that was watched before is not lost, and a new one
   * counts as changed if it was written after `readAt`, in milliseconds since 1970.
   */
  replace(paths: Iterable<string>, readAt = Infinity): Promise<void> {
    const firstStamp = (path: string): string => {
      // The stamp comes first. In the other order, a save between the two would be lost.
      const stamp = planAndStamp(new Map(), resolve(path));
      return (statOf(path)?.ctimeMs ?? 0) > readAt ? 'outdated' : stamp;
    };
    const wanted = [...paths];
    return this.enqueue(async () => {
      this.stamps = await awaitingFiles(
        () => new Map(wanted.map((path) => [path, this.stamps.get(path) ?? firstStamp(path)])),
      );
      await this.check();
    });
  }

  async close(): Promise<void> {
    this.isClosed = true;
    clearTimeout(this.timer);
    await this.queue;
    clearTimeout(this.pollTimer);
    this.rewatch(new Map());
  }

  private scheduleCheck(delay = DEBOUNCE_MS): void {
    this.firstEventAt ??= performance.now();
    if (this.isClosed || performance.now() - this.firstEventAt > LONGEST_WAIT_MS) return;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.firstEventAt = undefined;
      void this.enqueue(() => this.check());
    }, delay).unref();
  }

  private enqueue(step: () => Promise<void>): Promise<void> {
    return (this.queue = this.queue.then(() => (this.isClosed ? undefined : step())).catch(this.onError));
  }

  private async check(): Promise<void> {
    const startedAt = performance.now();
    const { plan, stamps, identity } = await awaitingFiles(() => {
      const plan: WatchPlan = new Map();
      const stamps = new Map(
        [...this.stamps.keys()].map((path) => [path, planAndStamp(plan, resolve(path))]),
      );
      return { plan, stamps, identity: identityOf(plan) };
    });
    clearTimeout(this.pollTimer);
    if ([...plan].some(([folder, names]) => [...names].some((name) => isRemote(join(folder, name))))) {
      const delay = Math.max(POLL_MS, (performance.now() - startedAt) / POLLING_SHARE);
      this.pollTimer = setTimeout(() => this.scheduleCheck(), delay).unref();
    }
    if (identity === this.identity) {
      this.compare(stamps);
      return;
    }
    this.identity = identity;
    this.rewatch(plan);
    // Nothing was listening for a moment, so check once more.
    this.scheduleCheck();
  }

  private compare(stamps: Map<string, string>): void {
    const changed = [...stamps.keys()].filter((path) => stamps.get(path) !== this.stamps.get(path));
    if (changed.some((path) => stamps.get(path) === MISSING)) {
      const wait = (this.goneSince ??= performance.now()) + GONE_MS - performance.now();
      if (wait > 0) {
        this.scheduleCheck(wait);
        return;
      }
    }
    this.goneSince = undefined;
    this.stamps = stamps;
    if (changed.length > 0) this.onChange(changed);
  }

  private rewatch(plan: WatchPlan): void {
    for (const watcher of this.watchers) watcher.close();
    this.watchers = [...plan].flatMap(([folder, names]) =>
      isRemote(folder) ? [] : this.watchFolder(folder, names),
    );
  }

  /** Not chokidar, which examines every entry of the folder, and so hangs on a dead share that is mounted there. */
  private watchFolder(folder: string, names: ReadonlySet<string>): FSWatcher[] {
    // An event with the folder's own name tells that it was moved or deleted.
    const matters = (name: string | null): boolean =>
      name === null ||
      name === basename(folder) ||
      names.has(name) ||
      (names.has(ANY_NAME) && !isScratch(name));
    try {
      const watcher = watch(
        folder,
        { persistent: false },
        (_, name) => matters(name) && this.scheduleCheck(),
      );
      return [watcher.on('error', this.onError)];
    } catch (error) {
      if (!HARMLESS_ERRORS.includes((error as NodeJS.ErrnoException).code ?? '')) this.onError(error);
      return [];
    }
  }
}
