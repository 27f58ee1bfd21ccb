import sharp from 'sharp';
import { expect, test } from 'vitest';
import { COLOUR } from '../../src/preview/view/theme.ts';
import { isNear, rgb } from '../support/screenshot.ts';
import { expectToLeave } from './probes.ts';
import { count, hasPanel, secondsIn, SPOT, STAGE, Workbench } from './workbench.ts';

test('arrows step through shaders and palettes, and F, I, ?, S, R and Q do as the list says', async () => {
  const bench = await Workbench.open('c-blue', { files: { 'Pictures/other.png': '' } });
  const { desktop, saver } = bench;
  await bench.shows('#000055');
  await bench.press('Down');
  await bench.shows('#00ffff');
  await bench.press('Right', 'Right');
  await bench.shows('#ffff00');
  await bench.press('Left');
  await bench.shows('#00ffff');
  await bench.press('Up', 'Up');
  await bench.shows('#00ff00');

  await bench.press('f');
  await desktop.shows('#00ff00');
  await bench.press('i');
  await bench.until('the frame rate', (shot) => count(shot, { ...STAGE, height: 50 }, COLOUR.text, 40) > 20);
  await bench.press('i', 'Shift_L+slash');
  await bench.until('the keys', (shot) => count(shot, STAGE, COLOUR.raised) > 2000);
  await bench.press('Escape');
  await desktop.shows('#00ff00');

  await bench.press('f');
  await bench.until('the panel', hasPanel);
  await bench.press('s');
  const file = await saver.until(
    'a screenshot',
    () => /^(.*\/Pictures\/saver-b-green.*\.png)\n/.exec(saver.stdout)?.[1],
  );
  const { data, info } = await sharp(file).raw().toBuffer({ resolveWithObject: true });
  expect([info.width, info.height, ...data.subarray(0, 3)]).toEqual([STAGE.width, STAGE.height, 0, 255, 0]);

  await bench.press('r');
  await saver.says(/loaded b-green[^]*loaded b-green/);
  await bench.press('q');
  await expectToLeave(saver);
});

test('Space pauses and T resets the time, and keys go by what they mean on any layout', async () => {
  const bench = await Workbench.open('e-clock');
  const { keyboard } = bench.desktop;
  await bench.until('the clock', (shot) => secondsIn(shot) > 0.2 && shot.pixel(SPOT.x, SPOT.y)[2] === 85);
  await keyboard.useLayout('fr');
  // This A is where a US keyboard has its Q.
  await bench.press('a', 'space', 't');
  await bench.shows('#000055');
  // The next frame has another speed, and still no time.
  await keyboard.useLayout('us');
  await bench.press('bracketright');
  await bench.shows('#00005e');
  await bench.press('space');
  await bench.until('the clock again', (shot) => secondsIn(shot) > 0.1);

  await keyboard.useLayout('ru');
  await bench.press('Cyrillic_a');
  await bench.until('no panel', (shot) => !hasPanel(shot));
  await keyboard.useLayout('fr');
  await bench.press('q');
  await expectToLeave(bench.saver);
});

test('the mouse and the keys reach u_mouse, iMouse and the keyboard channel', async () => {
  const files = {
    '.config/saver/shaders/a-red.frag': 'void main() { fragColor = vec4(u_mouse / 255.0, 1, 1); }',
    '.config/saver/shaders/b-green.frag': `/* saver iChannel0 = "keyboard" */
      float key(int code, int row) { return texelFetch(iChannel0, ivec2(code, row), 0).x; }
      void mainImage(out vec4 c, vec2 p) {
        c = p.x < 50.0 ? vec4(iMouse.xy / 255.0, iMouse.z > 0.0, 1) : vec4(key(81, 0), key(81, 2), 1, 1);
      }`,
  };
  const bench = await Workbench.open('a-red', { files });
  const { pointer, keyboard } = bench.desktop;
  await pointer.moveTo(0x20, 0x40);
  await bench.shows('#2040ff');

  await bench.press('Down');
  await bench.shows('#0000ff');
  const dragIs = (colour: string) =>
    bench.until(`iMouse ${colour}`, (shot) => isNear(shot.pixel(10, SPOT.y), rgb(colour)));
  await pointer.hold();
  await pointer.moveTo(0x60, STAGE.height - 0x30);
  await dragIs('#6030ff');
  await pointer.release();
  await dragIs('#603000');

  // The click gave the shader the keys, so Q is its own until Esc.
  await keyboard.hold('q');
  await bench.shows('#ffffff');
  await keyboard.release('q');
  await bench.shows('#00ffff');
  await bench.press('Escape', 'q');
  await expectToLeave(bench.saver);
});
