import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { FlashMeter, MOST_FLASHES } from '../../src/playback/flash-meter.ts';
import { Desktop } from '../support/desktop.ts';
import { FixtureCompositor } from '../support/fixture-compositor.ts';
import { Session } from '../support/session.ts';
import { CONFIG, NO_FADES } from './probes.ts';
import { solid, SPOT } from './running-preview.ts';

const STROBE = solid('vec3(step(0.5, fract(10.0 * u_time + 0.01)))');
/** Its green is 0 or 255 unless it has been smoothed. */
const flicker = (red = '0'): string => solid(`${red}, u_frame % 2, 1`);
const isSmoothed = (green: number): boolean => green > 32 && green < 224;

const coloursOn = ({ frames }: FixtureCompositor, layer: string): Buffer[] =>
  frames.filter(({ name }) => name === layer).map(({ centre }) => Buffer.from(centre, 'hex').subarray(1));

test('`check` and `add` warn of a strobe and succeed, and a shader of a collection is limited unasked', async () => {
  const compositor = await FixtureCompositor.start();
  compositor.write({
    'ann/strobe.frag': STROBE,
    'ann/flicker.frag': flicker(),
    'ann/pulse.frag': solid('vec3(step(0.5, fract(2.0 * u_time)))'),
    'red.frag': solid('0.4 * step(0.5, fract(6.0 * u_time + 0.01)), 0, 0'),
    [CONFIG]: NO_FADES,
  });
  const checked = await compositor.saver(['check', './red.frag', './ann/pulse.frag']).ended;
  expect(checked.status).toBe(0);
  expect(checked.stderr).toMatch(/^[^\n]*red\.frag: .*it flashes red 6 times a second[^\n]*\n$/);
  const added = await compositor.saver(['add', './ann']).ended;
  expect(added.status).toBe(0);
  expect(added.stdout).toMatch(
    /^ok {4}shader ann\/pulse\nwarn {2}shader ann\/strobe: it flashes 10 times a second/m,
  );

  const saver = compositor.saver(['-s', 'ann/flicker']);
  await saver.until('smoothing', () => coloursOn(compositor, 'saver').some(([, green]) => isSmoothed(green)));
});

test('reduce_motion turns the limiter on, and the lock leaves nothing of the desktop in its average', async () => {
  const compositor = await FixtureCompositor.start();
  await compositor.send('add-lock-rule', 'picture 1 0 ff0000 ff0000');
  compositor.write({
    'a.frag': flicker('texture(u_desktop, vec2(0.5)).r'),
    [CONFIG]: `[general]\nreduce_motion = true\n${NO_FADES}over_lock = true`,
  });
  const saver = compositor.saver(['-s', './a.frag']);
  await saver.until('the desktop, smoothed', () =>
    coloursOn(compositor, 'saver').some(([red, green]) => red > 200 && isSmoothed(green)),
  );
  await compositor.send('lock');
  await saver.until('smoothing above the lock', () =>
    coloursOn(compositor, 'saver-lock').some(([, green]) => isSmoothed(green)),
  );
  expect(new Set(coloursOn(compositor, 'saver-lock').map(([red]) => red))).toEqual(new Set([0]));
});

test('limit_flashes applies in the window too', async () => {
  const desktop = await Desktop.start();
  desktop.write({ 'a.frag': flicker(), [CONFIG]: '[general]\nlimit_flashes = true' });
  const saver = desktop.saver(['--preview', './a.frag']);
  await saver.until('smoothing', async () => {
    const [red, green, blue] = (await desktop.screenshot()).pixel(SPOT.x, SPOT.y);
    return red === 0 && blue > 200 && isSmoothed(green);
  });
});

test('`render` keeps a strobe as it is, unless it is given --limit-flashes', async () => {
  const session = new Session();
  session.write({ 'strobe.frag': STROBE });
  async function flashesWith(...flags: string[]): Promise<number> {
    const words = ['render', './strobe.frag', '--resolution', '16x16', '--fps', '20', '--duration', '1.5'];
    expect(await session.saver([...words, '-o', 'a.gif', ...flags]).ended).toMatchObject({ status: 0 });
    const pixels = await sharp(readFileSync(join(session.home, 'a.gif')), { pages: -1 })
      .ensureAlpha()
      .raw()
      .toBuffer();
    const meter = new FlashMeter({ width: 16, height: 16 }, 20);
    for (let at = 0; at < pixels.length; at += 4 * 16 * 16) meter.add(pixels.subarray(at));
    return meter.rates.general;
  }
  expect(await flashesWith()).toBe(10);
  expect(await flashesWith('--limit-flashes')).toBeLessThanOrEqual(MOST_FLASHES);
});
