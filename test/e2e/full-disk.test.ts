import { existsSync, mkdirSync, readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { FixtureCompositor } from '../support/fixture-compositor.ts';
import { Session } from '../support/session.ts';
import { SmallDisk } from '../support/small-disk.ts';
import { expectToLeave, installProbe, SOLID, startProbe } from './probes.ts';

const shows = (compositor, saver, colour) =>
  saver.until(colour, () => compositor.frames.at(-1)?.centre === `ff${colour}`);

describe("with Mesa's shader cache", () => {
  async function expectPicture(env) {
    const session = new Session(env);
    session.write({ 'green.frag': SOLID });
    const ending = await session.saver(['render', './green.frag', '--resolution', '1x1', '-o', 'a.png'])
      .ended;
    expect(ending).toMatchObject({ status: 0, signal: null });
    expect([...(await sharp(join(session.home, 'a.png')).removeAlpha().raw().toBuffer())]).toEqual([
      0, 255, 0,
    ]);
    return ending.stderr;
  }

  /** As another program leaves it: sparse, with one key. */
  function writeSparseIndex(disk) {
    const index = join(disk.path, 'mesa_shader_cache/index');
    mkdirSync(join(index, '..'));
    writeFileSync(index, '\0'.repeat(8) + 'a key');
    truncateSync(index, 8 + 65_536 * 20);
    return index;
  }

  test.each([
    ['XDG_CACHE_HOME', 'space', (disk) => disk.fill()],
    ['MESA_SHADER_CACHE_DIR', 'inodes', (disk) => disk.useUpInodes()],
  ])('when %s has no %s left, it draws and says so', async (variable, _, exhaust) => {
    const disk = await SmallDisk.mount();
    exhaust(disk);
    expect(await expectPicture({ [variable]: disk.path })).toContain(
      `${disk.path}/mesa_shader_cache is full`,
    );
  });

  test('on a disk that fills later, it goes on compiling, and keeps what was cached', async () => {
    const disk = await SmallDisk.mount();
    const index = writeSparseIndex(disk);
    const compositor = await FixtureCompositor.start();
    const saver = startProbe(compositor, {
      env: { XDG_CACHE_HOME: disk.path, MESA_SHADER_CACHE_DIR: undefined },
    });
    await shows(compositor, saver, '00ff00');
    await saver.until(
      'Mesa had cached something',
      () => readdirSync(disk.path, { recursive: true }).length > 2,
    );
    disk.fill();
    compositor.write({ 'probe.frag': 'void main() { fragColor = vec4(1, 0, 0, 1); }' });
    await shows(compositor, saver, 'ff0000');
    expect(saver.stderr).not.toContain('is full');
    expect(readFileSync(index, 'latin1')).toContain('a key');
  });
});

describe('with a full runtime folder', () => {
  async function prepare() {
    const [compositor, disk] = await Promise.all([FixtureCompositor.start(), SmallDisk.mount()]);
    const { XDG_RUNTIME_DIR, WAYLAND_DISPLAY } = compositor.env;
    Object.assign(compositor.env, {
      XDG_RUNTIME_DIR: disk.path,
      WAYLAND_DISPLAY: join(XDG_RUNTIME_DIR, WAYLAND_DISPLAY),
    });
    disk.fill();
    return { compositor, disk };
  }

  test('it runs with no PID file, once, and --quit ends it', async () => {
    const { compositor, disk } = await prepare();
    const saver = startProbe(compositor);
    await shows(compositor, saver, '00ff00');
    expect(saver.stderr).toContain(`no room for ${disk.path}/saver.pid`);
    expect(existsSync(join(disk.path, 'saver.pid'))).toBe(false);
    await expectToLeave(compositor.saver());
    expect(saver.running).toBe(true);
    await expectToLeave(compositor.saver(['--quit']));
    await expectToLeave(saver);
  });

  test('a --quit that overtakes a slow start still stops it', async () => {
    const { compositor } = await prepare();
    compositor.write({ 'slow.cjs': `console.error('held'); while (!require('fs').existsSync('go'));` });
    const saver = compositor.saver(installProbe(compositor), {
      env: { NODE_OPTIONS: '--require ./slow.cjs' },
    });
    await saver.says('held');
    await expectToLeave(compositor.saver(['--quit']));
    compositor.write({ go: '' });
    await expectToLeave(saver);
  });

  test.each([
    ['lock', 0],
    ['sock', 1],
  ])(
    'with no inode for its %s file, it runs until there is input, and says what is lost',
    async (kind, spare) => {
      const { compositor, disk } = await prepare();
      disk.useUpInodes(spare);
      const saver = startProbe(compositor);
      await shows(compositor, saver, '00ff00');
      expect(saver.stderr).toMatch(new RegExp(`no room for \\S+\\.${kind}, so --quit`));
      await compositor.send('tap');
      await expectToLeave(saver);
    },
  );
});
