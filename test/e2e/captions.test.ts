// Captions on several monitors, and in exports.
import { readFile } from 'node:fs/promises';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { Desktop } from '../support/desktop.ts';
import { Session } from '../support/session.ts';
import { CONFIG, NO_FADES, SOLID } from './probes.ts';

const themeWith = (accent: string) =>
  `[[palette]]\nname = "mine"\ntype = "gradient"\nstops = [{ position = 0, color = "#000" }, { position = 1, color = "#fff" }]\nroles = { accent = "${accent}" }\n`;
const near = (colour: number[]) => (pixel: readonly number[]) =>
  colour.every((level, channel) => Math.abs(level - pixel[channel]) < 6);

test('captions keep to their monitors, dim with them, and follow the palette over a picture and over black', async () => {
  const desktop = await Desktop.start({ outputs: [{}, {}] });
  const config = (accent: string) => `${NO_FADES}${themeWith(accent)}
    [general]\nshader = "~/green.frag"\npalette = "mine"\nbrightness = 0.5
    [[monitor]]\nname = "HEADLESS-2"\nshader = "black"
    [[caption]]\ntext = "█"\nsize = 200\ncolor = "accent"
    [[caption]]\ntext = "█"\nsize = 200\ncolor = "#ff00ff"\nmonitor = "HEADLESS-2"`;
  desktop.write({ 'green.frag': SOLID, [CONFIG]: config('#ffff00') });
  desktop.saver(['--wallpaper']);
  const showBoth = (colour: number[]) =>
    Promise.all(
      ['HEADLESS-1', 'HEADLESS-2'].map((output) =>
        desktop.shows((shot) => shot.share(near(colour)) > 0.01, output),
      ),
    );
  const shots = await showBoth([128, 128, 0]);
  expect(shots.map((shot) => shot.share(near([128, 0, 128])) > 0.01)).toEqual([false, true]);
  // Pure blue is too dark to read, so it is made lighter.
  desktop.write({ [CONFIG]: config('#0000ff') });
  await showBoth([85, 85, 128]);
});

test('an export has captions only when asked, at its own date, and waits for their commands', async () => {
  const session = new Session();
  const config = (keys: string) => `[[caption]]\nsize = 200\n${keys}`;
  session.write({
    'green.frag': SOLID,
    'date.toml': config('text = "{date:%-d %b} {time}"'),
    'command.toml': config('command = "sleep 0.3; echo 1 Jul 23:30"'),
    'none.toml': '',
  });
  const args = [
    'render',
    './green.frag',
    '--resolution',
    '160x90',
    '--date',
    '2027-07-01T21:30Z',
    '-o',
    'out.png',
  ];
  const render = (...more: string[]) =>
    session.saver([...args, ...more], { env: { TZ: 'CET-1CEST,M3.5.0,M10.5.0/3', LC_ALL: 'C' } }).ended;
  async function pixelsOf(...more: string[]) {
    expect(await render(...more)).toMatchObject({ status: 0, stderr: '' });
    return sharp(await readFile(`${session.home}/out.png`))
      .removeAlpha()
      .raw()
      .toBuffer();
  }
  const hasInk = (pixels: Buffer) => pixels.some((level, at) => at % 3 === 0 && level > 150);
  const dated = await pixelsOf('-c', 'date.toml', '--captions');
  expect([hasInk(dated), hasInk(await pixelsOf('-c', 'date.toml'))]).toEqual([true, false]);
  expect(dated.equals(await pixelsOf('-c', 'command.toml', '--captions'))).toBe(true);
  expect(await render('-c', 'none.toml', '--captions')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--captions needs a [[caption]] in'),
  });
});
