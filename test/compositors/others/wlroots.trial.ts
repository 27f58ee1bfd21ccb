import { describe, expect, test } from 'vitest';
import {
  cover,
  expectToLeave,
  expectToStay,
  GREEN,
  installProbe,
  messages,
  pressUntilItLeaves,
  CONFIG,
  NO_FADES,
} from '../../e2e/probes.ts';
import type { Child } from '../../support/child.ts';
import { isWindow, WlrootsDesktop } from '../support/wlroots-desktop.ts';
import { RECIPES } from '../support/wlroots-recipes.ts';

const LOCKER = '#400080';

/** The outputs that it has covered, in order. */
const covered = (saver: Child): string[] =>
  Array.from(saver.stderr.matchAll(/saver: covering (\S+)/g), ([, name]) => name!);

const untilItHasKeyboard = (saver: Child) =>
  saver.until(
    'it had the keyboard',
    () => messages(saver, 'wl_keyboard.enter').length > messages(saver, 'wl_keyboard.leave').length,
  );

describe.each(Object.entries(RECIPES))('on %s', (_, recipe) => {
  test('it covers a full-screen window, and leaves on input that the window does not get', async () => {
    const desktop = await WlrootsDesktop.start(recipe);
    const window = await desktop.openFullScreenWindow();
    for (const act of [
      () => desktop.keyboard.press('a'),
      () => desktop.pointer.click(),
      () => desktop.pointer.moveBy(40, 0),
    ]) {
      const saver = await cover(desktop, { behavior: '' });
      await expectToStay(saver);
      await act();
      await expectToLeave(saver);
      await desktop.shows(isWindow);
      expect(await window.hasFocus()).toBe(true);
    }
    expect(await window.input()).toEqual([]);
  });

  test('it covers a monitor that is plugged in, and a key ends it after that has gone', async () => {
    const desktop = await WlrootsDesktop.start(recipe);
    const window = await desktop.openFullScreenWindow();
    const saver = await cover(desktop);
    for (const count of [1, 2]) {
      await recipe.plug(desktop);
      const output = await saver.until('it covered the new output', () => covered(saver)[count]);
      await desktop.shows(GREEN, output);
      await recipe.unplug(desktop, output);
      await saver.until('the output had gone', () => saver.stderr.split('.global_remove(').length > count);
      await expectToStay(saver);
      await desktop.shows(GREEN);
    }
    await untilItHasKeyboard(saver);
    await desktop.keyboard.press('a');
    await expectToLeave(saver);
    expect(await window.input()).toEqual([]);
  });

  test('a monitor with enabled = false looks the same and takes clicks, and a key there ends it', async () => {
    const desktop = await WlrootsDesktop.start(recipe);
    const window = await desktop.openFullScreenWindow();
    await recipe.plug(desktop);
    await desktop.pointer.moveTo(10, 10);
    const before = await desktop.shows(isWindow);
    const args = installProbe(desktop);
    desktop.write({ [CONFIG]: `${NO_FADES}[[monitor]]\nname = "HEADLESS-1"\nenabled = false\n` });
    const saver = desktop.saver(['-v', ...args], { trace: true });
    await desktop.shows(GREEN, await saver.until('it covered the other output', () => covered(saver)[0]));
    await desktop.pointer.click();
    await expectToStay(saver);
    expect((await desktop.screenshot()).equals(before)).toBe(true);
    await desktop.keyboard.press('a');
    await expectToLeave(saver);
    expect(await window.input()).toEqual(['button 272 down', 'button 272 up']);
  });

  test('a locker gets its keys while a monitor goes, and after the unlock a key ends it', async () => {
    const desktop = await WlrootsDesktop.start(recipe);
    const window = await desktop.openFullScreenWindow();
    const saver = await cover(desktop);
    await recipe.plug(desktop);
    const output = await saver.until('it covered the new output', () => covered(saver)[1]);
    const locker = desktop.spawn(['swaylock', '--color', LOCKER.slice(1), '-u'], { WAYLAND_DEBUG: 'client' });
    await desktop.shows(LOCKER);
    await recipe.unplug(desktop, output);
    await locker.says('.global_remove(');
    await desktop.saver(['--status']).ended;
    await desktop.keyboard.press('a');
    await locker.until('the locker had the key', () =>
      messages(locker, 'wl_keyboard.key').some((args) => args.endsWith('30, 1')),
    );
    await desktop.shows(LOCKER);

    // This signal unlocks.
    locker.kill('SIGUSR1');
    await locker.ended;
    expect(await window.input()).toEqual([]);
    // On sway it may have found the lock, and left.
    await pressUntilItLeaves(saver, () => desktop.keyboard.press('a'));
    await expectToLeave(saver);
  });

  test('the wallpaper shows', async () => {
    const desktop = await WlrootsDesktop.start(recipe);
    desktop.saver(['--wallpaper', ...installProbe(desktop)]);
    await desktop.shows(GREEN);
  });

  test('saver idle starts it once a window no longer holds it off, and again after a key', async () => {
    const desktop = await WlrootsDesktop.start(recipe);
    // Not a full-screen one, which by itself keeps wayfire from idling.
    const window = await desktop.openWindow();
    await window.send('inhibit');
    const args = installProbe(desktop);
    desktop.write({ [CONFIG]: `${NO_FADES}[idle]\ntimeout = 1\n` });
    const daemon = desktop.saver([...args, 'idle', '-v']);
    // A second daemon, on a desktop where nothing holds it off, shows that the timeout has passed.
    const unheld = await WlrootsDesktop.start(recipe);
    unheld.write({ [CONFIG]: `${NO_FADES}[idle]\ntimeout = 2\n` });
    unheld.saver([...args, 'idle']);
    await unheld.shows(GREEN);
    expect(daemon.stderr).not.toContain('the screensaver starts');

    await window.send('allow');
    await desktop.shows(GREEN);
    await desktop.keyboard.press('a');
    await daemon.says('the screensaver has ended');
    await desktop.shows(GREEN);
  });
});
