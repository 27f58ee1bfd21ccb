// From what the user named to a picture of their mark, which can be drawn at any size.
import sharp, { type Sharp } from 'sharp';
import { decodeText } from '../../base/read-file.ts';
import type { Size } from '../../base/size.ts';
import { drawText } from '../../base/system-text.ts';

const BITMAP = /^(?:\x89PNG|\xff\xd8\xff|RIFF[^]{4}WEBP)/;
const SVG_ROOT = /^\s*(?:<[^]*?)??<(?:[\w.-]+:)?svg(?=[\s>])([^>]*)/;
/** Pixels along a side. libvips draws no SVG past 32767. */
const LARGEST_SVG = 32_000;
/** The same for one inside another, which is drawn whole however little of it is wanted. */
const LARGEST_INNER_SVG = 6000;
/** By CSS. It gives the size of lengths such as `12pt`. */
const SVG_DPI = 96;
/** Words are wrapped at this many pixels. */
const LINE_LENGTH = 6144;
/** Its lines are longer, so that the tracking does not wrap a word. */
const TITLE_STYLE = { font: 'Noto Serif,serif', tracking: 0.3, width: 2 * LINE_LENGTH };

/** Its size is the largest at which it still gains detail. */
export interface Picture extends Size {
  readonly image: Sharp;
  readonly isBitmap: boolean;
}

export async function wordsPicture(text: string, font: string): Promise<Picture> {
  // A few words are drawn large. Many are drawn smaller, and wrapped.
  const size = Math.min(800, (0.75 * LINE_LENGTH) / Math.sqrt(2.5 * text.length));
  const style = { weight: 'Bold', size, width: LINE_LENGTH, align: 'centre', colour: '#ffffff' } as const;
  const face = font ? { font } : isTitle(text) ? TITLE_STYLE : {};
  const { data, width, height } = await drawText(text, { ...style, ...face });
  return { image: sharp(data, { raw: { width, height, channels: 4 } }), width, height, isBitmap: true };
}

/** A few words in Latin letters. Tracking would break a script that joins its letters, and scatter a long text. */
function isTitle(text: string): boolean {
  return /^[\p{Script=Latin}\p{P}\d\s]{1,40}$/u.test(text) && /\p{L}/u.test(text);
}

/** SVG, PNG, JPEG, WebP or text art, by its content. */
export async function filePicture(file: string, bytes: Buffer): Promise<Picture> {
  if (BITMAP.test(bytes.toString('latin1', 0, 12))) {
    const image = sharp(bytes, { autoOrient: true });
    return { image, ...(await image.metadata()).autoOrient, isBitmap: true };
  }
  const svgAttributes = SVG_ROOT.exec(decodeText(bytes))?.[1];
  if (svgAttributes === undefined) {
    const { textArtSvg } = await import('./text-art/text-art.ts');
    return svgPicture(Buffer.from(await textArtSvg(file, bytes)), LARGEST_SVG);
  }
  // libvips hands librsvg only a file with these very bytes, which UTF-16 and most prefixes lack.
  return bytes.includes('<svg') ? svgPicture(bytes, LARGEST_SVG) : innerSvgPicture(bytes, svgAttributes);
}

/** Embeds the file in an SVG of the same shape, so that librsvg still reads its bytes. */
async function innerSvgPicture(bytes: Buffer, rootAttributes: string): Promise<Picture> {
  const size = rootAttributes.match(/\s(?:width|height|viewBox)\s*=\s*(["']).*?\1/g)?.join('') ?? '';
  const { width, height } = await svgPicture(Buffer.from(`<svg${size}/>`), LARGEST_INNER_SVG);
  const inner = `<image width="100%" height="100%" href="data:image/svg+xml;base64,${bytes.toString('base64')}"/>`;
  return svgPicture(
    Buffer.from(`<svg width="${width}" height="${height}">${inner}</svg>`),
    LARGEST_INNER_SVG,
  );
}

async function svgPicture(bytes: Buffer, longerSide: number): Promise<Picture> {
  // It is never drawn at the size of its canvas, so that needs no limit.
  const at = (density: number): Sharp => sharp(bytes, { limitInputPixels: false, density });
  const rounded = await at(SVG_DPI).metadata();
  // A small canvas is measured again, larger, or rounding would change its shape.
  const zoom = Math.ceil(1000 / Math.max(rounded.width, rounded.height));
  const { width, height } = zoom > 1 ? await at(zoom * SVG_DPI).metadata() : rounded;
  const scale = longerSide / Math.max(width, height);
  return { image: at(SVG_DPI), width: scale * width, height: scale * height, isBitmap: false };
}
