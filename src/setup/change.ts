// One change to one file, which can be written and then taken back.
import { existsSync, lstatSync, readlinkSync, rmdirSync, rmSync, symlinkSync } from 'node:fs';
import { dirname } from 'node:path';
import { Failure } from '../base/problem.ts';
import { decodeText, unlessUnreadable } from '../base/read-file.ts';
import { isSame, updateFile, type FileContent } from '../base/update-file.ts';
import { makeFolder, writing } from '../base/write-file.ts';
import { addon } from '../native/addon.ts';

/** What a change is for, which decides who has to be told of it. They are stored in the record. */
export const TOPICS = ['hypridle', 'swayidle', 'desktop', 'idle-startup', 'saver'] as const;
export type Topic = (typeof TOPICS)[number];

export interface Change {
  /** For a symbolic link, `before` and `after` hold its target. */
  readonly kind: 'file' | 'link';
  readonly topic: Topic;
  /** As in "start saver idle at login". */
  readonly reason: string;
  readonly file: string;
  readonly before: FileContent;
  readonly after: FileContent;
  /** The topmost folder that is made for the file, and removed with it. */
  readonly newFolder?: string | undefined;
  /** For a new file. */
  readonly mode?: number | undefined;
}

export const textIn = (content: FileContent): string => (content ? decodeText(content) : '');

export const inverse = (change: Change): Change => ({
  ...change,
  before: change.after,
  after: change.before,
});

export function linkTargetOf(file: string): FileContent {
  const isLink = unlessUnreadable(() => lstatSync(file).isSymbolicLink());
  return isLink ? readlinkSync(file, 'buffer') : undefined;
}

export function topmostMissingFolder(file: string): string | undefined {
  const folder = dirname(file);
  return existsSync(folder) ? undefined : (topmostMissingFolder(folder) ?? folder);
}

/** Throws, with nothing changed, unless the file is still as the change expects. */
export function writeChange({ kind, file, before, after, newFolder, mode }: Change): void {
  const checked = (now: FileContent): FileContent => {
    if (isSame(now, before)) return after;
    throw Failure.at(file, undefined, 'it has changed since the plan was made; run saver setup again');
  };
  if (kind === 'file') {
    updateFile(file, checked, addon().tryLock, mode);
  } else {
    const target = checked(linkTargetOf(file));
    makeFolder(dirname(file));
    writing(file, () => {
      if (before) rmSync(file);
      if (target) symlinkSync(target, file);
    });
  }
  if (!after && newFolder) removeEmptyFolders(dirname(file), newFolder);
}

function removeEmptyFolders(deepest: string, topmost: string): void {
  try {
    for (let folder = deepest; folder.startsWith(topmost); folder = dirname(folder)) rmdirSync(folder);
  } catch {
    // Something else has been put in it.
  }
}
