// Text in the system's fonts, in any script.
import sharp from 'sharp';
import type { Size } from './size.ts';

/** As a Pango family list. The first that is installed is used. */
const USUAL_FAMILIES = 'Inter,Adwaita Sans,Noto Sans,sans-serif';
/** In a pixel. */
const PANGO_UNITS = 1024;
/* eslint-disable no-control-regex -- they are what is sought */
/** By ECMA-48. The end of the text may cut any of them short. */
const TERMINAL_CODES = new RegExp(
  [
    // Colours and the cursor.
    /\x1b\[[0-?]*[ -/]*[@-~]?/,
    // Titles, links and pictures.
    /\x1b[\]PX^_][^\x07\x1b]*/,
    // Character sets, resets, and the end of a title.
    /\x1b[ -/]*[0-~]?/,
    // A character that is printed over, for bold or an underline.
    /.\x08/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gu',
);
/* eslint-enable no-control-regex */

/** RGBA that is not premultiplied. */
export interface Ink extends Size {
  readonly data: Buffer;
}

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

/** Without a terminal's escape codes, and without control characters other than the line break and the tab. */
export function plainText(text: string): string {
  return text
    .replace(TERMINAL_CODES, '')
    .replace(/\r\n?/g, '\n')
    .replace(/[^\P{Cc}\n\t]|[\p{Cs}\uFFFE\uFFFF]/gu, '');
}

/** For XML and for Pango. */
export const escapeMarkup = (text: string): string =>
  text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** Top row first, and cut to the ink. It rejects if there is none. */
export const drawText = (text: string, style: TextStyle): Promise<Ink> =>
  drawMarkup(escapeMarkup(plainText(text)), style);

/** The same for Pango's markup. */
export async function drawMarkup(markup: string, style: TextStyle): Promise<Ink> {
  const { font, weight, size, tracking, width, align, colour } = style;
  const spacing = tracking ? ` letter_spacing="${Math.round(PANGO_UNITS * tracking * size)}"` : '';
  const { data, info } = await sharp({
    text: {
      text: `<span foreground="${colour}" font_features="tnum"${spacing}>${markup}</span>`,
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
