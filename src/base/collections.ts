// Reading the collections that `saver add` has installed. src/collection/ writes them.
import { dirname, join } from 'node:path';
import { dataHome, type Environment } from './paths.ts';
import { MEBIBYTE, namesIn, readText, realPathOf, unlessUnreadable } from './read-file.ts';

export const INDEX_NAME = 'index.json';
export const FILES_NAME = 'files';
export const INDEX_FORMAT = 1;
export const INDEX_LIMIT = 4 * MEBIBYTE;

export const ITEM_TYPES = ['shader', 'palette', 'transition'] as const;
export type ItemType = (typeof ITEM_TYPES)[number];

/** A shader, a palette or a transition, as it was found when its collection was added. */
export interface CollectionItem {
  readonly type: ItemType;
  /** Without the collection's. */
  readonly name: string;
  /** From the top of the collection. */
  readonly path: string;
  readonly author?: string | undefined;
  readonly license?: string | undefined;
  /** The palette that a shader suggests: a plain name, or `NAME/palette` for one of the same collection. */
  readonly palette?: string | undefined;
  /** A shader's table in the collection's config.toml. */
  readonly settings?: Readonly<Record<string, unknown>> | undefined;
  /** The personal inputs that a shader reads at any level of detail. */
  readonly personal?: readonly string[] | undefined;
  /** What was found of a shader's flashing, if that needs saying. */
  readonly warning?: string | undefined;
  /** Why it does not run, if it does not. */
  readonly problem?: string | undefined;
}

export interface CollectionIndex {
  readonly format: typeof INDEX_FORMAT;
  readonly name: string;
  readonly source: string;
  readonly commit?: string | undefined;
  readonly license?: string | undefined;
  readonly items: readonly CollectionItem[];
}

/** An item with its name as `NAME/item`, and its absolute path. */
export interface InstalledItem extends CollectionItem {
  readonly collection: string;
}

export interface Collections {
  /** Sorted by name. */
  indexes(): CollectionIndex[];
  /** Those that run, sorted by name. */
  items(type: ItemType): InstalledItem[];
  /** By `NAME/item` in any case, whether or not it runs. */
  find(type: ItemType, name: string): InstalledItem | undefined;
}

export const NO_COLLECTIONS: Collections = { indexes: () => [], items: () => [], find: () => undefined };

/** It has a link for each collection, to a hidden folder beside it that holds the index and the files. */
export const collectionsFolder = (env: Environment): string => join(dataHome(env), 'saver/collections');

/** It reads nothing until it is asked, and each call sees the collections as they are now. */
export function openCollections(env: Environment): Collections {
  const folder = collectionsFolder(env);
  const links = (): string[] =>
    namesIn(folder)
      .filter((name) => !name.startsWith('.'))
      .sort();
  const itemsOf = (link: string, type: ItemType): InstalledItem[] =>
    installedIn(join(folder, link))?.items.filter((item) => item.type === type) ?? [];
  return {
    indexes: () => links().flatMap((link) => installedIn(join(folder, link))?.index ?? []),
    items: (type) => links().flatMap((link) => itemsOf(link, type).filter(({ problem }) => !problem)),
    find(type, name) {
      const wanted = keyOf(name);
      const [, prefix] = /^([^/.~][^/]*)\/[^/]+$/.exec(wanted) ?? [];
      const link = prefix && links().find((each) => keyOf(each) === prefix);
      return link ? itemsOf(link, type).find((item) => keyOf(item.name) === wanted) : undefined;
    },
  };
}

const keyOf = (name: string): string => name.normalize().toLowerCase();

/** The folder of files of the collection that an absolute path lies in, if it lies in one. */
export function collectionRootOf(path: string): string | undefined {
  return /^.*?\/saver\/collections\/[^/]+\/files(?=\/|$)/s.exec(path)?.[0];
}

export function installedItemAt(path: string): InstalledItem | undefined {
  const root = collectionRootOf(path);
  return root ? installedIn(dirname(root))?.items.find((item) => item.path === path) : undefined;
}

/** Both paths are absolute, with no `..`. */
export const isWithin = (folder: string, path: string): boolean => `${path}/`.startsWith(`${folder}/`);

/**
 * Whether `file` is in a collection and `named` is outside it. Comparing the paths is enough, since an installed
 * collection holds no links. Its folder is itself reached by one, so the real path counts as inside too.
 */
export function leavesCollection(file: string, named: string): boolean {
  const root = collectionRootOf(file);
  if (root === undefined || isWithin(root, named)) return false;
  return !isWithin(unlessUnreadable(() => realPathOf(root)) ?? root, named);
}

export const OUTSIDE_COLLECTION = 'is outside the collection, which may read only its own files';

interface Installed {
  /** Where the link led. An update makes a new folder, so the same one means the same index. */
  readonly target: string;
  readonly index: CollectionIndex;
  readonly items: readonly InstalledItem[];
}

const cache = new Map<string, Installed>();

/** Nothing if it cannot be read. `saver add` then installs it again. */
function installedIn(link: string): Installed | undefined {
  return unlessUnreadable(() => {
    const target = realPathOf(link);
    if (cache.get(link)?.target === target) return cache.get(link);
    const index = JSON.parse(readText(join(target, INDEX_NAME), INDEX_LIMIT)) as CollectionIndex;
    if ((index.format as number) !== INDEX_FORMAT) return undefined;
    const items = index.items.map((item) => ({
      ...item,
      collection: index.name,
      name: `${index.name}/${item.name}`,
      path: join(link, FILES_NAME, item.path),
    }));
    return cache.set(link, { target, index, items }).get(link);
  });
}
