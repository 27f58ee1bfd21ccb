import sharp from 'sharp';
import { expect, test } from 'vitest';
import { cellsOf } from '../../src/inputs/logo/text-art/cells.ts';
import { terminalText } from '../../src/inputs/logo/text-art/terminal-text.ts';
import { textArtSvg } from '../../src/inputs/logo/text-art/text-art.ts';

const bytes = (text: string) => Buffer.from(text, 'latin1');
const cellsIn = async (file: string, content: string | Buffer) =>
  cellsOf(await terminalText(file, Buffer.from(content)));

function withSauce(art: string, { dataType = 1, columns = 80, flags = 0, font = '' } = {}): Buffer {
  const record = Buffer.alloc(128);
  record.write('SAUCE00A title');
  record.set([dataType, 1], 94);
  record.writeUint16LE(columns, 96);
  record[105] = flags;
  record.write(font, 106);
  return Buffer.concat([bytes(`${art}\x1aCOMNTa comment`), record]);
}

/** Rows joined by `|`, with `_` for a cell that has only a background. */
async function screenOf(file: string, content: string | Buffer): Promise<string> {
  const rows: string[][] = [];
  for (const { row, column, character } of await cellsIn(file, content))
    (rows[row] ??= [])[column] = character || '_';
  return Array.from(rows, (row = []) => Array.from(row, (cell = ' ') => cell).join('')).join('|');
}

test.each([
  ["fastfetch's marks", 'a.txt', '$1/$2.$$$$.\n$$1$3$P', '/.$$.|$1$P'],
  ["neofetch's marks", 'a.txt', '${c1}/$$${c2}\\\\_\\\n${c1}x', '/$$\\_\\|x'],
  ['dollars with no marks', 'a.txt', 'd$$$$1b', 'd$$$$1b'],
  ['code page 437', 'A.NFO', bytes('\xc9\xcd\xbb\r\n\xb0\x03\0\xdb'), '╔═╗|░♥ █'],
  ['UTF-8 under a DOS name', 'a.ans', '\ufeff╔═╗', '╔═╗'],
  ['UTF-16', 'a.txt', Buffer.from('\ufeff╔═╗\r\n█', 'utf16le'), '╔═╗|█'],
  ['an end-of-file mark', 'a.ans', 'ab\r\n\x1acd', 'ab'],
  ["SAUCE's width", 'a', withSauce('\xdbbcde', { columns: 3 }), '█bc|de'],
  ['a move after a full line', 'a', withSauce('abc\x1b[1Cdef\r\ng', { columns: 3 }), 'abc| de|f|g'],
  ['a line break after a full line', 'a', withSauce('abc\r\nd', { columns: 3 }), 'abc||d'],
  ["SAUCE's code page", 'a', withSauce('\x80', { font: 'IBM VGA 866' }), 'А'],
  ["an Amiga's font", 'a', withSauce('\xaf', { font: 'Amiga Topaz 2+' }), '¯'],
  ["DOS's 80 columns", 'a.ans', bytes('\x1b[79C\xdb\x1b[79Cab'), `${' '.repeat(79)}█|${' '.repeat(79)}a|b`],
  ['wider rows that each end', 'a.ans', bytes('\x1b[99C\xdb\r\na'), `${' '.repeat(99)}█|a`],
  ['clearing the screen', 'a', withSauce('ab\r\n\x1b[2Jc'), 'c'],
  ['cursor movement', 'a', 'a\x1b[2Cb\x1b[s\n\nc\x1b[ud\x1b[2;2He\x1b[Af', 'a fbd| e|c'],
  ['backgrounds', 'a', '\x1b[47m  \x1b[40m \x1b[0;7m \x1b[m ', '__ _'],
  ['wide characters and tabs', 'a', '山😀e\u0301\tx', '山 😀 e\u0301   x'],
])('%s: the right cells are filled', async (_, file, content, screen) => {
  expect(await screenOf(file, content)).toBe(screen);
});

test.each([
  ['\x1b[1;31;44mx', [0xff0000, 0x0000ee]],
  ['\x1b[38;5;208;48;5;244mx', [0xff8700, 0x808080]],
  ['\x1b[7;38;2;1;2;3mx', [0, 0x010203]],
  [withSauce('\x1b[5;33;44mx'), [0xaa5500, 0x0000aa]],
  [withSauce('\x1b[5;33;44mx', { flags: 1 }), [0xaa5500, 0x5555ff]],
  [withSauce('\x1b[1;1;2;3t\x1b[0;4;5;6tx'), [0x010203, 0x040506]],
])('case %# has its foreground and background', async (content, colours) => {
  const [{ foreground, background }] = await cellsIn('a', content);
  expect([foreground, background]).toEqual(colours);
});

test('each colour mark has a shade of its own, and the art starts in the first', async () => {
  const cells = await cellsIn('a', 'xx$1x$2x$3x$4x$5x$6x$7x$8x$9x');
  expect(new Set(cells.map(({ foreground }) => foreground)).size).toBe(9);
});

test.each([
  ['▚', '#.|.#'],
  ['▟', '.#|##'],
  ['░', '#'],
  ['\u{1fb15}', '##|#.|#.'],
  ['\u{1fb3b}', '.#|##|##'],
  ['\u{1cd00}', '..|#.|..|..'],
  ['\u{1cde5}', '.#|##|##|##'],
  ['\u{1fb40}', '..|#.'],
  ['⢣', '#.|#.|.#|.#'],
  ['┌', '...|.##|.#.'],
  ['╦', '.....|.....|.....|.....|#####|.....|##.##|.#.#.|.#.#.|.#.#.|.#.#.'],
  ['\x1b[31;44m▀', '#|#'],
  ['\x1b[30;44m▀', '.|#'],
])('%j covers %s, with no font', async (art, expected) => {
  const svg = await textArtSvg('a', Buffer.from(art));
  const { data, info } = await sharp(Buffer.from(svg)).raw().toBuffer({ resolveWithObject: true });
  const middles = (count: number, length: number) =>
    Array.from({ length: count }, (_, part) => Math.floor(((part + 0.5) * length) / count));
  const rows = expected.split('|');
  const drawn = middles(rows.length, 48).map((y) =>
    middles(rows[0].length, 24)
      .map((x) => (data[4 * (y * info.width + x) + 3] > 128 ? '#' : '.'))
      .join(''),
  );
  expect(drawn.join('|')).toBe(expected);
  expect(svg).not.toContain('<text');
});

test('400 columns and 400 rows are read whole', async () => {
  expect(await cellsIn('a', `${'x\n'.repeat(399)}${'x'.repeat(400)}\n\n`)).toHaveLength(799);
});

test.each([
  ['a long line', 'x'.repeat(401), 'at most 400 columns'],
  ['a far indent', `${' '.repeat(500)}x`, 'at most 400 columns'],
  ['many lines', 'x\n'.repeat(401), 'and 400 rows'],
  ['XBin', withSauce('x', { dataType: 6 }), 'neither ASCII nor ANSI'],
])('%s is refused with the reason', async (_, content, reason) => {
  await expect(cellsIn('a', content)).rejects.toThrow(reason);
});
