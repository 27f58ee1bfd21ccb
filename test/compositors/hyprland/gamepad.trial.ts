// Real event devices, which have the ranges, masks and short queues that a fake cannot.
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { EV_ABS, EV_KEY } from '../../../src/gamepad/use-detector.ts';
import { CONFIG, expectToLeave, expectToStay, GREEN } from '../../e2e/probes.ts';
import type { Child } from '../../support/child.ts';
import { WALLPAPER } from '../../support/desktop.ts';
import { ABS_HAT0X, ABS_X, ABS_Z, BTN_SOUTH } from '../../support/input-devices.ts';
import { GAMING_KEYBOARD, MOTION_SENSOR, PAD } from '../../support/input-devices.ts';
import type { ScriptedProgram } from '../../support/scripted-program.ts';
import { waitFor } from '../../support/wait-for.ts';
import { HYPRIDLE } from '../support/hypridle.ts';
import { Hyprland, LOCKED } from '../support/hyprland.ts';
import { cover, GREEN_BY_DEFAULT } from '../support/probe.ts';

const hyprland = Hyprland.forThisFile();
const READING = 'reading the gamepad "Pad"\n';
const ABS_Y = 1;

async function plug(model = PAD) {
  const device = await hyprland.plugDevice(model);
  await device.grantAccess();
  return device;
}

async function emit(device: ScriptedProgram, type: number, code: number, ...values: number[]) {
  for (const value of values) await device.send('emit', type, code, value);
}

const press = (pad: ScriptedProgram) => emit(pad, EV_KEY, BTN_SOUTH, 1, 0);

/** A stick that is a third of the way off centre, and never still. */
const drift = (pad: ScriptedProgram) => pad.send('jitter', ABS_Y, 170);

/** The event devices that saver has open. */
async function openDevices(): Promise<string[]> {
  const script = 'for pid in $(pgrep -x "node|saver.*"); do readlink /proc/$pid/fd/*; done; true';
  return [...new Set((await hyprland.sh(script)).match(/^\/dev\/input\/.*/gm))];
}

async function expectToStayReading(saver: Child): Promise<void> {
  await saver.says(`saver: ${READING}`);
  await expectToStay(saver);
}

test.each([
  ['a button', press],
  ['a hat', (pad) => emit(pad, EV_ABS, ABS_HAT0X, 1, 0)],
  ['a trigger', (pad) => emit(pad, EV_ABS, ABS_Z, 10, 120, 255)],
  ['a stick', (pad) => emit(pad, EV_ABS, ABS_X, 130, 180, 230)],
])('it leaves for %s', async (_, act) => {
  const pad = await plug();
  const saver = await cover(hyprland);
  await expectToStayReading(saver);
  await act(pad);
  await expectToLeave(saver);
  expect(saver.stderr).toContain('leaving: gamepad');
});

test('it stays through drift, a held button, a resting trigger and a motion sensor, and opens no keyboard', async () => {
  const [pad, sensor] = [await plug(), await plug(MOTION_SENSOR), await plug(GAMING_KEYBOARD)];
  await emit(pad, EV_KEY, BTN_SOUTH, 1);
  await drift(pad);
  const saver = await cover(hyprland);
  await expectToStayReading(saver);
  await emit(pad, EV_KEY, BTN_SOUTH, 0);
  await emit(pad, EV_ABS, ABS_Z, 255, 254);
  await emit(sensor, EV_ABS, ABS_X, 10, 250, 10, 250);
  await expectToStay(saver);
  expect(await openDevices()).toEqual([pad.path]);

  await press(pad);
  await expectToLeave(saver);
});

test('it follows a gamepad that is plugged in, made readable, unplugged and plugged in again', async () => {
  const saver = await cover(hyprland);
  const first = await hyprland.plugDevice(PAD);
  await saver.says('not reading the gamepad "Pad": EACCES');
  await first.grantAccess();
  await expectToStayReading(saver);
  first.kill();
  await waitFor('it to be closed', async () => (await openDevices()).length === 0);

  const second = await plug();
  await waitFor('it to be opened', async () => (await openDevices()).includes(second.path));
  await expectToStay(saver);
  await press(second);
  await expectToLeave(saver);
  expect(saver.stderr).not.toContain('warning');
});

test('under hypridle it gives the desktop back', async () => {
  const pad = await plug();
  hyprland.write({ ...GREEN_BY_DEFAULT, [HYPRIDLE]: 'listener {\n timeout = 2\n on-timeout = saver\n}\n' });
  hyprland.spawn(['hypridle']);
  await hyprland.showsEverywhere(GREEN);
  await waitFor('a press to end it', () =>
    press(pad).then(async () => !(await hyprland.layers()).includes('saver')),
  );
  await hyprland.showsEverywhere(WALLPAPER);
});

const IDLE_TIMEOUT = 12;
const STARTS = 'idle, so the screensaver starts';

test.each([
  // So seldom that the drift would push each press out of a queue that they shared.
  ['buttons', (pad) => press(pad).then(() => sleep(2000))],
  ['a stick', (pad) => emit(pad, EV_ABS, ABS_X, 10, 130, 250)],
])('play with only %s holds saver idle off, and drift does not', async (_, play) => {
  const pad = await plug();
  await drift(pad);
  hyprland.write({
    ...GREEN_BY_DEFAULT,
    [CONFIG]: `${GREEN_BY_DEFAULT[CONFIG]}[idle]\ntimeout = ${IDLE_TIMEOUT}\n`,
    // It tells when the compositor has been idle for three timeouts.
    'clock.conf': `listener {\n timeout = ${3 * IDLE_TIMEOUT}\n on-timeout = true\n}\n`,
  });
  const daemon = hyprland.saver(['idle', '-v']);
  await daemon.says(READING);
  const clock = hyprland.spawn(['hypridle', '--config', `${hyprland.home}/clock.conf`]);
  await clock.until('three timeouts had passed', () => play(pad).then(() => clock.stdout.includes('Idled')));
  expect(daemon.stderr).not.toContain(STARTS);

  await hyprland.showsEverywhere(GREEN);
  await daemon.until('play had ended it', () => play(pad).then(() => daemon.stderr.includes('has ended')));
  await hyprland.showsEverywhere(WALLPAPER);
  // The compositor has seen no input, and has been idle all along.
  await hyprland.showsEverywhere(GREEN);
});

test('above a lock it gives way to the locker', async () => {
  await hyprland.reload({
    lua: 'hl.layer_rule({ match = { namespace = "^saver-lock$" }, above_lock = 2 })',
    conf: 'layerrule = above_lock 2, match:namespace ^saver-lock$',
  });
  const pad = await plug();
  await hyprland.lock();
  const saver = await cover(hyprland, { behavior: 'fade_in_ms = 0\nover_lock = true' });
  await expectToStayReading(saver);
  await press(pad);
  await expectToLeave(saver);
  await hyprland.showsEverywhere(LOCKED);
  await hyprland.typePassword();
  await hyprland.showsEverywhere(WALLPAPER);
});
