import { lstatSync, readdirSync, statSync, type Stats } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { readBytes } from '../base/read-file.ts';
import { isIgnored, LIMITS, type SourceFile, type SourceFiles } from './copy-files.ts';

export const folderFiles = (folder: string): SourceFiles => filesIn(folder, walk(folder, ''));

/** The user has named it, so it may be a link. */
export const singleFile = (file: string): SourceFiles =>
  filesIn(dirname(file), [fileOf(basename(file), statSync(file))]);

function filesIn(folder: string, list: Iterable<SourceFile>): SourceFiles {
  return {
    list,
    *read(files) {
      for (const { path } of files) yield readBytes(join(folder, path), LIMITS.bytes);
    },
  };
}

function fileOf(path: string, stats: Stats): SourceFile {
  const kind = stats.isFile() ? 'file' : stats.isSymbolicLink() ? 'link' : 'special file';
  return { path, kind, size: stats.size };
}

function* walk(top: string, folder: string): Generator<SourceFile> {
  for (const name of readdirSync(join(top, folder))) {
    const path = join(folder, name);
    if (isIgnored(name)) continue;
    // A name that is not UTF-8 cannot be found again by its text.
    const stats = lstatSync(join(top, path), { throwIfNoEntry: false });
    if (!stats) yield { path, kind: 'file whose name is not UTF-8', size: 0 };
    else if (stats.isDirectory()) yield* walk(top, path);
    else yield fileOf(path, stats);
  }
}
