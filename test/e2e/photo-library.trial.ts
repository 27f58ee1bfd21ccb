// A running slideshow: its commands, its status, and folders that come late.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { plainCover } from '../support/cover.ts';
import { Desktop } from '../support/desktop.ts';
import { Session } from '../support/session.ts';
import { Share } from '../support/share.ts';
import { CONFIG, GREEN, NO_FADES, SOLID } from './probes.ts';
import { SHADER_FOLDER } from './running-preview.ts';

const FILES = {
  // It stands in for the default shader.
  [`${SHADER_FOLDER}/mandelbrot.frag`]: SOLID,
  [CONFIG]: `${NO_FADES}[shaders.photos]\norder = "name"\nfit = "fill"\ninterval = 86400\nfolder = ["~/one", "~/two"]`,
};
const [RED, BLUE, YELLOW] = await Promise.all(
  ['#ff0000', '#0000ff', '#ffff00'].map((colour) => plainCover(colour)),
);

async function photosOn(desktop: Desktop, ...flags: string[]) {
  const { outputs } = JSON.parse((await desktop.saver(['--status', ...flags]).ended).stdout);
  return outputs
    .sort((a, b) => a.name.localeCompare(b.name))
    .map(({ photos = [] }) => photos.map((path) => basename(path)).join());
}

test('next, previous, hide and unhide act on the picture, even while paused, and the status names it', async () => {
  const desktop = await Desktop.start();
  desktop.write({ ...FILES, 'one/a.png': RED, 'one/b <1>.png': BLUE, 'two/c.png': YELLOW });
  const photo = (...words: string[]) => desktop.saver(['--photo', ...words]).ended;
  desktop.saver(['-s', 'photos']);
  await desktop.shows('#ff0000');
  await desktop.saver(['--pause']).ended;
  await Promise.all([photo('next'), photo('next')]);
  await desktop.shows('#ffff00');
  await photo('previous');
  expect(JSON.parse((await desktop.saver(['--status']).ended).stdout)).toMatchObject({
    tooltip: expect.stringContaining('/one/b &lt;1&gt;.png'),
    outputs: [{ photos: [`${desktop.home}/one/b <1>.png`] }],
  });
  expect(await photo('hide')).toMatchObject({ status: 0, stdout: `${desktop.home}/one/b <1>.png\n` });
  await desktop.shows('#ffff00');
  expect(readFileSync(`${desktop.home}/one/b <1>.png`)).toEqual(BLUE);
  await photo('previous');
  await desktop.shows('#ff0000');
  await photo('next');
  expect(await photosOn(desktop)).toEqual(['c.png']);
  expect(await photo('unhide')).toMatchObject({ status: 0, stdout: `${desktop.home}/one/b <1>.png\n` });
  await photo('previous');
  await desktop.shows('#0000ff');
  expect(await photo('next', '--monitor', 'DP-9')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('only on HEADLESS-1'),
  });
});

test('photos come back once their folders have some, and each monitor can be moved on alone', async () => {
  const desktop = await Desktop.start({ outputs: [{}, {}] });
  desktop.write({ ...FILES, 'one/notes.txt': '' });
  const saver = desktop.saver(['-s', 'photos']);
  await desktop.shows(GREEN);
  expect(await desktop.saver(['--photo', 'next']).ended).toMatchObject({
    status: 1,
    stderr: 'saver: no photo is showing\n',
  });
  desktop.write({ 'two/a.png': RED, 'two/b.png': RED, 'two/c.png': RED, 'two/d.png': RED });
  for (const output of ['HEADLESS-1', 'HEADLESS-2']) await desktop.shows('#ff0000', output);
  const before = await photosOn(desktop);
  await desktop.saver(['--photo', 'next', '--monitor', 'HEADLESS-2']).ended;
  const after = await photosOn(desktop);
  expect(after[0]).toBe(before[0]);
  expect(new Set([...before, after[1]]).size).toBe(3);
  expect(saver.stderr).toMatch(/^saver: warning: no photos for photos: there are no pictures in [^\n]*\n$/);
});

test('a dead share holds up no other folder, and its photos join once it answers', async () => {
  const desktop = await Desktop.start();
  desktop.write({ ...FILES, 'two/b.png': BLUE });
  const share = await Share.mount(`${desktop.home}/one`, { 'a.png': RED });
  await share.send('hang');
  desktop.saver(['-s', 'photos', '--set', 'interval=2', '--set', 'speed=4']);
  await desktop.shows('#0000ff');
  await share.send('answer');
  await desktop.shows('#ff0000');
});

test('-s shows one picture, and a switch to photos leaves it behind', async () => {
  const desktop = await Desktop.start();
  desktop.write({ ...FILES, 'Screenshot 1.PNG': BLUE, 'one/a.png': RED });
  desktop.saver(['--wallpaper', '-s', 'Screenshot 1.PNG']);
  await desktop.shows('#0000ff');
  expect(await photosOn(desktop, '--wallpaper')).toEqual(['Screenshot 1.PNG']);
  expect(await desktop.saver(['--wallpaper', '-s', './gone.jpg']).ended).toMatchObject({
    status: 2,
    stderr: `saver: there is no file ${desktop.home}/gone.jpg\n`,
  });
  await desktop.saver(['--wallpaper', '-s', 'photos']).ended;
  await desktop.shows('#ff0000');
});

test('render and check take a picture as -s does, and it is never written over', async () => {
  const session = new Session();
  session.write({ ...FILES, 'one/a.png': RED, 'photos.png': BLUE, 'broken.jpg': 'no picture' });
  const saver = (...args: string[]) => session.saver(args).ended;
  const rendered = await saver('render', './photos.png', '--resolution', '32x18', '-o', 'out.png');
  expect(rendered).toMatchObject({ status: 0, stderr: '' });
  const { channels } = await sharp(`${session.home}/out.png`).stats();
  expect(channels.slice(0, 3).map(({ mean }) => Math.round(mean / 255))).toEqual([0, 0, 1]);
  expect(await saver('render', 'photos.png')).toMatchObject({
    status: 2,
    stderr: 'saver: that would write over photos.png; name another file with -o\n',
  });
  expect(await saver('check', 'photos.png', 'broken.jpg')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^ok .*photos.png: 1 picture\nFAIL .*broken.jpg/),
  });
});
