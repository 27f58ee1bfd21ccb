// The folder of installed collections. Each is a link to a hidden folder, so that one rename changes all its files.
import { closeSync, mkdtempSync, openSync, readlinkSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { collectionsFolder } from '../base/collections.ts';
import type { Log } from '../base/log.ts';
import type { Environment } from '../base/paths.ts';
import { namesIn, unlessUnreadable } from '../base/read-file.ts';
import { isFree, undoUpdate } from '../base/update-file.ts';
import { makeFolder, writing } from '../base/write-file.ts';
import { addon } from '../native/addon.ts';
import { writeEntry, type Listed } from './list-file.ts';

const VERSION_PREFIX = '.version-';
const LOCK_RETRY_MS = 100;

export class Store {
  private constructor(
    readonly env: Environment,
    private readonly folder = collectionsFolder(env),
  ) {}

  /** One change runs at a time, and the others wait. The lock dies with its process. */
  static async change<Result>(
    env: Environment,
    log: Pick<Log, 'warn'>,
    change: (store: Store) => Result | Promise<Result>,
  ): Promise<Result> {
    const store = new Store(env);
    makeFolder(store.folder);
    const lock = writing(store.folder, () => openSync(join(store.folder, '.lock'), 'a'));
    try {
      if (!isFree(lock, addon().tryLock))
        log.warn('waiting for another saver to finish with the collections');
      while (!isFree(lock, addon().tryLock)) await delay(LOCK_RETRY_MS);
      store.removeUnused();
      try {
        return await change(store);
      } finally {
        store.removeUnused();
      }
    } finally {
      closeSync(lock);
    }
  }

  /** An empty folder, which is removed at the end unless `commit` is given it. */
  newFolder(): string {
    return writing(this.folder, () => mkdtempSync(join(this.folder, VERSION_PREFIX)));
  }

  /** Makes `version` the collection. If saver is killed between the two steps, the list is ahead, and `saver add` catches up. */
  commit({ name, ...entry }: Listed, version: string): void {
    const [draft, link] = [`${version}-link`, join(this.folder, name)];
    writing(draft, () => symlinkSync(basename(version), draft));
    this.record(name, entry, () => writing(link, () => renameSync(draft, link)));
  }

  /** Records a collection whose installed files are the right ones already. */
  keep({ name, ...entry }: Listed): void {
    writeEntry(name, entry, this.env, addon().tryLock);
  }

  remove(name: string): void {
    const link = join(this.folder, name);
    this.record(name, undefined, () => writing(link, () => rmSync(link, { force: true })));
  }

  private record(name: string, entry: Omit<Listed, 'name'> | undefined, relink: () => void): void {
    const update = writeEntry(name, entry, this.env, addon().tryLock);
    try {
      relink();
    } catch (error) {
      undoUpdate(update, addon().tryLock);
      throw error;
    }
  }

  /** Old versions, scratch folders, and whatever a killed saver left. */
  private removeUnused(): void {
    const names = namesIn(this.folder);
    const links = names.filter((name) => !name.startsWith('.'));
    const used = links.map((name) => unlessUnreadable(() => readlinkSync(join(this.folder, name))));
    for (const name of names.filter((each) => each.startsWith(VERSION_PREFIX) && !used.includes(each)))
      rmSync(join(this.folder, name), { recursive: true, force: true, maxRetries: 3 });
  }
}
