import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { findGamepads } from '../../src/gamepad/find-gamepads.ts';
import { EV_ABS, EV_KEY } from '../../src/gamepad/use-detector.ts';
import { watchGamepads } from '../../src/gamepad/watch-gamepads.ts';
import { FakeInput, type FakeDevice } from '../support/fake-input.ts';
import { ABS_HAT0X, BTN_SOUTH, GAMEPADS, GAMING_KEYBOARD } from '../support/input-devices.ts';
import { OTHER_DEVICES, PAD } from '../support/input-devices.ts';
import { tempFolder, writeFiles } from '../support/temp-folder.ts';
import { waitFor } from '../support/wait-for.ts';

function watch({ root }: Pick<FakeInput, 'root'>, interval = 0.005) {
  const [uses, notes, warnings]: string[][] = [[], [], []];
  const log = { report() {}, warn: (line) => warnings.push(line), debug: (line) => notes.push(line) };
  const stop = watchGamepads((name) => uses.push(name), { env: { SAVER_INPUT_ROOT: root }, log, interval });
  onTestFinished(stop);
  const opens = (name: string) =>
    waitFor(`${name} to be opened`, () => notes.includes(`reading the gamepad "${name}"`));
  const hears = (name: string) => waitFor(`use of ${name}`, () => uses.includes(name));
  return { uses, notes, warnings, stop, opens, hears };
}

const named = (name: string) => ({ ...PAD, name });

test('it finds gamepads, sticks and pedals, and nothing that types, points or senses motion', () => {
  const input = new FakeInput(tempFolder());
  [...OTHER_DEVICES, ...GAMEPADS].forEach((model, index) => input.plug(`event${index}`, model));
  input.plug('js0', PAD);
  const found = findGamepads({ SAVER_INPUT_ROOT: input.root });
  expect(found.map(({ name, axes }) => ({ name, axes }))).toEqual(
    GAMEPADS.map(({ name, axes }) => ({ name, axes })),
  );
});

test('it names the gamepad that is used, never opens a keyboard, and lets go when it is stopped', async () => {
  const input = new FakeInput(tempFolder());
  const keyboard = input.plug('event0', GAMING_KEYBOARD);
  const [first, second] = [input.plug('event1', named('first')), input.plug('event2', named('second'))];
  const { opens, hears, uses, stop } = watch(input);
  await Promise.all([opens('first'), opens('second')]);
  expect([keyboard.isOpenIn(), first.isOpenIn()]).toEqual([false, true]);
  first.emit(EV_KEY, BTN_SOUTH, 0);
  second.emit(EV_ABS, ABS_HAT0X, -1);
  await hears('second');
  expect(uses).toEqual(['second']);
  stop();
  await waitFor('both to be closed', () => !first.isOpenIn() && !second.isOpenIn());
});

test('it waits for access to a new gamepad, and lets go when that is taken away', async () => {
  const input = new FakeInput(tempFolder());
  const { opens, hears, notes, warnings } = watch(input);
  const pad = input.plug('event3', PAD, { hasAccess: false });
  input.plug('event4', GAMING_KEYBOARD);
  await waitFor('it to be refused', () => notes.some((note) => note.startsWith('not reading')));
  pad.grantAccess();
  await opens('Pad');
  pad.press();
  await hears('Pad');
  pad.revokeAccess();
  await waitFor('it to be closed', () => !pad.isOpenIn());
  expect(warnings).toEqual([]);
});

test('a gamepad that keeps reporting is not read again within the interval', async () => {
  const input = new FakeInput(tempFolder());
  const [busy, other] = [input.plug('event0', named('busy')), input.plug('event1', named('other'))];
  const { opens, hears, uses } = watch(input, 3600);
  await Promise.all([opens('busy'), opens('other')]);
  // Once for its buttons and once for its sticks, which a pipe cannot tell apart.
  for (const count of [1, 2]) {
    busy.press();
    await waitFor('a use', () => uses.length === count);
  }
  busy.press();
  other.press();
  await hears('other');
  expect(uses).toEqual(['busy', 'busy', 'other']);
});

test('after any plugging and unplugging, it reads just the gamepads that are there', async () => {
  const steps = fc.array(fc.tuple(fc.nat(2), fc.boolean(), fc.nat(8)), { minLength: 4, maxLength: 12 });
  const property = fc.asyncProperty(steps, async (sequence) => {
    const input = new FakeInput(tempFolder());
    const { opens, hears, warnings, stop } = watch(input);
    const plugged = new Map<number, { name?: string; device: FakeDevice }>();
    for (const [index, [slot, isPad, ms]] of sequence.entries()) {
      plugged.get(slot)?.device.unplug();
      const name = isPad ? `pad ${index}` : undefined;
      plugged.set(slot, { name, device: input.plug(`event${slot}`, name ? named(name) : GAMING_KEYBOARD) });
      if (ms > 2) await new Promise((resolve) => setTimeout(resolve, ms));
    }
    for (const { name, device } of plugged.values()) {
      if (!name) await waitFor('no keyboard to be open', () => !device.isOpenIn());
      else await opens(name).then(() => (device.press(), hears(name)));
    }
    expect(warnings).toEqual([]);
    stop();
  });
  await fc.assert(property, { seed: 24, numRuns: 8 });
});

test('a machine with no input devices is no fault, and one whose sysfs cannot be read gets a warning', () => {
  const root = tempFolder();
  expect(watch({ root }).warnings).toEqual([]);
  writeFiles(root, { 'sys/class/input': '' });
  expect(watch({ root }).warnings).toEqual([expect.stringMatching(/^cannot look for gamepads: ENOTDIR/)]);
});
