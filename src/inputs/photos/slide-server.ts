import { join } from 'node:path';
import { cacheHome, stateHome, type Environment } from '../../base/paths.ts';
import { picturesFolder } from '../../base/pictures-folder.ts';
import { Failure } from '../../base/problem.ts';
import { PhotoDeck } from './deck.ts';
import { FolderIndex } from './folder-index.ts';
import { readHidden } from './hidden-list.ts';
import { Library } from './library.ts';
import type { PhotoReply, PhotoSource, Slide, WorkerRequest } from './photo.ts';
import type { RawPath } from './raw-path.ts';
import { readSlide } from './read-slide.ts';
import { idOf, ShownList } from './shown-list.ts';

/** Answers a PhotoWorker's requests, one at a time, in the decoding process. */
export class SlideServer {
  private readonly decks = new Map<string, PhotoDeck>();
  private readonly indexes = new Map<string, FolderIndex>();

  constructor(private readonly env: Environment) {}

  /** Throws a Failure if a new slide is wanted and there is none. */
  async answer(request: WorkerRequest): Promise<PhotoReply> {
    const { source, again, held, last, isAfterCrash } = request;
    const folders = source.folders.length > 0 ? [...new Set(source.folders)] : [picturesFolder(this.env)];
    const deck = await this.deckFor({ ...source, folders });
    deck.shown.add(request.shown);
    const isHidden = readHidden(this.env);
    if (again)
      return {
        slide: await readAgain(
          again.filter((path) => !isHidden(path)),
          request,
        ),
        warnings: [],
      };

    // A file that crashes the decoder has then had its turn.
    const beforeDecoding = (path: RawPath): void => deck.shown.add(isAfterCrash ? [path] : []);
    const slide = await deck.deal({ isHidden, held, last }, (path, neighbours) =>
      readSlide(path, neighbours, request, beforeDecoding),
    );
    // Only now, so that it does not compete with the first picture.
    deck.library.startDating();
    const { problems } = deck.library;
    const skipped = [...deck.skipReasons].map((reason) => `some photos are skipped: ${reason}`);
    if (slide)
      return { slide, warnings: [...problems.map((each) => `some photos are missing: ${each}`), ...skipped] };
    const empty =
      problems.length < folders.length ? [whyEmpty(folders, await deck.library.files(), isHidden)] : [];
    throw new Failure([...empty, ...problems, ...skipped].join('; '));
  }

  private async deckFor(source: PhotoSource): Promise<PhotoDeck> {
    const { folders, exclude, order } = source;
    const known = this.decks.get(JSON.stringify(source));
    if (known) return known;
    const library = new Library(
      folders.map((folder) => this.indexFor(folder, exclude)),
      order,
    );
    // Each order has a round of its own.
    const name = idOf([...folders.toSorted(), ...(order === 'shuffle' ? [] : [order])].join('\n'));
    const deck = new PhotoDeck(
      library,
      await ShownList.open(join(stateHome(this.env), 'saver/photos', name)),
    );
    this.decks.set(JSON.stringify(source), deck);
    return deck;
  }

  private indexFor(folder: string, exclude: readonly string[]): FolderIndex {
    const name = idOf(JSON.stringify([folder, exclude]));
    const file = join(cacheHome(this.env), 'saver/photos', `${name}.json`);
    const index = this.indexes.get(name) ?? new FolderIndex(folder, exclude, file);
    this.indexes.set(name, index);
    return index;
  }
}

/** What is left of an earlier slide. */
async function readAgain(
  [path, ...rest]: readonly RawPath[],
  request: WorkerRequest,
): Promise<Slide | undefined> {
  return path === undefined
    ? undefined
    : readSlide(path, rest, request).catch(() => readAgain(rest, request));
}

function whyEmpty(
  folders: readonly string[],
  files: readonly RawPath[],
  isHidden: (path: RawPath) => boolean,
): string {
  const where = folders.join(' or ');
  return files.length > 0 && files.every(isHidden)
    ? `every picture in ${where} is hidden; see saver --photo unhide`
    : `there are no pictures in ${where} that saver can read`;
}
