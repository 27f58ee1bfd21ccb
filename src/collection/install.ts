import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  FILES_NAME,
  INDEX_FORMAT,
  INDEX_LIMIT,
  INDEX_NAME,
  type CollectionIndex,
} from '../base/collections.ts';
import { Failure } from '../base/problem.ts';
import { MEBIBYTE } from '../base/read-file.ts';
import { writing } from '../base/write-file.ts';
import { copyFiles, LIMITS, overLimit, type Copied, type SourceFiles } from './copy-files.ts';
import { collectionLicense } from './credits.ts';
import { findItems } from './find-items.ts';
import { GitClone } from './git-files.ts';
import { withSettings } from './item-settings.ts';
import type { Listed } from './list-file.ts';
import { folderFiles, singleFile } from './local-files.ts';
import { nameFor, type Source } from './source.ts';
import type { Store } from './store.ts';
import { tryItems } from './try-items.ts';
import { zipFiles } from './zip-files.ts';

export interface Installation extends Pick<Copied, 'skipped'> {
  readonly index: CollectionIndex;
  /** There was no GPU to compile with. */
  readonly isUncompiled: boolean;
}

/**
 * Fetches and tries a collection in a new folder, and only then puts it in place of `earlier`. With no commit, it takes the
 * newest. Returns nothing if that is the one installed. If it throws, nothing has changed.
 */
export async function install(
  store: Store,
  wanted: Listed,
  source: Source,
  earlier: CollectionIndex | undefined,
): Promise<Installation | undefined> {
  const { name } = wanted;
  const { commit, files } = await fetch(store, source, wanted.commit);
  const listed = { ...wanted, commit };
  if (commit !== undefined && commit === earlier?.commit && wanted.source === earlier.source) {
    store.keep(listed);
    return undefined;
  }

  const version = store.newFolder();
  const root = join(version, FILES_NAME);
  const { paths, skipped: uncopied } = await copyFiles(files, root, source.location);
  const found = findItems(root, paths, { topName: nameFor(source), earlier: earlier?.items });
  if (found.length > LIMITS.items)
    throw overLimit(source.location, `${LIMITS.items} shaders, palettes and transitions`);
  const { items, isUncompiled } = await tryItems(found, root, store.env);
  if (items.every(({ problem }) => problem)) {
    const reasons = [
      ...uncopied.map(({ path, reason }) => `skipped ${path}: ${reason}`),
      ...items.map((item) => `${item.name}: ${item.problem ?? ''}`),
    ];
    const verdict = items.length > 0 ? 'nothing in it runs' : 'it has no shader, palette or transition';
    throw new Failure([
      ...reasons.map((message) => ({ severity: 'warning', message }) as const),
      { severity: 'error', file: source.location, message: `${verdict}, so nothing was changed` },
    ]);
  }

  const skipped = [...uncopied];
  const index: CollectionIndex = {
    format: INDEX_FORMAT,
    ...listed,
    license: collectionLicense(root, paths),
    items: withSettings(items, name, root, paths, (path, reason) => skipped.push({ path, reason })),
  };
  const text = JSON.stringify(index);
  if (Buffer.byteLength(text) > INDEX_LIMIT)
    throw overLimit(source.location, `${INDEX_LIMIT / MEBIBYTE} MiB of settings`);
  writing(version, () => writeFileSync(join(version, INDEX_NAME), text));
  store.commit(listed, version);
  return { index, skipped, isUncompiled };
}

async function fetch(
  store: Store,
  { kind, location }: Source,
  wanted: string | undefined,
): Promise<{ readonly commit?: string; readonly files: SourceFiles }> {
  if (kind !== 'git' && wanted !== undefined)
    throw Failure.at(
      location,
      undefined,
      'a commit is recorded for it, so its source must be a git URL, such as file://...',
    );
  if (kind === 'zip') return { files: await zipFiles(location) };
  if (kind !== 'git') return { files: kind === 'folder' ? folderFiles(location) : singleFile(location) };
  const clone = new GitClone(location, store.newFolder(), store.env);
  const commit = await clone.fetch(wanted);
  return { commit, files: clone.files(commit) };
}
