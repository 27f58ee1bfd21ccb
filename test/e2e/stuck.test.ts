// The overlay holds the keyboard, so these are the tests of the promise that input always ends it.
import { expect, test } from 'vitest';
import { Desktop, WINDOW_COLOUR } from '../support/desktop.ts';
import { Driver } from '../support/driver.ts';
import { afterFrames, expectToLeave, GREEN, startProbe } from './probes.ts';
import { ENDLESS_COMPILE, ENDLESS_FRAME, LAST_QUICK_FRAME, untilBusy } from './slow-shaders.ts';

async function stuckInFrame(desktop: Desktop) {
  const saver = startProbe(desktop, { shader: ENDLESS_FRAME, behavior: 'fade_in_ms = 0' });
  await desktop.shows(LAST_QUICK_FRAME);
  await untilBusy(saver);
  return saver;
}

async function stuckInCompile(desktop: Desktop) {
  const saver = startProbe(desktop, { shader: ENDLESS_COMPILE, behavior: 'fade_in_ms = 0' });
  await afterFrames(saver, 1);
  await desktop.shows('#000000');
  return saver;
}

test.each([
  ['frame', stuckInFrame],
  ['compile', stuckInCompile],
])('a key gets the desktop back, and the process gone, while one %s takes minutes', async (_, getStuck) => {
  const desktop = await Desktop.start({ outputs: [{ width: 640, height: 360 }] });
  const window = await desktop.openWindow();
  const saver = await getStuck(desktop);
  expect(await window.hasFocus()).toBe(false);
  await desktop.keyboard.press('a');
  await expectToLeave(saver);
  await desktop.shows(WINDOW_COLOUR);
  expect(await window.hasFocus()).toBe(true);
  expect(await window.input()).toEqual([]);
});

test('a first frame that takes minutes fades every output to black, and a key still ends it', async () => {
  const desktop = await Desktop.start({ outputs: [{ width: 640, height: 360 }, {}] });
  const window = await desktop.openWindow();
  const saver = startProbe(desktop, {
    shader: ENDLESS_FRAME.replace('u_frame < 10', 'u_frame < 0'),
    behavior: '',
  });
  for (const output of ['HEADLESS-1', 'HEADLESS-2']) await desktop.shows('#000000', output);
  await desktop.shows('#000000', await desktop.plug());
  await desktop.pointer.click();
  await expectToLeave(saver);
  expect(await window.input()).toEqual([]);
});

test('the black gives way to the picture once the slow frame has ended', async () => {
  const desktop = await Desktop.start();
  const driver = new Driver();
  driver.set('holdSwap', 1);
  startProbe(desktop, { env: driver.env });
  await desktop.shows('#000000');
  driver.set('holdSwap', 0);
  await desktop.shows(GREEN);
});

test('--quit ends it while one frame takes minutes', async () => {
  const desktop = await Desktop.start({ outputs: [{ width: 640, height: 360 }] });
  const saver = await stuckInFrame(desktop);
  await expectToLeave(desktop.saver(['--quit']));
  await expectToLeave(saver);
});
