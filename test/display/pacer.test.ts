import { expect, test } from 'vitest';
import { Pacer } from '../../src/display/pacer.ts';

/** When frames are drawn, if the compositor calls back at each refresh and timers fire `late` seconds late. */
function frames({ fps, refresh, from = 0, seconds = 20, late = 0, pacer = new Pacer() }) {
  const times = [];
  for (let now = from; now < from + seconds; now = (Math.floor(now * refresh + 1e-6) + 1) / refresh) {
    while (pacer.wait(now, fps) > 0) now += Math.max(0.001, pacer.wait(now, fps) + late);
    pacer.frameDrawn(now, fps);
    times.push(now);
  }
  return times;
}

test.each([
  [30, 60, 30],
  [30, 59.94, 30],
  [30, 144, 30],
  [60, 144, 60],
  [1000, 60, 60],
])('a cap of %i on %d Hz gives %i frames a second', (fps, refresh, rate) => {
  for (const late of [-0.001, 0, 0.003])
    expect(frames({ fps, refresh, late }).length / 20).toBeCloseTo(rate, 0);
});

test('a stall is not made up for', () => {
  const pacer = new Pacer();
  frames({ fps: 30, refresh: 144, pacer });
  expect(frames({ fps: 30, refresh: 144, from: 500, seconds: 1, pacer }).length).toBeLessThanOrEqual(31);
});

test('it counts the time since a beat was missed', () => {
  const pacer = new Pacer();
  frames({ fps: 30, refresh: 60, seconds: 3, pacer });
  expect(pacer.regularFor).toBeCloseTo(3, 0);
  frames({ fps: 30, refresh: 60, from: 3.1, seconds: 1, pacer });
  expect(pacer.regularFor).toBeCloseTo(1, 0);
  frames({ fps: 30, refresh: 24, from: 5, pacer });
  expect(pacer.regularFor).toBeLessThan(0.2);
});
