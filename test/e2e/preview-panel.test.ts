import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openTab, set, setPicker } from '../../src/preview/state-changes.ts';
import { centre } from '../../src/ui/geometry.ts';
import { COLOUR } from '../../src/ui/theme.ts';
import { SIZE } from '../preview/models.ts';
import { WALLPAPER } from '../support/desktop.ts';
import { isNear, rgb } from '../support/screenshot.ts';
import { expectToLeave } from './probes.ts';
import {
  areaOf,
  count,
  hasPanel,
  PALETTE_FOLDER,
  secondsIn,
  SPOT,
  PICTURE_AREA,
  RunningPreview,
} from './running-preview.ts';

test("the pickers show the user's own shaders and palettes, and a click chooses one", async () => {
  const preview = await RunningPreview.open('a-red');
  const green = areaOf('shader:b-green');
  await preview.until('a thumbnail', (shot) => count(shot, green, '#00ff00', 12) > 2500);
  await preview.click(green);
  await preview.shows('#00ff00');

  // At the end of the list, the fourth row is where the second was.
  await preview.desktop.pointer.scroll(3);
  await preview.click(green);
  await preview.shows('#00ffff');

  await preview.click(areaOf('tab:palette'));
  const yellow = areaOf('palette:a-yellow', openTab('palette'));
  await preview.until('a swatch', (shot) => count(shot, yellow, '#ffff00') > 1500);
  await preview.click(yellow);
  await preview.shows('#ffff00');
});

test('a typed filter and a playlist each narrow the list', async () => {
  const preview = await RunningPreview.open('a-red');
  const firstRow = areaOf('shader:a-red');
  await preview.click(areaOf('filter'));
  // R and Q are letters here, and not shortcuts.
  await preview.press('g', 'r', 'q', 'BackSpace');
  await preview.click(firstRow);
  await preview.shows('#00ff00');

  await preview.press('Escape');
  await preview.click(areaOf('playlist'));
  const menu = [
    set({ isMenuOpen: true }),
    setPicker('shader', { playlists: [{ name: 'a-pair', members: [] }] }),
  ];
  await preview.click(areaOf('playlist:a-pair', ...menu));
  await preview.click(areaOf('shader:b-green'));
  await preview.shows('#00ffff');
  await preview.press('Down');
  await preview.shows('#00ff00');
});

test('the sliders set speed and zoom, with no jump, and speed reaches a Shadertoy shader', async () => {
  const preview = await RunningPreview.open('e-clock');
  await preview.until(
    'half a second',
    (shot) => secondsIn(shot) > 0.5 && shot.pixel(SPOT.x, SPOT.y)[2] === 85,
  );
  await preview.click(areaOf('pause'));
  await preview.slide(areaOf('speed'), 'least');
  const slow = await preview.until('speed 0.1', (shot) => shot.pixel(SPOT.x, SPOT.y)[2] < 10);
  await preview.slide(areaOf('speed'), 'most');
  const fast = await preview.until('speed 3', (shot) => shot.pixel(SPOT.x, SPOT.y)[2] === 255);
  expect(secondsIn(slow)).toBeGreaterThan(0.5);
  expect(Math.abs(secondsIn(fast) - secondsIn(slow))).toBeLessThan(0.015);

  await preview.click(areaOf('pause'));
  await preview.press('Down');
  // It has no blue, so that is gone once the crossfade is over.
  const first = await preview.until('f-toy', (shot) => shot.pixel(SPOT.x, SPOT.y)[2] === 0);
  const later = await preview.until('two seconds more', (shot) => secondsIn(shot) > secondsIn(first) + 2);
  const elapsed = (secondsIn(later, 180) - secondsIn(first, 180) + 600) % 600;
  expect((secondsIn(later) - secondsIn(first)) / elapsed).toBeGreaterThan(2);

  await preview.press('Up', 'Up', 'Up');
  await preview.shows('#000055');
  await preview.slide(areaOf('zoom'), 'most');
  await preview.shows('#0000ff');
});

test('the editor recolours the picture as it is dragged, and saves without overwriting', async () => {
  const taken = `${PALETTE_FOLDER}/my-a-cyan.toml`;
  const preview = await RunningPreview.open('d-palette', { files: { [taken]: '# mine' } });
  const { desktop, saver } = preview;
  await preview.shows('#00ffff');
  await preview.click(areaOf('tab:editor'));
  await preview.slide(areaOf('a.G', openTab('editor')), 'least');
  const shot = await preview.shows('#0000ff');
  expect(count(shot, { x: PICTURE_AREA.width, y: 0, width: 280, height: 140 }, '#0000ff')).toBeGreaterThan(
    4000,
  );

  const save = { x: SIZE.width - 60, y: areaOf('name', openTab('editor')).y, width: 30, height: 30 };
  await preview.click(save);
  await preview.press('Return');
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
  await preview.shows('#ff00ff');
});

test('the Preview button fills the screen until input, and that input does nothing else', async () => {
  const preview = await RunningPreview.open('b-green');
  const { desktop } = preview;
  const button = areaOf('preview');
  await preview.shows('#00ff00');
  await desktop.swaymsg('gaps outer all set 10');
  const isTiled = (shot) => isNear(shot.pixel(2, 2), rgb(WALLPAPER)) && count(shot, button, COLOUR.dock) > 0;
  await preview.until('a gap round the window', isTiled);

  await preview.click({ ...button, y: button.y - 10 });
  await desktop.shows('#00ff00');
  await preview.press('q');
  await preview.until('the window again', isTiled);

  await preview.press('p');
  await desktop.shows('#00ff00');
  // To and fro, since it could reach the edge of the screen while moves are still ignored.
  let step = 15;
  await preview.saver.until('the pointer had ended it', async () => {
    await desktop.pointer.moveBy((step = -step), 0);
    return isTiled(await desktop.screenshot());
  });
  await preview.press('Escape');
  await expectToLeave(preview.saver);
});

test('it is a window called saver, drawn pixel for pixel at scale 2, which follows its tile', async () => {
  const stripes = 'void main() { fragColor = vec4(vec3(int(gl_FragCoord.x) % 2), 1); }';
  const preview = await RunningPreview.open('./stripes.frag', {
    files: { 'stripes.frag': stripes },
    scale: 2,
  });
  const { desktop } = preview;
  const row = { x: 0, y: 300, width: 2 * SIZE.width, height: 1 };
  const shot = await preview.until(
    'stripes',
    (each) => count(each, row, '#ffffff', 0) === PICTURE_AREA.width,
  );
  expect(count(shot, row, '#000000', 0)).toBe(PICTURE_AREA.width);
  const { x, y } = centre(areaOf('use'));
  expect(shot.pixel(2 * x, 2 * (y - 13))).toEqual(rgb(COLOUR.accent));
  expect(JSON.stringify(await desktop.swaymsg('-t', 'get_tree'))).toContain('"app_id":"saver"');

  await desktop.configure('HEADLESS-1', { width: 600, height: 300 });
  const narrow = { x: 0, y: 100, width: 600, height: 1 };
  await preview.until(
    'a wider picture',
    (each) => hasPanel(each) && count(each, narrow, '#000000', 0) === 160,
  );
});
