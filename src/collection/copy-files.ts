// The one way by which a stranger's files reach the disk: as plain files, inside one folder, within the limits.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Failure } from '../base/problem.ts';
import { MEBIBYTE } from '../base/read-file.ts';
import { writing } from '../base/write-file.ts';

export const LIMITS = { files: 10_000, bytes: 256 * MEBIBYTE, depth: 32, items: 2000 } as const;

export interface SourceFile {
  /** With `/` between its parts. */
  readonly path: string;
  readonly kind: 'file' | 'link' | 'submodule' | 'special file' | 'file whose name is not UTF-8';
  readonly size: number;
}

export interface SourceFiles<File extends SourceFile = SourceFile> {
  /** It is not read past the limit on files. */
  readonly list: Iterable<File> | AsyncIterable<File>;
  /** Their contents, in the same order. */
  read(files: readonly File[]): Iterable<Buffer> | AsyncIterable<Buffer>;
}

export interface Copied {
  readonly paths: readonly string[];
  readonly skipped: readonly { readonly path: string; readonly reason: string }[];
}

/** Git's own files, settings for editors, and what macOS and npm leave behind. */
export const isIgnored = (name: string): boolean => /^(?:\.|__MACOSX$|node_modules$)/.test(name);

export const overLimit = (source: string, what: string): Failure =>
  Failure.at(source, undefined, `it has more than ${what}, which is the limit for a collection`);

/** `source` is for messages. Nothing is written unless all of it is within the limits. */
export async function copyFiles<File extends SourceFile>(
  files: SourceFiles<File>,
  folder: string,
  source: string,
): Promise<Copied> {
  const wanted: File[] = [];
  const skipped: Copied['skipped'][number][] = [];
  let [count, bytes] = [0, 0];
  for await (const file of files.list) {
    const { path, kind, size } = file;
    const parts = path.split('/');
    if (++count > LIMITS.files) throw overLimit(source, `${LIMITS.files} files`);
    if (parts.length > LIMITS.depth) throw overLimit(source, `${LIMITS.depth} levels of folders`);
    if (parts.includes('') || parts.includes('..'))
      throw Failure.at(source, undefined, `the path ${JSON.stringify(path)} leads out of it`);
    if (parts.some((part) => part !== '.' && isIgnored(part))) continue;
    if (kind !== 'file') skipped.push({ path, reason: `it is a ${kind}` });
    else if (/\p{Cc}/u.test(path)) skipped.push({ path, reason: 'its name has a control character' });
    else if ((bytes += size) > LIMITS.bytes) throw overLimit(source, `${LIMITS.bytes / MEBIBYTE} MiB`);
    else wanted.push(file);
  }

  const paths = wanted.map(({ path }) => join(path));
  if (new Set(paths).size < paths.length)
    throw Failure.at(source, undefined, 'it has two files with one path');
  const targets = paths.map((path) => join(folder, path)).values();
  for await (const content of files.read(wanted)) {
    const target = targets.next().value as string;
    writing(target, () => {
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(target, content, { flag: 'wx' });
    });
  }
  return { paths: paths.sort(), skipped };
}
