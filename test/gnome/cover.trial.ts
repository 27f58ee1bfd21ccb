// The screensaver's windows on a real GNOME Shell.
import { expect, test } from 'vitest';
import {
  afterFrames,
  CONFIG,
  expectToLeave,
  expectToRest,
  expectToStay,
  frameCount,
  GREEN,
  messages,
  NO_FADES,
  startProbe,
} from '../e2e/probes.ts';
import { WINDOW_COLOUR } from '../support/desktop.ts';
import { Gnome, isBareDesktop } from './support/gnome.ts';

const outputs = [{}, {}, { width: 1600, height: 960, plugged: false }];
const start = () => Gnome.start({ outputs });

async function cover(gnome, options) {
  const saver = startProbe(gnome, options);
  await saver.says('saver: covering');
  await gnome.showsEverywhere(GREEN);
  return saver;
}

async function expectToLeaveFor(saver, reason) {
  await expectToLeave(saver);
  expect(saver.stderr).toContain(`leaving: ${reason}`);
}

test.each([
  ['key', (gnome) => gnome.keyboard.press('a')],
  ['mouse_click', (gnome) => gnome.pointer.click()],
  ['mouse_move', (gnome) => gnome.pointer.moveBy(40, 0)],
])(
  'it covers both monitors and a full-screen window, which gets no %s, and then has the focus again',
  async (kind, act) => {
    const gnome = await start();
    const window = await gnome.openWindow();
    await window.send('fullscreen');
    await gnome.shows(WINDOW_COLOUR);
    const saver = await cover(gnome);
    await gnome.pointer.moveBy(1, 1);
    await expectToStay(saver);
    await act(gnome);
    await expectToLeaveFor(saver, kind);
    await gnome.shows(WINDOW_COLOUR);
    await gnome.shows(isBareDesktop, 'Meta-1');
    await window.until('the focus', () => window.hasFocus());
    expect(await window.input()).toEqual([]);
  },
);

test('it covers the overview, and Super dismisses it', async () => {
  const gnome = await start();
  await gnome.setOverview(true);
  // GNOME 51 also sends the key itself, which must not be what ends it here.
  const saver = await cover(gnome, { behavior: 'dismiss_on = ["mouse_move"]' });
  await expectToStay(saver);
  await gnome.keyboard.press('Super_L');
  await expectToLeaveFor(saver, 'the keyboard went elsewhere');
});

test('Alt+F4 ends it, even if keys do not dismiss it', async () => {
  const gnome = await start();
  const saver = await cover(gnome, { behavior: 'dismiss_on = ["mouse_click"]' });
  await gnome.keyboard.press('Alt_L', 'F4');
  await expectToLeaveFor(saver, 'its window was closed');
  await gnome.showsEverywhere(isBareDesktop);
});

test('it shows a caption, obeys --next and --pause, and leaves on --quit', async () => {
  const gnome = await start();
  const saver = await cover(gnome);
  gnome.write({
    'blue.frag': 'void main() { fragColor = vec4(0.0, 0.0, 1.0, 1.0); }',
    [CONFIG]: `${NO_FADES}[[caption]]\ntext = "GNOME"\nsize = 120\ncolor = "#ff0000"\n`,
  });
  await expectToLeave(gnome.saver(['--next', '-s', './blue.frag']));
  await gnome.shows((shot) => shot.centre[2] > 250 && shot.share(([red]) => red > 200) > 0.001);
  await expectToLeave(gnome.saver(['--pause']));
  await expectToLeave(gnome.saver(['--quit']));
  await expectToLeave(saver);
  await gnome.showsEverywhere(isBareDesktop);
});

test('it leaves at the lock, does not start under it, and is gone after the unlock', async () => {
  const gnome = await start();
  const saver = await cover(gnome);
  await gnome.lock();
  await expectToLeave(saver);
  const second = startProbe(gnome);
  await expectToLeaveFor(second, 'the session is locked');
  expect(messages(second, 'xdg_surface.get_toplevel')).toEqual([]);
  await gnome.unlock();
  await gnome.showsEverywhere(isBareDesktop);
});

test('it follows monitors as they come, change scale and go, and a key still ends it', async () => {
  const gnome = await start();
  const saver = await cover(gnome);
  await gnome.plug('Meta-2');
  await gnome.showsEverywhere(GREEN);
  await gnome.configure('Meta-2', { scale: 2 });
  await gnome.showsEverywhere(GREEN);
  await saver.until('the new scale', () =>
    messages(saver, 'wp_fractional_scale_v1.preferred_scale').includes('240'),
  );
  for (const name of ['Meta-2', 'Meta-0']) {
    await gnome.unplug(name);
    await gnome.showsEverywhere(GREEN);
    await expectToStay(saver);
  }
  await gnome.plug('Meta-0');
  await gnome.showsEverywhere(GREEN);
  await gnome.keyboard.press('a');
  await expectToLeaveFor(saver, 'key');
});

test('it draws nothing while the screens are off', async () => {
  const gnome = await start();
  const saver = await cover(gnome);
  await gnome.turnScreens('off');
  await saver.says('resting on Meta-');
  await expectToRest(gnome, () => frameCount(saver));
  await gnome.turnScreens('on');
  await afterFrames(saver, 3);
});

test('the wallpaper says in one line that it cannot run', async () => {
  const { status, stderr } = await (await start()).saver(['--wallpaper']).ended;
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^.*wallpaper needs layer-shell.*\n$/)]);
});
