// What the other trials rely on in the test desktop itself.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { messages, startProbe } from '../e2e/probes.ts';
import { WINDOW_COLOUR } from '../support/desktop.ts';
import { Gnome, isBareDesktop } from './support/gnome.ts';

const outputs = [{}, { width: 1600, height: 960, plugged: false }];

test('a window shows, and gets keys and clicks', async () => {
  const gnome = await Gnome.start({ outputs });
  gnome.write({ 'left-over': '' });
  const window = await gnome.openWindow();
  await window.send('fullscreen');
  await gnome.shows(WINDOW_COLOUR);
  await gnome.keyboard.press('a');
  await gnome.pointer.click();
  await expect
    .poll(() => window.input())
    .toEqual(['key a down', 'key a up', 'button 272 down', 'button 272 up']);
});

test('the overview and the lock each hide the desktop and give it back', async () => {
  const gnome = await Gnome.start({ outputs });
  expect(existsSync(join(gnome.home, 'left-over'))).toBe(false);
  await gnome.keyboard.press('Super_L');
  await gnome.shows((shot) => !isBareDesktop(shot));
  await gnome.setOverview(false);
  await gnome.shows(isBareDesktop);
  await gnome.lock();
  await gnome.shows((shot) => !isBareDesktop(shot));
  await gnome.unlock();
  await gnome.shows(isBareDesktop);
});

test('a monitor is plugged in, scaled and unplugged, and a setting takes effect', async () => {
  const gnome = await Gnome.start({ outputs });
  await gnome.plug('Meta-1');
  await gnome.configure('Meta-1', { scale: 2 });
  expect(await gnome.shows(isBareDesktop, 'Meta-1')).toMatchObject({ width: 1600, height: 960 });
  const saver = startProbe(gnome);
  await saver.until('it had seen both', () => messages(saver, 'wl_output.scale').join() === '1,2');
  saver.kill();
  await gnome.unplug('Meta-1');
  await gnome.run('gsettings', 'set', 'org.gnome.desktop.background', 'primary-color', '#ff0000');
  await gnome.shows((shot) => shot.centre.join() === '255,0,0');
});
