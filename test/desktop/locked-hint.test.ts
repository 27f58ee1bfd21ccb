import { expect, test } from 'vitest';
import { watchLockedHint } from '../../src/desktop/locked-hint.ts';
import { startBus } from '../support/bus.ts';
import { Logind } from '../support/logind.ts';
import { Session } from '../support/session.ts';
import { waitFor } from '../support/wait-for.ts';

async function start(XDG_SESSION_ID?: string) {
  const session = new Session({ XDG_SESSION_ID });
  await startBus(session);
  const told: boolean[] = [];
  return {
    session,
    logind: await Logind.start(session),
    told,
    watch: () => watchLockedHint(session.env, (isLocked) => told.push(isLocked)),
    toldLast: (isLocked: boolean) => waitFor(`it was told ${isLocked}`, () => told.at(-1) === isLocked),
  };
}

test.each([
  ['the session that XDG_SESSION_ID names', 'c7', 'c7'],
  ["the user's graphical session where there is no id", undefined, '2'],
  ['that session where the id is empty', '', '2'],
  ['that session where the id is unknown', '9', '2'],
  ['that session where the id is of a login that is closing', '1', '2'],
])('it follows %s, and no other', async (_, id, followed) => {
  const { logind, told, watch, toldLast } = await start(id);
  logind.addSession('2');
  logind.addSession('c7');
  logind.addSession('1', { State: 'closing', LockedHint: true });
  await watch();
  for (const each of ['1', '2', 'c7']) if (each !== followed) logind.setLockedHint(each, true);
  logind.setLockedHint(followed, true);
  await toldLast(true);
  logind.setLockedHint(followed, false);
  await toldLast(false);
  expect(told).toEqual([false, true, false]);
});

test('it tells of a lock from before, and of its end once logind has restarted and forgotten it', async () => {
  const { session, logind, told, watch, toldLast } = await start();
  logind.addSession('2', { LockedHint: true });
  await watch();
  expect(told).toEqual([true]);
  logind.quit();
  (await Logind.start(session)).addSession('2');
  await toldLast(false);
});

test('a lock ends with the bus, since no unlock could be heard', async () => {
  const { session, logind, watch, toldLast } = await start();
  logind.addSession('2', { LockedHint: true });
  await watch();
  process.kill(session.pidsOf('dbus-daemon')[0]!);
  await toldLast(false);
});

test('it rejects where logind knows no session, and where there is no bus', async () => {
  const { watch } = await start();
  await expect(watch()).rejects.toThrow("No session 'auto' known");
  await expect(watchLockedHint(new Session().env, () => {})).rejects.toThrow('ENOENT');
});
