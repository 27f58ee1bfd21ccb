import { expect, test } from 'vitest';
import { Battery, isDischarging } from '../../src/inputs/battery.ts';
import { tempFolder, writeFiles } from '../support/temp-folder.ts';
import { waitFor } from '../support/wait-for.ts';

const supply = (name, files) =>
  Object.fromEntries(Object.entries(files).map(([file, text]) => [`${name}/${file}`, `${text}\n`]));
const MAINS = supply('AC', { type: 'Mains', online: 0 });
const PLUGGED = supply('AC', { type: 'Mains', online: 1 });
const USB_C = supply('ucsi-source-psy', { type: 'USB', scope: 'System', online: 2 });
const MOUSE = supply('hid-mouse', { type: 'Battery', scope: 'Device', online: 1, status: 'Discharging' });
const laptop = (status) => supply('BAT0', { type: 'Battery', status });
/** One of the ports of USB_C's controller. `partner` is whether something is plugged into it. */
const port = (number, role, partner) =>
  supply(`ucsi-source-psy/device/typec/port${number}`, {
    power_role: role,
    ...(partner && { [`port${number}-partner/type`]: '' }),
  });
const PHONE = port(0, '[source] sink', true);
const ON_USB_C = { ...MAINS, ...USB_C, ...laptop('Discharging') };

test.each([
  ['a desktop with a wireless mouse', { ...MAINS, ...MOUSE }, false],
  ['a laptop that is charging', { ...MAINS, ...laptop('Charging') }, false],
  ['a laptop that is unplugged', { ...MAINS, ...MOUSE, ...laptop('Discharging') }, true],
  ['a laptop on mains at its charge limit', { ...PLUGGED, ...laptop('Discharging') }, false],
  ['the same on a USB-C charger', ON_USB_C, false],
  ['a laptop that charges a phone', { ...ON_USB_C, ...PHONE }, true],
  ['the same with a second, empty port', { ...ON_USB_C, ...PHONE, ...port(1, 'source [sink]', false) }, true],
  [
    'the same with a charger in the second port',
    { ...ON_USB_C, ...PHONE, ...port(1, 'source [sink]', true) },
    false,
  ],
  ['the same with a barrel plug', { ...ON_USB_C, ...PHONE, ...PLUGGED }, false],
  [
    'a USB-C charger that the ports do not report',
    { ...ON_USB_C, ...port(0, '[source] sink', false) },
    false,
  ],
])('%s', async (_, files, expected) => {
  expect(await isDischarging(tempFolder(files))).toBe(expected);
});

test('a machine with no power supplies is on mains', async () => {
  expect(await isDischarging(`${tempFolder()}/none`)).toBe(false);
});

test('it follows the plug', async () => {
  const folder = tempFolder(laptop('Discharging'));
  const battery = new Battery({ SAVER_POWER_SUPPLY: folder });
  expect(await waitFor('the battery', () => battery.poll(0))).toBe(true);
  writeFiles(folder, laptop('Charging'));
  expect(await waitFor('mains', () => !battery.poll(10))).toBe(true);
});
