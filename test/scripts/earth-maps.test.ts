import { copyFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { thirdPartyNotices } from '../../packaging/third-party.js';
import { shoreDistance } from '../../scripts/earth/shore-distance.js';
import { packageFile } from '../../scripts/earth/sources.js';
import { MAPS, updateEarthMaps } from '../../scripts/earth/update.js';
import { root, SetupError } from '../../scripts/run.js';
import { tempFolder } from '../support/temp-folder.ts';

const FOLDER = join(root, 'shaders/earth');

test('the maps take under 5 MB', () => {
  expect(MAPS.reduce((sum, name) => sum + statSync(join(FOLDER, name)).size, 0)).toBeLessThan(5e6);
});

test('maps that are up to date are not made again', async () => {
  const stamp = join(tempFolder(), 'stamp');
  copyFileSync(join(root, 'dist/earth-maps.sha256'), stamp);
  expect(await updateEarthMaps(FOLDER, stamp)).toBe(false);
});

test('land, sea and lakes are where they belong', async () => {
  const shore = await sharp(join(FOLDER, 'ground.webp')).extractChannel(3).raw().toBuffer();
  const isLand = ([north, east]: number[]) =>
    shore[4096 * Math.floor(((90 - north!) / 180) * 2048) + Math.floor(((east! + 180) / 360) * 4096)]! > 128;
  const land = { paris: [48.9, 2.3], chukotka: [67, -179], antarctica: [-85, 100], sicily: [37.6, 14] };
  const water = { atlantic: [0, -30], superior: [47.7, -87.5], caspian: [42, 50.5], arctic: [88, 0] };
  expect(Object.values(land).filter((place) => !isLand(place))).toEqual([]);
  expect(Object.values(water).filter(isLand)).toEqual([]);
});

test('an island across the date line is whole, and leaves the rest sea', () => {
  const island = [
    [170, 10],
    [-170, 10],
    [-170, -10],
    [170, -10],
    [170, 10],
  ];
  const distances = shoreDistance([island], 360);
  expect([0, 359, 9, 10, 180].map((x) => distances[90 * 360 + x])).toEqual([2, 2, 0.5, -0.5, -2]);
  expect(distances.filter((distance) => distance > 0)).toHaveLength(400);
});

test('missing data is one error that says what to run', () => {
  const read = () => packageFile('world-atlas', 'absent.json');
  expect(read).toThrow(SetupError);
  expect(read).toThrow(/without world-atlas\/absent.json; run "npm install/);
});

test('the notices credit the data, and leave out the code that comes with it', () => {
  const notices = thirdPartyNotices();
  expect(notices).toMatch(/GeoNames.*CC BY 4\.0/);
  expect(notices).not.toContain('=\nthree ');
});
