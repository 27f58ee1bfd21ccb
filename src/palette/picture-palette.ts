import type { Sharp } from 'sharp';
import { Failure, headlineOf } from '../base/problem.ts';
import { MEBIBYTE, readLargeFile } from '../base/read-file.ts';
import { dominantColours } from './cluster.ts';
import { colourAt } from './colour.ts';
import { coloursToRamp, distinctAccents } from './colours-to-ramp.ts';
import { hueTurn, toOklch, type Oklch } from './oklch.ts';
import type { Palette, Rgb, Roles } from './palette.ts';
import { gradientCurve, rampPalette, sampleCurve, type Curve } from './ramp.ts';
import { bestOf } from './roles.ts';

const BYTE_LIMIT = 128 * MEBIBYTE;
const MEGAPIXEL_LIMIT = 150;
const THUMBNAIL = 56;
const WIDEST_ROW = 4096;
/** Degrees. A hue nearer than this to the accent is a shade of it. */
const SECOND_HUE = 35;

/** `lut` takes the first row as the ramp. `picture` takes the dominant colours, unless it is a thin strip. */
interface Reading {
  readonly type: 'lut' | 'picture';
  /** What messages call it. */
  readonly path: string;
  readonly roles?: Partial<Roles>;
}

export async function pictureFilePalette(name: string, reading: Reading): Promise<Palette> {
  return picturePalette(name, await readLargeFile(reading.path, BYTE_LIMIT), reading);
}

/** A palette from the bytes of a PNG, JPEG or WebP. */
export async function picturePalette(
  name: string,
  bytes: Uint8Array,
  { type, path, roles }: Reading = { type: 'picture', path: name },
): Promise<Palette> {
  try {
    const { default: sharp } = await import('sharp');
    const image = sharp(bytes, { limitInputPixels: false, failOn: 'error' });
    const { width, height } = await image.metadata();
    if (width * height > MEGAPIXEL_LIMIT * 1e6) {
      throw new Error(`${width}x${height} is over the limit of ${MEGAPIXEL_LIMIT} megapixels`);
    }
    const isRamp = type === 'lut' || height === 1 || (height <= 64 && width >= 8 * height);
    if (isRamp) return rampPalette(name, await firstRow(image, width), roles);
    const colours = await dominant(image);
    const curve = coloursToRamp(colours, 'picture');
    return rampPalette(name, curve, pictureAccents(colours, curve));
  } catch (error) {
    const reason = headlineOf(error).replace('Input buffer', 'it');
    throw Failure.at(path, undefined, `cannot use it as a picture: ${reason}`);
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

async function dominant(image: Sharp): Promise<Rgb[]> {
  // Picking pixels keeps their colours, where averaging would mix neighbours into new ones.
  const thumbnail = await rgbaOf(image.resize(THUMBNAIL, THUMBNAIL, { fit: 'fill', kernel: 'nearest' }));
  const colours = await dominantColours(thumbnail);
  if (colours.length === 0) throw new Error('it is wholly transparent');
  return colours;
}

/** The picture's two most dominant hues, as vivid as its ramp has them. */
function pictureAccents(colours: readonly Rgb[], curve: Curve): Partial<Roles> {
  const ramp = sampleCurve(curve, 64);
  const [main, ...others] = distinctAccents(colours.map(toOklch));
  if (!main) return { accent: curve(1) };
  const onRamp = (wanted: Oklch): Rgb =>
    bestOf(ramp, (colour) => {
      const { c, h } = toOklch(colour);
      return c * Math.exp(-((hueTurn(h, wanted.h) / SECOND_HUE) ** 2) * 4);
    });
  const second = others.find(({ h }) => Math.abs(hueTurn(h, main.h)) > SECOND_HUE);
  return { accent: onRamp(main), second_accent: second && onRamp(second) };
}
