import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { idleStatus } from '../../src/idle/client.ts';
import { CONFIG, GREEN, NO_FADES, SOLID } from '../e2e/probes.ts';
import { joinBus, SCREEN_SAVER } from '../support/bus.ts';
import { isBareDesktop } from '../support/root/root-desktop.ts';
import { Plasma } from './support/plasma.ts';

const POWER_MANAGEMENT = {
  service: 'org.freedesktop.PowerManagement.Inhibit',
  path: '/org/freedesktop/PowerManagement/Inhibit',
  interface: 'org.freedesktop.PowerManagement.Inhibit',
};
const STARTS = /the screensaver starts/g;

function configure(plasma: Plasma, idle: string): void {
  plasma.write({
    '.config/saver/shaders/green.frag': SOLID,
    [CONFIG]: `${NO_FADES}[general]\nshader = "green"\n[idle]\n${idle}\n`,
  });
}

const statusBecomes = ({ env }: Plasma, expected: object) =>
  expect.poll(() => idleStatus(env), { timeout: 60_000 }).toMatchObject(expected);

test('a film ends the screensaver and holds it off until its player goes, and music does not', async () => {
  const plasma = await Plasma.start();
  const [music, film] = await Promise.all([joinBus(plasma), joinBus(plasma)]);
  configure(plasma, 'timeout = 1');
  await music.call(POWER_MANAGEMENT, 'Inhibit', 'ss', 'Elisa', 'Playing music');
  plasma.saver(['idle']);
  await plasma.shows(GREEN);

  await film.call(SCREEN_SAVER, 'Inhibit', 'ss', 'VLC', 'Playing a film');
  const holder = { source: 'plasma', name: 'VLC', program: '', reason: 'Playing a film', ignored: false };
  await statusBecomes(plasma, { state: 'held', holders: expect.arrayContaining([holder]) });
  await plasma.shows(isBareDesktop);

  film.close();
  await plasma.shows(GREEN);
  expect(await music.call(POWER_MANAGEMENT, 'HasInhibit')).toEqual([true]);
});

test('ignore reaches a holder that PowerDevil has', async () => {
  const plasma = await Plasma.start();
  await (await joinBus(plasma)).call(SCREEN_SAVER, 'Inhibit', 'ss', 'Steam', 'Playing a game');
  configure(plasma, 'timeout = 1');
  plasma.saver(['idle']);
  await statusBecomes(plasma, { state: 'held' });
  configure(plasma, 'timeout = 1\nignore = ["steam"]');
  await plasma.shows(GREEN);
});

test("a window's inhibitor and the lock each hold it off", async () => {
  const plasma = await Plasma.start();
  const player = await plasma.openWindow();
  await player.send('inhibit');
  configure(plasma, 'timeout = 1');
  const daemon = plasma.saver(['idle', '-v']);
  // PowerDevil takes 5 seconds to tell of an inhibitor, which is several timeouts.
  const film = await joinBus(plasma);
  await statusBecomes(plasma, { state: 'counting' });
  await film.call(SCREEN_SAVER, 'Inhibit', 'ss', 'VLC', 'Playing a film');
  await statusBecomes(plasma, { state: 'held' });
  expect(daemon.stderr.match(STARTS)).toBeNull();
  film.close();
  await player.send('allow');
  await plasma.shows(GREEN);

  await plasma.lock();
  await statusBecomes(plasma, { state: 'held', holders: [{ source: 'lock' }] });
  expect(daemon.stderr.match(STARTS)).toHaveLength(1);
  await plasma.unlock();
  await plasma.shows(GREEN);
  expect(daemon.stderr.match(STARTS)).toHaveLength(2);
});

test("saver setup fits saver before Plasma's timers, as KDE's own program writes them, and takes it all back", async () => {
  const plasma = await Plasma.start();
  const set = (file: string, ...rest: string[]) => plasma.run('kwriteconfig6', '--file', file, ...rest);
  await set('kscreenlockerrc', '--group', 'Daemon', '--key', 'Autolock', '--delete');
  await set('kscreenlockerrc', '--group', 'Daemon', '--key', 'Timeout', '4');
  await set('powerdevilrc', '--group', 'AC', '--group', 'Display', '--key', 'TurnOffDisplayWhenIdle', 'true');
  configure(plasma, '');
  const saver = async (...args: string[]) => {
    const { status, stdout, stderr } = await plasma.saver(args).ended;
    expect(status, stderr).toBe(0);
    return stdout + stderr;
  };

  expect(await saver('setup', '--yes')).toMatch(
    /Plasma locks the session after 240 seconds, turns the screens off after 600[^]*starts saver after 120 seconds/,
  );
  expect(await saver('check')).not.toMatch('warn');
  expect(await saver('setup', '--yes', '--timeout', '600')).toMatch(/kscreenlockerrc:\d+: .*is never seen/);
  await saver('setup', '--yes', '--timeout', '1');
  await plasma.shows(GREEN);
  await saver('setup', '--undo', '--yes');
  await plasma.shows(isBareDesktop);
  expect(existsSync(join(plasma.home, '.config/autostart'))).toBe(false);
});
