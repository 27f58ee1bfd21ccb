import { basename, dirname, resolve } from 'node:path';
import type { FSWatcher } from 'chokidar';
import { statOf } from './read-file.ts';
import { ANY_NAME, identityOf, isScratch, MISSING, planAndStamp, type WatchPlan } from './watch-plan.ts';

/** A save is several events. They are debounced by this much, up to the longest wait. */
const DEBOUNCE_MS = 30;
const LONGEST_WAIT_MS = 400;
/** How long a file may be gone before that counts, since many tools delete it and write it again. */
const GONE_MS = 300;

/**
 * Calls `onChange` with those of its paths that have changed, appeared or gone, however that came about.
 * Paths are files or folders, and need not exist. It never polls, and does not keep the process alive.
 * chokidar's events only trigger a check. What has changed is found by comparing stamps, which follow every link.
 */
export class PathWatcher {
  private stamps = new Map<string, string>();
  private watcher: FSWatcher | undefined;
  private identity = '';
  private queue = Promise.resolve();
  private timer: NodeJS.Timeout | undefined;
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
    this.stamps = new Map([...paths].map((path) => [path, this.stamps.get(path) ?? firstStamp(path)]));
    return this.enqueue();
  }

  async close(): Promise<void> {
    this.isClosed = true;
    clearTimeout(this.timer);
    await this.queue;
    await this.watcher?.close();
  }

  private scheduleCheck(delay = DEBOUNCE_MS): void {
    this.firstEventAt ??= performance.now();
    if (this.isClosed || performance.now() - this.firstEventAt > LONGEST_WAIT_MS) return;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.firstEventAt = undefined;
      void this.enqueue();
    }, delay).unref();
  }

  private enqueue(): Promise<void> {
    return (this.queue = this.queue.then(() => this.check()).catch(this.onError));
  }

  private async check(): Promise<void> {
    if (this.isClosed) return;
    const plan: WatchPlan = new Map();
    const stamps = new Map([...this.stamps.keys()].map((path) => [path, planAndStamp(plan, resolve(path))]));
    const identity = identityOf(plan);
    if (identity === this.identity) {
      this.compare(stamps);
      return;
    }
    this.identity = identity;
    await this.rewatch(plan);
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

  private async rewatch(plan: WatchPlan): Promise<void> {
    const { watch } = await import('chokidar');
    await this.watcher?.close();
    this.watcher = undefined;
    if (plan.size === 0) return;
    const matters = (folder: string, name: string): boolean =>
      plan.get(folder)?.has(name) === true || (plan.get(folder)?.has(ANY_NAME) === true && !isScratch(name));
    const watcher = watch([...plan.keys()], {
      depth: 0,
      ignoreInitial: true,
      followSymlinks: false,
      persistent: false,
      ignorePermissionErrors: true,
      ignored: (path) => !plan.has(path) && !matters(dirname(path), basename(path)),
    });
    this.watcher = watcher.on('error', this.onError).on('all', () => this.scheduleCheck());
    // Only raw events tell of a link that is pointed elsewhere, or of a folder that is swapped for another.
    watcher.on('raw', (_event, name, details) => {
      const { watchedPath = '' } = details as { watchedPath?: string };
      if (name === null || matters(watchedPath, name) || name === basename(watchedPath)) this.scheduleCheck();
    });
    await new Promise<void>((ready) => watcher.once('ready', ready));
  }
}
