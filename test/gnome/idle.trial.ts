import { expect, test } from 'vitest';
import { askIdle, idleStatus } from '../../src/idle/client.ts';
import { CONFIG, GREEN, NO_FADES, SOLID } from '../e2e/probes.ts';
import { joinBus, SCREEN_SAVER } from '../support/bus.ts';
import { Gnome, isBareDesktop } from './support/gnome.ts';

const TIMEOUT = 3;
const IDLE_MONITOR = {
  service: 'org.gnome.Mutter.IdleMonitor',
  path: '/org/gnome/Mutter/IdleMonitor/Core',
  interface: 'org.gnome.Mutter.IdleMonitor',
};

async function startDaemon(gnome: Gnome) {
  gnome.write({ [CONFIG]: `${NO_FADES}[idle]\ntimeout = ${TIMEOUT}\n`, 'green.frag': SOLID });
  const daemon = gnome.saver(['-s', './green.frag', 'idle', '-v']);
  await daemon.until('it listened', () => idleStatus(gnome.env));
  const starts = () => daemon.stderr.split('the screensaver starts').length - 1;
  return {
    daemon,
    starts,
    becomes: (expected) =>
      expect.poll(() => idleStatus(gnome.env), { timeout: 60_000 }).toMatchObject(expected),
    /** A slow machine can only make it later. */
    async expectWholeTimeoutAfter(event: () => unknown) {
      const [before, since] = [starts(), performance.now()];
      await event();
      await daemon.until('the next start', () => starts() > before);
      expect(performance.now() - since).toBeGreaterThan(1000 * TIMEOUT - 50);
    },
  };
}

/** By Mutter's own count, which goes on during any inhibitor. */
async function untilLongIdle(gnome: Gnome): Promise<void> {
  const idleTime = async () => Number((await gnome.bus.call(IDLE_MONITOR, 'GetIdletime'))[0]);
  const goal = (await idleTime()) + 1500 * TIMEOUT;
  await gnome.sandbox.until('more than the timeout to pass', async () => (await idleTime()) > goal);
}

test('it starts the screensaver, and counts the whole timeout again after a key and after --quit', async () => {
  const gnome = await Gnome.start();
  const { daemon, expectWholeTimeoutAfter } = await startDaemon(gnome);
  await gnome.shows(GREEN);
  await expectWholeTimeoutAfter(() => gnome.keyboard.press('a'));
  await gnome.shows(GREEN);
  await expectWholeTimeoutAfter(() => gnome.saver(['--quit']).ended);
  await askIdle(gnome.env, 'quit');
  expect(await daemon.ended).toMatchObject({ status: 0, stderr: expect.not.stringContaining('warning') });
  await gnome.shows(isBareDesktop);
});

/** Each begins a hold, and gives what ends it. */
const HOLDS = {
  async logind(gnome: Gnome) {
    gnome.logind.setInhibitors(['idle', 'borg', 'Backup', 'block']);
    return () => gnome.logind.setInhibitors();
  },
  async film(gnome: Gnome) {
    const player = await joinBus(gnome);
    await player.call(SCREEN_SAVER, 'Inhibit', 'ss', 'mpv', 'A film');
    return () => player.close();
  },
  async window(gnome: Gnome) {
    const window = await gnome.openWindow();
    await window.send('inhibit');
    return () => window.send('allow');
  },
  async lock(gnome: Gnome) {
    await gnome.lock();
    return () => gnome.unlock();
  },
};

test.each([
  ['logind', { source: 'logind', name: 'borg' }],
  ['film', { source: 'gnome', name: 'mpv', reason: 'A film' }],
  ['window', { source: 'gnome', name: 'mutter' }],
  ['lock', { source: 'lock' }],
])('%s holds it off, shows in the status and is followed by the whole timeout', async (kind, holder) => {
  const gnome = await Gnome.start();
  const end = await HOLDS[kind](gnome);
  const { starts, becomes, expectWholeTimeoutAfter } = await startDaemon(gnome);
  await becomes({ state: 'held', holders: [holder] });
  await untilLongIdle(gnome);
  expect(starts()).toBe(0);
  await expectWholeTimeoutAfter(end);
  await gnome.shows(GREEN);
});

test('a film and then the lock each end a running screensaver, which does not start again under the lock', async () => {
  const gnome = await Gnome.start();
  const { starts, becomes } = await startDaemon(gnome);
  await gnome.shows(GREEN);
  const endFilm = await HOLDS.film(gnome);
  await gnome.shows(isBareDesktop);
  endFilm();
  await gnome.shows(GREEN);
  await gnome.lock();
  await becomes({ state: 'held' });
  await untilLongIdle(gnome);
  expect(starts()).toBe(2);
});

test('it exits 1 when GNOME goes', async () => {
  const gnome = await Gnome.start();
  gnome.markChanged();
  await gnome.lock();
  const { daemon, becomes } = await startDaemon(gnome);
  await becomes({ state: 'held' });
  gnome.sandbox.stop();
  expect(await daemon.ended).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('the compositor closed'),
  });
});
