import { expect, test } from 'vitest';
import { planRefill } from '../../src/display/refill.ts';

/** Its last frame was on the beat at time 10. */
const member = (name, fps, depth, { pictures = [name], ...rest } = {}) => ({
  name,
  canvas: { refreshRate: 100, refresh: undefined },
  plan: { fps, depth, pictures },
  mustRedraw: false,
  lastBeat: 10,
  last: { due: 10, time: 10 },
  onTime: 100,
  ...rest,
});

/** Each frame as its members and its milliseconds, with `+` if it is written ahead and `!` if it is off the beat. */
const written = (members, now) =>
  planRefill(members, now).frames.map(
    ({ members, due, isAhead, isBeat }) =>
      `${members.map(({ name }) => name).join('')} ${Math.round(1000 * (due - 10))}${isAhead ? '+' : ''}${isBeat ? '' : '!'}`,
  );

test('nothing is written until a frame is nearly due', () => {
  const { frames, nextAt } = planRefill([member('a', 20, 4)], 10.01);
  expect(frames).toEqual([]);
  expect(written([member('a', 20, 4)], nextAt)).toEqual(['a 50', 'a 100+', 'a 150+', 'a 200+']);
});

test('the next refill comes just before the first frame that was not written', () => {
  const { nextAt } = planRefill([member('a', 20, 4)], 10.048);
  expect(nextAt).toBeGreaterThan(10.24);
  expect(nextAt).toBeLessThan(10.25);
});

test('the frames of all pictures are in order of time', () => {
  expect(written([member('a', 20, 3), member('b', 25, 4)], 10.038)).toEqual([
    'b 40',
    'a 50',
    'b 80+',
    'a 100+',
    'b 120+',
  ]);
});

test('a picture of depth 1 never waits behind frames that were written ahead', () => {
  expect(written([member('a', 20, 4), member('b', 10, 1)], 10.048)).toEqual(['a 50']);
});

test('outputs that have a picture in common share their frames, even by way of a third', () => {
  const members = [['x'], ['y'], ['z'], ['x', 'y']].map((pictures, index) =>
    member('abcd'[index], 20, 1, { pictures }),
  );
  expect(written(members, 10.048).sort()).toEqual(['abd 50', 'c 50']);
});

test('no more frames are written ahead than have been on time', () => {
  expect([0, 1].map((onTime) => written([member('a', 20, 4, { onTime })], 10.048))).toEqual([
    ['a 50'],
    ['a 50', 'a 100+'],
  ]);
});

test('a redraw comes a refresh after the last frame, unless a beat is as near', () => {
  expect(written([member('a', 0, 1, { mustRedraw: true })], 10.007)).toEqual(['a 10!']);
  expect(written([member('a', 20, 1, { mustRedraw: true })], 10.03)).toEqual(['a 30!']);
  expect(written([member('a', 20, 1, { mustRedraw: true })], 10.047)).toEqual(['a 50']);
});

test('with no member there is no next refill', () => {
  expect(planRefill([], 10)).toEqual({ frames: [], nextAt: Infinity });
});
