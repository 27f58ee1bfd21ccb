import { expect, test } from 'vitest';
import { Desktop, WALLPAPER, WINDOW_COLOUR } from '../support/desktop.ts';
import { isNear, rgb, type Screenshot } from '../support/screenshot.ts';
import { afterFrames, cover, expectToLeave, GREEN, messages, startProbe } from './probes.ts';

/** Whether the output is an even blend of the wallpaper and the green probe, well short of either. */
function isMidFade(shot: Screenshot): boolean {
  const [red, green, blue] = rgb(WALLPAPER);
  const cover = (shot.centre[1] - green) / (255 - green);
  const blend = [red * (1 - cover), shot.centre[1], blue * (1 - cover)] as const;
  return cover > 0.1 && cover < 0.9 && shot.share((pixel) => isNear(pixel, blend, 3)) === 1;
}

test('with no config, a built-in shader moves on the screen until a key is pressed', async () => {
  const desktop = await Desktop.start();
  const saver = desktop.saver();
  const first = await desktop.shows((shot) => shot.share((pixel) => isNear(pixel, shot.centre, 24)) < 0.8);
  await desktop.shows((shot) => !shot.equals(first));
  await desktop.keyboard.press('space');
  expect(await saver.ended).toMatchObject({ status: 0, stdout: '', stderr: '' });
  await desktop.shows(WALLPAPER);
});

test('it covers a bar', async () => {
  const desktop = await Desktop.start();
  await desktop.openWindow({ kind: 'bar' });
  const saver = await cover(desktop);
  expect(messages(saver, 'zwlr_layer_shell_v1.get_layer_surface')).toContainEqual(
    expect.stringMatching(/, 3, "saver"$/),
  );
});

test('it covers a full-screen window, which is there again afterwards', async () => {
  const desktop = await Desktop.start();
  await desktop.openWindow();
  await desktop.swaymsg('[app_id=below] fullscreen enable');
  await cover(desktop);
  await desktop.keyboard.press('a');
  await desktop.shows(WINDOW_COLOUR);
});

test("a shader's own alpha never lets the desktop through", async () => {
  const desktop = await Desktop.start();
  startProbe(desktop, { shader: 'void main() { fragColor = vec4(0.0, 1.0, 0.0, 0.0); }' });
  await desktop.shows(GREEN);
});

test('it fades in from the desktop, is marked opaque only once it is, and fades out to the desktop', async () => {
  const desktop = await Desktop.start();
  const saver = startProbe(desktop, { behavior: 'fade_in_ms = 2500\nfade_out_ms = 2500' });
  const isMarkedOpaque = () => /wl_region/.test(messages(saver, 'wl_surface.set_opaque_region').at(-1) ?? '');

  // sway skips what lies under an opaque region, so a blend also shows that none is set.
  await desktop.shows(isMidFade);
  await desktop.shows(GREEN);
  await saver.until('it was marked opaque', isMarkedOpaque);

  await desktop.keyboard.press('a');
  await desktop.shows(isMidFade);
  await expectToLeave(saver);
  expect(isMarkedOpaque()).toBe(false);
  await desktop.shows(WALLPAPER);
});

test('the cursor is hidden while it is up', async () => {
  const desktop = await Desktop.start({ cursor: true });
  await desktop.pointer.moveTo(60, 60);
  const hasCursor = (shot: Screenshot) => !shot.isAll(WALLPAPER);
  await desktop.shows(hasCursor);
  await cover(desktop);
});

test('it opens no window and takes no idle inhibitor, which would restart the idle timers', async () => {
  const desktop = await Desktop.start();
  const saver = await cover(desktop);
  await afterFrames(saver, 3);
  expect(messages(saver, 'xdg_surface.get_toplevel')).toEqual([]);
  expect(messages(saver, 'wl_registry.bind').filter((bind) => bind.includes('inhibit'))).toEqual([]);
  expect(messages(saver, 'wl_registry.global').join()).toContain('idle_inhibit');
});
