import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import fc from 'fast-check';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { idOf, PhotoDeck } from '../../src/inputs/photos/deck.ts';
import { decodePhoto } from '../../src/inputs/photos/decode.ts';
import { viewOf } from '../../src/inputs/photos/framing.ts';
import { Slideshow } from '../../src/inputs/photos/slideshow.ts';
import { blankInputs } from '../../src/render/frame-inputs.ts';
import { tempFolder } from '../support/temp-folder.ts';

const screen = { width: 160, height: 90 };

describe('the deck', () => {
  const folderOf = (names: string[]) => tempFolder(Object.fromEntries(names.map((name) => [name, ''])));
  async function dealt(deck: PhotoDeck, count: number, read = async (path: string) => basename(path)) {
    const names = [];
    while (names.length < count) names.push(await deck.deal(read));
    return names;
  }

  test('finds each picture once, through nesting, links, loops and any names, and passes over strays', async () => {
    const top = folderOf([
      'a.JPG',
      'x/y/b [1].jpeg',
      'x/c.Tif',
      'x/no extension',
      'notes.txt',
      '.thumbnails/t.png',
      '._a.JPG',
      'p.HEIC',
    ]);
    symlinkSync(folderOf(['d.avif']), join(top, 'elsewhere'));
    symlinkSync(top, join(top, 'x/loop'));
    symlinkSync(join(top, 'a.JPG'), join(top, 'again.jpg'));
    symlinkSync('self.jpg', join(top, 'self.jpg'));
    symlinkSync('gone', join(top, 'dangling.jpg'));
    mkdirSync(join(top, 'folder.jpg'));
    writeFileSync(Buffer.from(`${top}/caf\xe9.webp`, 'latin1'), '');
    const deck = new PhotoDeck(top, join(top, '.shown'));
    const all = ['a.JPG', 'b [1].jpeg', 'c.Tif', 'caf\xe9.webp', 'd.avif', 'no extension'];
    for (let round = 0; round < 3; round++) expect((await dealt(deck, all.length)).sort()).toEqual(all);
    expect(deck.hasHeic).toBe(true);
  });

  test('a large folder is dealt whole before any repeats, and no picture comes twice running', async () => {
    const large = new PhotoDeck(
      folderOf(Array.from({ length: 350 }, (_, index) => `${index % 3}/${index}.png`)),
      '/nonexistent/shown',
    );
    expect(new Set(await dealt(large, 350)).size).toBe(350);
    const names = await dealt(new PhotoDeck(folderOf(['a.png', 'b.png']), '/nonexistent/shown'), 20);
    expect(names.filter((name, index) => name === names[index - 1])).toEqual([]);
  });

  test('what an earlier run showed waits for the next round', async () => {
    const top = folderOf(['a.png', 'b.png', 'c.png']);
    writeFileSync(join(top, '.shown'), `${idOf(`${top}/a.png`)}\n${idOf(`${top}/c.png`)}\n`);
    expect(await dealt(new PhotoDeck(top, join(top, '.shown')), 1)).toEqual(['b.png']);
  });

  test('it skips what cannot be read, keeps dealing a lone picture, and finds a new one', async () => {
    const top = folderOf(['good.png', 'bad.png']);
    const deck = new PhotoDeck(top, '/nonexistent/shown');
    const read = async (path: string) =>
      path.endsWith('bad.png') ? Promise.reject(new Error('corrupt')) : basename(path);
    expect(await dealt(deck, 3, read)).toEqual(['good.png', 'good.png', 'good.png']);
    writeFileSync(join(top, 'new.png'), '');
    expect(await dealt(deck, 3, read)).toContain('new.png');
    for (const name of ['good.png', 'new.png']) rmSync(join(top, name));
    expect(await deck.deal(() => Promise.reject(new Error('gone')))).toBeUndefined();
  });
});

describe('decoding', () => {
  const drawn = (width: number, height: number, shapes: string) =>
    sharp(
      Buffer.from(
        `<svg width="${width}" height="${height}"><rect width="100%" height="100%" fill="#406080"/>${shapes}</svg>`,
      ),
    );
  const decode = async (image, fit = 'auto') => decodePhoto(await image.toBuffer(), { screen, fit });
  /** From the bottom left. */
  const pixelAt = ({ data, width }, x: number, y: number) => [
    ...data.subarray(4 * (y * width + x)).subarray(0, 4),
  ];
  const near = (colour: number[]) => colour.map((value) => expect.closeTo(value, -1.1));

  test.each(['jpeg', 'png', 'webp', 'avif', 'tiff'])('%s is read', async (format) => {
    const { pixels } = await decode(drawn(64, 36, '').toFormat(format, { quality: 95 }));
    expect(pixelAt(pixels, 5, 5)).toEqual(near([64, 96, 128, 255]));
  });

  test('a picture on its side is stood up, and then shows whole', async () => {
    // Orientation 6 turns the left edge to the top.
    const { pixels, isWhole } = await decode(
      drawn(80, 40, '<rect width="20" height="40" fill="#f00"/>')
        .withMetadata({ orientation: 6 })
        .jpeg({ quality: 100 }),
    );
    expect([pixels.width, pixels.height, isWhole]).toEqual([40, 80, true]);
    expect([pixelAt(pixels, 20, 75), pixelAt(pixels, 20, 5)]).toEqual([
      near([255, 0, 0, 255]),
      near([64, 96, 128, 255]),
    ]);
  });

  test('a colour profile is honoured', async () => {
    const wide = drawn(64, 36, '<rect width="64" height="36" fill="#e02020"/>').withIccProfile('p3').png();
    const stored = await sharp(await wide.toBuffer(), { ignoreIcc: true })
      .raw()
      .toBuffer();
    expect(stored[1]).toBeGreaterThan(50);
    expect(pixelAt((await decode(wide)).pixels, 5, 5)).toEqual(near([224, 32, 32, 255]));
  });

  test('it keeps no more pixels than the screen can use, and finds what stands out', async () => {
    const { pixels, focus, isWhole } = await decode(
      drawn(1600, 1200, '<circle cx="1280" cy="300" r="90" fill="#f63"/>').png(),
    );
    expect([pixels.width, isWhole]).toEqual([208, false]);
    expect(focus).toEqual({ x: expect.closeTo(0.8, 1), y: expect.closeTo(0.75, 1) });
  });

  test('a file that is cut short, or is SVG, is refused', async () => {
    const noise = await sharp({
      create: { width: 200, height: 200, channels: 3, background: '#888', noise: { type: 'gaussian' } },
    })
      .jpeg()
      .toBuffer();
    for (const bytes of [noise.subarray(0, noise.length / 2), Buffer.from('<svg width="9" height="9"/>')])
      await expect(decodePhoto(bytes, { screen, fit: 'auto' })).rejects.toThrow();
  });
});

test('a picture that fills the screen never shows an edge, a whole one is never cut, and neither is stretched', () => {
  const [side, share] = [fc.integer({ min: 1, max: 4000 }), fc.double({ min: 0, max: 1, noNaN: true })];
  const property = fc.property(
    side,
    side,
    fc.boolean(),
    share,
    share,
    share,
    share,
    (width, height, isWhole, x, y, progress, motion) => {
      const [centreX, centreY, across, up] = viewOf(
        { pixels: { width, height }, isWhole, focus: { x, y } },
        screen,
        3 * progress,
        motion,
      );
      for (const [centre, size] of [
        [centreX, across],
        [centreY, up],
      ])
        expect(Math.abs(centre - 0.5)).toBeLessThanOrEqual((isWhole ? size - 1 : 1 - size) / 2 + 1e-9);
      expect((across * width) / (up * height)).toBeCloseTo(16 / 9);
    },
  );
  fc.assert(property, { seed: 16, numRuns: 300 });
});

test('it closes in on what matters', () => {
  const photo = { pixels: screen, isWhole: false, focus: { x: 0.9, y: 0.2 } };
  const [start, end] = [0, 1].map((progress) => viewOf(photo, screen, progress, 1));
  expect([end[0] > start[0], end[1] < start[1], end[2] < start[2]]).toEqual([true, true, true]);
});

function startSlideshow() {
  const replies = [];
  const shown = [];
  const slideshow = new Slideshow({ next: () => new Promise((resolve) => replies.push(resolve)) }, () => {});
  const inputs = blankInputs();
  const fill = (time: number, isPaused: boolean) => (
    slideshow.fill(inputs, screen, time, { folder: '', interval: 10, motion: 1, fit: 'auto' }, isPaused),
    inputs.values.u_photo_weights
  );
  const deliver = (name: string) => {
    replies.shift()({
      pixels: screen,
      isWhole: false,
      focus: { x: 0, y: 0 },
      markShown: () => shown.push(name),
    });
    return slideshow.fetching;
  };
  return { shown, deliver, weightsAt: (time) => fill(time, false), pausedAt: (time) => fill(time, true) };
}

test('a pause as the first photo fades in leaves the photo, and not black', async () => {
  const { deliver, weightsAt, pausedAt } = startSlideshow();
  weightsAt(0);
  await deliver('first');
  expect([weightsAt(1), pausedAt(1)]).toEqual([
    [0, 0],
    [1, 0],
  ]);
});

test('a slideshow crossfades on time, and keeps its picture while the next is late', async () => {
  const { shown, deliver, weightsAt } = startSlideshow();
  expect(weightsAt(0)).toEqual([0, 0]);
  await deliver('first');
  expect([1, 2].map(weightsAt)).toEqual([
    [0, 0],
    [1, 0],
  ]);
  await deliver('second');
  expect(shown).toEqual(['first']);
  expect([10, 11, 12, 13, 100].map(weightsAt)).toEqual([
    [1, 0],
    [1, 0],
    [0.5, 0.5],
    [0, 1],
    [0, 1],
  ]);
  expect(shown).toEqual(['first', 'second']);
});
