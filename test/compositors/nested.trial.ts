// labwc and KWin each run as the one window of a headless sway, which gives them input and takes screenshots.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cover, expectToLeave, expectToStay, GREEN, installProbe } from '../e2e/probes.ts';
import { startBus } from '../support/bus.ts';
import { Desktop, WINDOW_COLOUR } from '../support/desktop.ts';
import { isNear, rgb, type Screenshot } from '../support/screenshot.ts';
import { tempFolder } from '../support/temp-folder.ts';
import { treeEnvironment } from './support/other-desktops.ts';

const COMMANDS = {
  labwc: (parent: string) => [
    'env',
    `WAYLAND_DISPLAY=${parent}`,
    'WLR_BACKENDS=wayland',
    'WLR_RENDERER=pixman',
    'WLR_XWAYLAND=/bin/false',
    'labwc',
  ],
  KWin: (parent: string) => [
    'env',
    'KWIN_COMPOSE=Q',
    'KWIN_FORCE_OWN_QPA=1',
    'kwin_wayland',
    '--wayland-display',
    parent,
    '--socket',
    'wayland-0',
    '--no-lockscreen',
    '--width',
    '320',
    '--height',
    '180',
  ],
};

/** The cursor is in the picture, and labwc's software renderer darkens the edges of a stretched pixel. */
const inMiddle = (colour: string) => (shot: Screenshot) => isNear(shot.centre, rgb(colour));

/** Whatever the desktop starts afterwards is a client of the inner compositor. */
async function nest(name: string): Promise<Desktop> {
  const desktop = await Desktop.start();
  await startBus(desktop);
  const parent = join(desktop.env.XDG_RUNTIME_DIR!, desktop.env.WAYLAND_DISPLAY!);
  const inner = { XDG_RUNTIME_DIR: tempFolder(), WAYLAND_DISPLAY: 'wayland-0', SWAYSOCK: undefined };
  const env = { ...inner, ...treeEnvironment(desktop) };
  const compositor = desktop.spawn(COMMANDS[name](parent), env);
  await compositor.until(`${name} was listening`, () => existsSync(join(inner.XDG_RUNTIME_DIR, 'wayland-0')));
  await compositor.until(`${name} had a window`, async () =>
    JSON.stringify(await desktop.swaymsg('-t', 'get_tree')).includes('"pid"'),
  );
  await desktop.pointer.moveTo(100, 100);
  Object.assign(desktop.env, inner);
  return desktop;
}

test.each(Object.keys(COMMANDS))(
  'on %s it covers a full-screen window and leaves on input that the window does not get, and the wallpaper shows',
  async (name) => {
    const desktop = await nest(name);
    const window = await desktop.openWindow();
    await window.send('fullscreen');
    await desktop.shows(inMiddle(WINDOW_COLOUR));
    for (const act of [
      () => desktop.keyboard.press('a'),
      () => desktop.pointer.click(),
      () => desktop.pointer.moveBy(40, 0),
    ]) {
      const saver = await cover(desktop, { behavior: '' });
      await expectToStay(saver);
      await act();
      await expectToLeave(saver);
      expect(saver.stderr).not.toContain('saver-refocus');
      await desktop.shows(inMiddle(WINDOW_COLOUR));
    }
    expect(await window.input()).toEqual([]);

    window.kill();
    desktop.saver(['--wallpaper', ...installProbe(desktop)]);
    await desktop.shows(inMiddle(GREEN));
  },
);
