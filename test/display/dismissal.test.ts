import { expect, test } from 'vitest';
import { InputWatcher, JITTER } from '../../src/display/dismissal.ts';

const enter = (x, seat = 1) => ({ type: 'pointer-enter', seat, surface: 1, x, y: 50 });
const motion = (x, seat = 1) => ({ type: 'motion', seat, x, y: 50 });
const key = (pressed, code = 30) => ({ type: 'key', seat: 1, code, pressed });
const watcher = () => new InputWatcher((_surface, x) => x >= 0 && x <= 1000);

/** The kinds of input seen in events that come `gap` seconds apart. */
function seen(events, gap = 0.01) {
  const input = watcher();
  return events.flatMap((event, index) => input.handle(event, index * gap) ?? []);
}

test('a move counts only past the jitter', () => {
  expect(seen([enter(100), motion(100 + JITTER), motion(100 - JITTER)])).toEqual([]);
  expect(seen([enter(100), motion(101 + JITTER)])).toEqual(['mouse_move']);
});

test('small steps add up in one move, and not over a long rest', () => {
  const creep = [enter(100), ...[105, 110, 115].map((x) => motion(x))];
  expect(seen(creep)).toEqual(['mouse_move']);
  expect(seen(creep, 60)).toEqual([]);
});

test('each enter resets the baseline', () => {
  expect(seen([enter(100), motion(100), enter(800), motion(800)])).toEqual([]);
});

test('an enter outside the surface sets no baseline', () => {
  expect(seen([enter(-700), motion(300)])).toEqual([]);
  expect(seen([enter(-700), motion(300), motion(400)])).toEqual(['mouse_move']);
});

test('each seat has its own pointer', () => {
  expect(seen([enter(100), enter(800, 2), motion(100), motion(800, 2)])).toEqual([]);
});

test('a release alone and an empty scroll are not input', () => {
  expect(seen([key(false), { type: 'scroll', seat: 1, distance: 0 }])).toEqual([]);
});

test('it is holding until every key is up, or the keyboard has left', () => {
  const input = watcher();
  const holding = [
    key(true),
    key(true, 31),
    key(false),
    key(false, 31),
    key(true),
    { type: 'keyboard-leave', seat: 1 },
  ].map((event) => {
    input.handle(event, 0);
    return input.isHolding;
  });
  expect(holding).toEqual([true, true, true, false, true, false]);
});
