// Inside swaylock-plugin, whose rules the fixture compositor keeps.
import { expect, test } from 'vitest';
import { Driver } from '../support/driver.ts';
import { FixtureCompositor } from '../support/fixture-compositor.ts';
import { silentSwaySocket } from '../support/sway-socket.ts';
import { expectToLeave, installProbe, SOLID } from './probes.ts';

const GREEN = 'ff00ff00';
const BLACK = 'ff000000';
const colours = ({ frames }: FixtureCompositor) => frames.map(({ centre }) => centre);
const layers = ({ events }: FixtureCompositor) => events.filter((event) => /^layer \d saver$/.test(event));

test.each([[[]], [['--wallpaper']], [['--daemonize']]])(
  'with %j it fades in from opaque black on one surface an output, and exits 0 when the locker hangs up',
  async (flags) => {
    const locker = await FixtureCompositor.start({ isLocker: true });
    const args = [...flags, ...installProbe(locker, { behavior: 'fade_in_ms = 300' })];
    const saver = await locker.saverOnSocket(args, silentSwaySocket());
    await saver.until('green', () => colours(locker).includes(GREEN));
    expect(colours(locker)[0]).toBe(BLACK);
    expect(colours(locker).filter((colour) => !colour.startsWith('ff'))).toEqual([]);
    await locker.send('plug');
    await saver.until('a second surface', () => layers(locker).length === 2);
    const frames = locker.frames.length;
    await saver.until('more frames', () => locker.frames.length > frames + 10);
    expect(layers(locker)).toHaveLength(2);
    locker.stop();
    await expectToLeave(saver);
    expect(saver.stderr).toBe('');
  },
);

test("copies run beside each other and beside the desktop's wallpaper, and --quit leaves them alone", async () => {
  const desktop = await FixtureCompositor.start();
  const locker = await FixtureCompositor.start({ isLocker: true });
  const wallpaper = desktop.saver(['--wallpaper', ...installProbe(desktop)]);
  await wallpaper.until('a frame', () => desktop.frames.length > 0);
  const env = { XDG_RUNTIME_DIR: desktop.env.XDG_RUNTIME_DIR };
  const copies = [];
  for (const flags of [['--wallpaper'], ['--wallpaper'], []]) {
    copies.push(await locker.saverOnSocket([...flags, ...installProbe(locker)], env));
    await copies.at(-1).until('its surface', () => layers(locker).length === copies.length);
  }
  for (const flags of [['--wallpaper'], []]) {
    for (const display of [{}, { WAYLAND_DISPLAY: undefined }])
      await desktop.saver([...flags, '--quit'], { env: display }).ended;
  }
  await expectToLeave(wallpaper);
  expect(copies.map(({ running }) => running)).toEqual([true, true, true]);
});

test('while the GPU is stuck, a new output is answered with black, and a new size with the last frame', async () => {
  const locker = await FixtureCompositor.start({ isLocker: true });
  const driver = new Driver();
  driver.set('holdSwap', 1);
  const saver = await locker.saverOnSocket(installProbe(locker), driver.env);
  await saver.until('a swap was held', () => driver.get('holdSwap') === 2);
  expect(colours(locker)).toEqual([BLACK]);
  await locker.send('resize 400');
  await saver.until('an answer', () => locker.events.includes('stretched to 400'));
  // A buffer that is not the driver's, on a surface that EGL has, is a protocol error with explicit sync.
  expect(colours(locker)).toEqual([BLACK]);
  await locker.send('plug');
  await saver.until('a frame on the new output', () => locker.frames.length === 2);
  expect(colours(locker)).toEqual([BLACK, BLACK]);
  driver.set('holdSwap', 0);
  await saver.until('green', () => colours(locker).includes(GREEN));
});

test('blank_after applies, even with --wallpaper', async () => {
  const locker = await FixtureCompositor.start({ isLocker: true });
  const args = installProbe(locker, { shader: SOLID, behavior: 'fade_in_ms = 0\nblank_after = 0.2' });
  const saver = await locker.saverOnSocket(['--wallpaper', ...args]);
  await saver.until('green', () => colours(locker).includes(GREEN));
  await saver.until('a still black', () => locker.frames.at(-1)!.size === '1x1@1');
  expect(colours(locker).at(-1)).toBe(BLACK);
});
