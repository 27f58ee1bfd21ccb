// The user's videos on a screen. test/inputs/video/ has the files, the order and the timing.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { DEFAULT_SHADER } from '../../src/config/schema.ts';
import type { Child } from '../support/child.ts';
import { countingClip, encode, plainClip } from '../support/clips.ts';
import { Desktop } from '../support/desktop.ts';
import { FixtureCompositor } from '../support/fixture-compositor.ts';
import { Session } from '../support/session.ts';
import { Share } from '../support/share.ts';
import { waitFor } from '../support/wait-for.ts';
import { CONFIG, expectToLeave, expectToRest, NO_FADES } from './probes.ts';
import { SHADER_FOLDER, solid } from './running-preview.ts';

/** It hides the built-in, which is slow to draw and has no one colour. */
const FILES = { [CONFIG]: NO_FADES, [`${SHADER_FOLDER}/${DEFAULT_SHADER}.frag`]: solid('0, 0, 1') };
const [RED, BLUE] = ['ff0000', '0000ff'];

const showing = (compositor: FixtureCompositor, saver: Child, colour: string) =>
  saver.until(colour, () => compositor.frames.at(-1)?.centre === `ff${colour}`);

/** For each open clip, how often the thread that asks mpv for its frames has woken. */
function decoders({ pid }: Child): number[] {
  return readdirSync(`/proc/${pid}/task`).flatMap((task) => {
    try {
      const status = readFileSync(`/proc/${pid}/task/${task}/status`, 'latin1');
      return /^Name:\tsaver-video$/m.test(status)
        ? Number(/^voluntary_ctxt_switches:\t(\d+)/m.exec(status)![1])
        : [];
    } catch {
      // It has ended.
      return [];
    }
  });
}

test('equal monitors share one decoder, which rests while paused or unseen, and carries on after another shader', async () => {
  const desktop = await Desktop.start({ outputs: [{}, {}] });
  desktop.write({
    ...FILES,
    'Videos/count.mkv': countingClip(200),
    '.config/mpv/mpv.conf': 'saturation=-100',
  });
  const saver = desktop.saver(['--wallpaper', '-s', 'video']);
  const control = (...flags: string[]) => desktop.saver(['--wallpaper', ...flags]).ended;
  const frameOn = async (output?: string, after = -1) => {
    const numberOf = ([red, green, blue]: readonly number[]) => (green === 255 ? 256 * red! + blue! : -1);
    return numberOf((await desktop.shows(({ centre }) => numberOf(centre) > after, output)).centre);
  };
  const wakeUps = () => decoders(saver)[0]!;
  await frameOn('HEADLESS-2', await frameOn());
  expect(decoders(saver)).toHaveLength(1);

  await control('--pause');
  await expectToRest(desktop, wakeUps);
  const held = await frameOn();
  expect(await frameOn('HEADLESS-2')).toBe(held);
  await control('--resume');
  await frameOn(undefined, held);

  await desktop.swaymsg('output * power off');
  await expectToRest(desktop, wakeUps);
  await desktop.swaymsg('output * power on');
  await frameOn(undefined, await frameOn());

  await control('-s', DEFAULT_SHADER);
  await saver.until('the decoder to end', () => decoders(saver).length === 0);
  const { outputs } = JSON.parse((await control('--status')).stdout);
  expect(outputs[0]).not.toHaveProperty('video');
  await control('-s', 'video');
  expect(await frameOn()).toBeGreaterThan(held);
  expect(JSON.parse((await control('--status')).stdout).outputs[0].video).toBe(
    `${desktop.home}/Videos/count.mkv`,
  );
  expect(saver.stderr).toBe('');
});

test('it takes turns with a shader in a playlist', async () => {
  const compositor = await FixtureCompositor.start();
  compositor.write({
    ...FILES,
    [CONFIG]: `${NO_FADES}[playlists.both]\nshaders = ["video", "${DEFAULT_SHADER}"]\n`,
    'Videos/a.mkv': plainClip(RED),
  });
  const saver = compositor.saver(['--playlist', 'both', '--shader-cycle-interval', '2']);
  for (const colour of [RED, BLUE, RED]) await showing(compositor, saver, colour);
  expect(saver.stderr).toBe('');
});

test('without libmpv, one line names the package, and another shader shows', async () => {
  const compositor = await FixtureCompositor.start();
  compositor.write({
    ...FILES,
    'Videos/a.mkv': plainClip(RED),
    'Videos/b.mkv': plainClip(RED),
    'lib/libmpv.so.2': '',
  });
  const env = { LD_LIBRARY_PATH: `${compositor.home}/lib` };
  const saver = compositor.saver(['-s', 'video'], { env });
  await showing(compositor, saver, BLUE);
  expect(saver.stderr).toMatch(/^saver: warning: no video for video: libmpv .*; install libmpv2 .*\n$/);
  const checked = await compositor.saver(['check', 'video'], { env }).ended;
  expect(checked).toMatchObject({ status: 1, stderr: expect.stringContaining('install libmpv2') });
});

test('saver check counts the videos, and names one that cannot be played', async () => {
  const session = new Session();
  session.write({ 'Videos/a.mkv': plainClip(RED), 'Videos/b.mp4': 'not a video' });
  expect(await session.saver(['check', 'video']).ended).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`clips of video: 2 in ${session.home}/Videos`),
    stderr: expect.stringContaining('Videos/b.mp4: warning: it is skipped: unrecognized file format'),
  });
});

test.each([
  ['', BLUE],
  ['show_when_locked = "video"', RED],
])('at a lock with %j, what follows the video is %s', async (line, colour) => {
  const compositor = await FixtureCompositor.start();
  compositor.write({
    ...FILES,
    [CONFIG]: `${NO_FADES}over_lock = true\n${line}`,
    'Videos/a.mkv': plainClip(RED),
  });
  await compositor.send('add-lock-rule');
  const saver = compositor.saver(['-v', '-s', 'video']);
  await showing(compositor, saver, RED);
  await compositor.send('lock');
  const locked = () =>
    compositor.frames.filter(({ name }) => name === 'saver-lock').map(({ centre }) => centre);
  await waitFor(colour, () => locked().includes(`ff${colour}`));
  expect(locked().some((centre) => centre.slice(2, 4) !== '00')).toBe(line !== '');
  await saver.until('the right count of decoders', () => decoders(saver).length === Number(line !== ''));
});

test('a share that dies under a clip delays neither the dismissal nor the exit', async () => {
  const compositor = await FixtureCompositor.start();
  compositor.write(FILES);
  // It is too large to be read at one go.
  const long = encode('color=0xff0000:s=128x72:r=30:d=20,format=bgr24', '-c:v rawvideo', 'avi');
  const share = await Share.mount(`${compositor.home}/Videos`, { 'long.avi': long });
  const saver = compositor.saver(['-s', 'Videos/long.avi']);
  await showing(compositor, saver, RED);
  await share.send('hang');
  await share.untilHolding();
  await compositor.send('tap');
  await expectToLeave(saver);
});

test('a share that is dead from the start gives way to another shader until it answers', async () => {
  const compositor = await FixtureCompositor.start();
  compositor.write(FILES);
  const share = await Share.mount(`${compositor.home}/Videos`, { 'a.mkv': plainClip(RED) });
  await share.send('hang');
  const saver = compositor.saver(['-s', 'video']);
  await showing(compositor, saver, BLUE);
  expect(saver.stderr).toContain(`no video for video: ${share.point} is not answering`);
  await share.send('answer');
  await showing(compositor, saver, RED);
});
