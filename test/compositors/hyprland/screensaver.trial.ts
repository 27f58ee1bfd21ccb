import { expect, test } from 'vitest';
import {
  afterFrames,
  CLOCKED,
  expectToLeave,
  expectToRest,
  expectToStay,
  GREEN,
  messages,
  startProbe,
} from '../../e2e/probes.ts';
import { ENDLESS_FRAME } from '../../e2e/slow-shaders.ts';
import { cornersOf, cornersPicture, CORNERS, hasEveryCorner } from '../../support/corners.ts';
import { WALLPAPER, WINDOW_COLOUR } from '../../support/desktop.ts';
import { isNear } from '../../support/screenshot.ts';
import { waitFor } from '../../support/wait-for.ts';
import { Hyprland, LOCKED } from '../support/hyprland.ts';
import { cover, slowly } from '../support/probe.ts';
import { CONNECTORS } from '../support/virtual-machine.ts';

const hyprland = Hyprland.forThisFile();
const { keyboard, pointer } = hyprland;
const SECOND = CONNECTORS[1];

async function openFullScreenWindow() {
  const window = await hyprland.openWindow();
  await window.send('fullscreen');
  await hyprland.shows(WINDOW_COLOUR);
  return window;
}

test.each([
  ['key', 'a key', () => keyboard.press('a'), 'key a down'],
  ['key', 'a modifier', () => keyboard.press('Control_L'), 'key Control_L down'],
  ['mouse_click', 'a click', () => pointer.click(), 'button 272 down'],
  ['mouse_click', 'the wheel', () => pointer.scroll(1), 'scroll'],
  ['touch', 'a touch', (screen) => screen.send('down').then(() => screen.send('up')), 'touch down'],
])(
  'it covers a full-screen window, and leaves for %s on %s, which the window does not get',
  async (kind, _, act, event) => {
    const screen = kind === 'touch' && (await hyprland.plugTouchScreen());
    const window = await openFullScreenWindow();
    const saver = await cover(hyprland, { behavior: 'fade_in_ms = 0' });
    await act(screen);
    await expectToLeave(saver);
    expect(saver.stderr).toContain(`leaving: ${kind}`);
    await hyprland.shows(WINDOW_COLOUR);
    await hyprland.shows(WALLPAPER, SECOND);
    await window.until('the window had focus again', () => window.hasFocus());
    expect(await window.input()).toEqual([]);

    await act(screen);
    await window.until('the same input reached the window', async () =>
      (await window.input()).includes(event),
    );
  },
);

test("it stays through jitter and other layers' coming and going, and leaves on a real move", async () => {
  const saver = await cover(hyprland);
  for (const step of [2, -3, 2]) await pointer.moveBy(step, step);
  const other = hyprland.spawn(['swaybg', '--color', '#ff0000']);
  await waitFor('the other layer', async () => (await hyprland.layers()).includes('wallpaper'));
  other.kill();
  await other.ended;
  await expectToStay(saver);
  expect(messages(saver, 'wl_pointer.motion')).not.toEqual([]);
  expect(messages(saver, 'wl_pointer.set_cursor').at(-1)).toContain('nil');
  expect(saver.stderr).not.toContain('saver-refocus');

  for (let step = 0; step < 3; step++) await pointer.moveBy(20, 0);
  await expectToLeave(saver);
  expect(saver.stderr).toContain('leaving: mouse_move');
});

test('keybinds still run while it is up', async () => {
  await hyprland.reload({
    lua: 'hl.bind("SUPER + Q", hl.dsp.exec_cmd("saver --quit"))',
    conf: 'bind = SUPER, Q, exec, saver --quit',
  });
  const saver = await cover(hyprland, { behavior: 'fade_in_ms = 0\ndismiss_on = ["touch"]' });
  await keyboard.press('Super_L', 'q');
  await expectToLeave(saver);
  expect(saver.stderr).toContain('leaving: --quit');
});

test('hyprlock takes over with no glimpse of the desktop, and a saver started under it exits at once', async () => {
  const window = await openFullScreenWindow();
  const first = await cover(hyprland);
  const locking = hyprland.lock();
  await hyprland.shows((shot) => {
    expect(shot.isAll(WINDOW_COLOUR)).toBe(false);
    return !first.running && shot.isAll(LOCKED);
  });
  const locker = await locking;
  await expectToLeave(first);

  const second = startProbe(hyprland);
  await expectToLeave(second);
  expect(second.stderr).toContain('leaving: the session is locked');
  expect(second.stderr).not.toContain('get_layer_surface');

  await hyprland.typePassword();
  await locker.ended;
  await hyprland.shows(WINDOW_COLOUR);
  await window.until('the window had focus again', () => window.hasFocus());
  await keyboard.press('b');
  await window.until('the first key reached the window', async () =>
    (await window.input()).includes('key b down'),
  );
});

test('it draws nothing while the monitors are off, carries on when they are on, and can leave while they are off', async () => {
  const dpms = async (action: string) => {
    await hyprland.dispatch({ lua: `hl.dsp.dpms({ action = "${action}" })`, conf: `dpms ${action}` });
    await waitFor(`dpms ${action}`, async () =>
      (await hyprland.query('monitors')).every(({ dpmsStatus }) => dpmsStatus === (action === 'on')),
    );
  };
  const saver = await cover(hyprland);
  await dpms('off');
  await expectToRest(hyprland, () => messages(saver, 'wl_surface.attach').length);
  await dpms('on');
  await expectToStay(saver);
  await hyprland.showsEverywhere(GREEN);

  await dpms('off');
  await keyboard.press('a');
  await expectToLeave(saver);
  await dpms('on');
});

test('it follows an unplug and a plug, even of the last monitor, and leaves nothing behind', async () => {
  const saver = await cover(hyprland);
  await hyprland.setPlugged(SECOND, false);
  await expectToStay(saver);
  await hyprland.setPlugged(CONNECTORS[0], false);
  for (const output of CONNECTORS) await hyprland.setPlugged(output, true);
  await expectToStay(saver);
  await hyprland.showsEverywhere(GREEN);
  await keyboard.press('a');
  await expectToLeave(saver);
  expect(await hyprland.pidsOf('saver')).toEqual([]);
});

test("at each scale and rotation it is the way up that a wallpaper is, with one pixel to each of the screen's", async () => {
  const card = `void main() {
      vec3 corners[] = vec3[](${CORNERS.map((colour) => `vec3(${colour})`)});
      vec2 place = gl_FragCoord.xy / u_resolution;
      vec3 checks = vec3((int(gl_FragCoord.x) + int(gl_FragCoord.y)) % 2);
      vec3 corner = corners[int(place.x > 0.5) + 2 * int(place.y < 0.5)] / 255.0;
      fragColor = vec4(distance(place, vec2(0.5)) < 0.1 ? checks : corner, 1.0) + ${CLOCKED};
    }`;
  hyprland.write({ 'corners.png': await cornersPicture() });
  const layouts = [{ scale: 1.25 }, { transform: 1 }, { scale: 2, transform: 7 }];
  const wallpapers = [];
  for (const layout of layouts) {
    await hyprland.configure(SECOND, layout);
    await hyprland.restartWallpaper('corners.png');
    const isNew = (shot) => hasEveryCorner(shot) && `${cornersOf(shot)}` !== `${wallpapers.at(-1)}`;
    wallpapers.push(cornersOf(await hyprland.shows(isNew, SECOND)));
  }
  expect(wallpapers[0]).toEqual(CORNERS);

  const saver = startProbe(hyprland, { shader: card, behavior: slowly() });
  await afterFrames(saver, 4);
  for (const [index, layout] of layouts.entries()) {
    await hyprland.configure(SECOND, layout);
    await hyprland.shows((shot) => {
      const row = [0, 1, 2, 3, 4, 5].map((x) => shot.pixel(shot.width / 2 + x, shot.height / 2)[0]);
      const isSharp = row.slice(1).every((red, x) => Math.abs(red - row[x]) > 250);
      return isSharp && cornersOf(shot).every((colour, i) => isNear(colour, wallpapers[index][i]));
    }, SECOND);
  }
  await expectToStay(saver);
});

test('while its first frame takes minutes the desktop goes black, and a key still ends it', async () => {
  const saver = startProbe(hyprland, {
    shader: ENDLESS_FRAME.replace('u_frame < 10', 'u_frame < 0'),
    behavior: slowly(''),
  });
  await hyprland.showsEverywhere('#000000');
  await keyboard.press('a');
  await expectToLeave(saver);
  await hyprland.showsEverywhere(WALLPAPER);
});
