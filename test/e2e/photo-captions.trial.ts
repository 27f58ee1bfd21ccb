import { readFileSync } from 'node:fs';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { Desktop } from '../support/desktop.ts';
import { FixtureCompositor } from '../support/fixture-compositor.ts';
import type { Screenshot } from '../support/screenshot.ts';
import { Session } from '../support/session.ts';
import { waitFor } from '../support/wait-for.ts';
import { CONFIG, NO_FADES, SOLID } from './probes.ts';

const picture = (background: string, ImageDescription: string): Promise<Buffer> =>
  sharp({ create: { width: 160, height: 90, channels: 3, background } })
    .withExif({ IFD0: { ImageDescription } })
    .png()
    .toBuffer();
const captioned = (text: string): string =>
  `${NO_FADES}\n[[caption]]\ntext = "${text}"\nsize = 300\ncolor = "#00ff00"`;

test("a caption follows each monitor's own photo, also while paused", async () => {
  const desktop = await Desktop.start({ outputs: [{}, {}] });
  desktop.write({
    [CONFIG]: captioned('{photo_description}'),
    'Pictures/red.png': await picture('#ff0000', 'MM'),
    'Pictures/blue.png': await picture('#0000ff', 'SONY DSC'),
    'Pictures/blue too.png': await picture('#0000ff', 'SONY DSC'),
  });
  const args = ['--wallpaper', '-s', 'photos', '--set', 'interval=600', '--set', 'order=name'];
  desktop.saver(args);
  const hasInk = (shot: Screenshot) => shot.share(([, green]) => green > 200) > 0.005;
  const isRight = (shot: Screenshot) => {
    const [red, , blue] = shot.pixel(shot.width - 4, 4);
    return Math.max(red, blue) > 250 && hasInk(shot) === red > 250;
  };
  const inked = async () =>
    (await Promise.all(['HEADLESS-1', 'HEADLESS-2'].map((output) => desktop.shows(isRight, output)))).map(
      hasInk,
    );
  const send = async (...command: string[]) =>
    expect(await desktop.saver(['--wallpaper', ...command]).ended).toMatchObject({ status: 0 });

  expect(await inked()).toEqual([false, false]);
  await send('--pause');
  await send('--photo', 'next');
  const output = await Promise.any(
    ['HEADLESS-1', 'HEADLESS-2'].map((each) =>
      desktop.shows((shot) => isRight(shot) && hasInk(shot), each).then(() => each),
    ),
  );
  expect((await inked()).sort()).toEqual([false, true]);
  await send('--photo', 'previous');
  await desktop.shows((shot) => isRight(shot) && !hasInk(shot), output);
});

test('an export has the caption of its photo', async () => {
  const session = new Session();
  session.write({
    'own.toml': captioned('{photo_description}'),
    'fixed.toml': captioned('Oslo'),
    'Pictures/a.png': await picture('#ff0000', 'Oslo'),
  });
  async function rendered(config: string) {
    const args = ['render', 'photos', '-c', config, '--captions', '--resolution', '160x90', '-o', 'out.png'];
    expect(await session.saver(args).ended).toMatchObject({ status: 0, stderr: '' });
    return readFileSync(`${session.home}/out.png`);
  }
  expect((await rendered('own.toml')).equals(await rendered('fixed.toml'))).toBe(true);
});

test("no frame above a lock has a photo's caption", async () => {
  const compositor = await FixtureCompositor.start();
  compositor.write({
    [CONFIG]: `${NO_FADES}over_lock = true\n[general]\nshader = "photos"
      [[caption]]\ntext = "{photo_folder}"\nsize = 600\ncolor = "#ff00ff"\nposition = "center"`,
    '.config/saver/shaders/mandelbrot.frag': SOLID,
    'Pictures/█/a.png': await picture('#ff0000', 'Oslo'),
  });
  await compositor.send('add-lock-rule');
  compositor.saver([]);
  await waitFor('the caption', () => compositor.frames.at(-1)?.centre === 'ffff00ff');
  await compositor.send('lock');
  const locked = () =>
    compositor.frames.filter(({ name }) => name === 'saver-lock').map(({ centre }) => centre);
  await waitFor('another shader', () => locked().includes('ff00ff00'));
  expect(locked().filter((centre) => !centre.endsWith('00'))).toEqual([]);
});
