import { join } from 'node:path';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { loadLogo } from '../../src/inputs/logo/logo.ts';
import { wordsPicture } from '../../src/inputs/logo/source.ts';
import { tempFolder } from '../support/temp-folder.ts';

const NONE = { text: '', file: '', font: '' };
const MARGIN = 64;
const load = (settings, files = {}) => {
  const home = tempFolder(files);
  return loadLogo(
    { ...NONE, ...settings, file: settings.file ? join(home, settings.file) : '' },
    { HOME: home },
  );
};
const shapeOf = ({ width, height }) => (width - 2 * MARGIN) / (height - 2 * MARGIN);

/** Whether each quarter is covered, in reading order. */
const quarters = ({ data, width, height }) =>
  [
    [0.3, 0.7],
    [0.7, 0.7],
    [0.3, 0.3],
    [0.7, 0.3],
  ].map(([x, y]) => data[4 * (Math.floor(y * height) * width + Math.floor(x * width))] > 200);

const ELL = '<svg width="40" height="40"><path d="M10 10h10v10h10v10h-20z"/></svg>';

test.each([
  ['SVG', async () => `<?xml version="1.0"?>\n${ELL}`],
  ['a PNG with alpha', () => sharp(Buffer.from(ELL)).png().toBuffer()],
  ['black on white', () => sharp(Buffer.from(ELL)).flatten({ background: '#fff' }).png().toBuffer()],
  ["text art, with a terminal's colours", async () => '\r\n  \x1b[31m██\x1b[0m\r\n  ████\r\n'],
])('%s stands upright, cut to the mark', async (_, content) => {
  const { logo } = await load({ file: 'mark' }, { mark: await content() });
  expect(shapeOf(logo)).toBeCloseTo(1, 1);
  expect(quarters(logo)).toEqual([true, false, true, true]);
});

test('block letters meet with no seam, and any run of points lies evenly on the mark', async () => {
  const { logo, logo_points } = await load({ file: 'art' }, { art: '█▄\n██' });
  const cover = (x: number, y: number) => logo.data[4 * (Math.floor(y) * logo.width + Math.floor(x))];
  const row = Array.from({ length: logo.width - 2 * MARGIN - 20 }, (_, x) =>
    cover(MARGIN + 10 + x, logo.height / 2),
  );
  expect(Math.min(...row)).toBeGreaterThan(245);
  const points = new DataView(new Uint8Array(logo_points.data).buffer);
  const some = Array.from({ length: 2000 }, (_, index) => [
    points.getUint16(4 * index) / 0xffff,
    points.getUint16(4 * index + 2) / 0xffff,
  ]);
  expect(some.filter(([x, y]) => cover(x * logo.width, y * logo.height) === 0)).toEqual([]);
  expect(some.filter(([x]) => x < 0.5).length / some.length).toBeCloseTo(4 / 7, 1);
});

test('words are never markup', async () => {
  const [plain, tagged] = await Promise.all(['M', '<b>M</b> &'].map((text) => load({ text })));
  expect(shapeOf(tagged.logo)).toBeGreaterThan(4 * shapeOf(plain.logo));
});

test('a few Latin words are widely spaced, unless a font is named', async () => {
  const [title, named] = await Promise.all(
    ['', 'Noto Serif,serif'].map((font) => load({ text: 'HOME', font })),
  );
  expect(shapeOf(title.logo)).toBeGreaterThan(1.2 * shapeOf(named.logo));
});

test.each(['مرحبا', 'Привет', '(-_-)', 'A text that is much too long to be set as a title'])(
  '%s is bold, with its usual spacing',
  async (text) => {
    const fonts = ['', 'Inter,Adwaita Sans,Noto Sans,sans-serif Bold'];
    const [usual, bold] = await Promise.all(fonts.map((font) => wordsPicture(text, font)));
    expect(usual.data.equals(bold.data)).toBe(true);
  },
);

test("with nothing named it is Omarchy's branding, else a word", async () => {
  expect(shapeOf((await load({}, { '.config/omarchy/branding/screensaver.txt': '▌█' })).logo)).toBeCloseTo(
    1,
    1,
  );
  expect(shapeOf((await load({})).logo)).toBeGreaterThan(2);
});

test.each([
  [{}, 'no such file'],
  [{ mark: ' \n' }, 'nothing to see'],
  [{ mark: '<svg broken' }, 'cannot use it as a logo'],
  [{ mark: 'PK\x03\x04\0\0' }, 'it is not SVG, PNG, JPEG, WebP or text'],
])('%j is refused with the reason', async (files, reason) => {
  await expect(load({ file: 'mark' }, files)).rejects.toThrow(reason);
});
