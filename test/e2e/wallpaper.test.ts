import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Desktop, WALLPAPER, WINDOW_COLOUR } from '../support/desktop.ts';
import { FixtureCompositor } from '../support/fixture-compositor.ts';
import { isNear, rgb } from '../support/screenshot.ts';
import {
  afterFrames,
  CLOCKED,
  CONFIG,
  cover,
  expectToLeave,
  expectToRest,
  expectToStay,
  frameCount,
  GREEN,
  installProbe,
  messages,
  NO_FADES,
  SOLID,
  startProbe,
} from './probes.ts';

const BLUE = '#0000ff';

test('it lies under windows, takes no input, and comes and goes apart from the screensaver', async () => {
  const desktop = await Desktop.start();
  installProbe(desktop);
  desktop.write({ 'blue.frag': `void main() { fragColor = vec4(0, 0, 1, 1) + ${CLOCKED}; }` });
  const wallpaper = desktop.saver(['-v', '--wallpaper', '-s', './blue.frag'], { trace: true });
  await desktop.shows(BLUE);
  await desktop.pointer.drag({ x: 10, y: 10 }, { x: 200, y: 100 });
  await desktop.keyboard.press('a');
  await expectToStay(wallpaper);
  expect([...messages(wallpaper, 'wl_pointer.enter'), ...messages(wallpaper, 'wl_keyboard.enter')]).toEqual(
    [],
  );

  const screensaver = await cover(desktop);
  await desktop.saver(['--quit']).ended;
  await expectToLeave(screensaver);
  await desktop.shows(BLUE);

  const window = await desktop.openWindow();
  await desktop.shows(WINDOW_COLOUR);
  window.kill();
  await desktop.shows(BLUE);

  await cover(desktop);
  await desktop.saver(['--wallpaper', '--quit']).ended;
  await expectToLeave(wallpaper);
  await desktop.shows(GREEN);
  await desktop.keyboard.press('a');
  await desktop.shows(WALLPAPER);
});

describe('on Hyprland, which asks a hidden surface for frames', () => {
  async function start(compositor?: FixtureCompositor) {
    compositor ??= await FixtureCompositor.start();
    const wallpaper = compositor.saver(['-v', '--wallpaper', ...installProbe(compositor)], { trace: true });
    await afterFrames(wallpaper, 1);
    const expectItToRest = async () => {
      await wallpaper.until('it rested', () =>
        wallpaper.stderr
          .match(/resting on .*/g)
          ?.at(-1)
          ?.endsWith('FAKE-1'),
      );
      await expectToRest(compositor, () => frameCount(wallpaper));
    };
    return { compositor, wallpaper, expectItToRest };
  }

  test('it rests under the lock, and carries on afterwards', async () => {
    const { compositor, wallpaper, expectItToRest } = await start();
    expect(compositor.events).toContain('layer 0 saver-wallpaper');
    await compositor.send('lock');
    await expectItToRest();
    await compositor.send('unlock');
    await afterFrames(wallpaper, 3);
  });

  test.each(['SIGTERM', 'SIGKILL'])('it rests under each screensaver, until that gets %s', async (signal) => {
    const { compositor, wallpaper, expectItToRest } = await start();
    for (let round = 0; round < 2; round++) {
      const screensaver = startProbe(compositor);
      await expectItToRest();
      screensaver.kill(signal);
      await afterFrames(wallpaper, 3);
      await screensaver.ended;
    }
  });

  test('it rests under a screensaver that was there first', async () => {
    const compositor = await FixtureCompositor.start();
    await afterFrames(startProbe(compositor), 3);
    await (await start(compositor)).expectItToRest();
  });

  test('it goes on while the screensaver is still fading in', async () => {
    const { compositor, wallpaper } = await start();
    await afterFrames(startProbe(compositor, { behavior: 'fade_in_ms = 10000' }), 5);
    await afterFrames(wallpaper, 3);
    expect(wallpaper.stderr).not.toContain('resting');
  });

  const FULL_SCREEN = { fullscreen: 2, workspace: { id: 1 }, at: [0, 0] };

  test.each([
    ['is only maximized', 'fullscreen>>0', { fullscreen: 1 }],
    ['is on another workspace', 'workspace>>1', { workspace: { id: 2 } }],
    ['has scrolled out of view', 'activewindowv2>>1f', { at: [-320, 0] }],
  ])('it rests behind a full-screen window, until that %s', async (_, event, change) => {
    const { compositor, wallpaper, expectItToRest } = await start();
    compositor.ipc.announce('fullscreen>>1', { clients: [FULL_SCREEN] });
    await expectItToRest();
    compositor.ipc.announce(event, { clients: [{ ...FULL_SCREEN, ...change }] });
    await afterFrames(wallpaper, 3);
  });

  test("it rests behind a window that was full screen first, until Hyprland's events end", async () => {
    const compositor = await FixtureCompositor.start();
    compositor.ipc.replies.clients = [FULL_SCREEN];
    const { wallpaper, expectItToRest } = await start(compositor);
    await expectItToRest();
    compositor.ipc.hangUp();
    await afterFrames(wallpaper, 3);
  });

  test('it rises above a later wallpaper, but not above a widget', async () => {
    const { compositor, wallpaper } = await start();
    const own = { namespace: 'saver-wallpaper', w: 320, h: 180 };
    const open = (layer) =>
      compositor.ipc.announce(`openlayer>>${layer.namespace}`, {
        layers: { 'FAKE-1': { levels: { 0: [own, layer] } } },
      });
    const levels = () =>
      compositor.events.filter((event) => event.startsWith('layer')).map((event) => event[6]);
    open({ namespace: 'widget', w: 100, h: 50 });
    await wallpaper.until('it had looked', () => compositor.ipc.queries.includes('layers'));
    await afterFrames(wallpaper, 3);
    expect(levels()).toEqual(['0']);
    open({ ...own, namespace: 'wallpaper' });
    await wallpaper.until('it had left its layer and joined it again', () => levels().join() === '0,1,0');
  });
});

describe('on sway', () => {
  async function start() {
    const desktop = await Desktop.start();
    const wallpaper = desktop.saver(['--wallpaper', ...installProbe(desktop)], { trace: true });
    await desktop.shows(GREEN);
    return { desktop, wallpaper };
  }

  test('it rests behind a full-screen window', async () => {
    const { desktop, wallpaper } = await start();
    await (await desktop.openWindow()).send('fullscreen');
    await desktop.shows(WINDOW_COLOUR);
    await expectToRest(desktop, () => frameCount(wallpaper));
  });

  test('it comes back above each wallpaper that starts later, and stays under a bar', async () => {
    const { desktop, wallpaper } = await start();
    await desktop.openWindow({ kind: 'bar' });
    for (const colour of ['#ff0000', BLUE]) {
      const before = messages(wallpaper, 'zwlr_layer_surface_v1.set_layer').length;
      desktop.spawn(['swaybg', '--color', colour]);
      await wallpaper.until(
        'it had risen',
        () => messages(wallpaper, 'zwlr_layer_surface_v1.set_layer').length > before,
      );
      const shot = await desktop.shows(({ centre }) => isNear(centre, rgb(GREEN)));
      expect(shot.pixel(0, 0)).toEqual(rgb(WINDOW_COLOUR));
    }
  });
});

test('with remember_wallpaper, it starts with what a switch or --next last chose, until that has gone', async () => {
  const compositor = await FixtureCompositor.start();
  compositor.write({
    '.config/saver/shaders/green.frag': SOLID,
    '.config/saver/shaders/red.frag': 'void main() { fragColor = vec4(1, 0, 0, 1); }',
    'blue.frag': 'void main() { fragColor = vec4(0, 0, 1, 1); }',
    [CONFIG]: `${NO_FADES}remember_wallpaper = true\n[general]\nshader = "green"\n[playlists.default]\nshaders = ["green", "red"]`,
  });
  async function startsWith(colour: string, ...command: string[]) {
    const before = compositor.frames.length;
    const wallpaper = compositor.saver(['--wallpaper']);
    const isPicture = ({ centre }) => /^ff(?!000000)/.test(centre);
    const first = await wallpaper.until('a picture', () => compositor.frames.slice(before).find(isPicture));
    expect(first.centre).toBe(`ff${colour}`);
    for (const flags of [command, ['--quit']]) await compositor.saver(['--wallpaper', ...flags]).ended;
    return (await wallpaper.ended).stderr;
  }
  await startsWith('00ff00', '--next');
  await startsWith('ff0000', '-s', 'blue.frag');
  expect(await startsWith('0000ff')).toBe('');
  rmSync(join(compositor.home, 'blue.frag'));
  expect(await startsWith('00ff00')).toContain('blue.frag');
});
