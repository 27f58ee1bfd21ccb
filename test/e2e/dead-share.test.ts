// Users' files on a network share that stops answering.
import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { plainCover } from '../support/cover.ts';
import { FixtureCompositor } from '../support/fixture-compositor.ts';
import { Share } from '../support/share.ts';
import { waitFor } from '../support/wait-for.ts';
import { CONFIG, expectToLeave, NO_FADES } from './probes.ts';
import { SHADER_FOLDER, solid } from './running-preview.ts';
import { DEFAULT_SHADER } from '../../src/config/schema.ts';

const [RED, GREEN, BLUE] = ['ff0000', '00ff00', '0000ff'];
const general = (lines: string) => `[general]\n${lines}\n${NO_FADES}`;
const WHITE = 'a = [1, 1, 1]\nb = [0, 0, 0]\nc = [0, 0, 0]\nd = [0, 0, 0]\n';

async function setUp(config = NO_FADES) {
  const compositor = await FixtureCompositor.start();
  compositor.write({
    [CONFIG]: config,
    // It hides the built-in, which is slow to draw and has no one colour.
    [`${SHADER_FOLDER}/${DEFAULT_SHADER}.frag`]: solid('0, 1, 0'),
    [`${SHADER_FOLDER}/blue.frag`]: solid('0, 0, 1'),
    [`${SHADER_FOLDER}/tinted.frag`]: solid(
      'length(palette(0.0) - palette(0.4)) < 0.01 ? vec3(1, 0, 0) : vec3(0, 1, 0)',
    ),
    [`${SHADER_FOLDER}/textured.frag`]: `/* saver textures.picture.file = "~/nas/red.png" */
      uniform sampler2D picture;\n${solid('texture(picture, vec2(0.5)).rgb')}`,
  });
  const share = await Share.mount(`${compositor.home}/nas`, {
    'shaders/red.frag': solid('1, 0, 0'),
    'config.toml': general('shader = "shaders/red.frag"'),
    'white.toml': WHITE,
    'red.png': await plainCover('#ff0000'),
    'logo.txt': '██',
    'caption.txt': 'hello',
  });
  function start(args: string[] = [], env = {}) {
    const saver = compositor.saver(['-v', ...args], { env });
    const shows = (colour: string) =>
      saver.until(colour, () => compositor.frames.at(-1)?.centre === `ff${colour}`);
    async function dismiss() {
      await compositor.send('tap');
      await expectToLeave(saver);
    }
    return { saver, shows, dismiss };
  }
  return { compositor, share, start };
}

const PLAYLIST = `${general('shader_playlist = "nas"')}[playlists.nas]\nshaders = ["~/nas/shaders"]\n`;
const STRIP = `${general('shader = "tinted"\npalette = "strip"')}[palettes.strip]\ntype = "lut"\npath = "~/nas/red.png"\n`;

test.each([
  ["a playlist's folder", 'hang', 'shaders', PLAYLIST, []],
  ['the config', 'hang', 'config.toml', NO_FADES, ['-c', 'nas/config.toml']],
  ['a named shader', 'hang', 'shaders/red.frag', NO_FADES, ['-s', 'nas/shaders/red.frag']],
  ['a named shader', 'hang opens', 'shaders/red.frag', NO_FADES, ['-s', 'nas/shaders/red.frag']],
  ["a shader's texture", 'hang opens', 'red.png', NO_FADES, ['-s', 'textured']],
  ['a named palette', 'hang', 'white.toml', NO_FADES, ['-s', 'tinted', '-p', 'nas/white.toml']],
  ["a palette's picture", 'hang', 'red.png', STRIP, []],
] as const)(
  'with %s on a share that is told to %s, it starts, says why, and shows it later',
  async (_, mode, path, config, args) => {
    const { share, start } = await setUp(config);
    await share.send(mode);
    const { saver, shows } = start([...args]);
    await shows(GREEN);
    await saver.says(`${share.point}/${path}: warning: its file system is not answering`);
    await share.send('answer');
    await shows(RED);
  },
);

test('with the logo, a caption, the theme and the state on a dead share, it starts and leaves', async () => {
  const { compositor, share, start } = await setUp(
    `${general('shader = "marked"\npalette = "theme"')}[shaders.logo]\nfile = "~/nas/logo.txt"\n[[caption]]\nfile = "~/nas/caption.txt"\n`,
  );
  compositor.write({
    [`${SHADER_FOLDER}/marked.frag`]: solid('0, 1, step(2.0, texture(u_logo, vec2(0.5)).r)'),
  });
  await share.send('hang');
  const { saver, shows, dismiss } = start([], { XDG_STATE_HOME: `${share.point}/state` });
  await shows(GREEN);
  await saver.says('logo.txt: cannot read it: its file system is not answering');
  await saver.says(/a caption gets nothing from .*caption.txt.*not answering/);
  await dismiss();
});

test('when a share dies under it, it still follows local files, switches, and leaves', async () => {
  const { compositor, share, start } = await setUp(PLAYLIST);
  symlinkSync(`${share.point}/shaders/red.frag`, `${compositor.home}/${SHADER_FOLDER}/linked.frag`);
  const { shows, dismiss } = start();
  await shows(RED);
  await share.send('hang');
  compositor.write({ [CONFIG]: PLAYLIST.replace('shader_playlist = "nas"', 'shader = "blue"') });
  await share.untilHolding();
  await shows(BLUE);
  expect(await compositor.saver(['--next', '-s', 'nas/new.frag']).ended).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('nas/new.frag: cannot read it: its file system is not answering'),
  });
  await dismiss();
  await share.send('answer');
  await waitFor('the worker to end', () => compositor.saverPids().length === 0);
});

test('a change that another machine makes on a share is picked up', async () => {
  const { share, start } = await setUp();
  const { shows } = start(['-c', 'nas/config.toml']);
  await shows(RED);
  share.write({ 'shaders/red.frag': solid('0, 0, 1') });
  await shows(BLUE);
});

test('a dead share that it does not use costs no worker, even beside a watched file', async () => {
  const { compositor, share, start } = await setUp();
  await share.send('hang');
  compositor.write({ 'here.frag': solid('1, 0, 0') });
  const { saver, shows, dismiss } = start(['-s', './here.frag']);
  await shows(RED);
  compositor.write({ 'here.frag': solid('0, 0, 1') });
  await shows(BLUE);
  expect(compositor.saverPids()).toEqual([saver.pid]);
  await dismiss();
});
