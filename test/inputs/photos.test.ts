import fc from 'fast-check';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { decodePhoto } from '../../src/inputs/photos/decode.ts';
import { layoutOf, secondsFor, viewOf } from '../../src/inputs/photos/framing.ts';

const screen = { width: 160, height: 90 };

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

test('a panorama fills the height, and is scrolled from one end to the other', () => {
  const wide = { width: 8000, height: 1500 };
  const { size, ...layout } = layoutOf(wide, { screen, fit: 'auto' });
  const photo = { ...layout, pixels: size, focus: { x: 0.5, y: 0.5 } };
  const edges = [0, 0.5, 1, 1.2].map((progress) => {
    const [x, y, width, height] = viewOf(photo, screen, progress, 0.5);
    return [x - width / 2, x + width / 2, y, height].map((value) => Number(value.toFixed(2)));
  });
  expect(size).toEqual({ width: 480, height: 90 });
  expect(edges).toEqual([
    [0, 0.33, 0.5, 1],
    [0.33, 0.67, 0.5, 1],
    [0.67, 1, 0.5, 1],
    [0.67, 1, 0.5, 1],
  ]);
  expect([2, 15, 60].map((interval) => secondsFor(photo, screen, interval))).toEqual([8, 24, 60]);
  for (const look of [{ fit: 'whole' }, { fit: 'auto', scrolls: false }])
    expect(layoutOf(wide, { screen, ...look })).toMatchObject({ isWhole: true, isPanorama: false });
  const upright = { width: 90, height: 160 };
  expect(layoutOf({ width: 1600, height: 900 }, { screen: upright, fit: 'auto' }).isPanorama).toBe(false);
});
