import { expect, test } from 'vitest';
import {
  afterFrames,
  cover,
  expectToLeave,
  expectToRest,
  frameCount,
  GREEN,
  installProbe,
  messages,
  startProbe,
} from '../e2e/probes.ts';
import { WINDOW_COLOUR } from '../support/desktop.ts';
import { isBareDesktop } from '../support/root/root-desktop.ts';
import { isNear, rgb, type Screenshot } from '../support/screenshot.ts';
import { Plasma } from './support/plasma.ts';

const LOCKER = { service: 'org.kde.screensaver', path: '/ScreenSaver', interface: 'org.kde.screensaver' };

const has = (colour: string) => (shot: Screenshot) => shot.share((pixel) => isNear(pixel, rgb(colour))) > 0.1;

test('it leaves when Plasma locks, the desktop never shows meanwhile, and no key goes below the lock', async () => {
  const plasma = await Plasma.start();
  const window = await plasma.openWindow();
  await window.send('fullscreen');
  await plasma.shows(WINDOW_COLOUR);
  const saver = await cover(plasma, { behavior: 'over_lock = true' });
  plasma.logind.request('Lock');
  for (let looksAfter = 0; looksAfter < 5; looksAfter += Number(!saver.running)) {
    expect(has(WINDOW_COLOUR)(await plasma.screenshot())).toBe(false);
  }
  await expectToLeave(saver);
  expect(saver.stderr).toContain('leaving: the session is locked');
  await plasma.keyboard.press('a');
  expect(await plasma.isLocked()).toBe(true);
  await plasma.unlock();
  await plasma.shows(WINDOW_COLOUR);
  expect(await window.input()).toEqual([]);
});

test('it does not start under the lock', async () => {
  const plasma = await Plasma.start();
  await plasma.lock();
  const saver = startProbe(plasma);
  await expectToLeave(saver);
  expect(messages(saver, 'zwlr_layer_shell_v1.get_layer_surface')).toEqual([]);
});

test('it is gone after an unlock that comes before the locker is up', async () => {
  const plasma = await Plasma.start();
  const saver = await cover(plasma);
  const stop = await plasma.bus.onSignal(LOCKER, 'AboutToLock', () => plasma.logind.request('Unlock'));
  plasma.logind.request('Lock');
  await expectToLeave(saver);
  stop();
  await plasma.shows(isBareDesktop);
});

test('the wallpaper stays after a click on the desktop, leaves the panel in sight, and rests under the lock', async () => {
  const plasma = await Plasma.start();
  const wallpaper = plasma.saver(['--wallpaper', ...installProbe(plasma)], { trace: true });
  const isAllButPanel = (shot: Screenshot) => has(GREEN)(shot) && !isNear(shot.pixel(400, 575), rgb(GREEN));
  await plasma.shows(isAllButPanel);
  await plasma.pointer.click();
  await afterFrames(wallpaper, 30);
  expect(isAllButPanel(await plasma.screenshot())).toBe(true);

  await plasma.lock();
  await expectToRest(plasma, () => frameCount(wallpaper));
  await plasma.unlock();
  await afterFrames(wallpaper, 6);
  await plasma.shows(isAllButPanel);
});
