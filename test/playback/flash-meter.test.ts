import { expect, test } from 'vitest';
import { FlashMeter } from '../../src/playback/flash-meter.ts';

const SIDE = 36;
const FPS = 24;
const [BLACK, WHITE, RED] = [
  [0, 0, 0],
  [255, 255, 255],
  [255, 0, 0],
];
const grey = (level: number): number[] => [level, level, level];

type Picture = (frame: number, x: number, y: number) => number[];

function ratesOf(picture: Picture, block = 1) {
  const meter = new FlashMeter({ width: SIDE, height: SIDE }, FPS, block);
  const pixels = new Uint8Array(4 * SIDE * SIDE);
  for (let frame = 0; frame < 2 * FPS; frame++) {
    for (let at = 0; at < SIDE * SIDE; at++)
      pixels.set(picture(frame, at % SIDE, Math.floor(at / SIDE)), 4 * at);
    meter.add(pixels);
  }
  return meter.rates;
}

const strobe =
  (a: number[], b: number[], hertz = 6) =>
  (frame: number) =>
    Math.floor((2 * hertz * frame) / FPS) % 2 ? a : b;

test.each([1, 3, 4, 12])('a strobe of %i Hz has that many flashes a second', (hertz) => {
  expect(ratesOf(strobe(BLACK, WHITE, hertz))).toEqual({ general: hertz, red: 0 });
});

test.each([
  ['0 and 0.0999', BLACK, grey(89), 0, 0],
  ['0 and 0.102', BLACK, grey(90), 6, 0],
  ['0.799 and 1', grey(231), WHITE, 6, 0],
  ['0.807 and 1', grey(232), WHITE, 0, 0],
  ['black and blue, which is 0.072', BLACK, [0, 0, 255], 0, 0],
  ['black and red', BLACK, RED, 6, 6],
  ['black and dark red', BLACK, [100, 0, 0], 0, 6],
  ['black and a red that can hardly be seen', BLACK, [20, 0, 0], 0, 0],
  ['red and a grey of the same luminance', RED, grey(127), 0, 6],
  ['two reds', RED, [200, 0, 0], 0, 0],
  ['blue and an orange whose red is 0.81 of the whole', [0, 0, 255], [255, 133, 0], 6, 6],
  ['blue and an orange whose red is 0.79 of the whole', [0, 0, 255], [255, 141, 0], 6, 0],
])('luminance and redness decide what a flash is: %s', (_, a, b, general, red) => {
  expect(ratesOf(strobe(a, b))).toEqual({ general, red });
});

test('a transition may take many frames, and steps in one direction are one transition', () => {
  const triangle = [0, 60, 85, 100, 85, 60];
  expect(ratesOf((frame) => grey(triangle[frame % 6])).general).toBe(4);
  expect(ratesOf((frame) => grey(Math.min(255, 50 * frame))).general).toBe(0.5);
});

test('flashes count once they fill over a quarter of a field, wherever it is, and in any shape', () => {
  const within = (isInside: (x: number, y: number) => boolean): number =>
    ratesOf((frame, x, y) => (isInside(x, y) ? strobe(BLACK, WHITE)(frame) : BLACK)).general;
  const box = (width: number) => (x: number, y: number) => x >= 9 && x < 9 + width && y >= 21 && y < 27;
  expect([within(box(6)), within(box(7))]).toEqual([0, 6]);
  expect([within((x) => x % 4 === 0), within((x) => x % 3 === 0)]).toEqual([0, 6]);
});

test('an inverting checkerboard flashes, unless it is finer than a block', () => {
  const board =
    (side: number): Picture =>
    (frame, x, y) =>
      strobe(BLACK, WHITE)(frame + 2 * (Math.floor(x / side) + Math.floor(y / side)));
  expect([ratesOf(board(4), 2).general, ratesOf(board(1), 2).general]).toEqual([6, 0]);
});
