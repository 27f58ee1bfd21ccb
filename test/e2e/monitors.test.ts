// Monitors that are black or uncovered, and one picture across several.
import { expect, test } from 'vitest';
import { Desktop, WALLPAPER } from '../support/desktop.ts';
import { isNear } from '../support/screenshot.ts';
import {
  CONFIG,
  cover,
  expectToLeave,
  expectToStay,
  expectToRest,
  frameCount,
  GREEN,
  NO_FADES,
  SOLID,
} from './probes.ts';

const GENERAL = `${NO_FADES}[general]\nshader = "~/probe.frag"\n`;
const second = (keys: string) => `${GENERAL}[[monitor]]\nname = "HEADLESS-2"\n${keys}`;

test('a monitor can be left uncovered, made black and given back its picture, while saver runs', async () => {
  const desktop = await Desktop.start({ outputs: [{}, {}] });
  desktop.write({ 'probe.frag': SOLID, [CONFIG]: second('enabled = false') });
  const saver = desktop.saver([]);
  await desktop.shows(GREEN);
  await desktop.shows(WALLPAPER, 'HEADLESS-2');
  for (const [keys, colour] of [
    ['shader = "black"', '#000000'],
    ['', GREEN],
    ['enabled = false', WALLPAPER],
  ]) {
    desktop.write({ [CONFIG]: second(keys) });
    await desktop.shows(colour, 'HEADLESS-2');
  }
  await desktop.keyboard.press('a');
  await expectToLeave(saver);
});

test('a black monitor draws nothing more, and a key still dismisses it', async () => {
  const desktop = await Desktop.start();
  desktop.write({ [CONFIG]: NO_FADES });
  const saver = desktop.saver(['-s', 'black'], { trace: true });
  await desktop.shows('#000000');
  await saver.says('set_opaque_region');
  await desktop.saver(['--status']).ended;
  await expectToRest(desktop, () => frameCount(saver));
  await desktop.keyboard.press('a');
  await expectToLeave(saver);
});

test('with no monitor enabled, the screensaver says so and exits', async () => {
  const desktop = await Desktop.start();
  desktop.write({ [CONFIG]: '[[monitor]]\nname = "HEADLESS-1"\nenabled = false' });
  expect(await desktop.saver([]).ended).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('nothing to cover'),
  });
});

test('when the only covered monitor is unplugged, the screensaver does not stay unseen', async () => {
  const desktop = await Desktop.start({ outputs: [{}, {}] });
  desktop.write({ [CONFIG]: '[[monitor]]\nname = "HEADLESS-1"\nenabled = false' });
  const saver = desktop.saver(['-s', 'black']);
  await desktop.shows('#000000', 'HEADLESS-2');
  await desktop.unplug('HEADLESS-2');
  await expectToLeave(saver);
  expect(saver.stderr).toContain('nothing to cover');
});

test('the wallpaper keeps drawing on a monitor that the screensaver leaves uncovered', async () => {
  const desktop = await Desktop.start({ outputs: [{}, {}] });
  desktop.write({
    'probe.frag': SOLID,
    'wallpaper.toml': GENERAL.replace('~/', './'),
    [CONFIG]: second('enabled = false'),
  });
  const wallpaper = desktop.saver(['-v', '--wallpaper', '-c', 'wallpaper.toml']);
  await desktop.shows(GREEN);
  desktop.saver([]);
  await wallpaper.says('resting on HEADLESS-1\n');
});

test.each([1, 0.5])(
  'span lays one picture over mixed scales and rotations at a render_scale of %s, and follows a move and an unplug',
  async (scale) => {
    // In the layout they are 320x180 and 120x200.
    const desktop = await Desktop.start({
      outputs: [{}, { width: 400, height: 240, scale: 2, transform: '90' }],
    });
    desktop.write({
      'probe.frag': 'void main() { fragColor = vec4(gl_FragCoord.xy / u_resolution, 0, 1); }',
      [CONFIG]: `${GENERAL}span = true\nrender_scale = ${scale}`,
    });
    desktop.saver([]);
    /** Each pixel tells its place in the whole picture. */
    const showsPart = (
      output: string,
      [x, y, width, height]: number[],
      [wholeWidth, wholeHeight]: number[],
    ) =>
      desktop.shows(
        (shot) =>
          [0.1, 0.9].every((share) => {
            const wanted = [(x + share * width) / wholeWidth, 1 - (y + share * height) / wholeHeight, 0];
            const pixel = shot.pixel(Math.floor(share * shot.width), Math.floor(share * shot.height));
            return isNear(
              pixel,
              wanted.map((value) => 255 * value),
              3,
            );
          }),
        output,
      );
    await showsPart('HEADLESS-1', [0, 0, 320, 180], [440, 200]);
    await showsPart('HEADLESS-2', [320, 0, 120, 200], [440, 200]);
    await desktop.swaymsg('output HEADLESS-2 position 100 180');
    await showsPart('HEADLESS-1', [0, 0, 320, 180], [320, 380]);
    await showsPart('HEADLESS-2', [100, 180, 120, 200], [320, 380]);
    await desktop.unplug('HEADLESS-2');
    await showsPart('HEADLESS-1', [0, 0, 320, 180], [320, 180]);
  },
);

test('with exclusive_keyboard = false, keys reach the window below, and a click is always a way out', async () => {
  const desktop = await Desktop.start();
  const window = await desktop.openWindow();
  const saver = await cover(desktop, {
    behavior: 'fade_in_ms = 0\nexclusive_keyboard = false\ndismiss_on = "key"',
  });
  await desktop.keyboard.press('a');
  await window.until('the key', async () => (await window.input()).length > 0);
  await expectToStay(saver);
  await desktop.pointer.click();
  await expectToLeave(saver);
  expect(saver.stderr).toContain('so a click dismisses it too');
});
