// A bad night: the driver, the clock and the process's surroundings fail while saver is up.
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { openShaderLibrary } from '../../src/shader/library.ts';
import { Desktop, WALLPAPER } from '../support/desktop.ts';
import { Driver } from '../support/driver.ts';
import { SAVER } from '../support/session.ts';
import { tempFolder } from '../support/temp-folder.ts';
import {
  afterFrames,
  CONFIG,
  COUNTER,
  expectToLeave,
  frameGaps,
  GREEN,
  installProbe,
  NO_FADES,
  SOLID,
} from './probes.ts';

const FOREVER = 2 ** 30;

async function expectToMove(desktop) {
  const before = await desktop.shows(({ centre }) => centre[1] === 255);
  await desktop.shows(({ centre }) => centre[1] === 255 && centre[2] !== before.centre[2]);
}

async function expectToFail(desktop, saver, cause) {
  await saver.until('it had failed', () => !saver.running);
  expect((await saver.ended).status).toBe(1);
  expect(saver.stderr).toMatch(cause);
  expect(saver.stderr).not.toMatch(/^\s+at /m);
  await desktop.shows(WALLPAPER);
}

describe('when the driver fails', () => {
  const BUFFERED = {
    'buffered/scene.toml':
      '[buffers.kept]\n[[pass]]\nfragment = "count.frag"\ntarget = "kept"\n[[pass]]\nfragment = "show.frag"',
    'buffered/count.frag': COUNTER,
    'buffered/show.frag': 'void main() { fragColor = texelFetch(kept, ivec2(0), 0); }',
  };

  async function start(args = ['-s', './buffered'], config = '', files = {}) {
    const desktop = await Desktop.start();
    const driver = new Driver();
    desktop.write({ ...BUFFERED, ...files, [CONFIG]: config + NO_FADES });
    const saver = desktop.saver(args, { env: driver.env });
    await expectToMove(desktop);
    return { desktop, driver, saver };
  }

  test.each([
    ['one swap', 'failingSwaps'],
    ['a surface', 'surfaceLost'],
  ])('it carries on after losing %s', async (_, failure) => {
    const { desktop, driver, saver } = await start();
    for (let round = 0; round < 4; round++) {
      driver.set(failure, 1);
      await saver.until('the failure had passed', () => driver.get(failure) === 0);
      await expectToMove(desktop);
    }
    expect(saver.stderr).toBe('');
  });

  test.each([
    ['every swap fails', 'failingSwaps', /cannot present a frame/],
    ['the context is lost', 'contextLost', /the GPU was reset/],
    ['only the reset status tells that the context is lost', 'quietlyReset', /the GPU was reset/],
  ])('it leaves when %s', async (_, failure, cause) => {
    const { desktop, driver, saver } = await start();
    driver.set(failure, FOREVER);
    await expectToFail(desktop, saver, cause);
  });

  test('it rebuilds the picture after one failed allocation', async () => {
    const { desktop, driver, saver } = await start();
    driver.set('failingAllocations', 1);
    await desktop.configure('HEADLESS-1', { width: 400 });
    await saver.until('the failure had passed', () => driver.get('failingAllocations') === 0);
    await expectToMove(desktop);
    expect(saver.stderr).toBe('');
  });

  test('it leaves when the shader that was asked for has no room', async () => {
    const { desktop, driver, saver } = await start();
    driver.set('failingAllocations', FOREVER);
    await desktop.configure('HEADLESS-1', { width: 400 });
    await expectToFail(desktop, saver, /out of graphics memory/);
  });

  test('it leaves when no shader at all has room', async () => {
    // These hide the built-ins, and are quicker to compile. The palette needs a texture.
    const standIns = openShaderLibrary([])
      .names()
      .map((name) => [
        `.config/saver/shaders/${name}.frag`,
        'void main() { fragColor = texture(u_lut_a, vec2(0)); }',
      ]);
    const { desktop, driver, saver } = await start(
      [],
      '[general]\nshader = "~/buffered"\n',
      Object.fromEntries(standIns),
    );
    driver.set('failingAllocations', FOREVER);
    await desktop.configure('HEADLESS-1', { width: 400 });
    await expectToFail(desktop, saver, /out of graphics memory.*no shader can be shown/s);
  });
});

describe('after a sleep', () => {
  const INTERVAL = 0.2;
  const SHADERS = Object.fromEntries(
    ['a', 'b', 'c'].map((name) => [`.config/saver/shaders/${name}.frag`, SOLID]),
  );
  const cycle = (seconds) =>
    `[general]\nfps = 20\nshader = "cycle"\nshader_cycle_interval = ${seconds}\n[playlists.default]\nshaders = ["a", "b", "c"]\n${NO_FADES}`;
  const changes = (text) => text.match(/ shows /g)?.length ?? 0;
  const sum = (numbers) => numbers.reduce((total, each) => total + each, 0);

  test('SIGCONT brings no burst of frames and no race through the playlist', async () => {
    const desktop = await Desktop.start();
    desktop.write({ ...SHADERS, [CONFIG]: cycle(INTERVAL) });
    const saver = desktop.saver(['-v'], { trace: true });
    await desktop.shows(GREEN);
    saver.kill('SIGSTOP');
    // The length of the sleep is the input here: ten changes and forty frames fall due in it.
    await sleep(10 * INTERVAL * 1000);
    const mark = saver.stderr.length;
    saver.kill('SIGCONT');
    await afterFrames(saver, 12);

    // A slow machine makes fewer frames and changes in a given time, never more.
    const after = saver.stderr.slice(mark);
    const elapsed = sum(frameGaps(after));
    expect(frameGaps(after).length).toBeLessThanOrEqual(20 * elapsed + 3);
    expect(changes(after)).toBeLessThanOrEqual(elapsed / INTERVAL + 3);
    await desktop.keyboard.press('a');
    await expectToLeave(saver);
  });

  test.each([
    ['forwards', 8 * 3600],
    ['backwards', -8 * 3600],
  ])(
    'a wall clock that jumps %s moves the date, and neither the shader nor the playlist',
    async (_, seconds) => {
      const desktop = await Desktop.start();
      const driver = new Driver();
      const clocks = 'void main() { fragColor = vec4(u_time / 1000.0, 1.0, u_date.w / 86400.0, 1.0); }';
      desktop.write(Object.fromEntries(Object.keys(SHADERS).map((path) => [path, clocks])));
      desktop.write({ [CONFIG]: cycle(600) });
      const saver = desktop.saver(['-v'], { trace: true, env: driver.env });
      const before = await desktop.shows(({ centre }) => centre[1] === 255);
      driver.set('wallClockSeconds', seconds);
      const after = await desktop.shows(({ centre }) => Math.abs(centre[2] - before.centre[2]) > 80);
      await afterFrames(saver, 3);
      expect(after.centre[0]).toBeLessThan(25);
      expect(changes(saver.stderr)).toBe(1);
    },
  );
});

describe('the process', () => {
  test.each([
    ['an uncaught exception', 'throw new Error("gremlins")'],
    ['an unhandled rejection', 'Promise.reject(new Error("gremlins"))'],
  ])('gives the desktop back on %s', async (_, failure) => {
    const desktop = await Desktop.start();
    desktop.write({ 'failure.cjs': `process.on('SIGUSR2', () => { ${failure}; });` });
    const saver = desktop.saver(installProbe(desktop), { env: { NODE_OPTIONS: '--require ./failure.cjs' } });
    await desktop.shows(GREEN);
    saver.kill('SIGUSR2');
    await expectToFail(desktop, saver, /^saver: gremlins.*\n$/);
  });

  test.each([
    ['closed', 'exec "$@" <&- >&- 2>&-'],
    ['pipes that nobody reads', 'mkfifo pipe; exec 3<>pipe 4>pipe 3<&-; exec "$@" >&4 2>&4'],
    ['on a full disk', 'exec "$@" >/dev/full 2>/dev/full'],
  ])('runs, and leaves on a key, when stdout and stderr are %s', async (_, script) => {
    const desktop = await Desktop.start();
    const saver = desktop.spawn([
      'sh',
      '-c',
      script,
      'sh',
      process.execPath,
      SAVER,
      '-v',
      ...installProbe(desktop),
    ]);
    await desktop.shows(GREEN);
    await desktop.keyboard.press('a');
    await expectToLeave(saver);
  });

  const NO_XDG = {
    XDG_CONFIG_HOME: undefined,
    XDG_CACHE_HOME: undefined,
    XDG_STATE_HOME: undefined,
    MESA_SHADER_CACHE_DIR: undefined,
  };
  // Root can write to any folder, but nobody can to /sys.
  test.each([
    ['home is read-only', () => ({ ...NO_XDG, HOME: '/sys' })],
    ['home is missing', () => ({ ...NO_XDG, HOME: '/sys/missing' })],
    ['home is a file', () => ({ ...NO_XDG, HOME: '/dev/null' })],
    [
      'there is no XDG_RUNTIME_DIR and the display is a full path',
      ({ env }) => ({
        XDG_RUNTIME_DIR: undefined,
        WAYLAND_DISPLAY: join(env.XDG_RUNTIME_DIR, env.WAYLAND_DISPLAY),
        TMPDIR: tempFolder(),
      }),
    ],
  ])('cycles, and stops on --quit, when %s', async (_, surroundings) => {
    const desktop = await Desktop.start();
    const env = surroundings(desktop);
    desktop.write({ 'a.frag': SOLID, 'b.frag': SOLID });
    desktop.write({
      'config.toml': `[general]\nshader = "cycle"\n[playlists.default]\nshaders = ["./a.frag", "./b.frag"]\n${NO_FADES}`,
    });
    const saver = desktop.saver(['-c', 'config.toml'], { env });
    await desktop.shows(GREEN);
    await expectToLeave(desktop.saver(['--quit'], { env }));
    await expectToLeave(saver);
    expect(saver.stderr).toBe('');
  });
});
