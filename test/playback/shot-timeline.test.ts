import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Timeline } from '../../src/playback/shots/timeline.ts';
import { momentOf, valueAt } from '../../src/playback/shots/values.ts';

const RUNS = { seed: 26, numRuns: 150 };
const seeds = fc.double({ min: 0, max: 1, maxExcluded: true, noNaN: true });
const times = fc.double({ min: 0, max: 1e7, noNaN: true });
const shot = (seconds: number, move?: number, value?) => ({
  name: '',
  seconds,
  move,
  values: new Map(value ? [['x', value]] : []),
});
const shotLists = fc.array(
  fc
    .tuple(fc.integer({ min: 50, max: 2000 }), fc.boolean())
    .map(([tenths, moves]) => shot(tenths / 10, moves ? 3 : undefined)),
  { minLength: 1, maxLength: 7 },
);
const TRACK = { name: 'x', default: [0], isSmooth: true, min: -100, max: 100 };

function sampler(shots, seed: number, track = TRACK) {
  const timeline = new Timeline(shots, seed);
  return (time: number) => valueAt(track, momentOf(timeline, timeline.spanAt(time), seed, time))[0];
}

const every = (step: number, count: number) => Array.from({ length: count }, (_, index) => index * step);
const largestStep = (values: number[]) =>
  Math.max(...values.slice(1).map((value, index) => Math.abs(value - values[index])));

test('each round shows every shot once, with no gap, and none twice in a row', () => {
  fc.assert(
    fc.property(shotLists, seeds, (shots, seed) => {
      const timeline = new Timeline(shots, seed);
      const showings = every(1, 6 * shots.length).map((index) => timeline.showing(index));
      for (let first = 0; first < showings.length; first += shots.length) {
        expect(new Set(showings.slice(first, first + shots.length).map((each) => each.shot)).size).toBe(
          shots.length,
        );
      }
      for (const [index, next] of showings.slice(1).entries()) {
        expect(next.start).toBeCloseTo(showings[index].start + showings[index].shot.seconds, 6);
        expect(next.shot === showings[index].shot).toBe(shots.length === 1);
        expect(timeline.showingAt(next.start)!.index).toBe(next.index);
      }
    }),
    RUNS,
  );
});

test('a time has the same shot and span whatever was asked before it', () => {
  fc.assert(
    fc.property(shotLists, seeds, fc.array(times, { maxLength: 5 }), times, (shots, seed, earlier, time) => {
      const [used, fresh] = [new Timeline(shots, seed), new Timeline(shots, seed)];
      for (const each of earlier) used.spanAt(each);
      const span = used.spanAt(time);
      expect([span, used.showingAt(time)]).toEqual([fresh.spanAt(time), fresh.showingAt(time)]);
      expect(span.start <= time && time < span.end).toBe(true);
    }),
    RUNS,
  );
});

test('the seed picks which shot comes first, and each gets its turn', () => {
  const shots = [shot(60), shot(60), shot(60), shot(60)];
  const firsts = every(1 / 400, 400).map((seed) => new Timeline(shots, seed).showing(0).shot);
  for (const each of shots) expect(firsts.filter((first) => first === each).length).toBeGreaterThan(70);
});

test('moves, paths and drift never jump', () => {
  const shots = [
    shot(40, 10, { kind: 'range', min: [4], max: [5] }),
    shot(30, 30, { kind: 'path', points: [[-5], [1], [-3]], spread: [1] }),
    shot(50, 10),
  ];
  const track = { ...TRACK, drift: { min: [0], max: [2], seconds: 60 } };
  for (const seed of [0.1, 0.5, 0.9]) {
    const values = every(0.1, 6000).map(sampler(shots, seed, track));
    expect(Math.max(...values) - Math.min(...values)).toBeGreaterThan(6);
    // A move of 11 in 10 s is half as fast again as that in its middle.
    expect(largestStep(values)).toBeLessThan(0.17);
  }
});

test('a path goes through its points, and stays within the limits of its parameter', () => {
  const path = { kind: 'path', points: [[0], [1], [1], [0], [0.5]], spread: [0] };
  const at = sampler([shot(90, undefined, path)], 0.3, { ...TRACK, min: 0, max: 1 });
  expect([at(0), at(50)]).toEqual([0, 1]);
  expect(Math.max(...every(0.5, 180).map(at))).toBe(1);
});

test('a range gives a new value each time, and a range of whole numbers reaches both ends', () => {
  const shots = [shot(10, undefined, { kind: 'range', min: [2], max: [4] })];
  const smooth = every(10, 50).map(sampler(shots, 0.7));
  expect(new Set(smooth).size).toBe(50);
  expect(smooth.every((value) => value >= 2 && value <= 4)).toBe(true);
  expect(new Set(every(10, 50).map(sampler(shots, 0.7, { ...TRACK, isSmooth: false })))).toEqual(
    new Set([2, 3, 4]),
  );
});

test('a drift visits both halves of its range within three of its periods', () => {
  const track = { ...TRACK, drift: { min: [10], max: [20], seconds: 600 } };
  for (const seed of every(0.05, 20)) {
    const values = every(10, 181).map(sampler([], seed, track));
    expect(Math.min(...values)).toSatisfy((least) => least >= 10 && least < 15.01);
    expect(Math.max(...values)).toSatisfy((most) => most > 14.99 && most <= 20);
  }
});
