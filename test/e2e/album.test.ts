import { symlinkSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { which } from '../../scripts/run.js';
import { startBus } from '../support/bus.ts';
import { plainCover } from '../support/cover.ts';
import { FixtureCompositor } from '../support/fixture-compositor.ts';
import { MediaPlayer } from '../support/media-player.ts';
import { rgb, type Rgb } from '../support/screenshot.ts';
import type { Session } from '../support/session.ts';
import { waitFor } from '../support/wait-for.ts';
import { afterFrames, CLOCKED, installProbe } from './probes.ts';

function startAlbum(session: Session, env = {}, behavior = '') {
  session.write({ '.config/saver/palettes/own.toml': 'stops = ["#00ff00", "#00ff00"]' });
  const args = installProbe(session, {
    shader: `/* saver palette = "own" */\nvoid main() { fragColor = vec4(palette(0.5), 1.0) + ${CLOCKED}; }`,
    behavior: behavior + 'fade_in_ms = 0\n[general]\npalette = "album"\npalette_transition_duration = 0.8',
  });
  return session.saver(args, { env, trace: true });
}

const colours = ({ frames }: FixtureCompositor): Rgb[] =>
  frames.map(({ centre }) => rgb(`#${centre.slice(2)}`));

/** Waits until one channel is well above the others. */
function turns(compositor: FixtureCompositor, hue: 'red' | 'green' | 'blue') {
  const channel = ['red', 'green', 'blue'].indexOf(hue);
  return waitFor(
    () => `${hue}, and not ${colours(compositor).at(-1)}`,
    () =>
      colours(compositor)
        .at(-1)
        ?.every((value, index, all) => index === channel || all[channel] > value + 80),
  );
}

test("the palette crossfades from cover to cover, and is the shader's own when there is none", async () => {
  const compositor = await FixtureCompositor.start();
  await startBus(compositor);
  compositor.write({ 'red cover.png': await plainCover('#d01010') });
  const saver = startAlbum(compositor);
  await turns(compositor, 'green');

  const player = await MediaPlayer.start(compositor, pathToFileURL(`${compositor.home}/red cover.png`).href);
  await turns(compositor, 'red');
  const before = compositor.frames.length;
  player.show(`data:image/png;base64,${(await plainCover('#1010d0')).toString('base64')}`);
  await turns(compositor, 'blue');
  const isBetween = ([red, , blue]: Rgb) => Math.abs(red - blue) < 80;
  expect(colours(compositor).slice(before).some(isBetween)).toBe(true);

  player.quit();
  await turns(compositor, 'green');
  expect(saver.stderr).not.toMatch(/^saver: /m);
  expect(compositor.pidsOf('playerctl')).not.toEqual([]);
  saver.kill('SIGKILL');
  await waitFor('playerctl to end', () => compositor.pidsOf('playerctl').length === 0);
});

test('without playerctl, it warns once and the shader keeps its own palette', async () => {
  const compositor = await FixtureCompositor.start();
  // Only what the test itself needs to start saver.
  symlinkSync(which('setpriv'), `${compositor.home}/setpriv`);
  const saver = startAlbum(compositor, { PATH: compositor.home });
  await saver.says('install playerctl');
  await turns(compositor, 'green');
  await afterFrames(saver, 12);
  expect(saver.stderr.match(/^saver: .*/gm)).toHaveLength(1);
});

test.each([
  ['is gone from the first frame', '[]', false],
  ['is shown if show_when_locked says so', '["album_art"]', true],
] as const)('above a lock, a cover %s', async (_, allowed, isBlue) => {
  const compositor = await FixtureCompositor.start();
  await startBus(compositor);
  compositor.write({ 'blue.png': await plainCover('#1010d0') });
  await MediaPlayer.start(compositor, pathToFileURL(`${compositor.home}/blue.png`).href);
  const saver = startAlbum(compositor, {}, `over_lock = true\nshow_when_locked = ${allowed}\n`);
  await turns(compositor, 'blue');
  await compositor.send('add-lock-rule', 'lock');
  const blues = () =>
    compositor.frames
      .filter(({ name, centre }) => name === 'saver-lock' && !centre.endsWith('000000'))
      .map(({ centre }) => !centre.endsWith('00'));
  await saver.until('pictures above the lock', () => blues().length > 5);
  expect(new Set(blues())).toEqual(new Set([isBlue]));
});
