import { Failure, headlineOf } from '../base/problem.ts';
import { MEBIBYTE, readLargeFile, statOf } from '../base/read-file.ts';
import { flatPixels } from './flat-pixels.ts';
import type { Pixels, Source } from './scene.ts';

const MAX_BYTES = 128 * MEBIBYTE;
const MAX_SIDE = 8192;
const SIGNATURE = /^(?:\x89PNG|\xff\xd8\xff|RIFF[^]{4}WEBP)/;

/** A user's picture. With `flip`, its top row is at v = 1, so it stands upright on the screen. */
export function imageSource(file: string, flip: boolean): Source {
  return { kind: 'image', key: `${fileKey(file)} ${String(flip)}`, load: () => decodeImage(file, flip) };
}

/** Changes with the file, so that an edited picture misses the texture cache. */
export function fileKey(file: string): string {
  const stats = statOf(file);
  return `${file} ${stats?.mtimeMs ?? 0} ${stats?.size ?? 0}`;
}

export async function decodeImage(file: string, flip: boolean, maxSide = MAX_SIDE): Promise<Pixels> {
  const bytes = await readLargeFile(file, MAX_BYTES);
  try {
    if (!SIGNATURE.test(bytes.toString('latin1', 0, 12))) throw new Error('it is not a PNG, JPEG or WebP');
    const { default: sharp } = await import('sharp');
    const image = sharp(bytes, { ignoreIcc: true, autoOrient: true, limitInputPixels: false });
    const { width, height } = await image.metadata();
    if (Math.max(width, height) > maxSide) {
      throw new Error(`it is ${width}x${height}, and the limit is ${maxSide} a side`);
    }
    const { data, info } = await image
      .flip(flip)
      .toColourspace('srgb')
      .ensureAlpha()
      .raw({ depth: 'uchar' })
      .toBuffer({ resolveWithObject: true });
    return flatPixels('rgba8', info, data);
  } catch (error) {
    throw Failure.at(file, undefined, `cannot use it as a texture: ${headlineOf(error)}`);
  }
}
