import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EV_ABS, EV_KEY, UseDetector } from '../../src/gamepad/use-detector.ts';
import type { InputEvent } from '../../src/native/activity-types.ts';
import { ABS_HAT0X, ABS_THROTTLE, ABS_X, ABS_Z, BTN_SOUTH } from '../support/input-devices.ts';

const ABS_MISC = 0x28;
const SEEDED = { seed: 24, numRuns: 200 };

const detectorOf = (range = 255) =>
  new UseDetector(
    new Map([...[ABS_X, ABS_Z, ABS_THROTTLE, ABS_MISC].map((code) => [code, range]), [ABS_HAT0X, 2]]),
    0,
  );
const button = (time: number, value: number) => ({ time, type: EV_KEY, code: BTN_SOUTH, value });
const axis = (code: number, time: number, value: number) => ({ time, type: EV_ABS, code, value });
const uses = (events: InputEvent[], detector = detectorOf()) =>
  events.filter((event) => detector.handle(event));

const share = (min: number, max: number) => fc.double({ min, max, noNaN: true });
const ranges = fc.constantFrom(255, 1023, 65_535);
/** From 1000 reports a second to one in a minute, as when most of them are lost. */
const gaps = fc.oneof(share(0.001, 0.02), share(0.02, 60));

test('a press counts, and its release and its repeats do not', () => {
  expect(uses([button(1, 0), button(2, 1), button(3, 2), button(4, 0)])).toEqual([button(2, 1)]);
});

test('a hat counts when it leaves its centre', () => {
  const events = [-1, 0, 1, 0].map((value, index) => axis(ABS_HAT0X, 1 + index, value));
  expect(uses(events)).toEqual([events[0], events[2]]);
});

test('what a device reports as it is opened does not count', () => {
  const latched = [button(0.01, 1), axis(ABS_HAT0X, 0.01, 1)];
  const found = [axis(ABS_Z, 0.01, 0), axis(ABS_Z, 0.02, 255), axis(ABS_Z, 1, 254)];
  expect(uses([...latched, ...found])).toEqual([]);
});

test('a throttle counts as it is moved, and not where it is found or left', () => {
  const events = [255, 254, 100, 101, 100].map((value, index) => axis(ABS_THROTTLE, 60 + index / 10, value));
  expect(uses(events)).toEqual([events[2]]);
});

test("a motion sensor among a gamepad's axes does not count", () => {
  expect(uses([0, 255, 0].map((value, index) => axis(ABS_MISC, 1 + index, value)))).toEqual([]);
});

test("a trackpad that has a hat's code is judged by how far it travels", () => {
  const detector = new UseDetector(new Map([[ABS_HAT0X, 65_535]]), 0);
  const events = [900, 901, 30_000].map((value, index) => axis(ABS_HAT0X, 1 + index / 10, value));
  expect(uses(events, detector)).toEqual([events[2]]);
});

/** A stick that rests anywhere, jitters by up to 12 % of its deflection, and creeps about. */
const leftAlone = fc
  .tuple(
    ranges,
    share(0, 1),
    fc.array(fc.tuple(gaps, share(-0.06, 0.06), share(-1, 1)), { maxLength: 400, size: 'max' }),
  )
  .map(([range, centre, steps]) => {
    let time = 0;
    const events = steps.map(([gap, jitter, creep]) => {
      time += gap;
      centre = Math.min(Math.max(centre + creep * Math.min(0.01 * gap, 0.04), 0), 1);
      return axis(ABS_X, time, Math.round((centre + jitter) * range));
    });
    return { range, events, time, centre };
  });

test('a stick that is off centre, jitters and creeps never counts', () => {
  fc.assert(
    fc.property(leftAlone, ({ range, events }) => {
      expect(uses(events, detectorOf(range))).toEqual([]);
    }),
    SEEDED,
  );
});

test('drift all the way across never adds up', () => {
  const events = Array.from({ length: 6000 }, (_, step) => axis(ABS_X, step / 100, Math.round(step / 24)));
  expect(uses(events)).toEqual([]);
});

test('a push of that stick and its return count, however long it was left alone', () => {
  fc.assert(
    fc.property(leftAlone, gaps, share(0.05, 1), ({ range, events, time, centre }, gap, seconds) => {
      const travel = centre > 0.5 ? -0.45 : 0.45;
      const push = Array.from({ length: 21 }, (_, step) => {
        const value = centre + travel * Math.sin((Math.PI * step) / 20);
        return axis(ABS_X, time + 1 + gap + (seconds * step) / 20, Math.round(value * range));
      });
      expect(uses([...events, ...push], detectorOf(range))).not.toEqual([]);
    }),
    SEEDED,
  );
});

test('play counts even if only one report is seen in half a minute', () => {
  const events = [128, 250, 10].map((value, index) => axis(ABS_X, 30 * (index + 1), value));
  expect(uses(events)).toEqual(events.slice(1));
});
