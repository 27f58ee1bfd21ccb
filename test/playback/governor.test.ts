import fc from 'fast-check';
import { expect, test } from 'vitest';
import { floorFor, Governor } from '../../src/playback/governor.ts';

const LIMITS = { fps: 30, scale: 'auto', budget: 0.5, floor: 0.5 };

/** Runs a shader whose frame takes `cost(scale, now)` seconds, and gives each step taken and when. */
function run(cost, { seconds = 600, governor = new Governor(LIMITS, true) } = {}) {
  const changes = [];
  for (let now = 0; now < seconds;) {
    const { step } = governor;
    const took = cost(step.scale, now);
    if (governor.wantsSample(now)) governor.record(took, now);
    now += governor.isBursting ? took : Math.max(took, 1 / step.fps);
    if (governor.step !== step) changes.push({ ...governor.step, now });
  }
  return changes;
}

test('a cheap shader stays at full resolution, even through spikes', () => {
  expect(run((_, now) => (Math.floor(now * 30) % 7 === 0 ? 0.2 : 0.004))).toEqual([]);
});

test('the resolution goes first, then the rate, and both have a floor', () => {
  const settle = (full) => run((scale) => full * scale ** 2).at(-1);
  expect(settle(0.025)).toMatchObject({ scale: 0.7, fps: 30 });
  expect(settle(0.1)).toMatchObject({ scale: 0.5, fps: 15 });
  expect(settle(1)).toMatchObject({ scale: 0.5, fps: 10 });
});

test('any steady shader settles within seconds, inside the budget if it can, and never turns back', () => {
  const cost = fc.double({ min: 0, max: 0.1, noNaN: true });
  fc.assert(
    fc.property(cost, cost, (fixed, perArea) => {
      const took = (scale) => fixed + perArea * scale ** 2;
      const changes = run(took, { seconds: 120 });
      const { scale, fps, now } = changes.at(-1) ?? { scale: 1, fps: 30, now: 0 };
      expect(fps === 10 || took(scale) * fps <= LIMITS.budget).toBe(true);
      const work = changes.map((step) => step.scale * step.fps);
      expect(work).toEqual(work.toSorted((a, b) => b - a));
      expect(now).toBeLessThan(6);
    }),
    { seed: 8, numRuns: 200 },
  );
});

test('it returns to full resolution once a passing load has gone', () => {
  const passing = (scale, now) => (now < 5 ? 0.05 : 0.004) * scale ** 2;
  expect(run(passing).map(({ scale }) => scale)).toEqual([0.5, 1]);
  expect(run(passing, { governor: new Governor(LIMITS, false) }).map(({ scale }) => scale)).toEqual([0.5]);
});

test('a cost that keeps swinging makes it ever slower to rise', () => {
  const swinging = (scale, now) => (Math.floor(now / 15) % 2 ? 0.004 : 0.05) * scale ** 2;
  expect(run(swinging, { seconds: 3600 }).filter(({ now }) => now > 1800).length).toBeLessThanOrEqual(2);
});

/**
 * A GPU whose clock follows its load, as Intel's does: every 20 ms it steps up if it was over 95 % busy, and down if
 * under 85 %, to a quarter of the top. A frame takes `fullCost` seconds at the top. The program takes 0.3 ms between two.
 */
function runOnModelGpu(fullCost: number, seconds = 120) {
  const governor = new Governor(LIMITS, true);
  const TICK = 0.0001;
  let [clock, busyTicks, bursting, now] = [0.25, 0, 0, 0];
  const tick = (isBusy: boolean) => {
    busyTicks += Number(isBusy);
    bursting += governor.isBursting ? TICK : 0;
    now += TICK;
    if (Math.round(now / TICK) % 200 !== 0) return;
    clock = Math.max(0.25, Math.min(1, clock + (busyTicks > 190 ? 0.125 : busyTicks < 170 ? -0.125 : 0)));
    busyTicks = 0;
  };
  while (now < seconds) {
    const [start, { scale, fps }] = [now, governor.step];
    for (let work = fullCost * scale ** 2; work > 0; work -= TICK * clock) tick(true);
    if (governor.wantsSample(start)) governor.record(now - start, now);
    const next = Math.max(now + 0.0003, governor.isBursting ? 0 : start + 1 / fps);
    while (now < next) tick(false);
  }
  return { ...governor.step, bursting };
}

test.each([0.005, 0.008, 0.012])(
  'a GPU that needs %s s at its top clock keeps full resolution while it rests, after a burst or two',
  (cost) => {
    const { scale, fps, bursting } = runOnModelGpu(cost);
    expect({ scale, fps }).toEqual({ scale: 1, fps: 30 });
    expect(bursting).toBeGreaterThan(0);
    expect(bursting).toBeLessThan(1);
  },
);

test('one that is too slow at its top clock steps down, and only as far as that needs', () => {
  expect(runOnModelGpu(0.025)).toMatchObject({ scale: 0.7, fps: 30 });
});

test('a fixed scale is never measured, and a new cap applies at once', () => {
  const governor = new Governor({ ...LIMITS, scale: 0.25 }, true);
  expect(governor.wantsSample(0)).toBe(false);
  governor.setLimits({ ...LIMITS, scale: 0.25, fps: 20 });
  expect(governor.step).toEqual({ scale: 0.25, fps: 20 });
  governor.setLimits(LIMITS);
  expect(governor.step).toEqual({ scale: 1, fps: 30 });
});

test('a large screen may go below half', () => {
  expect([floorFor(1080), floorFor(2160)]).toEqual([0.5, 1 / 3]);
});
