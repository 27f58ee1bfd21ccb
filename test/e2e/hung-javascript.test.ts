// The addon's own way out, for when JavaScript does not answer.
import { expect, test } from 'vitest';
import { Desktop, WINDOW_COLOUR } from '../support/desktop.ts';
import { FixtureCompositor } from '../support/fixture-compositor.ts';
import { afterFrames, GREEN, startProbe } from './probes.ts';

/** On SIGUSR2, JavaScript stops for this long. That is less than the addon allows an event that does not dismiss. */
const hangFor = (milliseconds) => `process.on('SIGUSR2', () => {
  console.error('hung');
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ${milliseconds});
  console.error('woke');
});`;

function start(session, milliseconds, behavior = '') {
  session.write({ 'hang.cjs': hangFor(milliseconds) });
  return startProbe(session, {
    behavior: `fade_in_ms = 0\n${behavior}`,
    env: { NODE_OPTIONS: '--require ./hang.cjs' },
  });
}

async function hang(saver) {
  await afterFrames(saver, 3);
  saver.kill('SIGUSR2');
  await saver.says('hung');
}

async function expectToBeEnded(saver) {
  expect(await saver.ended).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('stopped responding'),
  });
  expect(saver.stderr).not.toContain('woke');
}

test.each([
  ['a key', ({ keyboard }) => keyboard.press('a')],
  ['a click', ({ pointer }) => pointer.click()],
  ['the wheel', ({ pointer }) => pointer.scroll(1)],
  ['a move', ({ pointer }) => Promise.all([10, 10, 10].map((step) => pointer.moveBy(step, 0)))],
])('%s gives the desktop back', async (_, act) => {
  const desktop = await Desktop.start();
  const window = await desktop.openWindow();
  const saver = start(desktop, 8000);
  await desktop.shows(GREEN);
  await hang(saver);
  await act(desktop);
  await expectToBeEnded(saver);
  await desktop.shows(WINDOW_COLOUR);
  expect(await window.hasFocus()).toBe(true);
});

test.each([
  ['Right', 8000],
  ['Escape', 2500],
  ['XF86AudioPlay', 2500],
])('with controls, so does %s, in a hang of %i ms', async (key, milliseconds) => {
  const desktop = await Desktop.start();
  const saver = start(desktop, milliseconds, 'controls = true');
  await desktop.shows(GREEN);
  await hang(saver);
  await desktop.keyboard.press(key);
  await expectToBeEnded(saver);
});

test('keys that steer wait out a short hang, as while a shader is read', async () => {
  const desktop = await Desktop.start();
  const saver = start(desktop, 1200, 'controls = true\nkeys.hold = ["space", "h", "Page_Down"]');
  await desktop.shows(GREEN);
  await hang(saver);
  for (const key of ['space', 'h', 'Next', 'space']) await desktop.keyboard.press(key);
  await saver.says('woke');
  await afterFrames(saver, 3);
});

test('so does a finger', async () => {
  const compositor = await FixtureCompositor.start();
  const saver = start(compositor, 8000);
  await hang(saver);
  await compositor.send('tap');
  await expectToBeEnded(saver);
});

test('above a lock, so does a key that goes to the locker', async () => {
  const compositor = await FixtureCompositor.start();
  await compositor.send('add-lock-rule', 'lock');
  const saver = start(compositor, 8000, 'over_lock = true');
  await saver.says('showing above the lock');
  await hang(saver);
  await compositor.send('key-for-locker');
  await expectToBeEnded(saver);
});

test('a hang during the fade out needs no second key', async () => {
  const compositor = await FixtureCompositor.start();
  const saver = start(compositor, 8000, 'fade_out_ms = 2000');
  await saver.until('it was opaque', () => compositor.frames.at(-1)?.centre === 'ff00ff00');
  await compositor.send('tap');
  await saver.says('saver: leaving');
  saver.kill('SIGUSR2');
  await expectToBeEnded(saver);
});

test("a release, the pointer's entry, jitter, and input that dismiss_on leaves out do not", async () => {
  const compositor = await FixtureCompositor.start();
  const saver = start(compositor, 1200, 'dismiss_on = ["key", "mouse_move"]');
  await hang(saver);
  await compositor.send(
    'key 0',
    'enter 10 10',
    'motion 12 11',
    'motion 9 13',
    'enter 200 100',
    'motion 200 100',
    'tap',
  );
  await saver.says('woke');
  await afterFrames(saver, 3);
});
