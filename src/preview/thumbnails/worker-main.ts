import sharp from 'sharp';
import { serveRequests } from '../../base/child-worker.ts';
import { openOffScreenRenderer } from '../../display/off-screen-renderer.ts';
import { sampleStill } from '../../export/sample-still.ts';
import type { Renderer } from '../../render/renderer.ts';
import { withChosenPictures } from '../../shader/chosen-pictures.ts';
import { SceneFailure } from '../../shader/library.ts';
import { loadScene } from '../../shader/load-scene.ts';
import { ThumbnailCache, stampOf, type ThumbnailRequest, type Thumbnail } from './cache.ts';

/** Twice the picker's size for HiDPI, and drawn at twice that again for smooth edges. */
const STORED = { width: 160, height: 90 };
const DRAWN = { width: 320, height: 180 };

/** The process that a ThumbnailWorker starts. */
export async function serve(): Promise<void> {
  const renderer = await openOffScreenRenderer(process.env);
  const cache = new ThumbnailCache(process.env);
  await serveRequests(async (request: ThumbnailRequest) => {
    const thumbnail = await draw(renderer, request);
    if (thumbnail.picture) cache.write(request, thumbnail);
    return thumbnail;
  });
}

async function draw(renderer: Renderer, request: ThumbnailRequest): Promise<Thumbnail> {
  const stamped = async (files: readonly string[]): Promise<Thumbnail> => ({
    files,
    stamp: await stampOf(request, files),
  });
  let thumbnail: Thumbnail | undefined;
  try {
    const scene = withChosenPictures(
      loadScene(request.entry.name, request.entry.path),
      () => request.tuning.values,
    );
    thumbnail = await stamped(scene.files);
    const { pixels } = await sampleStill(renderer, scene, request, DRAWN);
    const image = sharp(pixels, { raw: { ...DRAWN, channels: 4 } })
      .removeAlpha()
      .resize(STORED);
    return {
      ...thumbnail,
      picture: (await image.webp({ quality: 92, smartSubsample: true }).toBuffer()).toString('base64'),
    };
  } catch (error) {
    return thumbnail ?? stamped(error instanceof SceneFailure ? error.files : [request.entry.path]);
  }
}
