import { basename, dirname, isAbsolute, join } from 'node:path';
import { namesIn, statOf, unlessUnreadable } from './read-file.ts';
import { lookUp } from './user-files.ts';

/** Real folders to watch, each with the names in it that matter, and files that have a second name. */
export type WatchPlan = Map<string, Set<string>>;

/** In a plan, stands for every name in the folder. No file can be called this. */
export const ANY_NAME = '/';
export const MISSING = 'missing';

const MAX_LINKS = 40;
const MAX_SUBFOLDERS = 64;
/** Nothing in a package store ever changes, and it can hold a hundred thousand entries. */
const STORE = /^\/(nix|gnu)\/store(\/|$)/;

/** The swap and backup files that editors keep beside the real one. */
export const isScratch = (name: string): boolean => /^[.#]|~$/.test(name);

function addWatch(plan: WatchPlan, folder: string, name: string): void {
  if (!STORE.test(folder) && name !== '') plan.set(folder, (plan.get(folder) ?? new Set<string>()).add(name));
}

/**
 * Resolves `path` as the kernel does, and plans a watch wherever the outcome could change: on each symbolic
 * link, on the first name that is missing, and on the file and its folder. Returns the real path, if any.
 */
function follow(plan: WatchPlan, path: string): string | undefined {
  let real = '/';
  let links = 0;
  const rest = path.split('/');
  for (let name = rest.shift(); name !== undefined; name = rest.shift()) {
    const next = join(real, name);
    const stats = unlessUnreadable(() => lookUp('lstat', next));
    if (stats && !stats.isSymbolicLink()) {
      real = next;
      continue;
    }
    addWatch(plan, real, name);
    const target = stats && unlessUnreadable(() => lookUp('readlink', next));
    if (target === undefined || ++links > MAX_LINKS) return undefined;
    rest.unshift(...target.split('/'));
    if (isAbsolute(target)) real = '/';
  }
  for (const entry of [real, dirname(real)]) addWatch(plan, dirname(entry), basename(entry));
  return real;
}

function stampOf(plan: WatchPlan, path: string, depth: number, stats = statOf(path)): string {
  if (!stats) return MISSING;
  // A write through another hard link is not reported to this folder.
  if (stats.isFile() && stats.nlink > 1) addWatch(plan, path, ANY_NAME);
  if (!stats.isDirectory()) return [stats.dev, stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs].join();
  if (depth === 0) return 'folder';
  addWatch(plan, path, ANY_NAME);
  let subfolders = 0;
  const stamps = namesIn(path)
    .filter((name) => !isScratch(name))
    .map((name) => {
      const child = join(path, name);
      const own = unlessUnreadable(() => lookUp('lstat', child));
      const isTooMany = own?.isDirectory() && ++subfolders > MAX_SUBFOLDERS;
      if (!own?.isSymbolicLink()) return [name, stampOf(plan, child, isTooMany ? 0 : depth - 1, own)];
      const real = follow(plan, child);
      return [name, real === undefined ? MISSING : stampOf(plan, real, depth - 1)];
    });
  return JSON.stringify(stamps);
}

/**
 * Adds to `plan` what must be watched for an absolute `path`, and returns a stamp that changes when it does.
 * A folder covers its entries and those of its subfolders, and goes no deeper.
 */
export function planAndStamp(plan: WatchPlan, path: string): string {
  const real = follow(plan, path);
  return real === undefined ? MISSING : stampOf(plan, real, 2);
}

/** Differs when the watches must be made again. A watch stays with its folder, not with the folder's name. */
export function identityOf(plan: WatchPlan): string {
  return JSON.stringify(
    [...plan].map(([folder, names]) => {
      const stats = statOf(folder);
      return [folder, stats?.ino, stats?.birthtimeMs, ...names];
    }),
  );
}
