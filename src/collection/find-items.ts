// Which of a collection's files are shaders, palettes and transitions. No layout is assumed.
import { basename, dirname, join, parse } from 'node:path';
import type { CollectionItem, ItemType } from '../base/collections.ts';
import { MEBIBYTE, readText, unlessUnreadable } from '../base/read-file.ts';
import { hasPaletteExtension } from '../palette/palette-file.ts';
import { isShader } from '../shader/library.ts';
import { definesTransition, isTransitionFile } from '../shader/transitions/library.ts';
import { plainName } from './source.ts';

export type FoundItem = Pick<CollectionItem, 'type' | 'name' | 'path' | 'problem'>;

export interface FindOptions {
  /** For a shader whose folder is the whole collection. */
  readonly topName: string;
  /** The items before an update. Each keeps its name, whatever has been added beside it. */
  readonly earlier?: readonly FoundItem[] | undefined;
}

const PALETTE_FOLDER = /(?:^|\/)(?:palettes?|themes|colou?r-?schemes)\//i;
/** kde-shader-wallpaper keeps Buffer A of `NAME.frag` in `NAME_bufferA.frag`. */
const BUFFER_SUFFIX = /_buffer[A-D](?=\.frag$)/;
const SPLIT_BUFFERS = 'its buffers are files beside it, and saver needs them in a folder of tabs';
const PALETTE_KEY = /^[ \t]*(?:stops|a)[ \t]*=[ \t]*\[|^[ \t]*type[ \t]*=[ \t]*["'](?:cosine|gradient|lut)/m;

/** `paths` are those of all the files under `root`. The items are sorted by name. */
export function findItems(
  root: string,
  paths: readonly string[],
  { topName, earlier = [] }: FindOptions,
): FoundItem[] {
  const folders = [...new Set(paths.map((path) => dirname(path)))].filter((folder) =>
    isShader(join(root, folder)),
  );
  const isInShader = (path: string): boolean =>
    folders.some((folder) => folder === '.' || path.startsWith(`${folder}/`));
  const buffers = paths.filter(
    (path) => BUFFER_SUFFIX.test(path) && paths.includes(path.replace(BUFFER_SUFFIX, '')),
  );
  const split = new Set(buffers.map((path) => path.replace(BUFFER_SUFFIX, '')));
  const found = [
    ...folders.map((path) => ({ path, type: 'shader' as const })),
    ...paths.flatMap((path) => {
      const type = buffers.includes(path) ? undefined : typeOf(root, path, paths.length === 1);
      return type && (type === 'palette' || !isInShader(path)) ? { path, type } : [];
    }),
  ];

  const keyOf = (type: ItemType, name: string): string => `${type} ${name.toLowerCase()}`;
  const before = new Map(earlier.map(({ type, path, name }) => [`${type} ${path}`, name]));
  const taken = new Set(found.map(({ type, path }) => keyOf(type, before.get(`${type} ${path}`) ?? '')));
  function freeName(type: ItemType, path: string): string {
    const stem = path === '.' ? topName : folders.includes(path) ? basename(path) : parse(path).name;
    let name = plainName(stem);
    const longer = plainName(`${basename(dirname(path))} ${stem}`);
    for (let count = 1; taken.has(keyOf(type, name)); count++)
      name = count === 1 ? longer : `${longer}-${count}`;
    taken.add(keyOf(type, name));
    return name;
  }
  return found
    .map(({ type, path }) => ({
      type,
      path,
      name: before.get(`${type} ${path}`) ?? freeName(type, path),
      problem: split.has(path) ? SPLIT_BUFFERS : undefined,
    }))
    .sort((a, b) => (a.name.toLowerCase() < b.name.toLowerCase() ? -1 : 1));
}

/** Many formats of palette are also those of other things, so such a file counts only in a folder of palettes, or alone. */
function typeOf(root: string, path: string, isAlone: boolean): ItemType | undefined {
  const file = join(root, path);
  const text = (): string => unlessUnreadable(() => readText(file, 16 * MEBIBYTE)) ?? '';
  if (isTransitionFile(basename(path)) && definesTransition(text())) return 'transition';
  if (/\.json$/i.test(path) ? text().includes('"renderpass"') : isShader(file)) return 'shader';
  if (!hasPaletteExtension(path) || /^(?:readme|licen[cs]e)\b|^(?:config|scene)\.toml$/i.test(basename(path)))
    return undefined;
  const isPalette =
    isAlone ||
    PALETTE_FOLDER.test(path) ||
    /\.gpl$/i.test(path) ||
    (/\.toml$/i.test(path) && PALETTE_KEY.test(text()));
  return isPalette ? 'palette' : undefined;
}
