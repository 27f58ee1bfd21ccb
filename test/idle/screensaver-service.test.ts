import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BUS_DAEMON } from '../../src/desktop/bus.ts';
import { expectedNameOwner } from '../../src/idle/name-owners.ts';
import { ScreenSaverService } from '../../src/idle/screensaver-service.ts';
import { joinBus, SCREEN_SAVER, startBus } from '../support/bus.ts';
import { Session } from '../support/session.ts';
import { waitFor } from '../support/wait-for.ts';

const NAME = SCREEN_SAVER.service;

async function serve(session) {
  const seen = { holders: [] };
  const service = new ScreenSaverService(await joinBus(session), {
    onHolders: (holders) => (seen.holders = holders),
    onPresence: () => {},
    isShowing: () => false,
  });
  await service.claim();
  return { service, seen };
}

async function sessionWithBus(files = {}) {
  const session = new Session();
  session.write(files);
  await startBus(session);
  return session;
}

test('both paths give cookies from 1, and name the holder and its process', async () => {
  const session = await sessionWithBus();
  const { seen } = await serve(session);
  const player = await joinBus(session);
  expect(await player.call(SCREEN_SAVER, 'Inhibit', 'ss', 'mpv', 'a film')).toEqual([1]);
  expect(await player.call({ ...SCREEN_SAVER, path: '/ScreenSaver' }, 'Inhibit', 'ss', 'vlc', '')).toEqual([
    2,
  ]);
  await player.call(SCREEN_SAVER, 'UnInhibit', 'u', 2);
  await player.call(SCREEN_SAVER, 'UnInhibit', 'u', 99);
  await (await joinBus(session)).call(SCREEN_SAVER, 'UnInhibit', 'u', 1);
  expect(seen.holders).toEqual([
    { source: 'dbus', name: 'mpv', program: expect.stringMatching(/./), reason: 'a film' },
  ]);
  await expect(player.call(SCREEN_SAVER, 'Lock')).rejects.toThrow("doesn't exist");
});

test('whatever callers do at once, only the cookies of those that stay and keep them are left', async () => {
  const session = await sessionWithBus();
  const { seen } = await serve(session);
  const plans = fc.sample(fc.constantFrom('keep', 'return', 'leave', 'leave unanswered'), {
    seed: 24,
    numRuns: 40,
  });
  const act = async (plan, index) => {
    const caller = await joinBus(session);
    const asking = caller.call(SCREEN_SAVER, 'Inhibit', 'ss', `caller ${index}`, plan).catch(() => []);
    const [cookie] = plan === 'leave unanswered' ? [] : await asking;
    if (plan === 'return') await caller.call(SCREEN_SAVER, 'UnInhibit', 'u', cookie);
    else if (plan !== 'keep') caller.close();
  };
  await Promise.all(plans.map(act));
  // Its answer comes after those to all the others.
  await act('return', 'last');
  const reasons = () => seen.holders.map(({ reason }) => reason);
  await waitFor('the others to be dropped', () => reasons().every((reason) => reason === 'keep'));
  expect(reasons()).toEqual(plans.filter((plan) => plan === 'keep'));
});

test('a program that leaks cookies is refused at the limit', async () => {
  const session = await sessionWithBus();
  await serve(session);
  const player = await joinBus(session);
  const inhibit = () => player.call(SCREEN_SAVER, 'Inhibit', 'ss', 'leaky', '');
  for (let count = 0; count < 256; count++) await inhibit();
  await expect(inhibit()).rejects.toThrow('256 inhibitors');
});

test('it leaves the name to a program that has it, even once that has gone', async () => {
  const session = await sessionWithBus();
  const [owner, observer] = await Promise.all([joinBus(session), joinBus(session)]);
  await owner.call(BUS_DAEMON, 'RequestName', 'su', NAME, 0);
  const { service } = await serve(session);
  await owner.call(BUS_DAEMON, 'ReleaseName', 's', NAME);
  expect(await observer.call(BUS_DAEMON, 'NameHasOwner', 's', NAME)).toEqual([false]);
  expect(service.isServing).toBe(false);
});

test('it leaves the name to a program that the bus can start', async () => {
  const session = await sessionWithBus({
    [`.local/share/dbus-1/services/${NAME}.service`]: `[D-BUS Service]\nName=${NAME}\nExec=/bin/false\n`,
  });
  expect((await serve(session)).service.isServing).toBe(false);
});

test('it gives the name to a program that asks to replace it, and forgets its cookies', async () => {
  const session = await sessionWithBus();
  const { service, seen } = await serve(session);
  const other = await joinBus(session);
  await other.call(SCREEN_SAVER, 'Inhibit', 'ss', 'mpv', '');
  expect(await other.call(BUS_DAEMON, 'RequestName', 'su', NAME, 2)).toEqual([1]);
  await waitFor('the loss of the name', () => !service.isServing);
  expect(seen.holders).toEqual([]);
});

test.each([
  [{ XDG_CURRENT_DESKTOP: 'sway:wlroots' }, undefined],
  [{ XDG_CURRENT_DESKTOP: 'ubuntu:GNOME' }, 'GNOME'],
  [{ NIRI_SOCKET: '/run/niri' }, 'niri'],
])('with %j, the name is left to %j', async (env, owner) => {
  expect(await expectedNameOwner(new Session(env).env)).toBe(owner);
});
