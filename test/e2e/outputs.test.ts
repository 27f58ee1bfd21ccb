import { expect, test } from 'vitest';
import { Desktop, WALLPAPER } from '../support/desktop.ts';
import { Driver } from '../support/driver.ts';
import { FixtureCompositor } from '../support/fixture-compositor.ts';
import { silentSwaySocket } from '../support/sway-socket.ts';
import { isNear, type Screenshot } from '../support/screenshot.ts';
import { waitFor } from '../support/wait-for.ts';
import {
  COUNTER,
  afterFrames,
  cover,
  expectToLeave,
  expectToStay,
  GREEN,
  messages,
  startProbe,
} from './probes.ts';

/** Red is a one-pixel chequerboard, which any resampling greys. Green is the top half, and blue the left. */
const TEST_CARD = `void main() {
  ivec2 at = ivec2(gl_FragCoord.xy);
  vec2 middle = u_resolution / 2.0;
  fragColor = vec4((at.x + at.y) % 2, gl_FragCoord.y > middle.y, gl_FragCoord.x < middle.x, 1.0);
}`;

function isTestCard(width: number, height: number) {
  const expected = (x: number, y: number) =>
    [((x + height - 1 - y) % 2) * 255, y < height / 2 ? 255 : 0, x < width / 2 ? 255 : 0] as const;
  return (shot: Screenshot) =>
    shot.width === width &&
    shot.height === height &&
    shot.share((pixel, x, y) => isNear(pixel, expected(x, y))) === 1;
}

test('a plain, a scaled and a rotated output are each covered, crisp and upright', async () => {
  const desktop = await Desktop.start({
    outputs: [{}, { width: 480, height: 270, scale: 1.5 }, { transform: '90' }],
  });
  startProbe(desktop, { shader: TEST_CARD });
  await desktop.shows(isTestCard(320, 180), 'HEADLESS-1');
  await desktop.shows(isTestCard(480, 270), 'HEADLESS-2');
  await desktop.shows(isTestCard(180, 320), 'HEADLESS-3');
});

test('it stays crisp and upright as an output goes through all eight transforms', async () => {
  const desktop = await Desktop.start();
  startProbe(desktop, { shader: TEST_CARD });
  for (const transform of [
    'normal',
    '90',
    '180',
    '270',
    'flipped',
    'flipped-90',
    'flipped-180',
    'flipped-270',
  ]) {
    await desktop.configure('HEADLESS-1', { transform });
    await desktop.shows(/90|270/.test(transform) ? isTestCard(180, 320) : isTestCard(320, 180));
  }
});

test('it follows changes of mode and scale, on the surface that it has', async () => {
  const desktop = await Desktop.start();
  const saver = startProbe(desktop, { shader: TEST_CARD });
  await desktop.shows(isTestCard(320, 180));
  for (const [width, height, scale] of [
    [640, 360, 2],
    [400, 300, 1.25],
    [400, 300, 1],
  ] as const) {
    await desktop.configure('HEADLESS-1', { width, height, scale });
    await desktop.shows(isTestCard(width, height));
  }
  expect(saver.stderr.match(/\.get_layer_surface\(.*"saver"/g)).toHaveLength(1);
});

test('without fractional scaling, it draws at the integer scale of the output', async () => {
  const compositor = await FixtureCompositor.start({ scale: 2 });
  const saver = startProbe(compositor);
  const frame = await saver.until('a green frame', () =>
    compositor.frames.find(({ centre }) => centre === 'ff00ff00'),
  );
  expect(frame.size).toBe('320x180@2');
});

test('it outlives the last output, covers the next to be plugged in, and can still be dismissed', async () => {
  const desktop = await Desktop.start({ outputs: [{}, {}] });
  const saver = await cover(desktop);
  await desktop.shows(GREEN, 'HEADLESS-2');

  await desktop.unplug('HEADLESS-2');
  await expectToStay(saver);
  await desktop.unplug('HEADLESS-1');
  await saver.until('it had heard of both', () => messages(saver, 'wl_registry.global_remove').length >= 2);

  const plugged = await desktop.plug({ width: 400, height: 300 });
  await desktop.shows(GREEN, plugged);
  await desktop.keyboard.press('a');
  await expectToLeave(saver);
  await desktop.shows(WALLPAPER, plugged);
});

test('it can be told to quit while there is no output', async () => {
  const desktop = await Desktop.start();
  const saver = await cover(desktop, { behavior: 'fade_in_ms = 0' });
  await desktop.unplug('HEADLESS-1');
  saver.kill('SIGTERM');
  await expectToLeave(saver);
});

test('a surface that the compositor closes is destroyed, and that is not dismissal', async () => {
  const compositor = await FixtureCompositor.start();
  const saver = startProbe(compositor);
  await saver.until('a frame', () => compositor.frames.length > 0);
  await compositor.send('close');
  await saver.until('the surface was destroyed', () => compositor.events.includes('layer destroyed'));
  expect((await compositor.saver(['--quit']).ended).status).toBe(0);
  await expectToLeave(saver);
  expect(saver.stderr.match(/saver: leaving.*/g)).toEqual([expect.stringMatching(/quit|SIGTERM/)]);
});

test('a layer that is closed in mid-frame outlives the commit of that frame', async () => {
  const compositor = await FixtureCompositor.start();
  const driver = new Driver();
  const saver = startProbe(compositor, { env: driver.env });
  await afterFrames(saver, 3);
  driver.set('holdSwap', 1);
  await saver.until('a swap was held', () => driver.get('holdSwap') === 2);
  await compositor.send('close');
  await saver.until(
    'the output was covered again',
    () => compositor.events.filter((event) => event === 'layer 3 saver').length > 1,
  );
  driver.set('holdSwap', 0);
  await expectToStay(saver);
  expect(compositor.events).toContain('layer destroyed');
});

test.each([
  ['Hyprland, even with a socket of sway about', [], silentSwaySocket, false],
  [
    'another compositor, with the variable of an earlier sway',
    ['hyprland_lock_notifier_v1'],
    () => ({ SWAYSOCK: '/run/gone.sock' }),
    false,
  ],
  ['sway', ['hyprland_lock_notifier_v1'], silentSwaySocket, true],
])("whether sway's workarounds run on %s", async (_, without, env, expected) => {
  const compositor = await FixtureCompositor.start({ without });
  await afterFrames(startProbe(compositor, { env: env() }), 6);
  expect(compositor.events.includes('layer 0 saver-refocus')).toBe(expected);
});

test('sway is known by its socket when SWAYSOCK is not set', async () => {
  const saver = await cover(await Desktop.start(), { env: { SWAYSOCK: undefined } });
  await saver.says('"saver-refocus"');
});

test('an output that is off holds up neither the other nor leaving, and moves again when it is on', async () => {
  const desktop = await Desktop.start({ outputs: [{}, {}] });
  const saver = startProbe(desktop, { shader: COUNTER, behavior: 'fade_in_ms = 0' });
  const moves = async (output: string) => {
    const seen = new Set<number>();
    await desktop.shows(({ centre }) => centre[1] === 255 && seen.add(centre[2]).size > 4, output);
  };
  await moves('HEADLESS-1');
  await desktop.swaymsg('output HEADLESS-1 power off');
  await moves('HEADLESS-2');
  await desktop.swaymsg('output HEADLESS-1 power on');
  await moves('HEADLESS-1');

  await desktop.swaymsg('output * power off');
  await desktop.keyboard.press('a');
  await expectToLeave(saver);
});

test.each([
  ['--quit', (desktop) => desktop.saver(['--quit']).ended],
  ['a key', (desktop) => desktop.keyboard.press('a')],
])(
  'it leaves on %s with no outputs, and sway survives the next one with a working keyboard',
  async (_, end) => {
    const desktop = await Desktop.start();
    const saver = await cover(desktop);
    await desktop.unplug('HEADLESS-1');
    await saver.says('global_remove');
    await end(desktop);
    await expectToLeave(saver);

    const output = await desktop.plug();
    await waitFor('nothing of saver to be left', () => desktop.saverPids().length === 0);
    await desktop.shows(WALLPAPER, output);
    const window = await desktop.openWindow();
    await desktop.keyboard.press('b');
    expect(await window.input()).toEqual(['key b down', 'key b up']);
  },
);
