import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openTab, set, setPicker } from '../../src/preview/changes.ts';
import { centre } from '../../src/preview/layout.ts';
import { COLOUR } from '../../src/preview/view/theme.ts';
import { SIZE } from '../preview/models.ts';
import { WALLPAPER } from '../support/desktop.ts';
import { isNear, rgb } from '../support/screenshot.ts';
import { expectToLeave } from './probes.ts';
import { areaOf, count, hasPanel, PALETTE_FOLDER, secondsIn, SPOT, STAGE, Workbench } from './workbench.ts';

test("the pickers show the user's own shaders and palettes, and a click chooses one", async () => {
  const bench = await Workbench.open('a-red');
  const green = areaOf('shader:b-green');
  await bench.until('a thumbnail', (shot) => count(shot, green, '#00ff00', 12) > 2500);
  await bench.click(green);
  await bench.shows('#00ff00');

  // At the end of the list, the fourth row is where the second was.
  await bench.desktop.pointer.scroll(3);
  await bench.click(green);
  await bench.shows('#00ffff');

  await bench.click(areaOf('tab:palette'));
  const yellow = areaOf('palette:a-yellow', openTab('palette'));
  await bench.until('a swatch', (shot) => count(shot, yellow, '#ffff00') > 2000);
  await bench.click(yellow);
  await bench.shows('#ffff00');
});

test('a typed filter and a playlist each narrow the list', async () => {
  const bench = await Workbench.open('a-red');
  const firstRow = areaOf('shader:a-red');
  await bench.click(areaOf('filter'));
  // R and Q are letters here, and not shortcuts.
  await bench.press('g', 'r', 'q', 'BackSpace');
  await bench.click(firstRow);
  await bench.shows('#00ff00');

  await bench.press('Escape');
  await bench.click(areaOf('playlist'));
  const menu = [
    set({ isMenuOpen: true }),
    setPicker('shader', { playlists: [{ name: 'a-pair', members: [] }] }),
  ];
  await bench.click(areaOf('playlist:a-pair', ...menu));
  await bench.click(areaOf('shader:b-green'));
  await bench.shows('#00ffff');
  await bench.press('Down');
  await bench.shows('#00ff00');
});

test('the sliders set speed and zoom, with no jump, and speed reaches a Shadertoy shader', async () => {
  const bench = await Workbench.open('e-clock');
  await bench.until('half a second', (shot) => secondsIn(shot) > 0.5 && shot.pixel(SPOT.x, SPOT.y)[2] === 85);
  await bench.click(areaOf('pause'));
  await bench.slide(areaOf('speed'), 'least');
  const slow = await bench.until('speed 0.1', (shot) => shot.pixel(SPOT.x, SPOT.y)[2] < 10);
  await bench.slide(areaOf('speed'), 'most');
  const fast = await bench.until('speed 3', (shot) => shot.pixel(SPOT.x, SPOT.y)[2] === 255);
  expect(secondsIn(slow)).toBeGreaterThan(0.5);
  expect(Math.abs(secondsIn(fast) - secondsIn(slow))).toBeLessThan(0.015);

  await bench.click(areaOf('pause'));
  await bench.press('Down');
  const first = await bench.until('f-toy', (shot) => secondsIn(shot, 180) !== secondsIn(shot));
  const later = await bench.until('two seconds more', (shot) => secondsIn(shot) > secondsIn(first) + 2);
  const elapsed = (secondsIn(later, 180) - secondsIn(first, 180) + 600) % 600;
  expect((secondsIn(later) - secondsIn(first)) / elapsed).toBeGreaterThan(2);

  await bench.press('Up', 'Up', 'Up');
  await bench.shows('#000055');
  await bench.slide(areaOf('zoom'), 'most');
  await bench.shows('#0000ff');
});

test('the editor recolours the picture as it is dragged, and saves without overwriting', async () => {
  const taken = `${PALETTE_FOLDER}/my-a-cyan.toml`;
  const bench = await Workbench.open('d-palette', { files: { [taken]: '# mine' } });
  const { desktop, saver } = bench;
  await bench.shows('#00ffff');
  await bench.click(areaOf('tab:editor'));
  await bench.slide(areaOf('a.G', openTab('editor')), 'least');
  const shot = await bench.shows('#0000ff');
  expect(count(shot, { x: STAGE.width, y: 0, width: 280, height: 140 }, '#0000ff')).toBeGreaterThan(4000);

  const save = { x: SIZE.width - 60, y: areaOf('name', openTab('editor')).y, width: 30, height: 30 };
  await bench.click(save);
  const file = join(desktop.home, PALETTE_FOLDER, 'my-a-cyan-2.toml');
  await saver.until('the palette was saved', () => saver.stdout === `${file}\n` && existsSync(file));
  expect(readFileSync(join(desktop.home, taken), 'utf8')).toBe('# mine');
  expect(readFileSync(file, 'utf8')).toContain(
    'a = [0, 0, 1]\nb = [0, 0, 0]\nc = [1, 1, 1]\nd = [0, 0, 0]\n',
  );

  // The picture now follows the new file.
  await saver.says(/changed: .*palettes/);
  desktop.write({
    [`${PALETTE_FOLDER}/my-a-cyan-2.toml`]: readFileSync(file, 'utf8').replace('[0, 0, 1]', '[1, 0, 1]'),
  });
  await bench.shows('#ff00ff');
});

test('the Preview button fills the screen until input, and that input does nothing else', async () => {
  const bench = await Workbench.open('b-green');
  const { desktop } = bench;
  const button = areaOf('preview');
  await bench.shows('#00ff00');
  await desktop.swaymsg('gaps outer all set 10');
  const isTiled = (shot) => isNear(shot.pixel(2, 2), rgb(WALLPAPER)) && count(shot, button, COLOUR.dock) > 0;
  await bench.until('a gap round the window', isTiled);

  await bench.click({ ...button, y: button.y - 10 });
  await desktop.shows('#00ff00');
  await bench.press('q');
  await bench.until('the window again', isTiled);

  await bench.press('p');
  await desktop.shows('#00ff00');
  await bench.saver.until('the pointer had ended it', async () => {
    await desktop.pointer.moveBy(-15, 0);
    return isTiled(await desktop.screenshot());
  });
  await bench.press('Escape');
  await expectToLeave(bench.saver);
});

test('it is a window called saver, drawn pixel for pixel at scale 2, which follows its tile', async () => {
  const stripes = 'void main() { fragColor = vec4(vec3(int(gl_FragCoord.x) % 2), 1); }';
  const bench = await Workbench.open('./stripes.frag', { files: { 'stripes.frag': stripes }, scale: 2 });
  const { desktop } = bench;
  const row = { x: 0, y: 300, width: 2 * SIZE.width, height: 1 };
  const shot = await bench.until('stripes', (each) => count(each, row, '#ffffff', 0) === STAGE.width);
  expect(count(shot, row, '#000000', 0)).toBe(STAGE.width);
  const { x, y } = centre(areaOf('preview'));
  expect(shot.pixel(2 * (x - 100), 2 * y)).toEqual(rgb(COLOUR.accent));
  expect(JSON.stringify(await desktop.swaymsg('-t', 'get_tree'))).toContain('"app_id":"saver"');

  await desktop.configure('HEADLESS-1', { width: 600, height: 300 });
  const narrow = { x: 0, y: 100, width: 600, height: 1 };
  await bench.until('a wider picture', (each) => hasPanel(each) && count(each, narrow, '#000000', 0) === 160);
});
