import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FULL_HD, modelParts, ModelSaver, type Costs } from './model-saver.ts';

/** A built-in's usual proportions, from the seconds of its `normal`. */
const usual = (normal: number): Costs => ({ low: normal / 2, normal, high: 10 * normal });
const levelsOf = ({ changes }: ModelSaver) => changes.map(({ level }) => level);

test('each GPU comes to the best level and rate that fit it, and starts there the next time', async () => {
  const parts = await modelParts();
  const cases = [
    [usual(0.0002), { mostFps: 60 }, { level: 'high', scale: 1, fps: 60 }],
    [usual(0.0002), {}, { level: 'high', scale: 1, fps: 30 }],
    [usual(0.0002), { scale: 1 }, { level: 'high', scale: 1, fps: 30 }],
    [usual(0.0006), { mostFps: 60 }, { level: 'high', scale: 1, fps: 30 }],
    [usual(0.0006), { budget: 0.1 }, { level: 'normal', scale: 1, fps: 30 }],
    [usual(0.002), { mostFps: 60 }, { level: 'normal', scale: 1, fps: 60 }],
    [usual(0.012), { mostFps: 60 }, { level: 'normal', scale: 1, fps: 30 }],
    [usual(0.025), { mostFps: 60 }, { level: 'low', scale: 1, fps: 30 }],
    [usual(0.05), {}, { level: 'low', scale: 0.7, fps: 30 }],
    [{ normal: 0.001 }, { mostFps: 60 }, { level: 'normal', scale: 1, fps: 60 }],
    // The wallpaper, or a software renderer.
    [usual(0.0002), { mostFps: 60, mayRise: false }, { level: 'normal', scale: 1, fps: 30 }],
    [usual(0.025), { mayRise: false }, { level: 'low', scale: 1, fps: 30 }],
  ] as const;
  for (const [costs, options, expected] of cases) {
    const saver = new ModelSaver(parts, { a: costs }, options);
    const name = JSON.stringify([costs, options]);
    await saver.run(30);
    expect(saver.shown, name).toMatchObject([expected]);
    expect(levelsOf(saver), name).toEqual(expected.level === 'normal' ? [] : [expected.level]);
    const { trials, changes } = saver;
    changes.length = 0;
    saver.restart();
    await saver.run(30);
    expect(saver, name).toMatchObject({ shown: [expected], trials, changes: [] });
  }
});

test('a shader with no levels is neither tried nor remembered', async () => {
  const saver = new ModelSaver(await modelParts(), { a: { normal: 0.025 } });
  await saver.run(30);
  expect(saver).toMatchObject({ trials: 0, memory: new Map(), shown: [{ scale: 0.7 }] });
});

test('a first try of a level that is far too slow never holds the GPU for a frame', async () => {
  const parts = await modelParts();
  for (const high of [0.01, 0.03, 0.06, 0.12]) {
    const saver = new ModelSaver(parts, { a: { normal: 0.002, high } });
    await saver.run(30);
    expect(saver).toMatchObject({ trials: 1, changes: [] });
    expect(saver.longestTrial).toBeLessThan(1 / 30);
  }
});

test('a loose plug changes the level once each way', async () => {
  const saver = new ModelSaver(await modelParts(), { a: usual(0.0002) });
  await saver.run(20);
  for (let turn = 0; turn < 20; turn++) {
    saver.power = turn % 2 ? 'mains' : 'battery';
    await saver.run(6);
  }
  await saver.run(40);
  expect(levelsOf(saver)).toEqual(['high', 'normal', 'high']);
});

test('detail that a passing load took away comes back', async () => {
  const saver = new ModelSaver(await modelParts(), { a: usual(0.005) }, { mayRise: false });
  saver.slowness = () => (saver.gpu.now < 60 ? 5 : 1);
  await saver.run(1300);
  expect(levelsOf(saver)).toEqual(['low', 'normal']);
});

test('a level that passes each trial and then goes over its budget is tried ever more rarely', async () => {
  const saver = new ModelSaver(await modelParts(), { a: usual(0.0005) });
  saver.slowness = (isTrial) => (isTrial ? 1 : 3);
  await saver.run(3000);
  expect(levelsOf(saver)).toEqual(['high', 'normal']);
});

const MONITORS = [
  [FULL_HD],
  [FULL_HD, FULL_HD],
  [FULL_HD, { width: 2560, height: 1440 }],
  [{ width: 3840, height: 2160 }],
];
const EVENTS = fc.oneof(
  fc.record({ power: fc.constantFrom('mains', 'battery') }),
  fc.record({ monitors: fc.constantFrom(...MONITORS) }),
  fc.record({ shader: fc.constantFrom('a', 'b', 'plain') }),
  fc.record({ detail: fc.constantFrom('auto', 'auto', 'low', 'normal', 'high') }),
  fc.record({ version: fc.nat(1) }),
  fc.constant('restart'),
);

test('after any events it settles within the rules, and every change of level is a dissolve', async () => {
  const parts = await modelParts();
  const cost = fc.integer({ min: 0, max: 16 }).map((step) => 0.0001 * 2 ** (step / 2));
  const steps = fc.array(fc.tuple(EVENTS, fc.constantFrom(0.5, 2, 4)), { minLength: 3, maxLength: 8 });
  const seen = new Set();
  await fc.assert(
    fc.asyncProperty(
      cost,
      cost,
      fc.constantFrom(30, 60),
      fc.array(steps, { minLength: 2, maxLength: 2 }),
      async (a, b, mostFps, rounds) => {
        const saver = new ModelSaver(parts, { a: usual(a), b: usual(b), plain: { normal: a } }, { mostFps });
        for (const round of rounds) {
          for (const [event, seconds] of round) {
            if (event === 'restart') saver.restart();
            else Object.assign(saver, event);
            await saver.run(seconds);
          }
          await saver.run(60);
          const [settled, count] = [saver.shown, saver.changes.length];
          await saver.run(20);
          expect(saver.changes).toHaveLength(count);
          const pictures = new Set(saver.monitors).size;
          for (const { level, scale, fps, cost } of settled) {
            const isAuto = saver.detail === 'auto';
            const hasRisen = (isAuto && level === 'high') || fps > 30;
            if (hasRisen) expect([saver.power, cost * fps * pictures <= 0.25]).toEqual(['mains', true]);
            if (!isAuto) {
              expect(level).toBe(saver.shader === 'plain' ? 'normal' : saver.detail);
              continue;
            }
            seen.add(`${level} ${fps > 30}`);
            if (scale < 1 && saver.shader !== 'plain') expect(level).toBe('low');
            if (saver.power === 'mains' && saver.shader !== 'plain' && level === 'normal')
              expect(10 * cost * 30 * pictures).toBeGreaterThan(0.25 / 2);
          }
        }
        expect(saver.changes.filter(({ isSmooth }) => !isSmooth)).toEqual([]);
        saver.restart();
      },
    ),
    { seed: 26, numRuns: Number(process.env.RUNS ?? 40) },
  );
  expect(seen.size).toBe(5);
});
