// From a file of text art to what a terminal must be sent to show it.
/* eslint-disable no-control-regex -- they are what is sought */
import { isUtf8 } from 'node:buffer';
import { decodeText } from '../../../base/read-file.ts';
import { plainText } from '../../../base/system-text.ts';
import { sauceOf } from './sauce.ts';

const DOS_NAME = /\.(?:ans|asc|diz|nfo)$/i;
const DOS_COLUMNS = 80;
/** In an .ans file with no SAUCE record, a longer line is several rows. */
const WIDEST_SINGLE_ROW = 140;
const END_OF_FILE = '\x1a';
/** What a PC shows for the bytes 0 to 31. */
const DOS_SYMBOLS = ' ☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼';
/**
 * Of 255, for the colour marks 1 to 9. Their real colours are in fastfetch and neofetch, not in the file.
 * The second is often white there.
 */
const MARK_GREYS = [200, 255, 228, 172, 242, 186, 214, 158, 144];

export interface TerminalText {
  readonly text: string;
  /** Lines wrap at this width. With none, they do not wrap. */
  readonly columns?: number | undefined;
  /** Whether it is meant for a PC's 16 colours. */
  readonly isDos?: boolean;
  readonly blinkIsBrightBackground?: boolean;
}

export async function terminalText(file: string, bytes: Buffer): Promise<TerminalText> {
  const sauce = sauceOf(bytes);
  if (!sauce && !DOS_NAME.test(file)) return { text: plainArt(bytes) };
  const content = beforeEndOfFile(sauce?.content ?? bytes);
  // Today's tools write UTF-8 under the same names, and for a terminal of any width.
  if (!sauce && isUtf8(content)) return { text: plainArt(content) };
  const text = withStandardCodes(
    isUtf8(content) ? decodeText(content) : await decodeDos(content, sauce?.font),
  );
  const usualColumns = /\.ans$/i.test(file) && reliesOnWrapping(text) ? DOS_COLUMNS : undefined;
  return {
    text,
    columns: sauce && sauce.columns > 0 ? sauce.columns : usualColumns,
    isDos: true,
    blinkIsBrightBackground: sauce?.blinkIsBrightBackground ?? false,
  };
}

function beforeEndOfFile(bytes: Buffer): Buffer {
  const end = bytes.indexOf(END_OF_FILE);
  return end < 0 ? bytes : bytes.subarray(0, end);
}

/**
 * DOS's editors write no line break after a full row, so rows run together, or they break a row and move back up to it.
 * Art for a terminal ends every row, and may be somewhat wider than 80.
 */
function reliesOnWrapping(text: string): boolean {
  const widthOf = (line: string): number =>
    Array.from(line.matchAll(/\x1b\[(\d+)C/g)).reduce(
      (sum, [, skipped]) => sum + Number(skipped),
      plainText(line).length,
    );
  return text.includes('\n\x1b[A') || text.split('\n').some((line) => widthOf(line) > WIDEST_SINGLE_ROW);
}

function plainArt(bytes: Buffer): string {
  const text = decodeText(bytes);
  if (text.includes('\0')) throw new Error('it is not SVG, PNG, JPEG, WebP or text');
  return withoutColourMarks(text);
}

/**
 * neofetch's marks are like `${c1}`, and fastfetch's like `$1`. Both start in colour 1.
 * Each program has its own escapes, which count only in a file that has its marks.
 */
function withoutColourMarks(text: string): string {
  const grey = (mark: string): string => `\x1b[38;2${`;${MARK_GREYS[Number(mark) - 1]}`.repeat(3)}m`;
  if (/\$\{c[1-9]\}/.test(text))
    return `\${c1}${text}`
      .replace(/\\(\\|e(?=\[)|033)/g, (_, escaped: string) => (escaped === '\\' ? '\\' : '\x1b'))
      .replace(/\$\{c([1-9])\}/g, (_, mark: string) => grey(mark));
  if (/\$[1-9]/.test(text.replaceAll('$$', '')))
    return `$1${text}`
      .replace(/\$([$1-9])/g, (_, mark: string) => (mark === '$' ? '$' : grey(mark)))
      .replaceAll('\t', '    ');
  return text;
}

/** Code page 437, unless SAUCE's font has another. */
async function decodeDos(bytes: Buffer, font = ''): Promise<string> {
  const { default: iconv } = await import('iconv-lite');
  const encoding = font.startsWith('Amiga') ? 'latin1' : `cp${/ (\d{3})$/.exec(font)?.[1] ?? 437}`;
  return iconv
    .decode(bytes, encoding)
    .replace(/(?![\t\n\r\x1b])[\0-\x1f]/g, (control) => DOS_SYMBOLS.charAt(control.charCodeAt(0)))
    .replaceAll('\x7f', '⌂');
}

/** On DOS, clearing the screen also moves the cursor home. The codes that end in `t` are PabloDraw's 24-bit colours. */
function withStandardCodes(text: string): string {
  return text
    .replaceAll('\x1b[2J', '$&\x1b[H')
    .replace(/\x1b\[([01])((?:;\d+){3})t/g, (_, layer, rgb) => `\x1b[${layer === '1' ? 38 : 48};2${rgb}m`);
}
