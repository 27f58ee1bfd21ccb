// Tuning, pausing and switching a saver that is running.
import { expect, test } from 'vitest';
import { Desktop, WALLPAPER } from '../support/desktop.ts';
import { FixtureCompositor } from '../support/fixture-compositor.ts';
import { Session } from '../support/session.ts';
import { TUNABLE } from '../support/settings.ts';
import { CONFIG, COUNTER, cover, expectToLeave, expectToRest, frameCount, NO_FADES } from './probes.ts';
import { SHADER_FOLDER, solid } from './running-preview.ts';

const FILES = {
  [`${SHADER_FOLDER}/snow.frag`]: TUNABLE,
  [`${SHADER_FOLDER}/red.frag`]: solid('1, 0, 0'),
  [`${SHADER_FOLDER}/counter.frag`]: COUNTER,
  [`${SHADER_FOLDER}/tinted.frag`]: solid('palette(0.0)'),
  [`${SHADER_FOLDER}/broken.frag`]: 'void main() { nothing; }',
  'here/blue.frag': solid('0, 0, 1'),
  [CONFIG]: `${NO_FADES}[palettes.white]\na = [1, 1, 1]\nb = [0, 0, 0]\nc = [0, 0, 0]\nd = [0, 0, 0]\n`,
};

async function start(...args: string[]) {
  const compositor = await FixtureCompositor.start();
  compositor.write(FILES);
  const saver = compositor.saver(['-v', ...args]);
  await saver.says('covering');
  const shows = (colour: string) =>
    saver.until(colour, () => compositor.frames.at(-1)?.centre === `ff${colour}`);
  const run = (...words: string[]) => compositor.saver(words).ended;
  return { compositor, saver, shows, run };
}

test('a save applies its good lines at once, beside --set, and reports the wrong one', async () => {
  const { compositor, saver, shows } = await start('-s', 'snow', '--set', 'wind=off');
  await shows('800000');
  compositor.write({
    [CONFIG]: `${NO_FADES}[shaders.snow]\ndensity = 1\nlayers = 9\nshape = "stars"\nwind = true\n[general]\nbrightness = 0.2`,
  });
  await shows('330033');
  expect(saver.stderr).toContain('config.toml:6: layers must be a whole number from 1 to 8, not 9');
});

test('a second start switches the wallpaper: its shader, its palette, its settings, and to a path', async () => {
  const { shows, run } = await start('--wallpaper', '-s', 'red');
  for (const [words, colour] of [
    [['-s', 'snow'], '80ff00'],
    [['--set', 'density=0'], '00ff00'],
    [['-s', 'here/blue.frag'], '0000ff'],
    [['--previous'], '80ff00'],
    [['-s', 'here/blue.frag'], '0000ff'],
    [['-s', 'tinted', '-p', 'white'], 'ffffff'],
  ] as const) {
    expect(await run('--wallpaper', ...words)).toMatchObject({ status: 0, stderr: '' });
    await shows(colour);
  }
});

test('naming what the wallpaper has, or what cannot be shown, leaves it running as it was', async () => {
  const { compositor, saver, run } = await start('--wallpaper', '-s', 'counter');
  await saver.until('some frames', () => compositor.frames.length > 5);
  const from = compositor.frames.length;
  expect(await run('--wallpaper', '-s', 'counter')).toMatchObject({ status: 0 });
  expect(await run('--wallpaper', '-s', 'redd')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('did you mean "red"?'),
  });
  expect(await run('--wallpaper', '--set', 'density=1')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('unknown parameter'),
  });
  expect(await run('--wallpaper', '-s', 'broken')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('broken.frag:1'),
  });
  const numbers = compositor.frames.slice(from).map(({ centre }) => parseInt(centre, 16) - 0xff00ff00);
  expect(numbers).toEqual(numbers.map((_, index) => (numbers[0] + index) % 256));
  expect(saver.running).toBe(true);
});

test('a second start of the screensaver does nothing, and --next -s switches it', async () => {
  const { shows, run } = await start('-s', 'red');
  expect(await run('-s', 'snow')).toMatchObject({ status: 0 });
  expect(JSON.parse((await run('--status')).stdout).text).toBe('red');
  await run('--next', '-s', 'snow');
  await shows('80ff00');
});

test('paused, it draws nothing but a switch, and resumes where it was', async () => {
  const { compositor, saver, shows, run } = await start('--wallpaper', '-s', 'red');
  compositor.write({ [`${SHADER_FOLDER}/timer.frag`]: solid('0, 1, min(u_time, 1.0)') });
  await run('--wallpaper', '--pause');
  expect(JSON.parse((await run('--wallpaper', '--status')).stdout)).toMatchObject({
    running: true,
    paused: true,
    class: 'paused',
  });
  await expectToRest(compositor, () => compositor.frames.length);

  await run('--wallpaper', '-s', 'timer');
  await shows('00ff00');
  await run('--wallpaper', '--status');
  await expectToRest(compositor, () => compositor.frames.length);
  const from = compositor.frames.length;
  await run('--wallpaper', '--resume');
  await saver.until('a frame', () => compositor.frames.length > from);
  expect(compositor.frames[from].centre).toBe('ff00ff00');
  await shows('00ffff');
});

test('a key dismisses a paused screensaver', async () => {
  const desktop = await Desktop.start();
  const saver = await cover(desktop, { behavior: 'fade_in_ms = 0' });
  await desktop.saver(['--pause']).ended;
  await expectToRest(desktop, () => frameCount(saver));
  await desktop.keyboard.press('a');
  await expectToLeave(saver);
  await desktop.shows(WALLPAPER);
});

test('a paused screensaver still blanks', async () => {
  const { compositor, shows, run } = await start('-s', 'red');
  await run('--pause');
  compositor.write({ [CONFIG]: `${NO_FADES}blank_after = 2` });
  await shows('000000');
});

test.each(['--pause', '--resume', '--previous'])('with nothing running, %s fails', async (flag) => {
  expect(await new Session().saver([flag]).ended).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`--wallpaper ${flag}`),
  });
});

test('a preset works in render, check and the list, which describes its parameters', async () => {
  const session = new Session();
  session.write({ ...FILES, [CONFIG]: 'shaders.blizzard = { from = "snow", density = 1 }' });
  const run = (...words: string[]) => session.saver(words).ended;
  await run('render', 'blizzard', '--set', 'wind=false', '--resolution', '1x1', '-o', 'a.png');
  const { default: sharp } = await import('sharp');
  expect([...(await sharp(`${session.home}/a.png`).removeAlpha().raw().toBuffer())]).toEqual([255, 0, 0]);
  expect(await run('check', 'blizzard')).toMatchObject({ status: 0 });
  const { from, params } = JSON.parse((await run('--list-shaders', '--json')).stdout).find(
    ({ name }) => name === 'blizzard',
  );
  expect(from).toBe('snow');
  expect(params[0]).toEqual({
    name: 'density',
    type: 'float',
    default: 0.5,
    min: 0,
    max: 1,
    description: 'How thickly it snows',
  });
  expect((await run('complete', '--', '-s', 'blizzard', '--set', 'sh')).stdout).toBe('words\nshape=\t\n');
  expect((await run('complete', '--', 'render', 'snow', '--set', 'shape=s')).stdout).toBe(
    'words\nshape=stars\t\n',
  );
});
