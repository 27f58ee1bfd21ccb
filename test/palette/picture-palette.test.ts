import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { dominantColours } from '../../src/palette/cluster.ts';
import { openPaletteLibrary } from '../../src/palette/library.ts';
import { hueTurn, toOklch } from '../../src/palette/oklch.ts';
import { picturePalette } from '../../src/palette/picture-palette.ts';
import { samplePalette } from '../../src/palette/ramp.ts';
import { tempFolder } from '../support/temp-folder.ts';

function paint(width, height, colourAt) {
  const pixels = Array.from({ length: width * height }, (_, n) => colourAt(n % width, Math.floor(n / width)));
  return sharp(Buffer.from(pixels.flat()), { raw: { width, height, channels: pixels[0].length } });
}

const [ORANGE, PURPLE] = [
  [240, 120, 30],
  [110, 50, 200],
];
const hueOf = (colour) => toOklch(colour.map((byte) => byte / 255)).h;
const poster = () => paint(100, 100, (x) => (x < 8 ? ORANGE : x < 20 ? PURPLE : [30, 30, 30]));

test.each([
  ['a.png', 'png'],
  ['a.JPG', 'jpeg'],
  ['a.webp', 'webp'],
  ['wallpaper', 'png'],
])('%s is slow, and gives its vivid colours and not its grey ground', async (name, format) => {
  const path = join(tempFolder({ [name]: await poster().toFormat(format).toBuffer() }), name);
  const library = openPaletteLibrary();
  expect(library.isSlow(path)).toBe(true);
  const [first, last] = samplePalette(await library.load(path), 2).map(toOklch);
  expect(Math.abs(hueTurn(first.h, hueOf(PURPLE)))).toBeLessThan(15);
  expect(Math.abs(hueTurn(last.h, hueOf(ORANGE)))).toBeLessThan(15);
});

test("a picture's accents are its two most dominant hues", async () => {
  const picture = paint(100, 100, (x) => (x < 30 ? ORANGE : x < 40 ? PURPLE : [30, 30, 30]));
  const { roles, themeShare } = await picturePalette('', await picture.png().toBuffer());
  expect(Math.abs(hueTurn(toOklch(roles.accent).h, hueOf(ORANGE)))).toBeLessThan(10);
  expect(Math.abs(hueTurn(toOklch(roles.second_accent).h, hueOf(PURPLE)))).toBeLessThan(10);
  expect(themeShare).toBe(1);
});

test("a lut is its picture's first row, and both files are watched", async () => {
  const png = await paint(256, 200, (x, y) => (y === 0 ? [x, 0, 255 - x] : [0, 255, 0]))
    .png()
    .toBuffer();
  const folder = tempFolder({ 'ramps/a.png': png, 'mine.toml': 'type = "lut"\npath = "ramps/a.png"' });
  const library = openPaletteLibrary({ folders: [folder] });
  expect([...(await library.load('mine')).ramp.slice(40, 44)]).toEqual([10, 0, 245, 255]);
  expect(library.watchedPaths('mine')).toEqual([join(folder, 'mine.toml'), join(folder, 'ramps/a.png')]);
});

test('a thin strip is a ramp, even in 16-bit grey', async () => {
  const strip = paint(64, 1, (x) => [x < 32 ? 255 : 0]).toColourspace('grey16');
  const ends = samplePalette(await picturePalette('strip', await strip.png().toBuffer()), 2);
  expect(ends.flat()).toEqual([1, 1, 1, 0, 0, 0]);
});

test('a picture that is corrupt, empty or too large is refused', async () => {
  const png = await poster().png().toBuffer();
  await expect(picturePalette('cut', png.subarray(0, 60))).rejects.toThrow(
    /^cut: cannot use it as a picture/,
  );
  const clear = await paint(8, 8, () => [9, 9, 9, 0])
    .png()
    .toBuffer();
  await expect(picturePalette('clear', clear)).rejects.toThrow('wholly transparent');
  // The header's width and height, then its checksum.
  for (const offset of [16, 20]) png.writeUInt32BE(20_000, offset);
  png.writeUInt32BE(crc32(png.subarray(12, 29)), 29);
  await expect(picturePalette('huge', png)).rejects.toThrow('over the limit of 150 megapixels');
});

test('clustering lets the event loop turn', async () => {
  const clustering = dominantColours(new Uint8Array(400).fill(200));
  expect(await Promise.race([clustering, new Promise((done) => setImmediate(done, 'turned'))])).toBe(
    'turned',
  );
});
