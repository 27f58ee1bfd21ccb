// Finds the mark in a picture, and draws that part of it large enough for a 4K screen.
import sharp, { type Region, type Sharp } from 'sharp';
import type { Size } from '../../base/size.ts';
import type { Picture } from './source.ts';

/** Clear pixels on each side of the mark, which leave room for its glow. */
export const MARGIN = 64;
/** Of 255. Less than this is a shadow, or JPEG's noise. */
export const FAINTEST = 24;
/** In pixels. A long mark spans most of the screen, and a squat one much less. */
const [LONGEST_SIDE, LARGEST_AREA] = [3072, 1536 ** 2];
/** Pixels along the longer side of the first drawing, in which the mark is sought. */
const SEARCH_SIDE = 1024;

/** Not premultiplied, and top row first. */
interface Rgba extends Size {
  readonly data: Buffer;
}

export interface Mark extends Rgba {
  /** For each pixel, how much of it is the mark's, of 255. */
  readonly cover: Uint8Array;
}

/** With a margin all round. Nothing if the picture is blank. */
export async function markIn(picture: Picture): Promise<Mark | undefined> {
  const rough = await rgbaOf(
    resized(picture, scaled(picture, SEARCH_SIDE / Math.max(picture.width, picture.height))),
  );
  const ground = groundOf(rough);
  const place = boundsOf(coverOf(rough, ground), rough);
  if (!place) return undefined;

  const wanted = Math.min(
    LONGEST_SIDE / Math.max(place.width, place.height),
    Math.sqrt(LARGEST_AREA / (place.width * place.height)),
  );
  const magnification = (wanted * SEARCH_SIDE) / Math.max(picture.width, picture.height);
  const whole = scaled(picture, picture.isBitmap ? magnification : Math.min(magnification, 1));
  const fine = await rgbaOf(resized(picture, whole).extract(regionIn(whole, place, rough)));
  const soft = coverOf(fine, ground);
  const cover = picture.isBitmap && magnification > 1 ? await sharpened(soft, fine, magnification) : soft;
  const bounds = boundsOf(cover, fine);
  return (
    bounds && {
      width: bounds.width + 2 * MARGIN,
      height: bounds.height + 2 * MARGIN,
      data: withMargin(fine.data, fine, bounds),
      cover: withMargin(cover, fine, bounds),
    }
  );
}

/** Of one channel. */
export function blurred(values: Uint8Array, { width, height }: Size, sigma: number): Promise<Buffer> {
  const image = sharp(values, { raw: { width, height, channels: 1 } });
  return image.blur({ sigma, minAmplitude: 0.02 }).toColourspace('b-w').raw().toBuffer();
}

const scaled = ({ width, height }: Size, scale: number): Size => ({
  width: Math.max(Math.round(scale * width), 1),
  height: Math.max(Math.round(scale * height), 1),
});

const resized = ({ image }: Picture, size: Size): Sharp => image.clone().resize({ ...size, fit: 'fill' });

async function rgbaOf(image: Sharp): Promise<Rgba> {
  const raw = image.toColourspace('srgb').ensureAlpha().raw({ depth: 'uchar' });
  const { data, info } = await raw.toBuffer({ resolveWithObject: true });
  return { width: info.width, height: info.height, data };
}

/** In a picture that is opaque, the corner's colour is the background. */
function groundOf({ data, width, height }: Rgba): Uint8Array | undefined {
  // An SVG's background can stop a pixel or two short of its canvas.
  const inset = Math.min(2, (Math.min(width, height) - 1) >> 1);
  for (let y = inset; y < height - inset; y++)
    for (let x = inset; x < width - inset; x++) if (data[4 * (y * width + x) + 3] !== 255) return undefined;
  return data.subarray(4 * inset * (width + 1)).subarray(0, 3);
}

/** Scaled so that its strongest part is solid, or a watermark would hardly show. */
function coverOf({ data, width, height }: Rgba, ground: Uint8Array | undefined): Uint8Array {
  const apart = (at: number, channel: number): number =>
    Math.abs((data[4 * at + channel] ?? 0) - (ground?.[channel] ?? 0));
  const contrast = (at: number): number =>
    2.5 * (Math.max(apart(at, 0), apart(at, 1), apart(at, 2)) - FAINTEST);
  const cover = new Uint8ClampedArray(width * height);
  let strongest = 1;
  for (let at = 0; at < cover.length; at++) {
    cover[at] = (data[4 * at + 3] ?? 0) * (ground ? contrast(at) / 255 : 1);
    strongest = Math.max(strongest, cover[at] ?? 0);
  }
  return new Uint8Array(cover.buffer).map((share) => (255 * share) / strongest);
}

function boundsOf(cover: Uint8Array, { width, height }: Size): Region | undefined {
  let [left, top, right, bottom] = [width, height, -1, -1];
  for (let at = 0; at < cover.length; at++) {
    if ((cover[at] ?? 0) < FAINTEST) continue;
    left = Math.min(left, at % width);
    right = Math.max(right, at % width);
    bottom = Math.floor(at / width);
    top = Math.min(top, bottom);
  }
  return right < 0 ? undefined : { left, top, width: right - left + 1, height: bottom - top + 1 };
}

/** The same region in a drawing of another size, with a little to spare. */
function regionIn(to: Size, region: Region, from: Size): Region {
  const span = (start: number, length: number, side: keyof Size): [number, number] => {
    const place = (at: number): number => Math.round(to[side] * Math.min(Math.max(at / from[side], 0), 1));
    return [place(start - 2), place(start + length + 2) - place(start - 2)];
  };
  const [left, width] = span(region.left, region.width, 'width');
  const [top, height] = span(region.top, region.height, 'height');
  return { left, top, width, height };
}

/** Makes a magnified outline steep again. The blur first smooths the steps of the original's pixels. */
async function sharpened(cover: Uint8Array, size: Size, magnification: number): Promise<Uint8Array> {
  const smooth = await blurred(cover, size, Math.min(0.5 * magnification, 30));
  return smooth.map((share) => Math.min(Math.max(127.5 + magnification * (share - 127.5), 0), 255));
}

/** A region of some pixels, with zeros round it. */
function withMargin(pixels: Uint8Array, size: Size, { left, top, width, height }: Region): Buffer {
  const channels = pixels.length / (size.width * size.height);
  const stride = width + 2 * MARGIN;
  const cut = Buffer.alloc(channels * stride * (height + 2 * MARGIN));
  for (let y = 0; y < height; y++) {
    const start = channels * ((top + y) * size.width + left);
    cut.set(pixels.subarray(start, start + channels * width), channels * ((MARGIN + y) * stride + MARGIN));
  }
  return cut;
}
