import { mkdirSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Desktop } from '../support/desktop.ts';
import { waitFor } from '../support/wait-for.ts';
import { afterFrames, CLOCKED, CONFIG } from './probes.ts';
import { ENDLESS_COMPILE } from './slow-shaders.ts';

const SHADERS = '.config/saver/shaders';
const [RED, GREEN, BLUE] = ['#ff0000', '#00ff00', '#0000ff'];
const solid = (colour) => {
  const channels = [...Buffer.from(colour.slice(1), 'hex')].map((byte) => (byte / 255).toFixed(3));
  return `void main() {\n  fragColor = vec4(${channels}, 1.0) + ${CLOCKED};\n}\n`;
};
const SWATCH = 'void main() { fragColor = vec4(palette(0.5), 1.0); }';
const gradient = (colour) =>
  `type = "gradient"\nstops = [{ position = 0, color = "${colour}" }, { position = 1, color = "${colour}" }]\n`;
const config = (general) => `[general]\n${general}\n[behavior]\nfade_in_ms = 0\n`;

/** Starts saver on these files, and waits until it shows red. */
async function showingRed(files, { links = {}, args = [] } = {}) {
  const desktop = await Desktop.start();
  const at = (path) => join(desktop.home, path);
  desktop.write({ [CONFIG]: config('shader = "mine"'), ...files });
  for (const [link, target] of Object.entries(links)) {
    mkdirSync(join(at(link), '..'), { recursive: true });
    rmSync(at(link), { force: true });
    symlinkSync(at(target), at(link));
  }
  const saver = desktop.saver(['-v', ...args], { trace: true });
  await desktop.shows(RED);
  return { desktop, saver, at };
}

describe('a shader reloads', () => {
  const MINE = `${SHADERS}/mine.frag`;

  test('when it is written, renamed over, or deleted and written again', async () => {
    const { desktop, at } = await showingRed({ [MINE]: solid(RED) });
    desktop.write({ [MINE]: solid(GREEN) });
    await desktop.shows(GREEN);
    desktop.write({ [`${MINE}.tmp`]: solid(BLUE) });
    renameSync(at(`${MINE}.tmp`), at(MINE));
    await desktop.shows(BLUE);
    rmSync(at(MINE));
    desktop.write({ [MINE]: solid(RED) });
    expect((await desktop.shows(RED)).centre).toEqual([255, 0, 0]);
  });

  test('when a file that it includes changes', async () => {
    const { desktop } = await showingRed(
      { 'work/mine.frag': '#include "colour.glsl"\n', 'work/colour.glsl': solid(RED) },
      { args: ['-s', 'work/mine.frag'] },
    );
    desktop.write({ 'work/colour.glsl': solid(GREEN) });
    expect((await desktop.shows(GREEN)).centre).toEqual([0, 255, 0]);
  });

  test.each([
    ['file', MINE, '/mine.frag'],
    ['folder', SHADERS, ''],
  ])('through a linked %s, and when the link is swapped', async (_, link, suffix) => {
    const files = { 'one/mine.frag': solid(RED), 'two/mine.frag': solid(BLUE) };
    const { desktop, at } = await showingRed(files, { links: { [link]: `one${suffix}` } });
    desktop.write({ 'one/mine.frag': solid(GREEN) });
    await desktop.shows(GREEN);
    symlinkSync(at(`two${suffix}`), at('next'));
    renameSync(at('next'), at(link));
    await desktop.shows(BLUE);
    desktop.write({ 'two/mine.frag': solid(RED) });
    expect((await desktop.shows(RED)).centre).toEqual([255, 0, 0]);
  });

  test('from a folder that did not exist at the start', async () => {
    const { desktop } = await showingRed({ '.config/hyprsaver/shaders/mine.frag': solid(RED) });
    desktop.write({ [MINE]: solid(GREEN) });
    expect((await desktop.shows(GREEN)).centre).toEqual([0, 255, 0]);
  });

  test('after a broken save, which keeps the picture and names the line', async () => {
    const { desktop, saver } = await showingRed({ [MINE]: solid(RED) });
    desktop.write({ [MINE]: solid(GREEN).replace('vec4', 'vec5') });
    await saver.says(/mine\.frag:2: /);
    await afterFrames(saver, 3);
    expect((await desktop.screenshot()).isAll(RED)).toBe(true);
    desktop.write({ [MINE]: solid(BLUE) });
    await desktop.shows(BLUE);
  });

  test('without waiting for the endless compile of an earlier save', async () => {
    const { desktop, saver } = await showingRed({ [MINE]: solid(RED) });
    desktop.write({ [MINE]: ENDLESS_COMPILE });
    await saver.says(/changed: .*mine\.frag/);
    desktop.write({ [MINE]: solid(BLUE) });
    // It gives up before the compile's own limit of 30 s would clear the way.
    expect(await waitFor('blue', async () => (await desktop.screenshot()).isAll(BLUE), 25_000)).toBe(true);
  });

  test('after it has been deleted, which keeps the picture and says so', async () => {
    const { desktop, saver, at } = await showingRed({ [MINE]: solid(RED) });
    rmSync(at(MINE));
    await saver.says('mine.frag: there is no such file');
    expect((await desktop.screenshot()).isAll(RED)).toBe(true);
    desktop.write({ [MINE]: solid(BLUE) });
    await desktop.shows(BLUE);
  });
});

describe('the config reloads', () => {
  const files = { [`${SHADERS}/mine.frag`]: solid(RED), [`${SHADERS}/other.frag`]: solid(GREEN) };

  test('and a broken save changes nothing', async () => {
    const { desktop, saver } = await showingRed(files);
    desktop.write({ [CONFIG]: config('shader = "other"') });
    await desktop.shows(GREEN);
    desktop.write({ [CONFIG]: config('shader = "mine"\nfps = fast') });
    await saver.says(/config\.toml:3: /);
    await afterFrames(saver, 20);
    expect((await desktop.screenshot()).isAll(GREEN)).toBe(true);
  });
});

describe('a palette reloads', () => {
  const swatch = { [`${SHADERS}/mine.frag`]: SWATCH };

  test("from the user's folder, and survives a broken save", async () => {
    const file = '.config/saver/palettes/own.toml';
    const { desktop, saver } = await showingRed(
      { ...swatch, [file]: gradient(RED) },
      { args: ['-p', 'own'] },
    );
    desktop.write({ [file]: gradient('#nothex') });
    await saver.says(/own\.toml:2: /);
    expect((await desktop.screenshot()).isAll(RED)).toBe(true);
    desktop.write({ [file]: gradient(GREEN) });
    await desktop.shows(GREEN);
  });

  test('and one that the config no longer defines or names goes without a word', async () => {
    const choosing = (name, colour) => ({
      [CONFIG]: `${config(`shader = "mine"\npalette = "${name}"`)}[[palette]]\nname = "${name}"\n${gradient(colour)}`,
    });
    const { desktop, saver } = await showingRed({ ...swatch, ...choosing('first', RED) });
    desktop.write(choosing('second', BLUE));
    await desktop.shows(BLUE);
    expect(saver.stderr).not.toContain('unknown palette');
  });

  test('when Omarchy replaces its theme folder', async () => {
    const folder = '.local/state/omarchy/current/theme';
    const theme = (colour) => ({ [`${folder}/colors.toml`]: `accent = "${colour}"\nred = "${colour}"\n` });
    const desktop = await Desktop.start();
    desktop.write({ ...swatch, ...theme(RED), [CONFIG]: config('shader = "mine"\npalette = "theme"') });
    desktop.saver();
    await desktop.shows(({ centre: [red, , blue] }) => red > blue + 100);
    rmSync(join(desktop.home, folder), { recursive: true });
    desktop.write(theme(BLUE));
    expect((await desktop.shows(({ centre: [red, , blue] }) => blue > red + 100)).centre[1]).toBeLessThan(
      160,
    );
  });

  test("a terminal's included theme is followed through a save and a new link", async () => {
    const desktop = await Desktop.start();
    desktop.write({
      ...swatch,
      'kitty/kitty.conf': 'include current.conf',
      'kitty/a.conf': `accent ${RED}`,
      'kitty/b.conf': `accent ${RED}`,
      [CONFIG]: config('shader = "mine"\npalette = "~/kitty/kitty.conf"'),
    });
    const link = join(desktop.home, 'kitty/current.conf');
    symlinkSync('a.conf', link);
    desktop.saver();
    await desktop.shows(({ centre: [red, , blue] }) => red > blue + 100);
    desktop.write({ 'kitty/a.conf': `accent ${BLUE}` });
    await desktop.shows(({ centre: [red, , blue] }) => blue > red + 100);
    rmSync(link);
    symlinkSync('b.conf', link);
    await desktop.shows(({ centre: [red, , blue] }) => red > blue + 100);
  });
});
