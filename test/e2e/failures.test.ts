import { cpSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../scripts/run.js';
import type { Child } from '../support/child.ts';
import { Desktop } from '../support/desktop.ts';
import { FixtureCompositor } from '../support/fixture-compositor.ts';
import { Session } from '../support/session.ts';
import { tempFolder } from '../support/temp-folder.ts';
import { GREEN, installProbe } from './probes.ts';

/** One line that holds all of `parts`: so no stack trace, and no noise from a library. */
async function expectOneLine(saver: Child, status: number, ...parts: (string | RegExp)[]): Promise<void> {
  await saver.until('it had failed', () => !saver.running);
  expect(await saver.ended).toMatchObject({
    status,
    stdout: '',
    stderr: expect.stringMatching(/^saver: .+\n$/),
  });
  for (const part of parts) expect(saver.stderr).toMatch(part);
}

test.each([
  ['is unset', {}],
  ['names no socket', { WAYLAND_DISPLAY: 'wayland-77' }],
])('when WAYLAND_DISPLAY %s, it says so', async (_, env) => {
  await expectOneLine(new Session(env).saver(), 1, 'WAYLAND_DISPLAY');
});

test('when XDG_RUNTIME_DIR is unset, it says so', async () => {
  const env = { XDG_RUNTIME_DIR: undefined, WAYLAND_DISPLAY: 'wayland-77' };
  await expectOneLine(new Session().saver([], { env }), 1, /XDG_RUNTIME_DIR|WAYLAND_DISPLAY/);
});

test.each([[[]], [['--daemonize']]])(
  'with no layer-shell, the wallpaper with %j names the protocol and GNOME',
  async (args) => {
    const compositor = await FixtureCompositor.start({ without: ['zwlr_layer_shell_v1'] });
    await expectOneLine(compositor.saver(['--wallpaper', ...args]), 1, /layer.shell/, 'GNOME');
  },
);

test('with neither layers nor windows, it says that nothing can cover a screen', async () => {
  const compositor = await FixtureCompositor.start({ without: ['zwlr_layer_shell_v1', 'xdg_wm_base'] });
  await expectOneLine(compositor.saver([]), 1, 'nothing can cover a screen');
});

test('with no EGL driver, it names EGL and what to install', async () => {
  const desktop = await Desktop.start();
  const env = { __EGL_VENDOR_LIBRARY_DIRS: tempFolder() };
  await expectOneLine(desktop.saver([], { env }), 1, 'EGL', /mesa|driver/i);
});

test.each([
  ['shader', '-s', 'mandelbort', 'mandelbrot'],
  ['palette', '-p', 'frots', 'frost'],
])('an unknown %s is wrong usage, and the nearest is suggested', async (kind, flag, typed, nearest) => {
  const compositor = await FixtureCompositor.start();
  await expectOneLine(compositor.saver([flag, typed]), 2, kind, typed, nearest);
  expect(compositor.events).toEqual([]);
});

test.each([
  [['julia'], '-s julia'],
  [['--json'], '--list'],
  [['--preview', '--daemonize'], '--daemonize'],
  [['new', 'one', 'two'], 'too many'],
  [['--red\x1B[31m'], "'--red\uFFFD[31m'"],
])('saver %j is wrong usage', async (args, remedy) => {
  await expectOneLine(new Session().saver(args), 2, remedy);
});

test.each([
  ['the addon', ['bin', 'dist']],
  ['the bundle', ['bin']],
])('when %s was not built, it names the command that builds it', async (_, folders) => {
  const compositor = await FixtureCompositor.start();
  const copy = tempFolder();
  for (const name of [...folders, 'package.json', 'CMakeLists.txt'])
    cpSync(join(root, name), join(copy, name), { recursive: true });
  for (const name of ['shaders', 'palettes', 'node_modules']) symlinkSync(join(root, name), join(copy, name));
  await expectOneLine(compositor.spawn([process.execPath, join(copy, 'bin/saver.cjs')]), 1, 'npm run build');
});

test('when the compositor dies, it says so and exits', async () => {
  const desktop = await Desktop.start({ outputs: [{}, {}] });
  const saver = desktop.saver(installProbe(desktop));
  await desktop.shows(GREEN);
  await desktop.crash();
  await expectOneLine(saver, 1, 'compositor');
});

test("a compile error is reported at the user's own line", async () => {
  const compositor = await FixtureCompositor.start();
  const args = installProbe(compositor, { shader: 'void main() {\n\n  fragColor = missing;\n}\n' });
  await compositor.saver(args).says(/probe\.frag:3: .*missing/);
});
