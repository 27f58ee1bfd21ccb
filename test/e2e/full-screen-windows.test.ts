// The screensaver on a compositor with no layer-shell, such as GNOME's.
import { expect, test } from 'vitest';
import { startBus } from '../support/bus.ts';
import { FixtureCompositor } from '../support/fixture-compositor.ts';
import { GnomeShell } from '../support/gnome-shell.ts';
import {
  afterFrames,
  expectToLeave,
  expectToRest,
  expectToStay,
  frameCount,
  messages,
  startProbe,
} from './probes.ts';

const startCompositor = () =>
  FixtureCompositor.start({ without: ['zwlr_layer_shell_v1', 'hyprland_lock_notifier_v1'] });

async function startGnome() {
  const compositor = await startCompositor();
  await startBus(compositor);
  return { compositor, shell: await GnomeShell.start(compositor) };
}

async function show(compositor, options) {
  const saver = startProbe(compositor, options);
  await saver.until('green', () => compositor.frames.some(({ centre }) => centre === 'ff00ff00'));
  return saver;
}

async function expectToLeaveFor(saver, reason) {
  await expectToLeave(saver);
  expect(saver.stderr).toContain(`leaving: ${reason}`);
}

test('with no bus too, a window fills the output, fades in from black, and a key ends it', async () => {
  const compositor = await startCompositor();
  const saver = await show(compositor, { behavior: 'fade_in_ms = 300\nfade_out_ms = 0' });
  expect(messages(saver, 'xdg_toplevel.set_fullscreen')).toEqual([expect.stringMatching(/^wl_output/)]);
  const centres = compositor.frames.map(({ centre }) => centre);
  expect(centres[0]).toBe('ff000000');
  expect(centres.filter((centre) => !centre.startsWith('ff'))).toEqual([]);
  await compositor.send('focus', 'key 1', 'key 0');
  await expectToLeaveFor(saver, 'key');
});

test('it stays while the keyboard passes between its windows, and leaves when that goes elsewhere', async () => {
  const compositor = await startCompositor();
  const saver = await show(compositor, { behavior: 'fade_in_ms = 0\ndismiss_on = ["mouse_move"]' });
  await compositor.send('focus', 'blur', 'focus');
  await expectToStay(saver);
  await compositor.send('blur');
  await expectToLeaveFor(saver, 'the keyboard went elsewhere');
});

test('if it is never given the keyboard, input to another window ends it', async () => {
  const { compositor, shell } = await startGnome();
  const saver = await show(compositor);
  await saver.until('it watched for input', () => shell.isWatchingInput);
  shell.input();
  await expectToLeaveFor(saver, 'input, while another window has the keyboard');
});

test('it draws nothing while the screens are off, and leaves at the lock', async () => {
  const { compositor, shell } = await startGnome();
  const saver = await show(compositor, { behavior: 'fade_in_ms = 0\nover_lock = true' });
  shell.setScreensOff(true);
  await expectToRest(compositor, () => frameCount(saver));
  shell.setScreensOff(false);
  await afterFrames(saver, 3);
  shell.setLocked(true);
  await expectToLeaveFor(saver, 'the session is locked');
});

test('under the lock it opens no window', async () => {
  const { compositor, shell } = await startGnome();
  shell.setLocked(true);
  const saver = startProbe(compositor);
  await expectToLeaveFor(saver, 'the session is locked');
  expect(messages(saver, 'xdg_surface.get_toplevel')).toEqual([]);
});
