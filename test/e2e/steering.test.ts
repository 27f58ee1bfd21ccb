// Keys that steer the screensaver. test/display/key-rule.test.ts has the rule itself.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { plainClip } from '../support/clips.ts';
import { plainCover } from '../support/cover.ts';
import { Desktop } from '../support/desktop.ts';
import { FixtureCompositor } from '../support/fixture-compositor.ts';
import type { Screenshot } from '../support/screenshot.ts';
import { Session } from '../support/session.ts';
import { waitFor } from '../support/wait-for.ts';
import {
  afterFrames,
  CONFIG,
  cover,
  expectToLeave,
  expectToRest,
  expectToStay,
  frameCount,
  messages,
  NO_FADES,
  startProbe,
} from './probes.ts';
import { SHADER_FOLDER, solid } from './running-preview.ts';
import { ENDLESS_COMPILE } from './slow-shaders.ts';

const CONTROLS = 'fade_in_ms = 0\nfade_out_ms = 0\ncontrols = true';
const [RED, GREEN, BLUE] = ['ff0000', '00ff00', '0000ff'];
const SHADERS = {
  [`${SHADER_FOLDER}/red.frag`]: solid('1, 0, 0'),
  [`${SHADER_FOLDER}/green.frag`]: solid('0, 1, 0'),
  [`${SHADER_FOLDER}/blue.frag`]: solid('0, 0, 1'),
};
const configWith = (tables: string): string =>
  `${NO_FADES}controls = true\n[general]\ntransition_duration = 0\n${tables}`;

const status = async (desktop: Desktop) => JSON.parse((await desktop.saver(['--status']).ended).stdout);
const state = (desktop: Desktop, name: string): string =>
  readFileSync(`${desktop.home}/.local/state/saver/${name}`, 'utf8');
const colourOf = ({ centre }: Screenshot): string => Buffer.from(centre.slice(0, 3)).toString('hex');

/** Waits until the middle of the screen, which no notice reaches, is one of these colours. */
const middleIs = async (desktop: Desktop, ...colours: string[]): Promise<string> =>
  colourOf(await desktop.shows((shot) => colours.includes(colourOf(shot))));

/** Goes forward, back, bans and undoes, among these colours. Gives the one that it leaves banned. */
async function steer(desktop: Desktop, colours: string[]): Promise<string> {
  const { keyboard } = desktop;
  const other = (than: string) => middleIs(desktop, ...colours.filter((each) => each !== than));
  const first = await middleIs(desktop, ...colours);
  await keyboard.press('Right');
  await other(first);
  await keyboard.press('Left');
  await middleIs(desktop, first);
  await keyboard.press('Delete');
  await other(first);
  await keyboard.press('BackSpace');
  await middleIs(desktop, first);
  await keyboard.press('Delete');
  await other(first);
  return first;
}

test('keys go through shaders and palettes, say so, and ban for good; Escape leaves', async () => {
  const desktop = await Desktop.start();
  const playlist = 'shader_playlist = "rgb"\n[playlists.rgb]\nshaders = ["red", "green", "blue"]';
  desktop.write({ ...SHADERS, [CONFIG]: configWith(playlist) });
  const saver = desktop.saver(['-v']);
  const banned = { [RED]: 'red', [GREEN]: 'green', [BLUE]: 'blue' }[await steer(desktop, [RED, GREEN, BLUE])];
  expect(JSON.parse(state(desktop, 'banned-shaders.json'))).toEqual({ version: 1, shaders: [banned] });
  await saver.says('a caption has changed');

  const [{ palette }] = (await status(desktop)).outputs;
  await desktop.keyboard.press('Down');
  await waitFor('another palette', async () => (await status(desktop)).outputs[0].palette !== palette);
  await desktop.keyboard.press('Up');
  await waitFor('the first palette', async () => (await status(desktop)).outputs[0].palette === palette);
  await desktop.keyboard.press('Escape');
  await expectToLeave(saver);

  desktop.write({ [CONFIG]: configWith(`shader = "${banned}"\n${playlist}`) });
  const next = desktop.saver(['-v']);
  await next.says(' shows ');
  expect(next.stderr).not.toContain(`shows ${banned}`);
});

test('a ban reaches a wallpaper that runs', async () => {
  const desktop = await Desktop.start();
  const choice = 'shader = "red"\nshader_playlist = "two"\n[playlists.two]\nshaders = ["red", "green"]';
  desktop.write({ ...SHADERS, [CONFIG]: configWith(choice) });
  desktop.saver(['--wallpaper']);
  await middleIs(desktop, RED);
  const saver = desktop.saver([], { trace: true });
  await saver.until('it had the keyboard', () => messages(saver, 'wl_keyboard.enter').length > 0);
  await afterFrames(saver, 10);
  await desktop.keyboard.press('Delete');
  await middleIs(desktop, GREEN);
  await desktop.keyboard.press('Escape');
  await expectToLeave(saver);
  await middleIs(desktop, GREEN);
});

test('where photos show, the keys act on those, and a hold pauses them', async () => {
  const desktop = await Desktop.start();
  for (const colour of [RED, BLUE])
    desktop.write({ [`Pictures/${colour}.png`]: await plainCover(`#${colour}`) });
  desktop.write({ [CONFIG]: configWith('[shaders.photos]\nfit = "fill"\ninterval = 86400') });
  desktop.saver(['-s', 'photos']);
  const hidden = await steer(desktop, [RED, BLUE]);
  expect(basename(state(desktop, 'hidden-photos.txt').trim())).toBe(`${hidden}.png`);
  await desktop.keyboard.press('space');
  await waitFor('a pause', async () => (await status(desktop)).paused);
});

test('and so with clips', async () => {
  const desktop = await Desktop.start();
  for (const colour of [RED, BLUE]) desktop.write({ [`Videos/${colour}.mkv`]: plainClip(colour) });
  desktop.write({ [CONFIG]: configWith('') });
  desktop.saver(['-s', 'video']);
  const hidden = await steer(desktop, [RED, BLUE]);
  expect(basename(state(desktop, 'hidden-photos.txt').trim())).toBe(`${hidden}.mkv`);
});

test("media keys and a shortcut's modifier leave it running, and a modifier by itself does not", async () => {
  const desktop = await Desktop.start();
  const saver = await cover(desktop, { behavior: CONTROLS });
  await desktop.keyboard.press('XF86AudioRaiseVolume');
  await desktop.keyboard.hold('Super_L');
  await desktop.saver(['--resume']).ended;
  await desktop.keyboard.release('Super_L');
  await afterFrames(saver, 25);
  await expectToStay(saver);
  await desktop.keyboard.press('Super_L');
  await expectToLeave(saver);
});

test('above a lock, a key that would steer dismisses', async () => {
  const compositor = await FixtureCompositor.start();
  await compositor.send('add-lock-rule');
  const saver = startProbe(compositor, { behavior: `${CONTROLS}\nover_lock = true\nkeys.hold = "a"` });
  await afterFrames(saver, 3);
  await compositor.send('key 1', 'key 0');
  await expectToStay(saver);
  await compositor.send('lock');
  await saver.says('showing above the lock');
  await compositor.send('key 1', 'key 0');
  await expectToLeave(saver);
});

test('once it has gone black, a key that would steer dismisses', async () => {
  const desktop = await Desktop.start();
  const saver = startProbe(desktop, { behavior: `${CONTROLS}\nblank_after = 0.1` });
  await saver.says('saver: covering');
  await waitFor('black', async () => (await status(desktop)).blanked);
  await desktop.keyboard.press('space');
  await expectToLeave(saver);
});

test('and so it does while the first shader compiles', async () => {
  const desktop = await Desktop.start();
  const saver = startProbe(desktop, { shader: ENDLESS_COMPILE, behavior: CONTROLS });
  await desktop.shows('#000000');
  await saver.until('it had the keyboard', () => messages(saver, 'wl_keyboard.enter').length > 0);
  await desktop.keyboard.press('space');
  await expectToLeave(saver);
});

test('and once the monitor has gone off, even over a picture that gets no frames', async () => {
  const compositor = await FixtureCompositor.start();
  const saver = startProbe(compositor, { behavior: `${CONTROLS}\nkeys.next = "a"` });
  const requests = () => messages(saver, 'wl_surface.frame').length;
  await afterFrames(saver, 3);
  await compositor.saver(['--pause']).ended;
  await expectToRest(compositor, () => frameCount(saver));
  await compositor.send('power-off');
  const [requestsBefore, framesBefore] = [requests(), frameCount(saver)];
  await saver.until('it had asked for a callback', () => requests() > requestsBefore);
  await expectToRest(compositor, () => frameCount(saver));
  expect(frameCount(saver)).toBe(framesBefore);
  await compositor.send('key 1', 'key 0');
  await expectToLeave(saver);
});

test.each([
  { speed: 1, paused: false },
  { speed: 0, paused: true },
])('at speed $speed, the status tells of a hold, with paused $paused', async ({ speed, paused }) => {
  const desktop = await Desktop.start();
  await cover(desktop, { behavior: `${CONTROLS}\n[general]\nspeed = ${speed}` });
  await desktop.keyboard.press('space');
  await waitFor('a hold', async () => (await status(desktop)).holding);
  expect(await status(desktop)).toMatchObject({ paused });
  await desktop.saver(['--resume']).ended;
  expect(await status(desktop)).toMatchObject({ holding: false, paused: false });
});

test.each([
  ['next', 'did you mean --next?'],
  ['prev', 'did you mean --previous?'],
  ['plasma', 'to show a shader use -s plasma'],
])('saver %s says what to type', async (word, advice) => {
  expect(await new Session().saver([word]).ended).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(advice),
  });
});
