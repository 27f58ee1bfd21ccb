// Photos and captions on a running saver.
import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { startBus } from '../support/bus.ts';
import { plainCover } from '../support/cover.ts';
import { Desktop } from '../support/desktop.ts';
import { FixtureCompositor } from '../support/fixture-compositor.ts';
import { MediaPlayer } from '../support/media-player.ts';
import { waitFor } from '../support/wait-for.ts';
import { afterFrames, CONFIG, cover, expectToLeave, expectToRest, GREEN, NO_FADES, SOLID } from './probes.ts';
import { SHADER_FOLDER } from './running-preview.ts';

const FILES = {
  // It stands in for the default shader.
  [`${SHADER_FOLDER}/mandelbrot.frag`]: SOLID,
  [`${SHADER_FOLDER}/swap.frag`]:
    '/* saver iChannel0 = "photos" */\nvoid mainImage(out vec4 c, vec2 p) { c = texture(iChannel0, p / iResolution.xy).bgra; }',
  [`${SHADER_FOLDER}/mirror.frag`]: 'void main() { fragColor = texture(u_desktop, vec2(0.5)); }',
  [CONFIG]: NO_FADES,
};
const showing = (compositor: FixtureCompositor, colour: string) =>
  waitFor(
    () => `${colour}, and not ${compositor.frames.at(-1)?.centre}`,
    () => compositor.frames.at(-1)?.centre === `ff${colour}`,
  );

test('each monitor has its own photo from the Pictures folder, and a broken one is passed over', async () => {
  const desktop = await Desktop.start({ outputs: [{}, {}] });
  desktop.write({
    ...FILES,
    '.config/user-dirs.dirs': 'XDG_PICTURES_DIR="$HOME/Bilder"',
    'Bilder/a.png': await plainCover('#ff0000'),
    'Bilder/deep/b.png': await plainCover('#0000ff'),
    'Bilder/broken.jpg': 'not a picture',
  });
  const saver = desktop.saver(['-s', 'photos', '--set', 'interval=600']);
  const shots = await Promise.all(
    ['HEADLESS-1', 'HEADLESS-2'].map((output) =>
      desktop.shows(({ centre }) => Math.max(...centre) > 250, output),
    ),
  );
  expect(shots.map(({ centre }) => centre[0] > 250).sort()).toEqual([false, true]);
  await desktop.keyboard.press('a');
  await expectToLeave(saver);
  expect(saver.stderr).toBe('');
  await waitFor('the worker to end', () => desktop.saverPids().length === 0);
});

test.each([
  [['-s', 'swap'], '0000ff'],
  [['-s', 'mirror', '--set', 'desktop=photos'], 'ff0000'],
])('%j reads the folder that the config gives the photos', async (args, colour) => {
  const compositor = await FixtureCompositor.start();
  compositor.write({
    ...FILES,
    [CONFIG]: `${NO_FADES}[shaders.photos]\nfolder = "~/trips"`,
    'trips/a.png': await plainCover('#ff0000'),
  });
  const saver = compositor.saver(args, { trace: true });
  await showing(compositor, colour);
  expect(saver.stderr).not.toMatch(/\.(capture_output\w*|create_session)\(/);
});

test.each([
  [{}, 'there is no folder'],
  [{ 'Pictures/notes.txt': '' }, 'there are no pictures in'],
])('with %j, photos get one line and another shader', async (files, reason) => {
  const compositor = await FixtureCompositor.start();
  compositor.write({ ...FILES, ...files });
  const saver = compositor.saver(['-s', 'photos']);
  await showing(compositor, '00ff00');
  expect(saver.stderr).toMatch(
    new RegExp(`^saver: warning: no photos for photos: ${reason} ${compositor.home}/Pictures[^\n]*\n$`),
  );
});

test('while the folder hangs, frames go on and a key ends saver', async () => {
  const desktop = await Desktop.start();
  desktop.write({ ...FILES, 'Pictures/a.png': await plainCover('#ff0000') });
  const saver = desktop.saver(
    ['-s', 'photos', '--set', 'interval=2', '--set', 'speed=10', '--set', 'fit=fill'],
    { trace: true },
  );
  await desktop.shows('#ff0000');
  // To saver, a worker that is stopped is the same as one that waits for a dead server.
  process.kill(Math.min(...desktop.pidsOf('worker')), 'SIGSTOP');
  await afterFrames(saver, 30);
  await desktop.shows('#ff0000');
  await desktop.keyboard.press('a');
  await expectToLeave(saver);
});

test.each([
  ['', '00ff00'],
  ['show_when_locked = "photos"', '0000ff'],
])('at a lock with %j, photos give way to %s', async (line, colour) => {
  const compositor = await FixtureCompositor.start();
  compositor.write({
    ...FILES,
    [CONFIG]: `${NO_FADES}over_lock = true\n${line}`,
    'Pictures/a.png': await plainCover('#ff0000'),
  });
  await compositor.send('add-lock-rule');
  const saver = compositor.saver(['-v', '-s', 'swap']);
  await showing(compositor, '0000ff');
  await compositor.send('lock');
  await saver.says('showing above the lock');
  const locked = () =>
    compositor.frames.filter(({ name }) => name === 'saver-lock').map(({ centre }) => centre);
  await waitFor(colour, () => locked().includes(`ff${colour}`));
  expect(locked().some((centre) => !centre.endsWith('00'))).toBe(line !== '');
});

const caption = (keys: string) =>
  `fade_in_ms = 0\nfade_out_ms = 0\n[[caption]]\nsize = 300\ncolor = "#ff00ff"\n${keys}`;
const isInk = ([red, green]) => red > 200 && green < 50;

test('a caption lies where it is put, sharp over a small picture, and is drawn again only when it changes', async () => {
  const desktop = await Desktop.start();
  desktop.write({ note: '█' });
  const args = ['-v', '--wallpaper', '-s', 'mandelbrot'];
  desktop.write({
    ...FILES,
    [CONFIG]: `[behavior]\n${caption('file = "~/note"\ninterval = 1\nposition = "top-right"')}\n[general]\nrender_scale = 0.25`,
  });
  const saver = desktop.saver(args, { trace: true });
  const shot = await desktop.shows((each) => each.share(isInk) > 0.01);
  expect([isInk(shot.pixel(290, 40)), isInk(shot.pixel(30, 140))]).toEqual([true, false]);
  expect(saver.stderr).toMatch(/create_buffer\(.*, 320, 180,/);
  await afterFrames(saver, 45);
  expect(saver.stderr.match(/a caption has changed/g)).toHaveLength(1);
  desktop.write({ note: '' });
  await desktop.shows(GREEN);
});

test("a track's title is shown as text and never run, and a caption's command does not outlive saver", async () => {
  const desktop = await Desktop.start();
  await startBus(desktop);
  const saver = await cover(desktop, {
    behavior: `${caption('text = "{title}"')}\n[[caption]]\ncommand = "sleep 600"`,
  });
  const player = await MediaPlayer.start(desktop, '');
  player.show('', '██ <b> $(touch ran) `touch ran`');
  await desktop.shows((shot) => shot.share(isInk) > 0.02);
  await waitFor('the command', () => desktop.pidsOf('sleep').length > 0);
  saver.kill('SIGKILL');
  await waitFor('it to end', () => desktop.pidsOf('sleep').length + desktop.pidsOf('playerctl').length === 0);
  expect(existsSync(`${desktop.home}/ran`)).toBe(false);
});

test("a caption's command is gone from the first frame above the lock", async () => {
  const compositor = await FixtureCompositor.start();
  const keys = 'command = "echo ███"\nposition = "center"';
  compositor.write({
    ...FILES,
    [CONFIG]: `[behavior]\nover_lock = true\n${caption(keys).replace('300', '600')}`,
  });
  await compositor.send('add-lock-rule');
  const saver = compositor.saver([]);
  await waitFor('the caption', () => compositor.frames.at(-1)?.centre.startsWith('ffff'));
  await compositor.send('lock');
  const locked = () =>
    compositor.frames.filter(({ name }) => name === 'saver-lock').map(({ centre }) => centre);
  await saver.until('a second of frames', () => locked().length > 30);
  expect(locked().filter((centre) => centre.slice(2, 4) !== '00')).toEqual([]);
});

test('a paused saver above the lock drops a caption when the config withdraws its permission', async () => {
  const compositor = await FixtureCompositor.start();
  const keys = 'command = "echo ███"\nposition = "center"';
  const config = (allowed) =>
    `[behavior]\nover_lock = true\nshow_when_locked = ${allowed}\n${caption(keys).replace('300', '600')}`;
  compositor.write({ ...FILES, [CONFIG]: config('["caption_commands"]') });
  await compositor.send('add-lock-rule', 'lock');
  compositor.saver([]);
  await showing(compositor, 'ff00ff');
  await compositor.saver(['--pause']).ended;
  await expectToRest(compositor, () => compositor.frames.length);
  const before = compositor.frames.length;
  compositor.write({ [CONFIG]: config('[]') });
  await showing(compositor, '00ff00');
  expect(compositor.frames[before].centre).toBe('ff00ff00');
});

test('a playlist with photos in it still spans its other shaders', async () => {
  const desktop = await Desktop.start({ outputs: [{}, {}] });
  desktop.write({
    'ramp.frag': 'void main() { fragColor = vec4(gl_FragCoord.x > u_resolution.x / 2.0, 1, 0, 1); }',
    'Pictures/a.png': await plainCover('#0000ff'),
    [CONFIG]: `${NO_FADES}[general]\nspan = true\nshader = "cycle"\n[playlists.default]\nshaders = ["~/ramp.frag", "photos"]`,
  });
  const saver = desktop.saver(['-v']);
  await saver.says(' shows ');
  if (saver.stderr.includes('shows photos')) await desktop.saver(['--next']).ended;
  await desktop.shows(GREEN);
  await desktop.shows('#ffff00', 'HEADLESS-2');
});
