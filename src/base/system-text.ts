// Text in the system's fonts, in any script.
import sharp from 'sharp';
import type { Size } from './size.ts';

/** As a Pango family list. The first that is installed is used. */
const USUAL_FAMILIES = 'Inter,Adwaita Sans,Noto Sans,sans-serif';
/** In a pixel. */
const PANGO_UNITS = 1024;
// eslint-disable-next-line no-control-regex -- they are what is sought
const TERMINAL_CODES = /\x1b(\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b]*(\x07|\x1b\\))/g;

export interface TextStyle {
  /** Pango's name for it, such as `Noto Serif Italic`. */
  readonly font?: string | undefined;
  /** For the usual font, such as `Light`. */
  readonly weight: string;
  /** Pixels to the em. */
  readonly size: number;
  /** Extra space between letters, in ems. */
  readonly tracking?: number;
  /** Longer lines are wrapped. */
  readonly width: number;
  readonly align: 'left' | 'centre' | 'right';
  /** `#rrggbb`. Emoji keep their own. */
  readonly colour: string;
}

/** Without a terminal's codes for colour, and without control characters other than the line break and the tab. */
export function plainText(text: string): string {
  return text
    .replace(TERMINAL_CODES, '')
    .replace(/\r\n?/g, '\n')
    .replace(/[^\P{Cc}\n\t]|[\p{Cs}\uFFFE\uFFFF]/gu, '');
}

/** For XML and for Pango. */
export const escapeMarkup = (text: string): string =>
  text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** RGBA that is not premultiplied, top row first, cut to the ink. It rejects if there is none. */
export async function drawText(text: string, style: TextStyle): Promise<Size & { readonly data: Buffer }> {
  const { font, weight, size, tracking, width, align, colour } = style;
  const spacing = tracking ? ` letter_spacing="${Math.round(PANGO_UNITS * tracking * size)}"` : '';
  const { data, info } = await sharp({
    text: {
      text: `<span foreground="${colour}" font_features="tnum"${spacing}>${escapeMarkup(plainText(text))}</span>`,
      font: `${font ?? `${USUAL_FAMILIES} ${weight}`} ${Math.round(size)}px`,
      width: Math.round(width),
      wrap: 'word-char',
      align,
      rgba: true,
    },
  })
    .raw()
    .toBuffer({ resolveWithObject: true });
  return { width: info.width, height: info.height, data };
}
