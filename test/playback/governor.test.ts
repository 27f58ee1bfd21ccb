import fc from 'fast-check';
import { expect, test } from 'vitest';
import { floorFor, Governor } from '../../src/playback/governor.ts';
import { ModelGpu } from './model-gpu.ts';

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

/** A frame takes `fullCost` seconds at the GPU's top clock. */
function runOnModelGpu(fullCost: number, seconds = 120) {
  const governor = new Governor(LIMITS, true);
  const gpu = new ModelGpu();
  let bursting = 0;
  while (gpu.now < seconds) {
    const [start, { scale, fps }] = [gpu.now, governor.step];
    const took = gpu.draw(fullCost * scale ** 2);
    if (governor.isBursting) bursting += gpu.now - start;
    if (governor.wantsSample(start)) governor.record(took, gpu.now);
    if (!governor.isBursting) gpu.restUntil(start + 1 / fps);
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

test('while there is detail to give up, the resolution drops only if frames would be late', () => {
  const stepsAt = (full) =>
    run((scale) => full * scale ** 2, {
      governor: new Governor({ ...LIMITS, quality: 'reducible' }, true),
      seconds: 10,
    });
  expect(stepsAt(0.025)).toEqual([]);
  expect(stepsAt(0.05)).toMatchObject([{ scale: 0.5 }]);
});
