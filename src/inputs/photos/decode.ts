import sharp, { type Sharp } from 'sharp';
import { clamp } from '../../base/math.ts';
import { flatPixels } from '../../shader/flat-pixels.ts';
import type { Pixels } from '../../shader/scene.ts';
import { backdropFor } from './backdrop.ts';
import { openImage } from './open-image.ts';
import { MOST_ZOOM, type Photo, type PhotoRequest } from './photo.ts';

/** A picture fills the screen if their shapes differ by no more than this. 4:3 on 16:9 is 1.33. */
const MOST_CROPPED = 1.4;
const LARGEST_SIDE = 8192;
const SMALL_SIDE = 128;

/** Rejects for anything but a whole picture in one of the formats. */
export async function decodePhoto(
  bytes: Buffer,
  { screen, fit }: Omit<PhotoRequest, 'folder'>,
): Promise<Photo> {
  const { image, size: upright, hasAlpha } = await openImage(bytes);
  const ratios = [screen.width / upright.width, screen.height / upright.height];
  const [fitting, filling] = [Math.min(...ratios), Math.max(...ratios)];
  const isWhole = fit === 'auto' ? filling / fitting > MOST_CROPPED : fit === 'whole';
  const scale = Math.min(
    1,
    isWhole ? fitting : filling * MOST_ZOOM,
    LARGEST_SIDE / Math.max(upright.width, upright.height),
  );
  const [width = 1, height = 1] = [upright.width, upright.height].map((side) =>
    Math.max(1, Math.round(side * scale)),
  );

  // Bottom row first, as GL has it.
  const scaled = await pixelsOf(image.resize(width, height, { fit: 'fill' }).flip());
  const pixels = hasAlpha ? await flattened(scaled) : scaled;
  const small = await pixelsOf(imageOf(pixels).resize(SMALL_SIDE, SMALL_SIDE, { fit: 'inside' }));
  const blurred = await pixelsOf(imageOf(small).blur({ sigma: SMALL_SIDE / 28, minAmplitude: 0.01 }));
  return { pixels, blurred, isWhole, focus: await focusOf(small) };
}

const imageOf = ({ data, width, height }: Pixels): Sharp =>
  sharp(data, { raw: { width, height, channels: 4 } });

async function pixelsOf(image: Sharp): Promise<Pixels> {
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
