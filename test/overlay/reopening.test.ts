import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Reopening } from '../../src/overlay/reopening.ts';

beforeEach(() => void vi.useFakeTimers({ now: 0 }));
afterEach(() => void vi.useRealTimers());

test('the wait doubles up to 30 s, and only the third closing is reported', () => {
  const reopening = new Reopening(() => {});
  const rounds = Array.from({ length: 8 }, () => {
    const [start, isRefused] = [Date.now(), reopening.closed(1)];
    const { isExpected } = reopening;
    expect([reopening.isWaiting(1), reopening.isWaiting(2)]).toEqual([true, false]);
    vi.advanceTimersToNextTimer();
    expect(reopening.isWaiting(1)).toBe(false);
    return { seconds: (Date.now() - start) / 1000, isRefused, isExpected };
  });
  expect(rounds.map(({ seconds }) => seconds)).toEqual([0.5, 1, 2, 4, 8, 16, 30, 30]);
  expect(rounds.flatMap(({ isRefused }, index) => (isRefused ? index : []))).toEqual([2]);
  expect(rounds.flatMap(({ isExpected }, index) => (isExpected ? index : []))).toEqual([0, 1]);
});

test('an output that was shown between closings is never refused, and one that has gone is not tried', () => {
  const onDue = vi.fn();
  const reopening = new Reopening(onDue);
  for (let round = 0; round < 5; round++) {
    expect(reopening.closed(1)).toBe(false);
    vi.advanceTimersByTime(500);
    reopening.reset(1);
  }
  reopening.closed(1);
  reopening.reset(1);
  vi.runAllTimers();
  expect(onDue).toHaveBeenCalledTimes(5);
});
