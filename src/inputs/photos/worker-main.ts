import { constants } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import sharp from 'sharp';
import { serveRequests } from '../../base/child-worker.ts';
import { stateHome } from '../../base/paths.ts';
import { picturesFolder } from '../../base/pictures-folder.ts';
import { messageOf } from '../../base/problem.ts';
import { MEBIBYTE } from '../../base/read-file.ts';
import type { WallpaperRequest } from '../../desktop/gnome-wallpaper.ts';
import { drawWallpaper } from '../wallpaper/draw.ts';
import { idOf, PhotoDeck } from './deck.ts';
import { decodePhoto } from './decode.ts';
import type { PhotoReply, PhotoRequest } from './photo.ts';
import { bytesOf, type RawPath } from './walk.ts';

const LARGEST_FILE = 256 * MEBIBYTE;

/** The process that a PhotoWorker or a GnomeWallpaper starts. */
export function serve(): Promise<void> {
  // No picture is read twice, and one thread leaves the other cores to the frames.
  sharp.cache(false);
  sharp.concurrency(1);
  const decks = new Map<string, PhotoDeck>();
  return serveRequests((request: PhotoRequest | WallpaperRequest) =>
    'wallpaper' in request ? drawWallpaper(request) : answer(request, decks),
  );
}

async function answer(request: PhotoRequest, decks: Map<string, PhotoDeck>): Promise<PhotoReply> {
  const folder = request.folder || picturesFolder(process.env);
  const shownFile = join(stateHome(process.env), 'saver/photos', idOf(folder));
  const deck = decks.get(folder) ?? new PhotoDeck(folder, shownFile);
  decks.set(folder, deck);
  let problem = `there are no pictures in ${folder} that saver can read`;
  try {
    const dealt = await deck.deal(async (path) => ({
      id: idOf(path),
      photo: await decodePhoto(await read(path), request),
    }));
    if (dealt) return { ...dealt, shownFile, hasHeic: deck.hasHeic };
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    problem =
      code === 'ENOENT' || code === 'ENOTDIR'
        ? `there is no folder ${folder}`
        : `cannot read ${folder}: ${code ?? messageOf(error)}`;
  }
  decks.delete(folder);
  return { problem, hasHeic: deck.hasHeic };
}

async function read(path: RawPath): Promise<Buffer> {
  const handle = await open(bytesOf(path), constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    const stats = await handle.stat();
    if (!stats.isFile() || stats.size > LARGEST_FILE) throw new Error('it is not a picture');
    return await handle.readFile();
  } finally {
    await handle.close();
  }
}
