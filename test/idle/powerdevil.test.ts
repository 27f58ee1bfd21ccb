import { expect, test } from 'vitest';
import { watchPowerDevil } from '../../src/idle/powerdevil.ts';
import { joinBus, startBus } from '../support/bus.ts';
import { PlasmaServices } from '../support/plasma-services.ts';
import { Session } from '../support/session.ts';
import { waitFor } from '../support/wait-for.ts';

const FILM = ['idle', 'VLC', 'Playing a film'] as const;
const MUSIC = ['sleep', 'Elisa', 'Playing music'] as const;

test.each([
  ['6.3', ['Elisa', 'VLC']],
  ['6.5', ['VLC']],
] as const)(
  'on Plasma %s a film holds it off, and music alone or a PowerDevil that has gone does not',
  async (version, both) => {
    const session = new Session();
    await startBus(session);
    const plasma = await PlasmaServices.start(session, version);
    plasma.setInhibitions([...FILM]);
    const told: string[][] = [];
    await watchPowerDevil(await joinBus(session), (holders) => told.push(holders.map(({ name }) => name)));
    for (const act of [
      () => plasma.setInhibitions([...MUSIC]),
      () => plasma.setInhibitions([...MUSIC], [...FILM]),
      () => plasma.quit(),
    ]) {
      const count = told.length;
      act();
      await waitFor('the holders', () => told.length > count);
    }
    expect(told).toEqual([['VLC'], [], both, []]);
  },
);
