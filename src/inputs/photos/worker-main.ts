import sharp from 'sharp';
import { serveRequests } from '../../base/child-worker.ts';
import type { WallpaperRequest } from '../../desktop/gnome-wallpaper.ts';
import { drawWallpaper } from '../wallpaper/draw.ts';
import type { WorkerRequest } from './photo.ts';
import { SlideServer } from './slide-server.ts';

/** The process that a PhotoWorker or a GnomeWallpaper starts. */
export function serve(): Promise<void> {
  // No picture is read twice, and one thread leaves the other cores to the frames.
  sharp.cache(false);
  sharp.concurrency(1);
  const slides = new SlideServer(process.env);
  return serveRequests((request: WorkerRequest | WallpaperRequest) =>
    'wallpaper' in request ? drawWallpaper(request) : slides.answer(request),
  );
}
