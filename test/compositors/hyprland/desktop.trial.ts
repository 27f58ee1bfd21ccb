// The desktop's picture, the wallpaper and the preview.
import { describe, expect, test } from 'vitest';
import { COLOUR } from '../../../src/ui/theme.ts';
import {
  afterFrames,
  CONFIG,
  expectToLeave,
  expectToRest,
  frameCount,
  GREEN,
  installProbe,
  startProbe,
} from '../../e2e/probes.ts';
import { solid } from '../../e2e/running-preview.ts';
import { CORNERS, cornersOf, cornersPicture, hasEveryCorner } from '../../support/corners.ts';
import { WALLPAPER, WINDOW_COLOUR } from '../../support/desktop.ts';
import { isNear, rgb } from '../../support/screenshot.ts';
import { waitFor } from '../../support/wait-for.ts';
import { Hyprland } from '../support/hyprland.ts';
import { cover, slowly } from '../support/probe.ts';
import { CONNECTORS } from '../support/virtual-machine.ts';

const hyprland = Hyprland.forThisFile();
const [FIRST, SECOND] = CONNECTORS;
const BLUE = '#0000ff';

describe("the desktop's picture", () => {
  async function showCorners() {
    hyprland.write({ 'corners.png': await cornersPicture() });
    hyprland.spawn(['swaybg', '--image', 'corners.png']);
    await hyprland.showsEverywhere((shot) => `${cornersOf(shot)}` === `${CORNERS}`);
  }

  test('is upright in all eight transforms, through either protocol', async () => {
    await showCorners();
    // Each keeps its connection, since Hyprland remembers a client's first capture.
    const capturers = ['ext_image_copy_capture_manager_v1', 'zwlr_screencopy_manager_v1'].map((without) => ({
      without,
      capture: hyprland.capturer(without),
    }));
    for (let transform = 0; transform < 8; transform++) {
      const before = `${cornersOf(await hyprland.screenshot(SECOND))}`;
      await hyprland.configure(SECOND, { transform });
      await hyprland.restartWallpaper('corners.png');
      const isRedrawn = (shot) =>
        hasEveryCorner(shot) &&
        shot.share((pixel) => isNear(pixel, rgb(WALLPAPER), 0)) === 0 &&
        (transform === 0 || `${cornersOf(shot)}` !== before);
      await hyprland.shows(isRedrawn, SECOND);
      const [width, height] = transform % 2 ? [360, 640] : [640, 360];
      for (const { without, capture } of capturers) {
        expect(await capture(SECOND), `transform ${transform} without ${without}`).toEqual({
          width,
          height,
          corners: CORNERS,
        });
      }
    }
  });

  test('reaches a shader on a rotated output, through ext-image-copy-capture', async () => {
    await showCorners();
    await hyprland.configure(SECOND, { transform: 1 });
    await hyprland.restartWallpaper('corners.png');
    const turned = [1, 3, 0, 2].map((index) => CORNERS[index]);
    await hyprland.shows((shot) => `${cornersOf(shot)}` === `${turned}`, SECOND);
    // On an emulated CPU a capture outlasts saver's wait for it.
    hyprland.write({
      'patient.cjs':
        'const set = setTimeout; setTimeout = (f, ms, ...rest) => set(f, ms >= 1000 ? 30 * ms : ms, ...rest);',
    });
    const shader =
      'void main() { fragColor = vec4(1.0 - texture(u_desktop, gl_FragCoord.xy / u_resolution).rgb, 1); }';
    const saver = startProbe(hyprland, {
      shader,
      behavior: slowly(),
      env: { NODE_OPTIONS: '--require ./patient.cjs' },
    });
    for (const [output, corners] of [
      [FIRST, CORNERS],
      [SECOND, turned],
    ]) {
      await hyprland.shows((shot) => {
        expect(saver.stderr.match(/.*no picture of the desktop.*/)).toBeNull();
        return cornersOf(shot).every((colour, i) =>
          isNear(
            colour.map((value) => 255 - value),
            corners[i],
          ),
        );
      }, output);
    }
    expect(saver.stderr).not.toContain('capture_output');
  });
});

describe('the wallpaper', () => {
  async function start() {
    installProbe(hyprland, { behavior: slowly() });
    hyprland.write({ 'blue.frag': solid('0, 0, 1') });
    const wallpaper = hyprland.saver(['-v', '--wallpaper', '-s', './blue.frag'], { trace: true });
    await hyprland.showsEverywhere(BLUE);
    const restsOn = (outputs: string) =>
      wallpaper.until(
        `it rested on ${outputs}`,
        () => wallpaper.stderr.match(/resting on .*/g)?.at(-1) === `resting on ${outputs}`,
      );
    const expectItToRest = async (outputs: string) => {
      await restsOn(outputs);
      await hyprland.saver(['--wallpaper', '--status']).ended;
      await expectToRest(hyprland, () => frameCount(wallpaper));
    };
    return { wallpaper, restsOn, expectItToRest };
  }

  test("rests under saver's screensaver and under the lock", async () => {
    const { wallpaper, expectItToRest } = await start();
    const screensaver = await cover(hyprland);
    await expectItToRest(CONNECTORS.join(', '));
    await hyprland.keyboard.press('a');
    await expectToLeave(screensaver);
    await afterFrames(wallpaper, 4);

    await hyprland.lock();
    await expectItToRest(CONNECTORS.join(', '));
    await hyprland.typePassword();
    await hyprland.showsEverywhere(BLUE);
    await afterFrames(wallpaper, 4);
  });

  test('rests behind a full-screen window, on that monitor alone and only while that workspace shows', async () => {
    const { wallpaper, restsOn, expectItToRest } = await start();
    const window = await hyprland.openWindow();
    await hyprland.shows(
      (shot) => isNear(shot.centre, rgb(WINDOW_COLOUR)) && isNear(shot.pixel(0, 0), rgb(BLUE)),
    );
    await window.send('fullscreen');
    await restsOn(FIRST);
    await afterFrames(wallpaper, 4);

    const toWorkspace = (id: number) =>
      hyprland.dispatch({ lua: `hl.dsp.focus({ workspace = ${id} })`, conf: `workspace ${id}` });
    const { id } = await hyprland.query('activeworkspace');
    await toWorkspace(9);
    await restsOn('no output');
    await toWorkspace(id);
    await restsOn(FIRST);

    await hyprland.pointer.moveTo(960, 180);
    await waitFor(
      'the other monitor to have focus',
      async () => (await hyprland.query('activeworkspace')).monitor === SECOND,
    );
    await (await hyprland.openWindow()).send('fullscreen');
    await expectItToRest(CONNECTORS.join(', '));
    window.kill();
    await restsOn(SECOND);
    await afterFrames(wallpaper, 4);
  });

  test('stays above swaybg, however often that is started again', async () => {
    const { wallpaper } = await start();
    for (let round = 0; round < 2; round++) {
      const swaybg = hyprland.spawn(['swaybg', '--color', '#ff0000']);
      await waitFor(
        'swaybg to be mapped under saver',
        async () =>
          (await hyprland.layers()).join() === 'wallpaper,saver-wallpaper,wallpaper,saver-wallpaper',
      );
      await afterFrames(wallpaper, 6);
      await hyprland.showsEverywhere(BLUE);
      swaybg.kill();
      await swaybg.ended;
    }
  });
});

test('the preview opens with its panel, shows a save, and quits on Q', async () => {
  const has = (colour: string) => (shot) => shot.share((pixel) => isNear(pixel, rgb(colour))) > 0.02;
  // A playlist of one keeps the built-ins, and so their thumbnails, out of sight.
  hyprland.write({
    'mine.frag': solid('0, 1, 0'),
    [CONFIG]: `[general]\nfps = 2\n[playlists.one]\nshaders = ["~/mine.frag"]`,
  });
  const preview = hyprland.saver(['--preview', './mine.frag', '--playlist', 'one']);
  await preview.until(
    'its window had focus',
    async () => (await hyprland.query('activewindow')).class === 'saver',
  );
  await hyprland.shows((shot) => has(GREEN)(shot) && has(COLOUR.panel)(shot) && has(COLOUR.accent)(shot));
  hyprland.write({ 'mine.frag': solid('0, 0, 1') });
  await hyprland.shows(has(BLUE));
  await hyprland.keyboard.press('q');
  await expectToLeave(preview);
  expect(preview.stderr).toBe('');
});
