import sharp, { type Sharp } from 'sharp';
import { clamp } from '../../base/math.ts';
import { flatPixels } from '../../shader/flat-pixels.ts';
import type { Pixels } from '../../shader/scene.ts';
import { backdropFor } from './backdrop.ts';
import { layoutOf, type LayoutRequest } from './framing.ts';
import { openImage } from './open-image.ts';
import type { Photo } from './photo.ts';

const SMALL_SIDE = 128;

/** Rejects for anything but a whole picture in one of the formats. */
export async function decodePhoto(bytes: Buffer, request: LayoutRequest): Promise<Photo> {
  const { image, size: upright, hasAlpha } = await openImage(bytes);
  const { size, ...layout } = layoutOf(upright, request);

  // Bottom row first, as GL has it.
  const scaled = await pixelsOf(image.resize(size.width, size.height, { fit: 'fill' }).flip());
  const pixels = hasAlpha ? await flattened(scaled) : scaled;
  const small = await smallCopy(pixels);
  return { ...layout, pixels, blurred: await blurredCopy(small), focus: await focusOf(small) };
}

export const smallCopy = (pixels: Pixels): Promise<Pixels> =>
  pixelsOf(imageOf(pixels).resize(SMALL_SIDE, SMALL_SIDE, { fit: 'inside' }));

export const blurredCopy = (small: Pixels): Promise<Pixels> =>
  pixelsOf(imageOf(small).blur({ sigma: SMALL_SIDE / 28, minAmplitude: 0.01 }));

export const imageOf = ({ data, width, height }: Pixels): Sharp =>
  sharp(data, { raw: { width, height, channels: 4 } });

export async function pixelsOf(image: Sharp): Promise<Pixels> {
  const { data, info } = await image
    .toColourspace('srgb')
    .ensureAlpha()
    .raw({ depth: 'uchar' })
    .toBuffer({ resolveWithObject: true });
  return flatPixels('rgba8', info, data);
}

function flattened(pixels: Pixels): Promise<Pixels> {
  const grey = backdropFor(pixels.data, pixels.width);
  return pixelsOf(imageOf(pixels).flatten({ background: { r: grey, g: grey, b: grey } }));
}

/** libvips weighs detail, saturation and skin tones. It tells where they peak only when it crops. */
async function focusOf(pixels: Pixels): Promise<Photo['focus']> {
  const { width, height } = pixels;
  const cropped = imageOf(pixels).resize(width, Math.max(1, height - 1), {
    position: sharp.strategy.attention,
  });
  const { attentionX = 0, attentionY = 0 } = (await cropped.raw().toBuffer({ resolveWithObject: true })).info;
  // That is the answer for a picture in which nothing stands out.
  if (attentionX === 0 && attentionY === 0) return { x: 0.5, y: 0.5 };
  return { x: clamp(attentionX / width, 0, 1), y: clamp(attentionY / height, 0, 1) };
}
