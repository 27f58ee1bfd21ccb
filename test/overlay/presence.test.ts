import { expect, test } from 'vitest';
import { Presence } from '../../src/overlay/presence.ts';

function begunAt10(behavior = {}) {
  const presence = new Presence(() => ({ fade_in_ms: 2000, fade_out_ms: 1000, blank_after: 0, ...behavior }));
  presence.begin(10);
  return presence;
}

test('it fades in from when it begins', () => {
  expect([10, 11, 12, 99].map((now) => begunAt10().opacity(now))).toEqual([0, 0.5, 1, 1]);
});

test('leaving during the fade in turns back from there, and sooner', () => {
  const presence = begunAt10();
  expect(presence.leave(11)).toBe(0.5);
  expect([11, 11.25, 11.5].map((now) => presence.opacity(now))).toEqual([0.5, 0.25, 0]);
});

test('fades of 0 are instant', () => {
  const presence = begunAt10({ fade_in_ms: 0, fade_out_ms: 0 });
  expect([presence.opacity(10), presence.leave(10), presence.opacity(10)]).toEqual([1, 0, 0]);
});

test('it blanks only when asked to', () => {
  expect([70, 71, 72].map((now) => begunAt10({ blank_after: 60 }).brightness(now))).toEqual([1, 0.5, 0]);
  expect(begunAt10().brightness(1e6)).toBe(1);
});
