import { expect, test } from 'vitest';
import { Desktop, WALLPAPER, WINDOW_COLOUR } from '../support/desktop.ts';
import { FixtureCompositor } from '../support/fixture-compositor.ts';
import { afterFrames, cover, expectToLeave, expectToStay, GREEN, installProbe, messages } from './probes.ts';

const BLUE = '#0000ff';

test('it lies under windows, takes no input, and comes and goes apart from the screensaver', async () => {
  const desktop = await Desktop.start();
  installProbe(desktop);
  desktop.write({ 'blue.frag': 'void main() { fragColor = vec4(0, 0, 1, 1); }' });
  const wallpaper = desktop.saver(['-v', '--wallpaper', '-s', './blue.frag'], { trace: true });
  await desktop.shows(BLUE);
  await desktop.pointer.drag({ x: 10, y: 10 }, { x: 200, y: 100 });
  await desktop.keyboard.press('a');
  await expectToStay(wallpaper);
  expect([...messages(wallpaper, 'wl_pointer.enter'), ...messages(wallpaper, 'wl_keyboard.enter')]).toEqual(
    [],
  );

  const screensaver = await cover(desktop);
  await desktop.saver(['--quit']).ended;
  await expectToLeave(screensaver);
  await desktop.shows(BLUE);

  const window = await desktop.openWindow();
  await desktop.shows(WINDOW_COLOUR);
  window.kill();
  await desktop.shows(BLUE);

  await cover(desktop);
  await desktop.saver(['--wallpaper', '--quit']).ended;
  await expectToLeave(wallpaper);
  await desktop.shows(GREEN);
  await desktop.keyboard.press('a');
  await desktop.shows(WALLPAPER);
});

test("it draws nothing under Hyprland's lock, and carries on afterwards", async () => {
  const compositor = await FixtureCompositor.start();
  const wallpaper = compositor.saver(['--wallpaper', ...installProbe(compositor)], { trace: true });
  await afterFrames(wallpaper, 3);
  expect(compositor.events).toContain('layer 0 saver-wallpaper');
  await compositor.send('lock');
  await wallpaper.says('.locked(');
  const before = compositor.frames.length;
  for (let call = 0; call < 2; call++) await compositor.saver(['--wallpaper', '--status']).ended;
  // One may have been on its way.
  expect(compositor.frames.length).toBeLessThanOrEqual(before + 1);
  await compositor.send('unlock');
  await afterFrames(wallpaper, 3);
});
