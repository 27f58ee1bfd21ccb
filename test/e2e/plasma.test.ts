import { expect, test } from 'vitest';
import { startBus } from '../support/bus.ts';
import { FixtureCompositor } from '../support/fixture-compositor.ts';
import { PlasmaServices } from '../support/plasma-services.ts';
import {
  afterFrames,
  expectToLeave,
  expectToRest,
  expectToStay,
  frameCount,
  installProbe,
  startProbe,
} from './probes.ts';

async function startKwin(): Promise<FixtureCompositor> {
  const kwin = await FixtureCompositor.start({ without: ['hyprland_lock_notifier_v1'] });
  await kwin.send('become-kwin');
  await startBus(kwin);
  return kwin;
}

test('it does not start under the lock, and leaves when the lock comes', async () => {
  const kwin = await startKwin();
  const plasma = await PlasmaServices.start(kwin);
  plasma.setLocked(true);
  await expectToLeave(startProbe(kwin));
  expect(kwin.events).toEqual([]);

  plasma.setLocked(false);
  const saver = startProbe(kwin, { behavior: 'over_lock = true' });
  await expectToStay(saver);
  plasma.setLocked(true);
  await expectToLeave(saver);
});

test('one layer holds the keyboard, on the active output, and a new one takes it back from a window', async () => {
  const kwin = await startKwin();
  await kwin.send('plug', 'focus-new-layers 1');
  (await PlasmaServices.start(kwin)).activeOutput = 'FAKE-2';
  const saver = startProbe(kwin);
  const requests = () => kwin.events.filter((event) => event.startsWith('keyboard for'));
  await expectToStay(saver);
  expect(requests()).toEqual(['keyboard for saver-keyboard']);
  await kwin.send('blur');
  await saver.until('a second layer', () => requests().length === 2);
  await expectToStay(saver);
  expect(requests()).toHaveLength(2);

  await kwin.send('key-on FAKE-1');
  await expectToStay(saver);
  await kwin.send('key-on FAKE-2');
  await expectToLeave(saver);
});

test('a key dismisses it where KWin does not answer on the bus', async () => {
  const kwin = await startKwin();
  const saver = startProbe(kwin);
  await expectToStay(saver);
  await kwin.send('key-on FAKE-1');
  await expectToLeave(saver);
});

test("the wallpaper is in the layer above Plasma's desktop, and rests under the lock", async () => {
  const kwin = await startKwin();
  const plasma = await PlasmaServices.start(kwin);
  const wallpaper = kwin.saver(['--wallpaper', ...installProbe(kwin)], { trace: true });
  await afterFrames(wallpaper, 2);
  expect(kwin.events).toContain('layer 1 saver-wallpaper');
  plasma.setLocked(true);
  await expectToRest(kwin, () => frameCount(wallpaper));
  plasma.setLocked(false);
  await afterFrames(wallpaper, 6);
});
