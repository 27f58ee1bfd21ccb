import sharp from 'sharp';
import { expect, test } from 'vitest';
import { COLOUR } from '../../src/ui/theme.ts';
import { isNear, rgb } from '../support/screenshot.ts';
import { expectToLeave } from './probes.ts';
import { count, hasPanel, secondsIn, SPOT, PICTURE_AREA, RunningPreview } from './running-preview.ts';

test('arrows step through shaders and palettes, and F, I, ?, S, R and Q do as the list says', async () => {
  const preview = await RunningPreview.open('c-blue', { files: { 'Pictures/other.png': '' } });
  const { desktop, saver } = preview;
  await preview.shows('#000055');
  await preview.press('Down');
  await preview.shows('#00ffff');
  await preview.press('Right', 'Right');
  await preview.shows('#ffff00');
  await preview.press('Left');
  await preview.shows('#00ffff');
  await preview.press('Up', 'Up');
  await preview.shows('#00ff00');

  await preview.press('f');
  await desktop.shows('#00ff00');
  await preview.press('i');
  await preview.until(
    'the frame rate',
    (shot) => count(shot, { ...PICTURE_AREA, height: 50 }, COLOUR.text, 40) > 20,
  );
  await preview.press('i', 'Shift_L+slash');
  await preview.until('the keys', (shot) => count(shot, PICTURE_AREA, COLOUR.raised) > 2000);
  await preview.press('Escape');
  await desktop.shows('#00ff00');

  await preview.press('f');
  await preview.until('the panel', hasPanel);
  await preview.press('s', 'Return');
  const file = await saver.until(
    'a screenshot',
    () => /^(.*\/Pictures\/saver-b-green.*\.png)\n/.exec(saver.stdout)?.[1],
  );
  const { data, info } = await sharp(file).raw().toBuffer({ resolveWithObject: true });
  expect([info.width, info.height, ...data.subarray(0, 3)]).toEqual([
    PICTURE_AREA.width,
    PICTURE_AREA.height,
    0,
    255,
    0,
  ]);

  await preview.press('r');
  await saver.says(/loaded b-green[^]*loaded b-green/);
  await preview.press('q');
  await expectToLeave(saver);
});

test('Space pauses and T resets the time, and keys go by what they mean on any layout', async () => {
  const preview = await RunningPreview.open('e-clock');
  const { keyboard } = preview.desktop;
  await preview.until('the clock', (shot) => secondsIn(shot) > 0.2 && shot.pixel(SPOT.x, SPOT.y)[2] === 85);
  await keyboard.useLayout('fr');
  // This A is where a US keyboard has its Q. It starts the filter.
  await preview.press('a', 'Escape', 'space', 't');
  await preview.shows('#000055');
  // The next frame has another speed, and still no time.
  await keyboard.useLayout('us');
  await preview.press('bracketright');
  await preview.shows('#00005e');
  await preview.press('space');
  await preview.until('the clock again', (shot) => secondsIn(shot) > 0.1);

  await keyboard.useLayout('ru');
  await preview.press('Cyrillic_a');
  await preview.until('no panel', (shot) => !hasPanel(shot));
  await keyboard.useLayout('fr');
  await preview.press('q');
  await expectToLeave(preview.saver);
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
  const preview = await RunningPreview.open('a-red', { files });
  const { pointer, keyboard } = preview.desktop;
  await pointer.moveTo(0x20, 0x40);
  await preview.shows('#2040ff');

  await preview.press('Down');
  await preview.shows('#0000ff');
  const dragIs = (colour: string) =>
    preview.until(`iMouse ${colour}`, (shot) => isNear(shot.pixel(10, SPOT.y), rgb(colour)));
  await pointer.hold();
  await pointer.moveTo(0x60, PICTURE_AREA.height - 0x30);
  await dragIs('#6030ff');
  await pointer.release();
  await dragIs('#603000');

  // The click gave the shader the keys, so Q is its own until Esc.
  await keyboard.hold('q');
  await preview.shows('#ffffff');
  await keyboard.release('q');
  await preview.shows('#00ffff');
  await preview.press('Escape', 'q');
  await expectToLeave(preview.saver);
});
