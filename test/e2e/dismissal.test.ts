import { describe, expect, test } from 'vitest';
import { Desktop, WALLPAPER, WINDOW_COLOUR } from '../support/desktop.ts';
import { FixtureCompositor } from '../support/fixture-compositor.ts';
import { waitFor } from '../support/wait-for.ts';
import { cover, expectToLeave, expectToStay, installProbe, GREEN, messages, startProbe } from './probes.ts';

const WITH_FADE_OUT = { behavior: 'fade_in_ms = 0' };

async function desktopWithWindow() {
  const desktop = await Desktop.start();
  const window = await desktop.openWindow();
  await desktop.pointer.moveTo(100, 100);
  return { desktop, window };
}

describe('on sway', () => {
  test.each<[string, (desktop: Desktop) => Promise<void>]>([
    ['a letter', ({ keyboard }) => keyboard.press('a')],
    ['Ctrl alone', ({ keyboard }) => keyboard.press('Control_L')],
    ['a mouse move', ({ pointer }) => pointer.moveBy(40, 0)],
    ['a click', ({ pointer }) => pointer.click()],
    ['a right click', ({ pointer }) => pointer.click('right')],
    ['a scroll', ({ pointer }) => pointer.scroll(1)],
  ])('%s dismisses it, and the window below gets none of that', async (_, wake) => {
    const { desktop, window } = await desktopWithWindow();
    const saver = await cover(desktop, WITH_FADE_OUT);
    await wake(desktop);
    await expectToLeave(saver);
    await desktop.shows(WINDOW_COLOUR);
    expect(await window.input()).toEqual([]);

    await desktop.keyboard.press('b');
    expect(await window.input()).toEqual(['key b down', 'key b up']);
  });

  test('a key that is still down when the fade ends does not reach the window below', async () => {
    const { desktop, window } = await desktopWithWindow();
    const saver = await cover(desktop);
    await desktop.keyboard.hold('Return');
    await saver.says(/saver: leaving.*set_opaque_region\(nil\).*\.commit\(\).*\.done\(/s);
    // It waits for a second at most, which a busy machine can spend on one screenshot.
    saver.kill('SIGSTOP');
    await desktop.shows(WINDOW_COLOUR);
    await desktop.keyboard.release('Return');
    saver.kill('SIGCONT');
    await expectToLeave(saver);
    expect(await window.input()).toEqual([]);
  });

  test('a key that is never released does not keep it up', async () => {
    const desktop = await Desktop.start();
    const saver = await cover(desktop);
    await desktop.keyboard.hold('a');
    await expectToLeave(saver);
  });

  test('releasing the keys that launched it does not dismiss it', async () => {
    const desktop = await Desktop.start();
    await desktop.keyboard.hold('Super_L');
    await desktop.keyboard.hold('s');
    const saver = await cover(desktop);
    await desktop.keyboard.release('s');
    await desktop.keyboard.release('Super_L');
    await expectToStay(saver);
    expect(messages(saver, 'wl_keyboard.key')).toHaveLength(2);
  });

  test('a trembling mouse does not dismiss it, and a slow real move does', async () => {
    const desktop = await Desktop.start();
    const saver = await cover(desktop);
    for (let shake = 0; shake < 20; shake++) {
      await desktop.pointer.moveBy(3, -2);
      await desktop.pointer.moveBy(-3, 2);
    }
    await expectToStay(saver);
    expect(messages(saver, 'wl_pointer.motion').length).toBeGreaterThanOrEqual(39);

    for (let step = 0; step < 20; step++) await desktop.pointer.moveBy(1, 0);
    await expectToLeave(saver);
  });

  test('a move on the second output dismisses both', async () => {
    const desktop = await Desktop.start({ outputs: [{}, {}] });
    await desktop.pointer.moveTo(400, 90);
    const saver = await cover(desktop);
    await desktop.shows(GREEN, 'HEADLESS-2');
    await desktop.pointer.moveBy(40, 0);
    await expectToLeave(saver);
    await desktop.shows(WALLPAPER, 'HEADLESS-1');
    await desktop.shows(WALLPAPER, 'HEADLESS-2');
  });

  test('a launcher that takes the keyboard does not dismiss it, and a key does once that has gone', async () => {
    const desktop = await Desktop.start();
    const saver = await cover(desktop);
    const launcher = await desktop.openWindow({ kind: 'launcher' });
    await expectToStay(saver);
    expect(messages(saver, 'wl_keyboard.leave')).toHaveLength(1);

    launcher.kill();
    await saver.until('it had the keyboard again', () => messages(saver, 'wl_keyboard.enter').length > 1);
    await desktop.keyboard.press('a');
    await expectToLeave(saver);
  });

  test("the compositor's shortcuts still work", async () => {
    const desktop = await Desktop.start({ config: ['bindsym F5 workspace elsewhere'] });
    await cover(desktop);
    await desktop.keyboard.press('F5');
    expect(await desktop.swaymsg('-t', 'get_workspaces')).toMatchObject([{ name: 'elsewhere' }]);
  });

  test('input that dismiss_on leaves out is ignored', async () => {
    const desktop = await Desktop.start();
    const saver = await cover(desktop, { behavior: 'fade_in_ms = 0\ndismiss_on = ["key"]' });
    await desktop.pointer.moveBy(60, 0);
    await desktop.pointer.click();
    await expectToStay(saver);
    await desktop.keyboard.press('a');
    await expectToLeave(saver);
  });
});

describe('on the fixture compositor', () => {
  async function coverFixture() {
    const compositor = await FixtureCompositor.start();
    const saver = startProbe(compositor);
    await saver.until('a green frame', () => compositor.frames.at(-1)?.centre === 'ff00ff00');
    return { compositor, saver };
  }

  test('a touch dismisses it', async () => {
    const { compositor, saver } = await coverFixture();
    await compositor.send('tap');
    await expectToLeave(saver);
  });

  test("Hyprland's enters and motions that go nowhere never dismiss it, and each enter hides the cursor", async () => {
    const { compositor, saver } = await coverFixture();
    await compositor.send('enter 10 10', 'motion 10 10');
    await expectToStay(saver);
    await compositor.send('leave', 'enter 300 170', 'motion 300 170');
    // It forces an enter on a layer of another monitor, with a position outside the surface.
    await compositor.send('enter -1900 2000', 'motion -1900 2000', 'enter 50 50', 'motion 51 50');
    await expectToStay(saver);
    expect(compositor.events.filter((event) => event.startsWith('cursor'))).toEqual(
      Array(4).fill('cursor hidden'),
    );

    await compositor.send('motion 90 50');
    await expectToLeave(saver);
  });

  test('losing the keyboard does not dismiss it', async () => {
    const { compositor, saver } = await coverFixture();
    await compositor.send('focus', 'blur');
    await expectToStay(saver);
  });

  test('it stays until Hyprland confirms a lock, and then leaves', async () => {
    const { compositor, saver } = await coverFixture();
    await compositor.send('focus', 'enter 10 10', 'unlock', 'blur', 'leave');
    await expectToStay(saver);
    await compositor.send('lock');
    await expectToLeave(saver);
  });

  test.each([[[]], [['--daemonize']]])(
    'started on a locked session with %j, it exits 0 and covers nothing',
    async (flags) => {
      const compositor = await FixtureCompositor.start();
      await compositor.send('lock');
      await expectToLeave(compositor.saver([...flags, ...installProbe(compositor)]));
      await waitFor('nothing of saver to be left', () => compositor.saverPids().length === 0);
      expect(compositor.events).toEqual([]);
    },
  );
});
