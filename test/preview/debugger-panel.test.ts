import { expect, test } from 'vitest';
import { periodAt, skipFrom } from '../../src/preview/debugger/period.ts';
import { set } from '../../src/preview/state-changes.ts';
import { isStill } from '../../src/preview/state.ts';
import { floatText } from '../../src/preview/view/reading-card.ts';
import { HeadlessWindow } from './headless-window.ts';
import { stateAfter } from './models.ts';

test("the debugger's keys work only while it is open, and leave the others as they were", async () => {
  const window = new HeadlessWindow();
  const { seed, shader } = window.state;
  await window.press('C-Right C-bracketright');
  expect([window.debugRequests, window.state.seed]).toEqual([[], seed]);

  await window.press('6 C-Right C-Prior C-Down C-bracketright Down');
  expect(window.debugRequests).toEqual([
    { clock: 'frame', by: 1 },
    { clock: 'shot', by: -1 },
    { viewBuffer: 1 },
  ]);
  expect(window.state.seed).not.toBe(seed);
  expect(window.state.shader.chosen).not.toBe(shader.chosen);
  for (const keys of ['Escape', 'F12 2', '6 6']) {
    await window.press(keys);
    expect(window.state.showsDebugger, keys).toBe(false);
  }
});

test('in the smallest window, every control can be reached, and a time or a seed can be typed', async () => {
  const window = new HeadlessWindow({ size: { width: 440, height: 280 } });
  for (const id of ['open-debugger', 'pass:0', 'channels:A', 'marks']) await window.click(id);
  expect(window.state.debugView).toMatchObject({ buffer: 'fog', channels: 'A', marksFaults: false });
  await window.fill('seed', '42');
  await window.fill('time:value', '1800.5');
  expect(window.state).toMatchObject({ seed: 42, isPaused: true });
  expect(window.debugRequests).toEqual([{ clock: 'time', to: 1800.5 }]);
});

test('the clock stands still while its slider is held, so that it cannot run on to the next shot', () => {
  expect([isStill(stateAfter(set({ held: 'time' }))), isStill(stateAfter())]).toEqual([true, false]);
});

test('skipping goes through every shot and back, or with none, by minutes', () => {
  const shots = [10, 20.1, 30].map((seconds) => ({
    name: `${seconds}`,
    seconds,
    move: undefined,
    values: new Map(),
  }));
  const starts = [0];
  for (let count = 0; count < 6; count++) starts.push(skipFrom(starts.at(-1)!, 1, shots, 0.3));
  expect(
    starts
      .slice(3, 6)
      .map((time) => periodAt(time, shots, 0.3).name)
      .sort(),
  ).toEqual(['10', '20.1', '30']);
  expect(starts.map((time) => skipFrom(time, -1, shots, 0.3))).toEqual([0, ...starts.slice(0, -1)]);
  expect([1, -1].map((by) => skipFrom(70, by, [], 0))).toEqual([120, 60]);
});

test('a float reads with the digits that it has', () => {
  const values = [0.1, -2, 0, 1.5e-9, 3e20, NaN, -Infinity].map(Math.fround);
  expect(values.map(floatText)).toEqual(['0.1', '-2', '0', '1.5e-9', '3e+20', 'NaN', '-Infinity']);
});
