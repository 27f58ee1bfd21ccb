// The textures that a shader gets of the user's mark.
import { flatPixels } from '../../shader/flat-pixels.ts';
import type { Pixels } from '../../shader/scene.ts';
import { blurred, MARGIN, type Mark } from './mark.ts';
import { shadedCover } from './shades.ts';

/** The sigma, in pixels, of the blur that rounds the mark's edges. */
const BEVEL = 5;
const POINTS_SIDE = 256;

export interface Logo {
  /**
   * Red is the mark's cover, and green that blurred. Blue is the cover times the shade, which is 1 in the
   * mark's lightest colour and less in darker ones. So in a mark of one colour, even black, blue equals red.
   * Alpha is a height to light it by: red and blue slightly blurred, which rounds edges and embosses detail.
   */
  readonly logo: Pixels;
  /** Each texel is a random point of the mark: x in red and green, y in blue and alpha, the high byte first. */
  readonly logo_points: Pixels;
  /** The mark's own colours in sRGB, times its cover, which is in alpha. */
  readonly logo_colors: Pixels | undefined;
}

export async function logoTextures(mark: Mark, withColours: boolean): Promise<Logo> {
  const { cover } = mark;
  const shaded = shadedCover(mark);
  const heights = cover.map((share, at) => (share + (shaded[at] ?? 0)) / 2);
  const [glow, relief] = await Promise.all([blurred(cover, mark, MARGIN / 4), blurred(heights, mark, BEVEL)]);
  const logo = textureOf(mark, [cover, glow, shaded, relief]);
  return { logo, logo_points: pointsOf(logo), logo_colors: withColours ? coloursOf(mark) : undefined };
}

function coloursOf(mark: Mark): Pixels {
  const { cover, data } = mark;
  const premultiplied = (channel: number): Uint8Array =>
    cover.map((share, at) => Math.round((share * (data[4 * at + channel] ?? 0)) / 255));
  return textureOf(mark, [...[0, 1, 2].map(premultiplied), cover]);
}

/** Joins four channels, and puts the bottom row first. */
function textureOf({ width, height }: Mark, channels: readonly Uint8Array[]): Pixels {
  const rgba = new Uint8Array(4 * width * height);
  for (const [channel, values] of channels.entries())
    for (let y = 0; y < height; y++)
      for (let x = 0; x < width; x++)
        rgba[4 * ((height - 1 - y) * width + x) + channel] = values[y * width + x] ?? 0;
  return flatPixels('rgba8', { width, height }, rgba);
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
