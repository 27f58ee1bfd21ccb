// From what the user named to a picture of their mark.
import sharp, { type Sharp } from 'sharp';
import { Failure, headlineOf } from '../../base/problem.ts';
import { decodeText } from '../../base/read-file.ts';
import type { Size } from '../../base/size.ts';
import { drawText } from '../../base/system-text.ts';
import { textArtSvg } from './text-art.ts';

/** Pixels along the mark's longer side. */
export const LOGO_SIDE = 1536;
const BITMAP = /^(?:\x89PNG|\xff\xd8\xff|RIFF[^]{4}WEBP)/;
const SVG = /^\s*<[^]*<svg[\s>]|^\s*<svg[\s>]/;
/** Its lines are longer, so that the tracking does not wrap a word. */
const TITLE_STYLE = { font: 'Noto Serif,serif', tracking: 0.3, width: 4 * LOGO_SIDE };

export type LogoSource =
  { readonly text: string; readonly font: string } | { readonly file: string; readonly bytes: Buffer };

/** RGBA that is not premultiplied, top row first. */
export type Rgba = Size & { readonly data: Buffer };

export function wordsPicture(text: string, font: string): Promise<Rgba> {
  // A few words are drawn large. Many are drawn smaller, and wrapped.
  const size = Math.min(400, (1.5 * LOGO_SIDE) / Math.sqrt(2.5 * text.length));
  const style = { weight: 'Bold', size, width: 2 * LOGO_SIDE, align: 'centre', colour: '#ffffff' } as const;
  if (font) return drawText(text, { ...style, font });
  return drawText(text, isTitle(text) ? { ...style, ...TITLE_STYLE } : style);
}

/** A few words in Latin letters. Tracking would break a script that joins its letters, and scatter a long text. */
function isTitle(text: string): boolean {
  return /^[\p{Script=Latin}\p{P}\d\s]{1,40}$/u.test(text) && /\p{L}/u.test(text);
}

/** SVG, PNG, JPEG, WebP or text art, by its content. */
export async function filePicture(file: string, bytes: Buffer): Promise<Rgba> {
  try {
    if (BITMAP.test(bytes.toString('latin1', 0, 12))) return await rgbaOf(sharp(bytes, { autoOrient: true }));
    const text = decodeText(bytes);
    if (text.includes('\0')) throw new Error('it is not SVG, PNG, JPEG, WebP or text');
    return await rgbaOf(sharp(Buffer.from(SVG.test(text) ? text.trimStart() : textArtSvg(text))));
  } catch (error) {
    throw Failure.at(file, undefined, `cannot use it as a logo: ${headlineOf(error)}`);
  }
}

async function rgbaOf(image: Sharp): Promise<Rgba> {
  const sized = image.resize(LOGO_SIDE, LOGO_SIDE, { fit: 'inside' }).toColourspace('srgb').ensureAlpha();
  const { data, info } = await sized.raw({ depth: 'uchar' }).toBuffer({ resolveWithObject: true });
  return { width: info.width, height: info.height, data };
}
