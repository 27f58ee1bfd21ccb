import { once } from 'node:events';
import sharp from 'sharp';
import { openOffScreenRenderer } from '../../display/off-screen-renderer.ts';
import { shoot } from '../../export/shoot.ts';
import type { Renderer } from '../../render/renderer.ts';
import { SceneFailure } from '../../shader/library.ts';
import { loadScene } from '../../shader/load-scene.ts';
import { PrintCache, stampOf, type Job, type Print } from './cache.ts';

/** Twice the picker's size for HiDPI, and drawn at twice that again for smooth edges. */
const STORED = { width: 160, height: 90 };
const DRAWN = { width: 320, height: 180 };
/** Many shaders open on nothing much. One with feedback must be stepped there, so it goes less far. */
const SECONDS = { plain: 8, feedback: 2 };

/** The darkroom's side: answers each Job with a Print, until the window lets go. */
export async function developThumbnails(): Promise<void> {
  if (!process.send) return;
  const opening = openOffScreenRenderer(process.env);
  const cache = new PrintCache(process.env);
  process.on('message', (job: Job) => {
    void opening.then(async (renderer) => {
      const print = await develop(renderer, job);
      if (print.picture) cache.write(job, print);
      process.send?.(print);
    });
  });
  await Promise.all([opening, process.connected && once(process, 'disconnect')]);
}

async function develop({ gl, compiler }: Renderer, job: Job): Promise<Print> {
  const stamped = async (files: readonly string[]): Promise<Print> => ({
    files,
    stamp: await stampOf(job, files),
  });
  let print: Print | undefined;
  try {
    const scene = loadScene(job.entry.name, job.entry.path);
    print = await stamped(scene.files);
    const compiled = await compiler.compile(scene);
    const time = compiled.hasFeedback ? SECONDS.feedback : SECONDS.plain;
    const take = { size: DRAWN, time, fps: 20, frames: 1, seed: 0 };
    const { pixels } = await shoot(gl, compiled, [job.palette], take).finally(() => compiled.release());
    const image = sharp(pixels, { raw: { ...DRAWN, channels: 4 } })
      .removeAlpha()
      .resize(STORED);
    return {
      ...print,
      picture: (await image.webp({ quality: 92, smartSubsample: true }).toBuffer()).toString('base64'),
    };
  } catch (error) {
    return print ?? stamped(error instanceof SceneFailure ? error.files : [job.entry.path]);
  }
}
