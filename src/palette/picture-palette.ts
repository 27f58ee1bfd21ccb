import type { Sharp } from 'sharp';
import { Failure, headlineOf } from '../base/problem.ts';
import { MEBIBYTE, readLargeFile } from '../base/read-file.ts';
import { dominantColours } from './cluster.ts';
import { colourAt } from './colour.ts';
import { coloursToRamp } from './colours-to-ramp.ts';
import type { Palette } from './palette.ts';
import { gradientCurve, rampPalette, type Curve } from './ramp.ts';

const BYTE_LIMIT = 128 * MEBIBYTE;
const MEGAPIXEL_LIMIT = 150;
const THUMBNAIL = 56;
const WIDEST_ROW = 4096;

/** `lut` takes the first row as the ramp. `picture` takes the dominant colours, unless it is a thin strip. */
type Reading = 'lut' | 'picture';

export async function pictureFilePalette(name: string, file: string, reading: Reading): Promise<Palette> {
  return picturePalette(name, await readLargeFile(file, BYTE_LIMIT), reading, file);
}

/** A palette from the bytes of a PNG, JPEG or WebP. `file` is what messages call it. */
export async function picturePalette(
  name: string,
  bytes: Uint8Array,
  reading: Reading = 'picture',
  file = name,
): Promise<Palette> {
  try {
    const { default: sharp } = await import('sharp');
    const image = sharp(bytes, { limitInputPixels: false, failOn: 'error' });
    const { width, height } = await image.metadata();
    if (width * height > MEGAPIXEL_LIMIT * 1e6) {
      throw new Error(`${width}x${height} is over the limit of ${MEGAPIXEL_LIMIT} megapixels`);
    }
    const isRamp = reading === 'lut' || height === 1 || (height <= 64 && width >= 8 * height);
    return rampPalette(name, await (isRamp ? firstRow(image, width) : dominant(image)));
  } catch (error) {
    const reason = headlineOf(error).replace('Input buffer', 'it');
    throw Failure.at(file, undefined, `cannot use it as a picture: ${reason}`);
  }
}

const rgbaOf = (image: Sharp): Promise<Buffer> => image.toColourspace('srgb').ensureAlpha().raw().toBuffer();

async function firstRow(image: Sharp, width: number): Promise<Curve> {
  const length = Math.min(width, WIDEST_ROW);
  const row = await rgbaOf(
    image.extract({ left: 0, top: 0, width, height: 1 }).resize(length, 1, { fit: 'fill' }),
  );
  return gradientCurve(
    Array.from({ length }, (_, x) => ({
      position: x / Math.max(1, length - 1),
      color: colourAt(row, x * 4),
    })),
  );
}

async function dominant(image: Sharp): Promise<Curve> {
  // Picking pixels keeps their colours, where averaging would mix neighbours into new ones.
  const thumbnail = await rgbaOf(image.resize(THUMBNAIL, THUMBNAIL, { fit: 'fill', kernel: 'nearest' }));
  const colours = await dominantColours(thumbnail);
  if (colours.length === 0) throw new Error('it is wholly transparent');
  return coloursToRamp(colours, 'picture');
}
