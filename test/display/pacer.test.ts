import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { leaderOf, nextFrameTime } from '../../src/display/pacer.ts';

const START = 123_456.789;
const fixed = (hertz) => ({ refreshRate: hertz, refresh: { time: START - 0.0123, period: 1 / hertz } });
const variable = (hertz) => ({ refreshRate: hertz, refresh: undefined });
const gaps = (values) => values.slice(1).map((value, index) => value - values[index]);

/** Each frame takes `cost` seconds, and the next is asked for as soon as it is done. */
function frames(fps, monitor, { seconds = 20, cost = 0.001 } = {}) {
  const all = [nextFrameTime(-Infinity, START, fps, monitor)];
  for (let now = START; now < START + seconds;) {
    now = Math.max(now, all.at(-1).due) + cost;
    all.push(nextFrameTime(all.at(-1).time, now, fps, monitor));
  }
  return all.slice(1);
}

/** The refresh that a frame reaches, counted from any one, if it is committed a millisecond after it is due. */
const refreshOf = ({ due }, { refresh }) => Math.ceil((due + 0.001 - refresh.time) / refresh.period);

describe.each([30, 60])('at %i fps', (fps) => {
  test.each([59.94, 60, 75, 144, 165])(
    'on %d Hz, each frame shows the time of its own refresh, at an even rate',
    (hertz) => {
      const monitor = fixed(hertz);
      const all = frames(fps, monitor);
      const steps = gaps(all.map((frame) => refreshOf(frame, monitor)));
      // So whatever moves at a steady speed is in the right place on every refresh that has a new frame.
      expect(gaps(all.map(({ time }) => time * hertz))).toEqual(steps.map((step) => expect.closeTo(step, 3)));
      const ratio = hertz / fps;
      expect(new Set(steps)).toEqual(
        new Set(hertz <= 60 ? [Math.round(ratio)] : [Math.floor(ratio), Math.ceil(ratio)]),
      );
      expect((all.length - 1) / (all.at(-1).time - all[0].time) / fps).toBeCloseTo(1, 2);
    },
  );

  test('with a variable refresh, frames are a beat apart', () => {
    const all = frames(fps, variable(144));
    for (const key of ['due', 'time'])
      for (const gap of gaps(all.map((frame) => frame[key]))) expect(gap * fps).toBeCloseTo(1, 5);
  });

  test('of mirrors at 60 and 144 Hz, the slower is even, and the faster gets every frame within a refresh of its time', () => {
    const [fast, slow] = [fixed(144), fixed(60)];
    const all = frames(fps, leaderOf([fast, slow], fps));
    expect(new Set(gaps(all.map((frame) => refreshOf(frame, slow))))).toEqual(new Set([60 / fps]));
    expect(Math.min(...gaps(all.map((frame) => refreshOf(frame, fast))))).toBeGreaterThan(0);
    const errors = all.map((frame) => fast.refresh.time + refreshOf(frame, fast) / 144 - frame.time);
    expect(Math.max(...errors) - Math.min(...errors)).toBeLessThan(1 / 144);
  });
});

test.each([
  [60, [144, 60, 75], 60],
  [75, [60, 165, 144], 144],
  [60, [144, 59.94], 59.94],
  [240, [60, 165, 144], 165],
])('at %i fps, of %j Hz the leader has %d', (fps, rates, leader) => {
  expect(leaderOf(rates.map(fixed), fps).refreshRate).toBe(leader);
});

test('no rate, monitor or cost gives more frames than the cap or the monitor allows, or a clock that stands or goes back', () => {
  const property = fc.property(
    fc.integer({ min: 1, max: 300 }),
    fc.tuple(fc.constantFrom(fixed, variable), fc.integer({ min: 24, max: 240 })),
    fc.integer({ min: 0, max: 200 }),
    (fps, [kind, hertz], milliseconds) => {
      const times = frames(fps, kind(hertz), { seconds: 3, cost: milliseconds / 1000 }).map(
        ({ time }) => time,
      );
      expect(Math.min(...gaps(times))).toBeGreaterThan(0);
      expect(times.length).toBeLessThanOrEqual(1.02 * Math.min(fps, hertz) * (times.at(-1) - times[0]) + 2);
    },
  );
  fc.assert(property, { seed: 23, numRuns: 300 });
});

test('a frame that is late shows the present, and the beats that it missed are not made up for', () => {
  expect(nextFrameTime(10, 15.01, 30, variable(60))).toEqual({ due: 15.01, time: 15.01 });
  expect(nextFrameTime(15.01, 15.011, 30, variable(60)).due).toBeCloseTo(15 + 1 / 30);
});
