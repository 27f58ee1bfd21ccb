import sharp, { type Sharp } from 'sharp';
import type { Size } from '../base/size.ts';
import type { Ink } from '../base/system-text.ts';
import { hexOf } from '../palette/colour.ts';
import type { Rgb } from '../palette/palette.ts';
import { flatPixels } from '../shader/flat-pixels.ts';
import type { Pixels } from '../shader/scene.ts';
import { eventLoopYielder } from '../shader/stand-in-textures/fill-pixels.ts';
import { emOf } from './layout.ts';
import { drawLettering, type Lettering } from './lettering.ts';
import { isDark } from './text-colour.ts';

/**
 * A wide, soft shadow sets the text off from a bright picture, and a tight one from a busy one. The wide one is cast by
 * the letters made `spread` thicker, so it is as dark behind a thin stroke as behind a bold one. Lengths are in ems.
 */
const WIDE = { spread: 1.1, blur: 0.9, opacity: 0.52 };
const TIGHT = { blur: 0.11, gain: 4.5, opacity: 0.55 };
/** As a caption's `size`. Larger text needs no wider shadow. */
const LARGEST_SHADOWED_SIZE = 44;
/** The wide shadow is worked out at this many pixels to the em, since it has no detail. */
const COARSE_EM = 8;

/** Both are premultiplied, have a clear border, and are centred on the ink. */
export interface CaptionPicture {
  readonly letters: Pixels;
  readonly shadow: Pixels;
}

const grey = (data: Buffer, { width, height }: Size): Sharp =>
  sharp(data, { raw: { width, height, channels: 1 } });
const bytesOf = (picture: Sharp): Promise<Buffer> => picture.extractChannel(0).raw().toBuffer();
const blurred = (picture: Sharp, sigma: number): Sharp =>
  picture.blur({ sigma: Math.max(0.5, sigma), minAmplitude: 0.01 });

/** With a clear border, and the bottom row first. */
async function padded({ data, width, height }: Ink, padding: number): Promise<Ink> {
  const border = { top: padding, bottom: padding, left: padding, right: padding, background: '#0000' };
  const picture = sharp(data, { raw: { width, height, channels: 4 } })
    .flip()
    .extend(border);
  return { data: await picture.raw().toBuffer(), width: width + 2 * padding, height: height + 2 * padding };
}

/** Calls `write` with each pixel's index. */
async function pixelsOf(
  size: Size,
  write: (data: Uint8ClampedArray, pixel: number) => void,
): Promise<Pixels> {
  const data = new Uint8ClampedArray(4 * size.width * size.height);
  const pause = eventLoopYielder();
  for (let row = 0; row < size.height; row++) {
    await pause();
    for (let column = 0; column < size.width; column++) write(data, row * size.width + column);
  }
  return flatPixels('rgba8', size, new Uint8Array(data.buffer));
}

async function lettersOf(ink: Ink): Promise<Pixels> {
  const { data: straight, ...size } = await padded(ink, 1);
  return pixelsOf(size, (data, pixel) => {
    const alpha = (data[4 * pixel + 3] = straight[4 * pixel + 3] ?? 0);
    for (let at = 4 * pixel; at < 4 * pixel + 3; at++) data[at] = ((straight[at] ?? 0) * alpha) / 255;
  });
}

async function wideShadow(alpha: Buffer, size: Size, em: number): Promise<Buffer> {
  const scale = COARSE_EM / em;
  const coarse = {
    width: Math.round(scale * size.width),
    height: Math.round(scale * size.height),
    fit: 'fill',
  } as const;
  const small = await bytesOf(grey(alpha, size).resize(coarse).linear(16));
  // A blur reaches about twice its sigma, and the gain makes all that it reaches solid.
  const thick = await bytesOf(blurred(grey(small, coarse), (WIDE.spread * COARSE_EM) / 2).linear(24));
  const soft = await bytesOf(blurred(grey(thick, coarse), WIDE.blur * COARSE_EM));
  return bytesOf(grey(soft, coarse).resize({ ...size, fit: 'fill' }));
}

/** `level` is its grey, from 0 to 255. */
async function shadowOf(ink: Ink, em: number, level: number): Promise<Pixels> {
  const { data: straight, ...size } = await padded(ink, Math.ceil((WIDE.spread + 2.5 * WIDE.blur) * em));
  const alpha = await sharp(straight, { raw: { ...size, channels: 4 } })
    .extractChannel('alpha')
    .raw()
    .toBuffer();
  const [wide, tight] = await Promise.all([
    wideShadow(alpha, size, em),
    bytesOf(blurred(grey(alpha, size), TIGHT.blur * em).linear(TIGHT.gain)),
  ]);
  return pixelsOf(size, (data, pixel) => {
    const clear =
      (1 - (WIDE.opacity * (wide[pixel] ?? 0)) / 255) * (1 - (TIGHT.opacity * (tight[pixel] ?? 0)) / 255);
    data[4 * pixel] = data[4 * pixel + 1] = data[4 * pixel + 2] = level * (1 - clear);
    data[4 * pixel + 3] = 255 * (1 - clear);
  });
}

export async function drawCaption(lettering: Lettering, colour: Rgb, screen: Size): Promise<CaptionPicture> {
  const ink = await drawLettering(lettering, hexOf(colour));
  const shadowEm = Math.min(lettering.em, emOf(LARGEST_SHADOWED_SIZE, screen));
  return { letters: await lettersOf(ink), shadow: await shadowOf(ink, shadowEm, isDark(colour) ? 255 : 0) };
}
