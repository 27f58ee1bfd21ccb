// A file's bytes as sharp's input, with what each format needs in order to come out upright and in its own colours.
import { decode as decodeBmp } from 'bmp-ts';
import sharp, { type Metadata, type Sharp } from 'sharp';
import { clamp } from '../../base/math.ts';
import type { Size } from '../../base/size.ts';
import { DAMAGED, Skipped } from './skipped.ts';
import { convert, heifHas, systemDecoderFor } from './system-decoders.ts';

/** sharp's names. It calls AVIF `heif`. */
const FORMATS = ['jpeg', 'png', 'webp', 'heif', 'tiff', 'gif'];
const MOST_MEGAPIXELS = 268;
/** `checkHeader` has the limit, with a clearer message. */
const OPTIONS = { autoOrient: true, failOn: 'truncated', limitInputPixels: false } as const;

export const isBmp = (bytes: Buffer): boolean => bytes.toString('latin1', 0, 2) === 'BM';

export interface OpenImage {
  readonly image: Sharp;
  /** When upright. */
  readonly size: Size;
  readonly hasAlpha: boolean;
}

/** Rejects for anything but a picture in one of the formats. */
export async function openImage(file: Buffer): Promise<OpenImage> {
  if (isBmp(file)) return openBmp(file);
  const decoder = systemDecoderFor(file);
  const bytes = decoder ? await convert(file, decoder) : file;
  const header = await checkHeader(bytes);
  if (decoder?.format === 'HEIC') return openConvertedHeic(bytes, header, file);
  const { format, space, hasProfile, hasAlpha, autoOrient: size } = header;
  let image = format === 'jpeg' ? openJpeg(bytes) : sharp(bytes, OPTIONS);
  if (format === 'png' && !hasProfile) image = withPngGamma(image, bytes);
  if (space === 'lab' || space === 'labs') image = await labToSrgb(image);
  return { image, size, hasAlpha };
}

/** For the formats that sharp reads by itself. Given a path, it reads only the header. */
export async function checkHeader(file: Buffer | string): Promise<Metadata> {
  const metadata = await sharp(file, OPTIONS).metadata();
  if (!FORMATS.includes(metadata.format)) throw new Skipped(DAMAGED);
  checkSize(metadata);
  return metadata;
}

function checkSize({ width, height }: Size): void {
  if (Math.abs(width * height) > 1e6 * MOST_MEGAPIXELS)
    throw new Skipped(`over ${MOST_MEGAPIXELS} megapixels`);
}

function openBmp(bytes: Buffer): OpenImage {
  checkSize({ width: bytes.readInt32LE(18), height: bytes.readInt32LE(22) });
  const { data, width, height } = decodeBmp(bytes, { toRGBA: true, maxResolutionInMP: MOST_MEGAPIXELS });
  // Most have no alpha, and leave it zero.
  const hasAlpha = data.some((value, index) => index % 4 === 3 && value > 0);
  if (!hasAlpha) for (let index = 3; index < data.length; index += 4) data[index] = 255;
  const size = { width, height };
  return { image: sharp(data, { ...OPTIONS, raw: { ...size, channels: 4 } }), size, hasAlpha };
}

async function openConvertedHeic(converted: Buffer, header: Metadata, heic: Buffer): Promise<OpenImage> {
  // The decoder has applied these. Older ones still copy the EXIF orientation, which would turn it a second time.
  const isUpright = heifHas(heic, 'irot') || heifHas(heic, 'imir');
  // Display P3 may be given by its number in H.273, with no profile, and the decoder does not pass that on.
  const lacksP3 = header.format === 'jpeg' && !header.hasProfile && heifHas(heic, 'nclx\x00\x0c');
  const image = sharp(lacksP3 ? await withP3Profile(converted) : converted, {
    ...OPTIONS,
    autoOrient: !isUpright,
  });
  return { image, size: isUpright ? header : header.autoOrient, hasAlpha: header.hasAlpha };
}

/** sharp can convert to a profile but not assign one, so the segment is copied from a JPEG that it has written. */
async function withP3Profile(jpeg: Buffer): Promise<Buffer> {
  const pixel = sharp({ create: { width: 1, height: 1, channels: 3, background: 'black' } });
  const donor = await pixel.withIccProfile('p3').jpeg().toBuffer();
  const start = donor.indexOf('ICC_PROFILE') - 4;
  const segment = donor.subarray(start, start + 2 + donor.readUInt16BE(start + 2));
  return Buffer.concat([jpeg.subarray(0, 2), segment, jpeg.subarray(2)]);
}

const START_OF_SCAN = 0xda;
const END_OF_IMAGE = Buffer.from([0xff, 0xd9]);

function openJpeg(bytes: Buffer): Sharp {
  // Past the segments, since a thumbnail in one has an end marker of its own.
  let scan = 2;
  while (bytes[scan] === 0xff && bytes[scan + 1] !== START_OF_SCAN && bytes[scan + 1] !== 0xff)
    scan += 2 + bytes.readUInt16BE(scan + 2);
  if (bytes.includes(END_OF_IMAGE, scan)) return sharp(bytes, OPTIONS);
  // If more than the marker is missing, libjpeg now only warns, and leaves the rest grey.
  return sharp(Buffer.concat([bytes, END_OF_IMAGE]), { ...OPTIONS, failOn: 'warning' });
}

const DISPLAY_GAMMA = 2.2;
/** All that sharp allows. */
const MOST_GAMMA = 3;

function withPngGamma(image: Sharp, bytes: Buffer): Sharp {
  const chunks = new Map<string, number>();
  for (let at = 8; at < bytes.length && !chunks.has('IDAT'); at += 12 + bytes.readUInt32BE(at))
    chunks.set(bytes.toString('latin1', at + 4, at + 8), at + 8);
  const gamma = chunks.get('gAMA');
  if (gamma === undefined || chunks.has('sRGB')) return image;
  const power = (DISPLAY_GAMMA * bytes.readUInt32BE(gamma)) / 100_000;
  if (power === 0 || Math.abs(power - 1) < 0.01) return image;
  // The first darkens and the second brightens.
  return image
    .pipelineColourspace('rgb16')
    .gamma(clamp(1 / power, 1, MOST_GAMMA), clamp(power, 1, MOST_GAMMA));
}

/** libvips misreads a Lab picture's alpha, and scales its colours wrongly unless they are converted first. */
async function labToSrgb(image: Sharp): Promise<Sharp> {
  const { data, info } = await image
    .pipelineColourspace('srgb')
    .removeAlpha()
    .toColourspace('srgb')
    .raw({ depth: 'uchar' })
    .toBuffer({ resolveWithObject: true });
  return sharp(data, { ...OPTIONS, raw: info });
}
