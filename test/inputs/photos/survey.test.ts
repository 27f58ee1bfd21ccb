import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { afterEach, expect, test, vi } from 'vitest';
import { DAMAGED } from '../../../src/inputs/photos/skipped.ts';
import { surveyHere } from '../../../src/inputs/photos/survey-main.ts';
import { plainCover } from '../../support/cover.ts';
import { Session } from '../../support/session.ts';
import { tempFolder } from '../../support/temp-folder.ts';

const HEIC = Buffer.from('\0\0\0\x18ftypheic\0\0\0\0mif1heic', 'latin1');
const picture = await plainCover('#00ff00');

afterEach(() => void vi.unstubAllEnvs());

async function countsIn(folder: string, openingMs = Infinity) {
  const { skipped, ...rest } = await surveyHere({ folder, exclude: ['private'] }, openingMs);
  return { ...rest, skipped: Object.fromEntries(skipped.map(({ reason, count }) => [reason, count])) };
}

test('what is skipped is counted by kind, and what is excluded or is no picture is not counted', async () => {
  const vast = await sharp(picture).gif().toBuffer();
  for (const at of [6, 8, vast.indexOf(',\0\0\0\0') + 5, vast.indexOf(',\0\0\0\0') + 7])
    vast.writeUInt16LE(20_000, at);
  const folder = tempFolder({
    ...{ 'a.png': picture, 'no extension': picture, 'misnamed.heic': picture, 'private/b.png': picture },
    ...{
      '1.HEIC': HEIC,
      'x/2.heic': HEIC,
      '3.jxl': Buffer.from([0xff, 0x0a]),
      'r.CR2': '',
      'vast.gif': vast,
    },
    ...{ 'z.png': 'text', 'empty.jpg': '', 'huge.tif': '', README: 'text', 'notes.txt': '' },
  });
  truncateSync(join(folder, 'huge.tif'), 257 * 2 ** 20);
  vi.stubEnv('PATH', tempFolder({ apt: '' }));
  expect(await countsIn(folder)).toEqual({
    pictures: 3,
    unopened: 0,
    skipped: {
      'HEIC needs the package libheif-examples': 2,
      'JPEG XL needs the package libjxl-tools': 1,
      'saver has no decoder for camera raw': 1,
      'over 256 MiB': 1,
      'over 268 megapixels': 1,
      [DAMAGED]: 2,
    },
  });
});

test('those that there is no time to open are judged by name', async () => {
  vi.stubEnv('PATH', tempFolder({ pacman: '' }));
  expect(await countsIn(tempFolder({ 'a.jpg': '', 'b.heic': '' }), 0)).toEqual({
    pictures: 1,
    unopened: 1,
    skipped: { 'HEIC needs the package libheif': 1 },
  });
});

test('a folder whose pictures have whole headers and nothing more holds none that can be read', async () => {
  const folder = tempFolder({ 'a.png': picture.subarray(0, -30), 'b.png': picture.subarray(0, -30) });
  expect(await countsIn(folder)).toMatchObject({
    problem: expect.stringMatching(/no pictures/),
    skipped: { [DAMAGED]: 2 },
  });
});

test('saver check warns of what is skipped, and fails for a folder that is missing or holds nothing readable', async () => {
  const session = new Session();
  session.write({
    '.config/saver/config.toml':
      '[shaders.photos]\nfolder = ["~/good", "~/gone"]\n[shaders.old]\nfrom = "photos"\nfolder = "~/raw"\n',
    'good/a.png': picture,
    'good/\x1b[2J.png': '',
    'raw/a.nef': '',
    'raw/b.nef': '',
  });
  const checked = async (...args: string[]) => {
    const saver = session.saver(['check', ...args]);
    const { status } = await saver.ended;
    return { status, said: (saver.stdout + saver.stderr).replaceAll(session.home, '~') };
  };
  const all = await checked();
  for (const line of [
    'warn  photos in ~/good: 1 picture\n',
    'FAIL  photos in ~/gone',
    'saver: there is no folder ~/gone\n',
    'FAIL  photos in ~/raw',
    'warning: 2 pictures are skipped: saver has no decoder for camera raw (such as ~/raw/a.nef)\n',
  ])
    expect(all.said).toContain(line);
  expect(all.said).not.toContain('\x1b');
  expect(await checked('old')).toMatchObject({ status: 1 });
  expect(await checked('photos', '--set', `folder=${session.home}/good`)).toMatchObject({ status: 0 });
});
