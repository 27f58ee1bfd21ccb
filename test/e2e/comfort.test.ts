// `reduce_motion` and `speed = 0`, in a running saver.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { startBus } from '../support/bus.ts';
import { plainCover } from '../support/cover.ts';
import { FixtureCompositor } from '../support/fixture-compositor.ts';
import { startSettingsPortal, type Setting } from '../support/settings-portal.ts';
import { waitFor } from '../support/wait-for.ts';
import { CONFIG, expectToRest, NO_FADES } from './probes.ts';
import { SHADER_FOLDER, solid } from './running-preview.ts';

const [RED, GREEN] = ['ffff0000', 'ff00ff00'];
const reducedMotion = (value: number): Setting => [
  'org.freedesktop.appearance',
  'reduced-motion',
  ['u', value],
];

test('it follows the desktop while it runs, and the next start goes by the last answer', async () => {
  const compositor = await FixtureCompositor.start();
  await startBus(compositor);
  const portal = await startSettingsPortal(compositor, reducedMotion(0));
  compositor.write({
    [CONFIG]: NO_FADES,
    [`${SHADER_FOLDER}/mandelbrot.frag`]: solid('1, 0, 0'),
    [`${SHADER_FOLDER}/galaxy.frag`]: solid('0, 1, 0'),
  });
  const saver = compositor.saver([]);
  await saver.until('the dive', () => compositor.frames.at(-1)?.centre === RED);
  portal.set(reducedMotion(1));
  await saver.until('the steady shader', () => compositor.frames.at(-1)?.centre === GREEN);
  await waitFor('the cache', () => existsSync(join(compositor.home, '.cache/saver/reduce-motion')));
  await compositor.saver(['--quit']).ended;
  await saver.ended;

  portal.quit();
  const first = compositor.frames.length;
  const colours = () => compositor.frames.slice(first).map(({ centre }) => centre);
  await compositor.saver([]).until('a picture', () => colours().includes(GREEN));
  expect(colours()).not.toContain(RED);
});

test('at speed 0, a shader that feeds on a photo first shows it developed, and then rests', async () => {
  const compositor = await FixtureCompositor.start();
  compositor.write({
    [CONFIG]: `${NO_FADES}[general]\nspeed = 0`,
    'Pictures/a.png': await plainCover('#00ff00'),
    'sum/scene.toml': `[buffers.sum]\n[[pass]]\nfragment = "add.frag"\ntarget = "sum"\n[[pass]]\ncopy = "sum"`,
    'sum/add.frag': `void main() {
      fragColor = texelFetch(sum, ivec2(gl_FragCoord.xy), 0) + step(0.5, texture(u_photos, vec2(0.5))) / 64.0;
    }`,
  });
  const colours = () => compositor.frames.map(({ centre }) => centre.slice(2));
  await compositor.saver(['-s', './sum']).until('the still', () => colours().includes('00ff00'));
  await expectToRest(compositor, () => compositor.frames.length);
  expect(new Set(colours())).toEqual(new Set(['000000', '00ff00']));
});
