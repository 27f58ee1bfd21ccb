// The two textures that a shader gets of the user's mark.
import sharp, { type Sharp } from 'sharp';
import { Failure } from '../../base/problem.ts';
import { flatPixels } from '../../shader/flat-pixels.ts';
import type { Pixels } from '../../shader/scene.ts';
import { filePicture, LOGO_SIDE, wordsPicture, type LogoSource, type Rgba } from './source.ts';

/** Clear pixels on each side of the mark, which leave room for its glow. */
const MARGIN = 64;
/** The sigma, in pixels, of the blur that rounds the mark's edges. */
const BEVEL = 5;
const POINTS_SIDE = 256;
/** Of 255. Less than this is a shadow, or JPEG's noise. */
const FAINTEST = 24;
/** Of 255. Lightnesses this close count as one colour. */
const SAME_LIGHTNESS = 12;
const RANK_STRETCH = 32;
/** The share of a mark that may be lighter than its lightest colour, or darker than its darkest. */
const OUTLIERS = 0.005;

export interface Logo {
  /**
   * Red is the mark's cover, and green that blurred. Blue is the cover times the shade, which is 1 in the
   * mark's lightest colour and less in darker ones. So in a mark of one colour, even black, blue equals red.
   * Alpha is a height to light it by: red and blue slightly blurred, which rounds edges and embosses detail.
   */
  readonly logo: Pixels;
  /** Each texel is a random point of the mark: x in red and green, y in blue and alpha, the high byte first. */
  readonly logo_points: Pixels;
}

/** Rejects with the reason if it cannot be drawn. */
export async function logoTextures(source: LogoSource): Promise<Logo> {
  const isFile = 'file' in source;
  const mark = markOf(
    await (isFile ? filePicture(source.file, source.bytes) : wordsPicture(source.text, source.font)),
  );
  if (!mark)
    throw new Failure(`the logo ${isFile ? source.file : JSON.stringify(source.text)} has nothing to see`);
  const margins = { top: MARGIN, bottom: MARGIN, left: MARGIN, right: MARGIN, background: '#000' };
  const sized = mark.resize(LOGO_SIDE, LOGO_SIDE, { fit: 'inside' }).flip().extend(margins);
  const { data, info } = await sized.raw().toBuffer({ resolveWithObject: true });
  const { width, height } = info;
  const raw = { width, height, channels: 3 } as const;
  const blurred = (sigma: number): Promise<Buffer> =>
    sharp(data, { raw }).blur({ sigma, minAmplitude: 0.02 }).raw().toBuffer();
  const [glow, relief] = await Promise.all([blurred(MARGIN / 4), blurred(BEVEL)]);
  const rgba = new Uint8Array(4 * width * height);
  for (let pixel = 0; pixel < width * height; pixel++) {
    rgba[4 * pixel] = data[3 * pixel] ?? 0;
    rgba[4 * pixel + 1] = glow[3 * pixel] ?? 0;
    rgba[4 * pixel + 2] = data[3 * pixel + 2] ?? 0;
    rgba[4 * pixel + 3] = ((relief[3 * pixel] ?? 0) + (relief[3 * pixel + 2] ?? 0)) / 2;
  }
  const logo = flatPixels('rgba8', { width, height }, rgba);
  return { logo, logo_points: pointsOf(logo) };
}

/** Cover in red and shaded cover in blue, cut to the mark. In a picture that is opaque, the corner's colour is the ground. */
function markOf({ data, width, height }: Rgba): Sharp | undefined {
  let isOpaque = true;
  for (let at = 3; isOpaque && at < data.length; at += 4) isOpaque = data[at] === 255;
  const [groundRed = 0, groundGreen = 0, groundBlue = 0] = data;
  const rgb = Buffer.alloc(3 * width * height);
  let [left, top, right, bottom] = [width, height, -1, -1];
  for (let pixel = 0; pixel < width * height; pixel++) {
    const red = data[4 * pixel] ?? 0;
    const green = data[4 * pixel + 1] ?? 0;
    const blue = data[4 * pixel + 2] ?? 0;
    const cover = isOpaque
      ? Math.min(
          255,
          2.5 *
            (Math.max(Math.abs(red - groundRed), Math.abs(green - groundGreen), Math.abs(blue - groundBlue)) -
              FAINTEST),
        )
      : (data[4 * pixel + 3] ?? 0);
    if (cover <= 0) continue;
    rgb[3 * pixel] = cover;
    rgb[3 * pixel + 2] = 0.3 * red + 0.6 * green + 0.1 * blue;
    if (cover < FAINTEST) continue;
    left = Math.min(left, pixel % width);
    right = Math.max(right, pixel % width);
    top = Math.min(top, Math.floor(pixel / width));
    bottom = Math.floor(pixel / width);
  }
  if (right < 0) return undefined;
  const shades = shadesOf(lightnessHistogram(rgb, width));
  for (let at = 0; at < rgb.length; at += 3)
    rgb[at + 2] = Math.round((rgb[at] ?? 0) * (shades[rgb[at + 2] ?? 0] ?? 1));
  return sharp(rgb, { raw: { width, height, channels: 3 } }).extract({
    left,
    top,
    width: right - left + 1,
    height: bottom - top + 1,
  });
}

/** Of cover in red and lightness in blue. It skips edges, where the mark's colour is mixed with the ground's. */
function lightnessHistogram(rgb: Buffer, width: number): number[] {
  const counts = new Array<number>(256).fill(0);
  const [across, down] = [3 * 2, 3 * 2 * width];
  const matches = (at: number, lightness: number): boolean =>
    (rgb[at] ?? 0) >= FAINTEST && Math.abs((rgb[at + 2] ?? 0) - lightness) <= 2;
  for (let at = 0; at < rgb.length; at += across) {
    const lightness = rgb[at + 2] ?? 0;
    if (matches(at, lightness) && matches(at + across, lightness) && matches(at + down, lightness))
      counts[lightness] = (counts[lightness] ?? 0) + 1;
  }
  return counts;
}

/** For each lightness, a shade from 0 to 1. Its rank counts too, so that a mark that is mostly dark still shows. */
function shadesOf(histogram: readonly number[]): number[] {
  let total = 0;
  const upTo = histogram.map((count) => (total += count));
  if (total === 0) return histogram.map(() => 1);
  const darkest = upTo.findIndex((count) => count > OUTLIERS * total);
  const lightest = upTo.findIndex((count) => count >= (1 - OUTLIERS) * total);
  const range = Math.max(lightest - darkest, 128);
  return histogram.map((_, lightness) => {
    const level = Math.min(Math.max(1 - (lightest - SAME_LIGHTNESS - lightness) / range, 0), 1);
    // Ranks are averaged over a stretch, or a gradient would show steps.
    let rank = 0;
    for (let step = 0; step < RANK_STRETCH; step++)
      rank += (upTo[lightness + step] ?? total) / total / RANK_STRETCH;
    return (level + rank) / 2;
  });
}

/** Evenly spread over the cover, in an order in which any run of them is too. */
function pointsOf({ data, width, height }: Pixels): Pixels {
  const count = POINTS_SIDE ** 2;
  let total = 0;
  for (let at = 0; at < data.length; at += 4) total += data[at] ?? 0;
  const points = new DataView(new ArrayBuffer(4 * count));
  let [passed, pixel] = [0, -1];
  for (let point = 0; point < count; point++) {
    const goal = (total * (point + ((point * Math.SQRT2) % 1))) / count;
    while (passed <= goal && pixel < width * height - 1) passed += data[4 * ++pixel] ?? 0;
    const at = 4 * shuffled(point);
    points.setUint16(at, (0xffff * ((pixel % width) + 0.5)) / width);
    points.setUint16(at + 2, (0xffff * (Math.floor(pixel / width) + 0.5)) / height);
  }
  return flatPixels('rgba8', { width: POINTS_SIDE, height: POINTS_SIDE }, new Uint8Array(points.buffer));
}

/** A fixed permutation of the 16-bit numbers: each step can be undone. */
function shuffled(index: number): number {
  let bits = index;
  for (const odd of [0x9e37, 0x6a09, 0xbb67]) bits = Math.imul(bits ^ (bits >> 7), odd) & 0xffff;
  return bits ^ (bits >> 8);
}
