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

test.each([
  ['a desktop with a wireless mouse', { ...MAINS, ...MOUSE }, false],
  ['a laptop that is charging', { ...MAINS, ...laptop('Charging') }, false],
  ['a laptop that is unplugged', { ...MAINS, ...MOUSE, ...laptop('Discharging') }, true],
  ['a laptop on mains at its charge limit', { ...PLUGGED, ...laptop('Discharging') }, false],
  ['the same on a USB-C charger', { ...MAINS, ...USB_C, ...laptop('Discharging') }, false],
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
