// Draws a wallpaper as GNOME does. It runs in the photos' worker process.
import { dirname, resolve } from 'node:path';
import sharp, { type Sharp } from 'sharp';
import { problemsOf } from '../../base/problem.ts';
import { decodeText, MEBIBYTE, readBytes } from '../../base/read-file.ts';
import type { Size } from '../../base/size.ts';
import type {
  Rectangle,
  Wallpaper,
  WallpaperPicture,
  WallpaperRequest,
} from '../../desktop/gnome-wallpaper.ts';
import { parseCssColour, parseThemeColour } from '../../palette/themes/colour-value.ts';
import { decodeWithGnome } from './gnome-decoder.ts';
import { slideAt, type Layer } from './slideshow.ts';

const LARGEST_FILE = 256 * MEBIBYTE;
const LARGEST_SLIDESHOW = 16 * MEBIBYTE;

/** It rejects with a message that names the file. */
export async function drawWallpaper(request: WallpaperRequest, now = new Date()): Promise<WallpaperPicture> {
  const { wallpaper, screen } = request;
  const data = shadedPixels(wallpaper, screen);
  const layers = wallpaper.uri === '' ? [] : await layersOf(pathOf(wallpaper.uri), now, screen);
  for (const layer of layers) await naming(layer.path, () => drawLayer(data, layer, request));
  return { ...screen, data };
}

async function naming<Result>(path: string, read: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await read();
  } catch (error) {
    const reason = problemsOf(error)[0]
      ?.message.replace('cannot read it: ', '')
      .split(/:? *(?:\n|$)/)[0];
    throw new Error(`cannot read the wallpaper ${path}: ${reason ?? ''}`, { cause: error });
  }
}

/** Scripts often set a bare path, or a URI with nothing escaped, and GNOME takes both. */
function pathOf(uri: string): string {
  if (uri.startsWith('/')) return uri;
  const path = /^file:(?:\/\/[^/]*)?(\/.*)/is.exec(uri)?.[1];
  if (path === undefined) throw new Error(`the wallpaper ${uri} is not a local file`);
  return path.replace(/(%[\da-f]{2})+/gi, (run) => Buffer.from(run.replaceAll('%', ''), 'hex').toString());
}

async function layersOf(path: string, now: Date, screen: Size): Promise<Layer[]> {
  if (!/\.xml$/i.test(path)) return [{ path, opacity: 1 }];
  const layers = await naming(path, () =>
    slideAt(decodeText(readBytes(path, LARGEST_SLIDESHOW)), now, screen),
  );
  return layers.map((layer) => ({ ...layer, path: resolve(dirname(path), layer.path) }));
}

function shadedPixels({ shading, colours }: Wallpaper, { width, height }: Size): Uint8Array {
  const [first = [], second = []] = colours.map(channelsOf);
  const data = new Uint8Array(4 * width * height).fill(255);
  for (let row = 0, at = 0; row < height; row++) {
    for (let x = 0; x < width; x++, at += 4) {
      const share =
        shading === 'horizontal' ? (x + 0.5) / width : shading === 'vertical' ? 1 - (row + 0.5) / height : 0;
      for (let channel = 0; channel < 3; channel++)
        data[at + channel] = mix(first[channel] ?? 0, second[channel] ?? 0, share);
    }
  }
  return data;
}

const channelsOf = (colour: string): number[] | undefined =>
  (parseThemeColour(colour) ?? parseCssColour(colour))?.map((channel) => 255 * channel);

const mix = (from: number, to: number, share: number): number => Math.round(from + (to - from) * share);

/** Where the whole picture goes, or one tile of it, from the screen's top left. */
function areaOf(picture: Size, { wallpaper: { fit }, screen, layout }: WallpaperRequest): Rectangle {
  const whole = { x: 0, y: 0, ...screen };
  if (fit === 'stretched') return whole;
  if (fit === 'spanned') return layout;
  const ratios = [screen.width / picture.width, screen.height / picture.height];
  const isTiled = fit === 'wallpaper';
  const scale =
    isTiled || fit === 'centered' ? 1 : fit === 'scaled' ? Math.min(...ratios) : Math.max(...ratios);
  const [width = 1, height = 1] = [picture.width, picture.height].map((side) =>
    Math.max(1, Math.round(side * scale)),
  );
  const box = isTiled ? layout : whole;
  return {
    x: box.x + Math.floor((box.width - width) / 2),
    y: box.y + Math.floor((box.height - height) / 2),
    width,
    height,
  };
}

function overlap({ x, y, width, height }: Rectangle, screen: Size): Rectangle {
  const [left, top] = [Math.max(0, x), Math.max(0, y)];
  return {
    x: left,
    y: top,
    width: Math.min(screen.width, x + width) - left,
    height: Math.min(screen.height, y + height) - top,
  };
}

async function openPicture(path: string): Promise<Sharp> {
  const bytes = readBytes(path, LARGEST_FILE);
  try {
    const image = sharp(bytes, { autoOrient: true, failOn: 'truncated' });
    // sharp reads the header of HEIC, but not its pixels.
    if ((await image.metadata()).compression !== 'hevc') return image;
  } catch {
    // It does not know the format.
  }
  const { data, width, height } = await decodeWithGnome(path);
  return sharp(data, { raw: { width, height, channels: 4 } });
}

async function drawLayer(
  target: Uint8Array,
  { path, opacity }: Layer,
  request: WallpaperRequest,
): Promise<void> {
  const { screen, wallpaper } = request;
  const image = await openPicture(path);
  const area = areaOf((await image.metadata()).autoOrient, request);
  const isTiled = wallpaper.fit === 'wallpaper';
  const part = isTiled ? area : overlap(area, screen);
  const source = await image
    .resize(area.width, area.height, { fit: 'fill' })
    .extract({ left: part.x - area.x, top: part.y - area.y, width: part.width, height: part.height })
    .toColourspace('srgb')
    .ensureAlpha()
    .raw({ depth: 'uchar' })
    .toBuffer();

  const covered = isTiled ? { x: 0, y: 0, ...screen } : part;
  const wrapped = (offset: number, length: number): number => ((offset % length) + length) % length;
  for (let y = covered.y; y < covered.y + covered.height; y++) {
    const row = wrapped(y - part.y, part.height) * part.width;
    for (let x = covered.x; x < covered.x + covered.width; x++) {
      const from = 4 * (row + wrapped(x - part.x, part.width));
      const to = 4 * ((screen.height - 1 - y) * screen.width + x);
      const share = (opacity * (source[from + 3] ?? 0)) / 255;
      for (let channel = 0; channel < 3; channel++)
        target[to + channel] = mix(target[to + channel] ?? 0, source[from + channel] ?? 0, share);
    }
  }
}
