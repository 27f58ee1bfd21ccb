import { join } from 'node:path';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { distribution } from '../../src/inputs/logo/distribution.ts';
import { loadLogo } from '../../src/inputs/logo/logo.ts';
import { markIn } from '../../src/inputs/logo/mark.ts';
import { filePicture, wordsPicture } from '../../src/inputs/logo/source.ts';
import { tempFolder } from '../support/temp-folder.ts';

const NONE = { text: '', file: '', font: '', ownColors: false };
const MARGIN = 64;
const load = (settings, files = {}) => {
  const home = tempFolder(files);
  return loadLogo(
    { ...NONE, ...settings, file: settings.file ? join(home, settings.file) : '' },
    { HOME: home, XDG_DATA_DIRS: home },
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

const markOf = async (content: string | Buffer) =>
  (await markIn(await filePicture('mark', Buffer.from(content))))!;
const disc = (canvas: string, style = '') =>
  `<svg ${canvas}><title>é</title><circle cx="1" cy="0.7" r="0.5" ${style}/></svg>`;
const DISC = disc('viewBox="0 0 2.4 1.4"');
const prefixed = (svg: string) =>
  svg.replace(/<(\/?)/g, '<$1ns0:').replace(' ', ' xmlns:ns0="http://www.w3.org/2000/svg" ');

test.each([
  ['in ISO-8859-1', () => Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${DISC}`, 'latin1')],
  ['in UTF-16', () => Buffer.from(`\ufeff<?xml version="1.0" encoding="UTF-16"?>${DISC}`, 'utf16le')],
  [
    'with a prefix, on white',
    () => prefixed(DISC.replace('<title', '<rect width="3" height="2" fill="#fff"/><title')),
  ],
  ['lost in a huge canvas', () => disc('width="20000" height="20000" viewBox="0 0 16 16"')],
  ['that is faint', () => disc('viewBox="0 0 2 2"', 'opacity="0.05"')],
  ['in a small PNG', () => sharp(Buffer.from(DISC)).resize(400).png().toBuffer()],
])('a disc %s is round, large and sharp', async (_, content) => {
  const mark = await markOf(await content());
  expect(shapeOf(mark)).toBeCloseTo(1, 1.5);
  expect(mark.width).toBeGreaterThan(1600);
  const row = [...mark.cover.subarray((mark.height >> 1) * mark.width).subarray(0, mark.width)];
  expect(row.filter((cover) => cover > 230).length).toBeGreaterThan(1480);
  expect(row.filter((cover) => cover > 25 && cover <= 230).length).toBeLessThanOrEqual(6);
});

test('a long mark has a texel for each pixel that it spans at 4K', async () => {
  expect((await markOf('█'.repeat(20))).width - 2 * MARGIN).toBeGreaterThan(0.76 * 3840);
});

test('its own colours come only when asked for, and black is a hole', async () => {
  const files = { art: '\x1b[38;2;255;128;0;48;5;21m▀▀\x1b[30m▀▀' };
  expect((await load({ file: 'art' }, files)).logo_colors).toBeUndefined();
  const { data, width, height } = (await load({ file: 'art', ownColors: true }, files)).logo_colors!;
  const colourAt = (x: number, y: number) => [
    ...data.subarray(4 * (Math.floor(y * height) * width + Math.floor(x * width))).subarray(0, 4),
  ];
  expect([colourAt(0.3, 0.7), colourAt(0.7, 0.7), colourAt(0.7, 0.3)]).toEqual([
    [255, 128, 0, 255],
    [0, 0, 0, 0],
    [0, 0, 255, 255],
  ]);
});

test.each([
  [['b/icons/hicolor/256x256/apps/kite.png', 'a/icons/hicolor/48x48/apps/kite.png', 'a/pixmaps/kite.png']],
  [['b/pixmaps/kite.svg', 'a/icons/hicolor/512x512/apps/kite.png']],
  [['.local/share/icons/hicolor/scalable/emblems/kite.svg', 'a/icons/hicolor/scalable/apps/kite.svg']],
  [[]],
])("the distribution's icon is the first of %j", (icons) => {
  const home = tempFolder({
    release: '# A comment\nNAME="Kite GNU/Linux"\nLOGO=\'kite\'\n',
    ...Object.fromEntries(icons.map((icon) => [icon, ''])),
  });
  const env = { HOME: home, XDG_DATA_DIRS: `${home}/a:${home}/b` };
  expect(distribution(env, [join(home, 'missing'), join(home, 'release')])).toEqual({
    name: 'Kite',
    icon: icons[0] && join(home, icons[0]),
  });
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
    expect((await usual.image.toBuffer()).equals(await bold.image.toBuffer())).toBe(true);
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
