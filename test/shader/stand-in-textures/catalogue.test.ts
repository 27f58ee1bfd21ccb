import { expect, test } from 'vitest';
import { STAND_INS, standInFor } from '../../../src/shader/stand-in-textures/catalogue.ts';
import { stockPath } from '../shaders.ts';

const make = (name) => STAND_INS.find((standIn) => standIn.name === name).make();

test.each([
  ['f735bee5', '2d', 256, 'rgba8'],
  ['3083c722', '2d', 64, 'rgba8'],
  ['0c7bf5fe', '2d', 256, 'r8'],
  ['0a405623', '2d', 64, 'r8'],
  ['ad56fba9', '2d', 512, 'r8'],
  ['8de3a392', '2d', 512, 'rgba8'],
  ['10eb4fe0', '2d', 512, 'rgba8'],
  ['e6e5631c', '2d', 512, 'rgba8'],
  ['bd646477', '2d', 512, 'rgba8'],
  ['1f7dca9c', '2d', 1024, 'rgba8'],
  ['550a8cce', 'cube', 64, 'rgba8'],
  ['27012b4e', '3d', 32, 'r8'],
])(
  'the stand-in for %s has the size and the channels of the real file',
  async (hash, shape, side, format) => {
    const { data, ...layout } = await standInFor(stockPath(hash), shape).make();
    const depth = shape === '3d' ? side : 1;
    expect(layout).toEqual({ shape, format, width: side, height: side, depth });
    expect(data).toHaveLength(side * side * depth * (shape === 'cube' ? 6 : 1) * (format === 'r8' ? 1 : 4));
    expect(new Set(data).size).toBeGreaterThan(32);
  },
);

test('the Bayer matrix holds each of 64 levels once, with the first four spread farthest apart', async () => {
  const { data } = await make('bayer');
  expect(new Set(data).size).toBe(64);
  expect([data[0], data[36], data[4], data[32]]).toEqual([0, 4, 8, 12]);
});

test('neighbours differ more in blue noise than in white', async () => {
  const contrast = ({ data }) =>
    data.subarray(4, 40_000).reduce((sum, value, at) => sum + Math.abs(value - data[at]), 0);
  expect(contrast(await make('blue_noise'))).toBeGreaterThan(1.08 * contrast(await make('noise')));
});

test('the font has each glyph at its character code, with coverage, direction and distance', async () => {
  const { data } = await make('font');
  const texel = (character, x, y) => {
    const code = character.charCodeAt(0);
    const at = 4 * ((64 * (code >> 4) + y) * 1024 + 64 * (code & 15) + x);
    return [...data.subarray(at, at + 4)];
  };
  expect([...'|I+ OLU'].map((character) => texel(character, 32, 31)[0])).toEqual([255, 255, 255, 0, 0, 0, 0]);
  expect(texel('|', 32, 31)[3]).toBeLessThan(128);
  const [, across, , distance] = texel('|', 50, 31);
  expect(across).toBe(255);
  expect(distance / 255 - 0.5).toBeCloseTo(0.25, 1);
});

test('the event loop keeps turning while a large stand-in is made', async () => {
  await make('bayer');
  let turns = 0;
  let next = setImmediate(function count() {
    turns++;
    next = setImmediate(count);
  });
  await make('lichen');
  clearImmediate(next);
  expect(turns).toBeGreaterThan(3);
});
