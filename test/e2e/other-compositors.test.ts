// The ways of niri, COSMIC, labwc and river, on the fixture compositor.
import { describe, expect, test } from 'vitest';
import { startBus } from '../support/bus.ts';
import { FixtureCompositor } from '../support/fixture-compositor.ts';
import { Logind } from '../support/logind.ts';
import { silentSwaySocket } from '../support/sway-socket.ts';
import {
  afterFrames,
  CONFIG,
  expectToLeave,
  expectToRest,
  expectToStay,
  frameCount,
  installProbe,
  messages,
  NO_FADES,
  startProbe,
} from './probes.ts';

const start = () => FixtureCompositor.start({ without: ['hyprland_lock_notifier_v1'] });
const count = ({ events }: FixtureCompositor, event: string) =>
  events.filter((each) => each === event).length;
const keyboardFrames = ({ frames }: FixtureCompositor) =>
  frames.filter(({ name }) => name === 'saver-keyboard');

describe("logind's LockedHint", () => {
  async function startWithLogind(LockedHint: boolean, compositor?: FixtureCompositor) {
    compositor ??= await start();
    await startBus(compositor);
    const logind = await Logind.start(compositor);
    logind.addSession('2', { LockedHint });
    return { compositor, logind };
  }

  test('ends the screensaver and rests the wallpaper, which draws again after the unlock', async () => {
    const { compositor, logind } = await startWithLogind(false);
    const wallpaper = compositor.saver(['-v', '--wallpaper', ...installProbe(compositor)], { trace: true });
    await afterFrames(wallpaper, 3);
    const saver = startProbe(compositor);
    await expectToStay(saver);
    logind.setLockedHint('2', true);
    await expectToLeave(saver);
    expect(saver.stderr).toContain('leaving: the session is locked');
    await expectToRest(compositor, () => frameCount(wallpaper));
    logind.setLockedHint('2', false);
    await afterFrames(wallpaper, 3);
  });

  test('ends a screensaver that starts under the lock, but not on sway or Hyprland', async () => {
    const [plain, sway, hyprland] = await Promise.all([
      startWithLogind(true),
      startWithLogind(true),
      startWithLogind(true, await FixtureCompositor.start()),
    ]);
    const others = [
      startProbe(sway.compositor, { env: silentSwaySocket() }),
      startProbe(hyprland.compositor),
    ];
    for (const saver of others) await afterFrames(saver, 1);
    await expectToLeave(startProbe(plain.compositor));
    for (const saver of others) await expectToStay(saver);
  });
});

describe('where only a layer on the active monitor gets the keyboard', () => {
  const second = (isEnabled: boolean, behavior = '') => ({
    [CONFIG]: `${NO_FADES}${behavior}\n[[monitor]]\nname = "FAKE-2"\nenabled = ${isEnabled}\n`,
  });

  async function cover(config: Record<string, string>) {
    const compositor = await start();
    await compositor.send('plug', 'focus-new-layers 1');
    const args = installProbe(compositor);
    compositor.write(config);
    const saver = compositor.saver(['-v', ...args], { trace: true });
    await expectToStay(saver);
    return { compositor, saver };
  }

  test('a key on a bare monitor dismisses it, through one clear pixel that takes no pointer', async () => {
    const { compositor, saver } = await cover(second(false));
    expect(keyboardFrames(compositor)).toMatchObject([{ size: '1x1@1', centre: '00000000' }]);
    expect(messages(saver, 'wl_surface.set_input_region')).toHaveLength(1);
    await compositor.send('key-on FAKE-2');
    await expectToLeave(saver);
  });

  test('that pixel comes and goes with the setting', async () => {
    const { compositor, saver } = await cover(second(true));
    // One may have been opened to ask for the keyboard, if a frame callback came before that did.
    const atStart = keyboardFrames(compositor).length;
    for (const round of [1, 2]) {
      compositor.write(second(false));
      await saver.until('the pixel was there', () => keyboardFrames(compositor).length === atStart + round);
      if (round === 2) break;
      compositor.write(second(true));
      await saver.until('the cover and the pixel had gone', () => count(compositor, 'layer destroyed') >= 2);
    }
    await compositor.send('key-on FAKE-2');
    await expectToLeave(saver);
  });

  test('with exclusive_keyboard = false the key goes to a window', async () => {
    const { compositor, saver } = await cover(second(false, 'exclusive_keyboard = false'));
    await compositor.send('key-on FAKE-2');
    await expectToStay(saver);
    expect(compositor.events).toContain('key for a window');
  });
});

test('it asks again for a keyboard that it has lost, even with a picture that stands still', async () => {
  const compositor = await start();
  await compositor.send('focus-new-layers 1');
  compositor.write({ [CONFIG]: NO_FADES });
  const saver = compositor.saver(['-s', 'black'], { trace: true });
  await saver.says('set_opaque_region');
  const entries = () => messages(saver, 'wl_keyboard.enter').length;
  await saver.until('it had the keyboard', () => entries() > 0);
  // It has asked once already if its first frame was shown before the keyboard came.
  await compositor.send('focus-new-layers 0');
  const asked = keyboardFrames(compositor).length;
  await compositor.send('blur');
  await saver.until('it had asked', () => keyboardFrames(compositor).length > asked);
  const entered = entries();
  await compositor.send('focus-new-layers 1');
  await saver.until('it had the keyboard again', () => entries() > entered);
});

describe('where each layer is closed as it opens', () => {
  const MESSAGE = /closes saver's surface on FAKE-1 as soon as it opens; run a window manager .* river/;

  async function startRiver() {
    const compositor = await start();
    await compositor.send('become-river');
    return compositor;
  }

  test('the screensaver fails and says why, even with --daemonize', async () => {
    const compositor = await startRiver();
    const { status, stderr } = await compositor.saver(['--daemonize', ...installProbe(compositor)]).ended;
    expect([status, stderr]).toEqual([1, expect.stringMatching(MESSAGE)]);
    expect(count(compositor, 'layer 3 saver')).toBe(3);
  });

  test('the wallpaper says why, and appears once that stops', async () => {
    const compositor = await startRiver();
    const wallpaper = compositor.saver(['--wallpaper', ...installProbe(compositor)]);
    await wallpaper.says(MESSAGE);
    await compositor.send('start-window-manager');
    await wallpaper.until('green', () => compositor.frames.some(({ centre }) => centre === 'ff00ff00'));
  });
});
