import { chmodSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CONFIG, TUNABLE } from '../support/settings.ts';
import { HeadlessWindow } from './headless-window.ts';

const withConfig = (text: string, flags = {}) => new HeadlessWindow({ files: { [CONFIG]: text }, flags });
const CYCLE = '[general]\nshader = "cycle"\npalette = "cycle" # all of them\n';

async function pickCalm(window: HeadlessWindow): Promise<void> {
  await window.click('playlist');
  await window.click('playlist:calm');
}

test.each([{}, { [CONFIG]: '[general]\nshader = "julia"\n' }])(
  'with a playlist picked, Use as screensaver saves that playlist, in %o',
  async (files) => {
    const window = new HeadlessWindow({ files });
    await pickCalm(window);
    await window.click('use');
    await window.click('confirm');
    expect(window.text).toBe('[general]\nshader = "cycle"\nshader_playlist = "calm"\n');
  },
);

test('the dialog offers the shown shader in place of the playlist, and that one is in it', async () => {
  const window = new HeadlessWindow();
  await pickCalm(window);
  await window.press('u');
  await window.click('alternative');
  await window.press('Return');
  expect(window.text).toBe('[general]\nshader = "aurora"\n');
});

test('a playlist that has left the config since it was picked is not saved', async () => {
  const window = withConfig('[playlists.mine]\nshaders = ["julia"]\n', { playlist: 'mine' });
  writeFileSync(join(window.home, CONFIG), '');
  await window.click('use');
  expect(window.state.review).toBeUndefined();
  expect(window.toasts).toEqual([expect.stringContaining('no playlist called mine')]);
});

test('with no config, the default shader is written too, and saving it again says that there is nothing to save', async () => {
  const window = new HeadlessWindow();
  await window.press('u Return');
  expect(window.text).toBe('[general]\nshader = "mandelbrot"\n');
  await window.press('u');
  expect(window.state.review).toMatchObject({ title: 'Nothing to save', verb: undefined });
});

test.each(['cycle', 'random'])('palette = "%s" stays until a palette is picked', async (mode) => {
  const window = withConfig(`[general]\nshader = "cycle"\npalette = "${mode}"\n`);
  await window.press('u');
  expect(window.diff).toEqual([' [general]', '-shader = "cycle"', '+shader = "aurora"']);
  expect(window.state.review!.notes).toEqual(['This takes the place of a cycle of 5 shaders.']);
  await window.press('Escape 2 End u');
  expect(window.diff).toContain('+palette = "album"');
});

test("one shader's own palette does not become that of a whole playlist", async () => {
  const window = withConfig('[shaders.aurora]\npalette = "ember"\n');
  await pickCalm(window);
  expect(window.state.palette.chosen).toBe('ember');
  await window.press('u');
  expect(window.diff.join()).not.toContain('palette');
});

test("the flags' playlist and palette are saved, as is a playlist in the theme's colours", async () => {
  const window = withConfig('', { playlist: 'calm', palette: 'theme' });
  await window.press('u Return');
  expect(window.text).toBe('[general]\nshader = "cycle"\nshader_playlist = "calm"\npalette = "theme"\n');
});

test('a word that is typed with no / goes into the filter, with the shortcuts that began it', async () => {
  const window = withConfig(CYCLE);
  await window.type('clouds');
  expect(window.state.shader.filter).toBe('clouds');
  await window.press('Escape');
  await window.type('uli');
  await window.press('Return');
  expect(window.state.shader).toMatchObject({ filter: 'uli', chosen: 'julia' });
});

test('no word writes anything, and nor does Enter after a word with a letter that is no shortcut', async () => {
  const words = fc.string({ unit: fc.constantFrom(...'ussuxtrfiaoe '), minLength: 1, maxLength: 6 });
  const examples = ['aurora', 'menu', 'snowfall', 'fits ', 'u ', 'tofu'].map((word): [string] => [word]);
  const property = fc.asyncProperty(words, async (word) => {
    const window = withConfig(CYCLE);
    const before = window.files();
    await window.type(word);
    if (/[aoe]/.test(word)) await window.press('Return');
    expect(window.files()).toEqual(before);
  });
  await fc.assert(property, { seed: 1, numRuns: 40, examples });
});

test('Escape writes nothing, and Ctrl+Z takes back one save after another', async () => {
  const window = withConfig(CYCLE);
  await window.press('u Escape');
  expect(window.text).toBe(CYCLE);
  await window.press('u Return');
  const first = window.text;
  await window.press('x');
  await window.click('use-playlist');
  await window.press('Return');
  expect(window.text).toContain('[playlists.favorites]');
  await window.press('C-z');
  expect(window.text).toBe(first);
  await window.press('C-z C-z');
  expect(window.text).toBe(CYCLE);
  expect(window.toasts.at(-1)).toBe('There is no save to undo');
});

test('a file that changes under the dialog is shown again, and one that changes after a save is not undone', async () => {
  const window = withConfig(CYCLE);
  const write = (text: string) => writeFileSync(join(window.home, CONFIG), text);
  await window.press('u');
  write('[general]\nshader = "julia"\n');
  await window.press('Return');
  expect(window.diff).toContain('-shader = "julia"');
  expect(window.text).toContain('julia');
  await window.press('Return');
  write('# mine\n');
  await window.press('C-z');
  expect(window.text).toBe('# mine\n');
  expect(window.toasts.at(-1)).toContain('nothing was undone');
});

test("the editor's palette is made by keyboard, saved with the config, and undone with it", async () => {
  const window = new HeadlessWindow();
  const before = window.files();
  await window.press('3 Tab Tab Tab Tab Tab Tab Down Return 0 . 9 Return Right');
  expect(window.state.draft?.cosine.a).toEqual([0.5, 0.91, 0.5]);
  await window.press('u Return');
  expect(window.text).toContain('palette = "my-grey"');
  expect(window.state.palette.chosen).toBe('my-grey');
  await window.press('C-z');
  expect(window.files()).toEqual(before);
  expect(window.state.draft?.cosine.a).toEqual([0.5, 0.91, 0.5]);
});

test('a screenshot is asked for, and can be undone', async () => {
  const window = new HeadlessWindow();
  const pictures = () => Object.keys(window.files()).filter((name) => name.endsWith('.png'));
  await window.press('s');
  expect(pictures()).toEqual([]);
  await window.press('Return');
  expect(pictures()).toHaveLength(1);
  await window.press('C-z');
  expect(pictures()).toEqual([]);
});

test('a file whose path is typed is chosen, tuned with typed values, and saved', async () => {
  const window = new HeadlessWindow({ files: { 'Downloads/snow.frag': TUNABLE } });
  await window.type('/~/Downloads/snow.frag');
  await window.press('Return 4');
  await window.fill('parameter:density:value', '0,25');
  await window.fill('parameter:tint', 'f80');
  await window.press('C-s Return');
  const file = join(window.home, 'Downloads/snow.frag');
  expect(window.text).toBe(
    `[general]\nshader = "${file}"\n\n[shaders."${file}"]\ndensity = 0.25\ntint = "#ff8800"\n`,
  );
});

test('a read-only config gets the lines to paste, and no button that saves', async () => {
  const window = withConfig(CYCLE);
  chmodSync(join(window.home, CONFIG), 0o444);
  await window.press('u');
  expect(window.diff).toEqual([' [general]', ' shader = "aurora"']);
  await window.press('Return');
  expect([window.text, window.state.review]).toEqual([CYCLE, undefined]);
});

test("a collection's shader is found by the collection's name, and saved by its own", async () => {
  const items = [{ type: 'shader', name: 'sea', path: 'sea.frag' }];
  const window = new HeadlessWindow({
    files: {
      '.local/share/saver/collections/ann/index.json': JSON.stringify({ format: 1, name: 'ann', items }),
      '.local/share/saver/collections/ann/files/sea.frag': TUNABLE,
    },
  });
  await window.type('/ann');
  await window.press('Return');
  await window.click('use');
  await window.click('confirm');
  expect(window.text).toBe('[general]\nshader = "ann/sea"\n');
});
