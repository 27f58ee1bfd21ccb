import type { Dirent, Stats } from 'node:fs';
import { readdir, realpath, stat } from 'node:fs/promises';
import { exclusionsFor } from './exclusions.ts';
import { bytesOf, textOf, type RawPath } from './raw-path.ts';

export { bytesOf, type RawPath };

export interface WalkOptions {
  /** Patterns, as `exclusionsFor` takes them. */
  readonly exclude?: readonly string[];
  /** Whether a file is of the kind that is wanted, going by its name. */
  readonly accepts?: (path: RawPath) => boolean;
}

interface Folder {
  readonly path: RawPath;
  /** The way to it from the top, as text that ends in a slash. Empty for the top. */
  readonly relative: string;
}

const real = (path: Buffer): Promise<RawPath> => realpath(path, 'latin1');

/** Folders that are read together, which hides a network's delay. */
const AT_ONCE = 4;

/** Android's mark for a folder that galleries are to leave out. */
const NO_MEDIA = '.nomedia';

/**
 * The files below `top`, in batches and in no fixed order, or `top` itself if that is a file.
 * It leaves out hidden files, what is excluded, and folders with a `.nomedia`. It follows links, and enters no folder
 * twice. A link to a file gives that file's own path. It throws only if `top` cannot be read.
 */
export async function* filesBelow(top: string, options: WalkOptions = {}): AsyncGenerator<RawPath[]> {
  const { exclude = [], accepts = () => true } = options;
  const first = await real(Buffer.from(top));
  if ((await stat(bytesOf(first))).isFile()) {
    yield [first];
    return;
  }
  const isExcluded = exclusionsFor(top, exclude);
  const entered = new Set<string>();
  // A folder's files wait their turn like the folders in it, so that an unfinished walk does not favour the top.
  const pending: (Folder | RawPath[])[] = [];

  async function enter({ path: folder, relative }: Folder): Promise<void> {
    const entries = await entriesOf(folder, entered);
    if (relative !== '' && entries.some(({ name }) => name === NO_MEDIA)) return;
    const files: RawPath[] = [];
    const add = (name: RawPath, path: RawPath, kind: Dirent | Stats): void => {
      if (kind.isDirectory()) pending.push({ path, relative: `${relative}${textOf(name)}/` });
      else if (kind.isFile() && accepts(path)) files.push(path);
    };
    const kept = entries.filter(({ name }) => !name.startsWith('.') && !isExcluded(relative, textOf(name)));
    for (const entry of kept) add(entry.name, `${folder}/${entry.name}`, entry);
    for (const { name } of kept.filter((entry) => entry.isSymbolicLink())) {
      try {
        const target = await real(bytesOf(`${folder}/${name}`));
        add(name, target, await stat(bytesOf(target)));
      } catch {
        // The link leads nowhere.
      }
    }
    pending.push(files);
  }

  await enter({ path: first, relative: '' });
  while (pending.length > 0) {
    const taken = Array.from({ length: AT_ONCE }, () =>
      pending.splice(Math.floor(Math.random() * pending.length), 1),
    ).flat();
    const folders = taken.filter((each): each is Folder => !Array.isArray(each));
    // Even an empty batch tells that the file system answers.
    yield new Array<RawPath>().concat(...taken.filter((each) => Array.isArray(each)));
    await Promise.allSettled(folders.map(enter));
  }
}

/** Their names are raw paths. None if the folder is in `entered`, which it then joins. */
async function entriesOf(folder: RawPath, entered: Set<string>): Promise<Dirent[]> {
  const [{ dev, ino }, entries] = await Promise.all([
    stat(bytesOf(folder), { bigint: true }),
    // Where a file system gives no types, Node looks each name up, and can join only a Buffer to a Buffer.
    readdir(bytesOf(folder), { encoding: 'buffer' as 'latin1', withFileTypes: true }),
  ]);
  if (entered.has(`${dev} ${ino}`)) return [];
  entered.add(`${dev} ${ino}`);
  for (const entry of entries) entry.name = (entry.name as unknown as Buffer).toString('latin1');
  return entries;
}

export interface Listing {
  /** Each once, however many ways lead to it. */
  readonly files: readonly RawPath[];
  /** Why each of the folders that could not be read was not. */
  readonly problems: readonly string[];
}

/** All that `filesBelow` finds in several folders. */
export async function listFiles(tops: readonly string[], options: WalkOptions = {}): Promise<Listing> {
  const [files, problems] = [new Set<RawPath>(), new Array<string>()];
  for (const top of tops) {
    try {
      for await (const batch of filesBelow(top, options)) for (const path of batch) files.add(path);
    } catch (error) {
      problems.push(folderProblem(top, error));
    }
  }
  return { files: [...files], problems };
}

/** Words for what `filesBelow` threw. */
export function folderProblem(top: string, error: unknown): string {
  const { code, message } = error as NodeJS.ErrnoException;
  return code === 'ENOENT' || code === 'ENOTDIR'
    ? `there is no folder ${top}`
    : `cannot read ${top}: ${code ?? message}`;
}
