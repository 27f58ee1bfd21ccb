// Plays text art in a terminal emulator, and reads the screen.
import { Unicode11Addon } from '@xterm/addon-unicode11';
import xterm, { type IBufferCell, type Terminal } from '@xterm/headless';
import type { TerminalText } from './terminal-text.ts';

const [MAX_COLUMNS, MAX_ROWS] = [400, 400];

/** 0xRRGGBB. */
export type Colour = number;

const VGA_COLOURS = [
  0x000000, 0xaa0000, 0x00aa00, 0xaa5500, 0x0000aa, 0xaa00aa, 0x00aaaa, 0xaaaaaa, 0x555555, 0xff5555,
  0x55ff55, 0xffff55, 0x5555ff, 0xff55ff, 0x55ffff, 0xffffff,
];
const XTERM_COLOURS = [
  0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5, 0x7f7f7f, 0xff0000,
  0x00ff00, 0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff,
];

export interface Cell {
  readonly column: number;
  readonly row: number;
  /** Empty if only the background shows. */
  readonly character: string;
  readonly foreground: Colour;
  readonly background: Colour;
}

/** The cells that have a character or a background other than black. */
export async function cellsOf(art: TerminalText): Promise<Cell[]> {
  if ((art.columns ?? 0) > MAX_COLUMNS) throw tooLarge();
  const terminal = new xterm.Terminal({
    // Art that reaches the spare column or the scrollback is too large.
    cols: art.columns ?? MAX_COLUMNS + 1,
    rows: MAX_ROWS,
    scrollback: 1,
    convertEol: true,
    allowProposedApi: true,
    logLevel: 'off',
  });
  // For the widths of emoji.
  terminal.loadAddon(new Unicode11Addon());
  terminal.unicode.activeVersion = '11';
  await play(terminal, art.text.replace(/(?<![\r\n])[\r\n]+$/, ''));
  const screen = terminal.buffer.active;
  const cell = screen.getNullCell();
  const cells: Cell[] = [];
  for (let row = 0; row < MAX_ROWS; row++) {
    const line = screen.getLine(row);
    for (let column = 0; line?.getCell(column, cell); column++) {
      const character = cell.isInvisible() ? '' : cell.getChars().trim();
      const colours = coloursOf(cell, art);
      if (character || colours.background !== 0) cells.push({ column, row, character, ...colours });
    }
  }
  const hasWrapped = (row: number): boolean => art.columns === undefined && !!screen.getLine(row)?.isWrapped;
  const isTooWide = cells.some(({ column, row, character }) =>
    character ? column >= MAX_COLUMNS || hasWrapped(row) : false,
  );
  if (screen.baseY > 0 || isTooWide) throw tooLarge();
  return cells;
}

function tooLarge(): Error {
  return new Error(`text art can have at most ${MAX_COLUMNS} columns and ${MAX_ROWS} rows`);
}

/** DOS wraps as soon as a line is full, where the emulator would wait for another character. */
function play(terminal: Terminal, text: string): Promise<void> {
  // eslint-disable-next-line no-control-regex -- a piece starts wherever the cursor may be moved
  const pieces = text.matchAll(/[^][^\x1b\r\n]*/g);
  return new Promise((resolve) => {
    // A write from a callback is parsed at once. One after an `await` would wait for a timer.
    const writeNext = (): void => {
      const piece = pieces.next();
      const { cursorX, baseY } = terminal.buffer.active;
      if (piece.done || baseY > 0) resolve();
      else terminal.write((cursorX >= terminal.cols ? '\n' : '') + piece.value[0], writeNext);
    };
    writeNext();
  });
}

function coloursOf(cell: IBufferCell, art: TerminalText): Pick<Cell, 'foreground' | 'background'> {
  const sixteen = art.isDos ? VGA_COLOURS : XTERM_COLOURS;
  const numbered = (index: number, isBright: unknown): Colour =>
    sixteen[isBright && index < 8 ? index + 8 : index] ?? extendedColour(index);
  const [front, back] = [cell.getFgColor(), cell.getBgColor()];
  const foreground = cell.isFgRGB() ? front : numbered(cell.isFgDefault() ? 7 : front, cell.isBold());
  const background = cell.isBgRGB()
    ? back
    : numbered(cell.isBgDefault() ? 0 : back, art.blinkIsBrightBackground && cell.isBlink());
  return cell.isInverse() ? { foreground: background, background: foreground } : { foreground, background };
}

/** Of the 256 colours, 16 to 231 are a cube of six levels, and the rest are greys. */
function extendedColour(index: number): Colour {
  if (index >= 232) return 0x010101 * (8 + 10 * (index - 232));
  return [36, 6, 1].reduce((colour, place) => {
    const level = Math.floor((index - 16) / place) % 6;
    return 256 * colour + (level === 0 ? 0 : 55 + 40 * level);
  }, 0);
}
