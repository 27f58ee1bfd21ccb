import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { Desktop, WALLPAPER } from '../support/desktop.ts';
import { FixtureCompositor } from '../support/fixture-compositor.ts';
import { SAVER, type Session } from '../support/session.ts';
import { waitFor } from '../support/wait-for.ts';
import { cover, expectToLeave, expectToStay, GREEN, installProbe, startProbe } from './probes.ts';

const pidFile = (session: Session) => join(session.env.XDG_RUNTIME_DIR!, 'saver.pid');

async function quit(session: Session): Promise<void> {
  expect(await session.saver(['--quit']).ended).toMatchObject({ status: 0 });
}

test('--quit returns once the desktop is back', async () => {
  const desktop = await Desktop.start();
  const saver = await cover(desktop, { behavior: 'fade_in_ms = 0' });
  expect(Number(readFileSync(pidFile(desktop), 'utf8'))).toBe(saver.pid);
  await quit(desktop);
  expect((await desktop.screenshot()).isAll(WALLPAPER)).toBe(true);
  await expectToLeave(saver);
  expect(existsSync(pidFile(desktop))).toBe(false);
});

test('--quit with nothing running succeeds, and does not stop the next start', async () => {
  const desktop = await Desktop.start();
  await quit(desktop);
  await expectToStay(await cover(desktop));
});

test('a --quit issued 20 ms after a start stops that start', async () => {
  const desktop = await Desktop.start();
  const args = installProbe(desktop);
  for (let round = 0; round < 4; round++) {
    const saver = desktop.saver(args);
    await sleep(20);
    await quit(desktop);
    await expectToLeave(saver);
  }
});

test('a --quit that overtakes a slow start still stops it', async () => {
  const desktop = await Desktop.start();
  desktop.write({ 'slow.cjs': `console.error('held'); while (!require('fs').existsSync('go'));` });
  const saver = desktop.saver(installProbe(desktop), { env: { NODE_OPTIONS: '--require ./slow.cjs' } });
  await saver.says('held');
  await quit(desktop);
  desktop.write({ go: '' });
  await expectToLeave(saver);
});

test('a second start succeeds, shows nothing and leaves the first alone', async () => {
  const desktop = await Desktop.start();
  const first = await cover(desktop);
  const second = startProbe(desktop);
  await expectToLeave(second);
  expect(second.stderr).not.toContain('get_layer_surface');
  await expectToStay(first);
  expect(Number(readFileSync(pidFile(desktop), 'utf8'))).toBe(first.pid);
});

test('of four starts at once, one stays', async () => {
  const desktop = await Desktop.start();
  const args = installProbe(desktop);
  const savers = Array.from({ length: 4 }, () => desktop.saver(args));
  await waitFor('three to leave', () => savers.filter(({ running }) => running).length === 1);
  await desktop.shows(GREEN);
  await quit(desktop);
  for (const saver of savers) await expectToLeave(saver);
});

test('each display has its own instance', async () => {
  const desktop = await Desktop.start();
  const other = await FixtureCompositor.start();
  const env = { WAYLAND_DISPLAY: join(other.env.XDG_RUNTIME_DIR!, other.env.WAYLAND_DISPLAY!) };
  const here = await cover(desktop);
  const there = desktop.saver(installProbe(desktop), { env });
  await there.until('a frame', () => other.frames.length > 0);
  await desktop.saver(['--quit'], { env }).ended;
  await expectToLeave(there);
  await expectToStay(here);
});

test('it starts again after kill -9', async () => {
  const desktop = await Desktop.start();
  const killed = await cover(desktop);
  killed.kill('SIGKILL');
  await killed.ended;
  await desktop.shows(WALLPAPER);
  await cover(desktop);
});

test('a process that has taken over a stale PID is never signalled', async () => {
  const desktop = await Desktop.start();
  const killed = await cover(desktop);
  killed.kill('SIGKILL');
  await killed.ended;
  const bystander = desktop.spawn(['sleep', '600']);
  writeFileSync(pidFile(desktop), `${bystander.pid}\n`);
  await quit(desktop);
  bystander.kill('SIGUSR2');
  expect(await bystander.ended).toMatchObject({ signal: 'SIGUSR2' });
});

test.each(['SIGTERM', 'SIGINT'] as const)('%s fades it out', async (signal) => {
  const compositor = await FixtureCompositor.start();
  const saver = startProbe(compositor, { behavior: 'fade_in_ms = 0\nfade_out_ms = 1000' });
  // A signal that comes before saver has heard that its first picture is up finds nothing to fade.
  await saver.until('a second green frame', () => compositor.frames.at(-2)?.centre === 'ff00ff00');
  const before = compositor.frames.length;
  saver.kill(signal);
  await expectToLeave(saver);
  const alphas = compositor.frames.slice(before).map(({ centre }) => parseInt(centre.slice(0, 2), 16));
  expect(alphas.some((alpha) => alpha > 0 && alpha < 255)).toBe(true);
  expect(alphas).toEqual(alphas.toSorted((a, b) => b - a));
});

test('a daemon goes on writing its messages to a file', async () => {
  const desktop = await Desktop.start();
  const command = [process.execPath, SAVER, '--daemonize', '-v', ...installProbe(desktop)];
  await expectToLeave(desktop.spawn(['sh', '-c', '"$@" 2>log', 'sh', ...command]));
  await expectToLeave(desktop.saver(['--quit']));
  expect(readFileSync(join(desktop.home, 'log'), 'utf8')).toContain('saver: leaving: --quit');
});

test('--daemonize returns with the overlay up and holding the keyboard, and its pipes closed', async () => {
  const desktop = await Desktop.start();
  const window = await desktop.openWindow();
  await expectToLeave(desktop.saver(['--daemonize', ...installProbe(desktop)]));
  expect(await window.hasFocus()).toBe(false);
  await desktop.shows(GREEN);

  await expectToLeave(desktop.saver(['--daemonize']));
  await waitFor('one instance', () => desktop.saverPids().length === 1);

  await desktop.keyboard.press('a');
  await waitFor('the daemon to exit', () => desktop.saverPids().length === 0);
});
