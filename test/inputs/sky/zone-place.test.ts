import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { clockZone, zonePlace, type ClockZone } from '../../../src/inputs/sky/zone-place.ts';
import { tempFolder } from '../../support/temp-folder.ts';

const TZDATA = {
  'zoneinfo/zone.tab':
    '#XX\t+0000+00000\tEtc/UTC\nNO\t+5954+01045\tEurope/Oslo\nIN\t+2230+08815\tAsia/Kolkata\n',
  'zoneinfo/zone1970.tab': 'BR\t-233000-0464530\tAmerica/Sao_Paulo\tBrazil (southeast)\r\n',
  'zoneinfo/tzdata.zi': 'L Europe/Berlin Europe/Oslo\nL Asia/Kolkata Asia/Calcutta\n',
  'zoneinfo/Europe/Oslo': '',
  copy: '',
};
const OSLO = { latitude: 59.9, longitude: 10.75 };
const KOLKATA = { latitude: 22.5, longitude: 88.25 };

function placeOf(zone: string, { offsets = [0, 0], name = () => undefined }: Partial<ClockZone> = {}) {
  const folder = tempFolder(TZDATA);
  symlinkSync('zoneinfo/Europe/Oslo', join(folder, 'localtime'));
  return zonePlace({ TZ: zone.replace('~', folder), TZDIR: join(folder, 'zoneinfo') }, { offsets, name });
}

test.each([
  ['Europe/Oslo', OSLO],
  [':Europe/Oslo', OSLO],
  ['posix/Europe/Oslo', OSLO],
  ['~/zoneinfo/Europe/Oslo', OSLO],
  [':~/localtime', OSLO],
  ['Asia/Calcutta', KOLKATA],
  ['America/Sao_Paulo', { latitude: -23.5, longitude: -46.75 }],
])('TZ=%s has the place of its city', (zone, place) => {
  expect(placeOf(zone)).toEqual(place);
});

test("a copy of a zone's file has the place of the zone that the clock names", () => {
  expect(placeOf('~/copy', { name: () => 'Asia/Calcutta' })).toEqual(KOLKATA);
});

test.each([
  ['Etc/UTC', 35, 0],
  ['', 35, 0],
  ['Etc/GMT-9', 35, 135],
  ['EST5EDT,M3.2.0,M11.1.0', 35, -75],
  ['AEST-10AEDT,M10.1.0,M4.1.0/3', -35, 150],
  ['<+0530>-5:30', 35, 82.5],
])('TZ=%s has no city, and goes by its standard time', (zone, latitude, longitude) => {
  vi.stubEnv('TZ', zone);
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(placeOf(zone, clockZone(Date.UTC(2027, 3)))).toEqual({ latitude, longitude });
});

test('a system with no tzdata goes by the offset', () => {
  const place = zonePlace(
    { TZ: 'Europe/Oslo', TZDIR: tempFolder() },
    { offsets: [60, 120], name: () => undefined },
  );
  expect(place).toEqual({ latitude: 35, longitude: 15 });
});
