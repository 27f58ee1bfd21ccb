// `over_lock`, with the real hyprlock and hypridle and the manual's configs.
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import {
  CONFIG,
  expectToLeave,
  expectToStay,
  GREEN,
  messages,
  NO_FADES,
  pressUntilItLeaves,
  startProbe,
} from '../../e2e/probes.ts';
import { WALLPAPER, WINDOW_COLOUR } from '../../support/desktop.ts';
import { SNIPPETS } from '../../support/manual.ts';
import { isNear, rgb } from '../../support/screenshot.ts';
import { waitFor } from '../../support/wait-for.ts';
import { fakeLoginctl, HYPRIDLE, withTimeouts } from '../support/hypridle.ts';
import { Hyprland, LOCKED } from '../support/hyprland.ts';
import { cover, GREEN_BY_DEFAULT, slowly } from '../support/probe.ts';
import { CONNECTORS } from '../support/virtual-machine.ts';

const hyprland = Hyprland.forThisFile();
const { keyboard, pointer } = hyprland;
/** An emulated Hyprland takes longer than this over a frame. */
const SCAN_OUT_GAP_MS = 15;
const OVER_LOCK = 'fade_in_ms = 0\nover_lock = true';
const fromManual = (reader: keyof typeof SNIPPETS) =>
  SNIPPETS[reader].find(({ file }) => file === 'docs/locking.md')!.text;
const addRule = () => hyprland.reload({ lua: fromManual('lua'), conf: fromManual('conf') });
const isAboveLock = async () => (await hyprland.layers()).join() === 'saver-lock,saver-lock';

/** Takes scan-outs of both monitors in turn. The function that it gives stops that, and counts them. */
function watchForDesktop(): () => Promise<{ taken: number; showingDesktop: number }> {
  const counts = { taken: 0, showingDesktop: 0 };
  const colours = [WALLPAPER, WINDOW_COLOUR].map(rgb);
  let isWatching = true;
  const watching = (async () => {
    while (isWatching) {
      const shot = await hyprland.screenshot(CONNECTORS[counts.taken++ % 2]);
      const samples = [shot.pixel(5, 5), shot.centre, shot.pixel(shot.width - 5, shot.height - 5)];
      if (samples.some((pixel) => colours.some((colour) => isNear(pixel, colour)))) counts.showingDesktop++;
      await sleep(SCAN_OUT_GAP_MS);
    }
  })();
  const stop = async () => {
    isWatching = false;
    await watching;
    return counts;
  };
  onTestFinished(stop);
  return stop;
}

async function expectNoDesktop(stop: ReturnType<typeof watchForDesktop>): Promise<void> {
  const { taken, showingDesktop } = await stop();
  expect(taken).toBeGreaterThan(20);
  expect(showingDesktop).toBe(0);
}

async function unlock(): Promise<void> {
  await hyprland.typePassword();
  await hyprland.shows(WALLPAPER, CONNECTORS[1]);
}

test('the watch for the desktop sees one that is there', async () => {
  const stop = watchForDesktop();
  await hyprland.layers();
  expect((await stop()).showingDesktop).toBeGreaterThan(0);
});

test('idle, saver, lock, wake, idle, saver, password, desktop', async () => {
  await addRule();
  const window = await hyprland.openWindow();
  hyprland.write({
    ...GREEN_BY_DEFAULT,
    [CONFIG]: GREEN_BY_DEFAULT[CONFIG].replace(NO_FADES, `[behavior]\n${OVER_LOCK}\n`),
    [HYPRIDLE]: withTimeouts(fromManual('hypridle'), 10, 35),
    ...fakeLoginctl(fromManual('hypridle')),
  });
  hyprland.spawn(['hypridle']);
  await hyprland.showsEverywhere(GREEN);
  const first = await hyprland.pidsOf('saver');
  const stop = watchForDesktop();
  await waitFor('saver to be above the lock', isAboveLock);
  await hyprland.showsEverywhere(GREEN);
  expect(await hyprland.pidsOf('saver')).toEqual(first);

  await keyboard.press('Shift_L');
  await hyprland.showsEverywhere(LOCKED);
  await hyprland.showsEverywhere(GREEN);
  expect(await hyprland.pidsOf('saver')).not.toEqual(first);
  await expectNoDesktop(stop);

  await unlock();
  await window.until('the window had focus again', () => window.hasFocus());
  expect(await window.input()).toEqual([]);
});

test('killed as it moves above the lock, while it is there, as it starts there or as it fades, it bares only the locker', async () => {
  await addRule();
  await hyprland.openWindow();
  const kill = async (saver) => {
    saver.kill('SIGKILL');
    await saver.ended;
    await hyprland.showsEverywhere(LOCKED);
  };
  const moving = await cover(hyprland, { behavior: OVER_LOCK });
  const stop = watchForDesktop();
  hyprland.spawn(['hyprlock']);
  await moving.says('.locked(');
  await kill(moving);

  await kill(await cover(hyprland, { behavior: OVER_LOCK }));

  const starting = startProbe(hyprland, { behavior: slowly(OVER_LOCK) });
  await starting.says('get_layer_surface');
  await kill(starting);

  const fading = await cover(hyprland, { behavior: `${OVER_LOCK}\nfade_out_ms = 10000` });
  await pressUntilItLeaves(fading, () => keyboard.press('Shift_L'));
  await hyprland.shows(({ centre }) => centre[1] < 240);
  expect(fading.running, fading.stderr.slice(-1000)).toBe(true);
  await kill(fading);

  await expectNoDesktop(stop);
  expect(await hyprland.query('locked')).toEqual({ locked: true });
  await unlock();
});

test('above the lock it hides the cursor, stays through jitter, leaves on each kind of input, and sees no key', async () => {
  await addRule();
  const screen = await hyprland.plugTouchScreen();
  await hyprland.lock();
  for (const [reason, act] of [
    ['mouse_move', async () => void (await Promise.all([20, 20, 20].map((step) => pointer.moveBy(step, 0))))],
    ['mouse_click', () => pointer.click()],
    ['touch', () => screen.send('down').then(() => screen.send('up'))],
    ['key', (saver) => pressUntilItLeaves(saver, () => keyboard.press('Shift_L'))],
  ] as const) {
    // Hyprland moves the pointer to a finger, so that would count first.
    const only = reason === 'touch' ? '\ndismiss_on = "touch"' : '';
    const saver = await cover(hyprland, { behavior: OVER_LOCK + only });
    for (const step of [1, -2, 1]) await pointer.moveBy(step, step);
    await saver.says('.resumed(');
    await expectToStay(saver);
    expect(messages(saver, 'wl_pointer.set_cursor').at(-1)).toContain('nil');
    await act(saver);
    await expectToLeave(saver);
    expect(saver.stderr).toContain(`leaving: ${reason}`);
    await hyprland.showsEverywhere(LOCKED);
  }

  // With no idle daemon to end it, and a fade that outlasts the password.
  const saver = await cover(hyprland, { behavior: `${OVER_LOCK}\nfade_out_ms = 10000` });
  await unlock();
  await expectToLeave(saver);
  expect([...messages(saver, 'wl_keyboard.enter'), ...messages(saver, 'wl_keyboard.key')]).toEqual([]);
});

test('with no rule it draws no picture, and it and saver check give the line that works', async () => {
  await hyprland.lock();
  const saver = startProbe(hyprland, { behavior: slowly(OVER_LOCK) });
  await expectToLeave(saver);
  // Empty frames, the probe and the black that covers for a slow frame are one pixel each. A picture is not.
  const sizes = messages(saver, 'wl_shm_pool.create_buffer').map((args) =>
    args.split(', ').slice(2, 4).join('x'),
  );
  expect(new Set(sizes)).toEqual(new Set(['1x1']));
  const rule = fromManual(hyprland.language).trim();
  expect(saver.stderr).toContain(rule);
  expect((await hyprland.saver(['check']).ended).stderr).toContain(rule);
  await addRule();
  expect((await hyprland.saver(['check']).ended).stderr).not.toContain('over_lock');
  await unlock();
});
