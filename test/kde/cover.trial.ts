import { expect, test } from 'vitest';
import { cover, expectToLeave, expectToStay, GREEN, messages, startProbe } from '../e2e/probes.ts';
import type { Child } from '../support/child.ts';
import { WINDOW_COLOUR } from '../support/desktop.ts';
import { built } from '../support/programs.ts';
import { isBareDesktop } from '../support/root/root-desktop.ts';
import { isNear, type Screenshot } from '../support/screenshot.ts';
import { Window } from '../support/window.ts';
import { Plasma } from './support/plasma.ts';

const OSD = { service: 'org.kde.plasmashell', path: '/org/kde/osdService', interface: 'org.kde.osdService' };

const start = () => Plasma.start({ outputs: 2 });
const keyboardEnters = (saver: Child): number => messages(saver, 'wl_keyboard.enter').length;

test.each([0, 1])(
  'it covers a full-screen window on output %i, which gets none of the input and has the keyboard afterwards',
  async (index) => {
    const plasma = await start();
    await plasma.activate(`WL-${index}`);
    const window = await plasma.openWindow();
    await window.send('fullscreen');
    const { keyboard, pointer } = plasma;
    for (const act of [() => keyboard.press('a'), () => pointer.click(), () => pointer.moveBy(40, 0)]) {
      const saver = await cover(plasma, { behavior: '' });
      await plasma.showsEverywhere(GREEN);
      await expectToStay(saver);
      await act();
      await expectToLeave(saver);
      await window.until('it had the keyboard back', () => window.hasFocus());
      await plasma.shows(WINDOW_COLOUR, `WL-${index}`);
    }
    expect(await window.input()).toEqual([]);
  },
);

test('a window that opens below it gets no keys, and has the keyboard afterwards', async () => {
  const plasma = await start();
  const saver = await cover(plasma);
  await plasma.showsEverywhere(GREEN);
  const before = keyboardEnters(saver);
  const window = new Window([built('window'), WINDOW_COLOUR, 'window'], { env: plasma.env });
  await window.until('it had lost the keyboard', () => window.events.includes('blur'));
  await saver.until('it had the keyboard back', () => keyboardEnters(saver) > before);
  await plasma.keyboard.press('a');
  await expectToLeave(saver);
  await window.until('it had the keyboard', () => window.hasFocus());
  expect(await window.input()).toEqual([]);
});

test('a key dismisses it after either monitor has gone, and one that comes back is covered', async () => {
  const plasma = await start();
  await plasma.openWindow();
  for (const name of ['WL-1', 'WL-0']) {
    const saver = await cover(plasma);
    await plasma.showsEverywhere(GREEN);
    await plasma.run('kscreen-doctor', `output.${name}.disable`);
    await expectToStay(saver);
    await expectToStay(saver);
    await plasma.keyboard.press('a');
    await expectToLeave(saver);

    const next = startProbe(plasma);
    await next.says('saver: covering');
    await plasma.run('kscreen-doctor', `output.${name}.enable`);
    await next.says(`saver: covering ${name}`);
    await plasma.showsEverywhere(GREEN);
    next.kill();
    await expectToLeave(next);
  }
});

test("a critical notification and Plasma's on-screen display stay below it", async () => {
  const plasma = await start();
  const saver = await cover(plasma);
  await plasma.run('notify-send', '--urgency=critical', 'Battery low');
  await plasma.bus.call(OSD, 'showText', 'ss', 'audio-volume-high', 'Volume');
  for (let look = 0; look < 10; look++) {
    await expectToStay(saver);
    expect((await plasma.screenshot()).isAll(GREEN)).toBe(true);
  }
  await plasma.keyboard.press('a');
  await expectToLeave(saver);
  plasma.markChanged();
  // The notification is there, above the panel's right end.
  const hasPopup = (shot: Screenshot) => !isNear(shot.pixel(700, 490), shot.pixel(100, 100));
  await plasma.shows((shot) => isBareDesktop(shot) && hasPopup(shot));
});

test("Super dismisses it, though that is Plasma's own shortcut too", async () => {
  const plasma = await start();
  // The launcher may stay open.
  plasma.markChanged();
  const saver = await cover(plasma);
  await expectToStay(saver);
  await plasma.keyboard.press('Super_L');
  await expectToLeave(saver);
});

test('a shader that wants the desktop is told why it gets none', async () => {
  const plasma = await start();
  const saver = plasma.saver(['-s', 'rain']);
  await saver.says('no picture of the desktop: KWin shows the screen only');
});
