import { chmodSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../scripts/run.js';
import { startBus } from '../support/bus.ts';
import { Desktop, WALLPAPER } from '../support/desktop.ts';
import { SAVER } from '../support/session.ts';
import { waitFor } from '../support/wait-for.ts';
import { cover, expectToLeave, GREEN, installProbe } from './probes.ts';

/**
 * Puts a `saver` that shows the probe on PATH. It ignores keys, so a key can end it only by way of
 * the idle daemon's `saver --quit`.
 */
function installCommand(desktop: Desktop): { PATH: string } {
  installProbe(desktop, {
    behavior: `fade_in_ms = 0\ndismiss_on = ["touch"]\n[general]\nshader = "${desktop.home}/probe.frag"`,
  });
  desktop.write({ 'bin/saver': `#!/bin/sh\nexec '${process.execPath}' '${SAVER}' "$@"\n` });
  chmodSync(join(desktop.home, 'bin/saver'), 0o755);
  return { PATH: `${desktop.home}/bin:${desktop.env.PATH}` };
}

async function expectToComeAndGo(desktop: Desktop): Promise<void> {
  await desktop.shows(GREEN);
  const running = desktop.saverPids();
  expect(running).not.toEqual([]);
  await desktop.keyboard.press('a');
  await waitFor('saver to exit', () => !desktop.saverPids().some((pid) => running.includes(pid)));
}

test('hypridle starts and stops it with the example config, time after time', async () => {
  const desktop = await Desktop.start();
  const example = readFileSync(join(root, 'examples/hypridle.conf'), 'utf8');
  // Only saver's listener is kept: the other commands lock the session and turn monitors off.
  const listener = example.match(/^listener \{[^}]*\}/gm)!.find((block) => /on-timeout = saver/.test(block))!;
  desktop.write({ '.config/hypr/hypridle.conf': `${listener.replace(/\btimeout = \d+/, 'timeout = 1')}\n` });
  await startBus(desktop);
  desktop.spawn(['hypridle'], installCommand(desktop));
  await expectToComeAndGo(desktop);
  await expectToComeAndGo(desktop);
});

test('swayidle -w starts and stops it, and its later timeouts still fire', async () => {
  const desktop = await Desktop.start();
  const events = [
    'timeout',
    '1',
    'saver --daemonize',
    'resume',
    'saver --quit',
    'timeout',
    '2',
    'touch later',
  ];
  await startBus(desktop);
  desktop.spawn(['swayidle', '-w', ...events], installCommand(desktop));
  await waitFor('the later timeout', () => existsSync(join(desktop.home, 'later')));
  await expectToComeAndGo(desktop);
});

test('swaylock covers it with no glimpse of the desktop, and it can be stopped while locked', async () => {
  const desktop = await Desktop.start();
  const saver = await cover(desktop, { behavior: 'fade_in_ms = 0' });
  const locker = desktop.spawn(['swaylock', '--color', '0000ff']);
  await desktop.shows((shot) => {
    expect(shot.isAll(WALLPAPER)).toBe(false);
    return shot.isAll('#0000ff');
  });

  // sway sends no frame callbacks now, so the fade cannot be what leaving waits for.
  await expectToLeave(desktop.saver(['--quit']));
  await expectToLeave(saver);
  locker.kill('SIGUSR1');
  await desktop.shows(WALLPAPER);
});

test('after swaylock has come and gone, input still gets the desktop back', async () => {
  const desktop = await Desktop.start();
  const saver = await cover(desktop);
  const locker = desktop.spawn(['swaylock', '--color', '0000ff']);
  await desktop.shows('#0000ff');
  locker.kill('SIGUSR1');
  await locker.ended;
  await desktop.shows((shot) => !shot.isAll('#0000ff'));
  await desktop.keyboard.press('a');
  await expectToLeave(saver);
  await desktop.shows(WALLPAPER);
});
