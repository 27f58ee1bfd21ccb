// A picture that does not change gets no frames, and all that changes it still shows.
import { expect, test } from 'vitest';
import { plainCover } from '../support/cover.ts';
import { Desktop } from '../support/desktop.ts';
import { Driver } from '../support/driver.ts';
import { FixtureCompositor } from '../support/fixture-compositor.ts';
import { waitFor } from '../support/wait-for.ts';
import {
  afterFrames,
  CONFIG,
  cover,
  expectToLeave,
  expectToRest,
  frameCount,
  GREEN,
  installProbe,
  messages,
  NO_FADES,
  startProbe,
} from './probes.ts';

const STILL = 'void main() { fragColor = vec4(0, 1, 0, 1); }';

async function restsOn(compositor: FixtureCompositor, colour: string, size = '320x180@1'): Promise<void> {
  const last = () => `${compositor.frames.at(-1)?.centre} at ${compositor.frames.at(-1)?.size}`;
  await waitFor(
    () => `${colour} at ${size}, and not ${last()}`,
    () => last() === `ff${colour} at ${size}`,
  );
  await expectToRest(compositor, () => compositor.frames.length);
}

test('a shader with no clock rests, and wakes for a palette, a brightness, a save and a new size', async () => {
  const compositor = await FixtureCompositor.start();
  const palette = (name: string, colour: string) =>
    `[[palette]]\nname = "${name}"\ntype = "gradient"\nstops = [{ position = 0, color = "${colour}" }, { position = 1, color = "${colour}" }]\n`;
  const args = installProbe(compositor, {
    shader: 'void main() { fragColor = vec4(palette(0.5), 1); }',
    behavior: `${palette('red', '#ff0000')}${palette('blue', '#0000ff')}`,
  });
  compositor.saver(['--wallpaper', '-p', 'red', ...args]);
  await restsOn(compositor, 'ff0000');
  await compositor.saver(['--wallpaper', '-p', 'blue']).ended;
  await restsOn(compositor, '0000ff');
  await compositor.saver(['--wallpaper', '--brightness', '0.2']).ended;
  await restsOn(compositor, '000033');
  compositor.write({ 'probe.frag': STILL });
  await restsOn(compositor, '003300');
  await compositor.send('resize 200');
  await restsOn(compositor, '003300', '200x180@1');
});

test('a photo with no motion rests, and the next comes on time', async () => {
  const compositor = await FixtureCompositor.start();
  compositor.write({
    [CONFIG]: `${NO_FADES}[general]\ntransition_duration = 0.2\n[shaders.photos]\nmotion = 0\norder = "name"\ninterval = 4`,
    'Pictures/a.png': await plainCover('#ff0000'),
    'Pictures/b.png': await plainCover('#0000ff'),
  });
  compositor.saver(['--wallpaper', '-s', 'photos']);
  await restsOn(compositor, 'ff0000');
  await restsOn(compositor, '0000ff');
});

test('a resting screensaver follows the pointer if its shader reads that, and fades out at a key', async () => {
  const compositor = await FixtureCompositor.start();
  const saver = startProbe(compositor, {
    shader: 'void main() { fragColor = vec4(u_mouse.x > 100.0, 1, 0, 1); }',
    behavior: 'fade_in_ms = 0\nfade_out_ms = 1000\ndismiss_on = ["key"]',
  });
  await restsOn(compositor, '00ff00');
  await compositor.send('enter 10 10', 'motion 200 10');
  await restsOn(compositor, 'ffff00');
  await compositor.send('focus', 'key 1', 'key 0');
  await expectToLeave(saver);
  expect(compositor.frames.at(-1)?.centre).not.toMatch(/^ff/);
});

test('a shader that adds to a buffer goes on, though its commands never change', async () => {
  const compositor = await FixtureCompositor.start();
  compositor.write({
    [CONFIG]: NO_FADES,
    'sum/scene.toml': `[buffers.sum]\n[[pass]]\nfragment = "add.frag"\ntarget = "sum"\nblend = "add"\nclear = false\n[[pass]]\nfragment = "show.frag"`,
    'sum/add.frag': 'void main() { fragColor = vec4(1.0 / 32.0); }',
    'sum/show.frag': 'void main() { fragColor = vec4(0, texelFetch(sum, ivec2(0), 0).g, 0, 1); }',
  });
  const saver = compositor.saver(['-s', './sum']);
  await saver.until('the sum was 1', () => compositor.frames.at(-1)?.centre === 'ff00ff00');
});

test('at speed 0, a shader with a clock, a simulation and a shutter rests', async () => {
  const compositor = await FixtureCompositor.start();
  compositor.write({
    [CONFIG]: `${NO_FADES}[general]\nspeed = 0`,
    'busy/scene.toml': `[finish]\nshutter = 0.1\n[buffers.sum]\n[[pass]]\nfragment = "add.frag"\ntarget = "sum"\n[[pass]]\nfragment = "show.frag"`,
    'busy/add.frag': 'void main() { fragColor = texelFetch(sum, ivec2(0), 0) + 0.001; }',
    'busy/show.frag':
      'void main() { fragColor = texelFetch(sum, ivec2(0), 0) + fract(u_time + u_date.w + u_bands.x); }',
  });
  const saver = compositor.saver(['--wallpaper', '-s', './busy']);
  await saver.until('a picture', () => /^ff(?!000000)/.test(compositor.frames.at(-1)?.centre ?? ''));
  await expectToRest(compositor, () => compositor.frames.length);
});

test('under the flash limiter, a strobe that stops is shown as it is, and then rests', async () => {
  const compositor = await FixtureCompositor.start();
  const saver = startProbe(compositor, {
    shader: 'void main() { fragColor = vec4(u_frame / 2 % 2); }',
    behavior: 'fade_in_ms = 0\n[general]\nlimit_flashes = true',
  });
  await saver.until('it was smoothed', () => /^ff(?!00|ff)/.test(compositor.frames.at(-1)?.centre ?? ''));
  compositor.write({ 'probe.frag': STILL });
  await restsOn(compositor, '00ff00');
});

test('a resting picture is drawn again after a suspend', async () => {
  const compositor = await FixtureCompositor.start();
  const driver = new Driver();
  const saver = startProbe(compositor, { shader: STILL, env: driver.env });
  await restsOn(compositor, '00ff00');
  driver.set('wallClockSeconds', 3600);
  await afterFrames(saver, 1);
});

test('a resting wallpaper comes back above one that starts later', async () => {
  const desktop = await Desktop.start();
  const saver = desktop.saver(['--wallpaper', ...installProbe(desktop, { shader: STILL })], { trace: true });
  await desktop.shows(GREEN);
  await expectToRest(desktop, () => frameCount(saver));
  const before = messages(saver, 'zwlr_layer_surface_v1.set_layer').length;
  desktop.spawn(['swaybg', '--color', '#ff0000']);
  await saver.until('it had risen', () => messages(saver, 'zwlr_layer_surface_v1.set_layer').length > before);
  await desktop.shows(GREEN);
});

test.each([true, false])(
  "a resting screensaver leaves under sway's lock, with exclusive_keyboard = %s",
  async (isExclusive) => {
    const desktop = await Desktop.start();
    const behavior = `fade_in_ms = 0\nexclusive_keyboard = ${isExclusive}`;
    const saver = await cover(desktop, { shader: STILL, behavior });
    await expectToRest(desktop, () => frameCount(saver));
    desktop.spawn(['swaylock']);
    await expectToLeave(saver);
    expect(saver.stderr).toContain('the session is locked');
  },
);
