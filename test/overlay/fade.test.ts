import { expect, test } from 'vitest';
import { Fade } from '../../src/overlay/fade.ts';

function begunAt10(behavior = {}) {
  const fade = new Fade(() => ({ fade_in_ms: 2000, fade_out_ms: 1000, ...behavior }));
  fade.begin(10);
  return fade;
}

test('it fades in from when it begins', () => {
  expect([10, 11, 12, 99].map((now) => begunAt10().opacity(now))).toEqual([0, 0.5, 1, 1]);
});

test('leaving during the fade in turns back from there, and sooner', () => {
  const fade = begunAt10();
  expect(fade.leave(11)).toBe(0.5);
  expect([11, 11.25, 11.5].map((now) => fade.opacity(now))).toEqual([0.5, 0.25, 0]);
});

test('fades of 0 are instant', () => {
  const fade = begunAt10({ fade_in_ms: 0, fade_out_ms: 0 });
  expect([fade.opacity(10), fade.leave(10), fade.opacity(10)]).toEqual([1, 0, 0]);
});

test('it blanks only when asked to', () => {
  const fade = begunAt10();
  expect([fade.updateBlanking(0, 1e6), fade.brightness(1e6)]).toEqual([undefined, 1]);
  expect([fade.updateBlanking(60, 30), fade.updateBlanking(60, 70)]).toEqual([40, undefined]);
  expect([70, 71, 72].map((now) => fade.brightness(now))).toEqual([1, 0.5, 0]);
  expect([71, 72].map((now) => fade.isBlanked(now))).toEqual([false, true]);
});

test('a blank_after that passed long ago fades too, and so does the way back, from wherever it has got to', () => {
  const fade = begunAt10();
  fade.updateBlanking(60, 1000);
  expect([1000, 1001].map((now) => fade.brightness(now))).toEqual([1, 0.5]);
  fade.updateBlanking(0, 1001);
  expect([1001, 1002, 1003].map((now) => fade.brightness(now))).toEqual([0.5, 0.75, 1]);
});
