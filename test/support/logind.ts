import { promisify } from 'node:util';
import dbus from '@homebridge/dbus-native';
import { onTestFinished } from 'vitest';
import { BusError } from '../../src/desktop/bus.ts';
import type { Session } from './session.ts';

const PATH = '/org/freedesktop/login1';
const MANAGER = 'org.freedesktop.login1.Manager';

const SESSION = 'org.freedesktop.login1.Session';

/** A path escapes a first digit, so session 2 is at `_32`. */
const sessionPath = (id: string) => `${PATH}/session/${id.replace(/^\d/, '_3$&')}`;

/** logind's inhibitors, its news of sleep and its sessions' LockedHint, on a session's own bus. */
export class Logind {
  private readonly bus;
  private inhibitors: unknown[][] = [];
  private readonly sessions = new Map<string, { State: string; LockedHint: boolean }>();

  private constructor(session: Session) {
    this.bus = dbus.createClient({ busAddress: session.env.DBUS_SYSTEM_BUS_ADDRESS });
    // The bus may be ended first.
    this.bus.connection.on('error', () => {});
    const methods = { ListInhibitors: ['', 'a(ssssuu)'], GetSession: ['s', 'o'] };
    const manager = { ListInhibitors: () => this.inhibitors, GetSession: (id: string) => this.find(id) };
    this.bus.exportInterface(manager, PATH, { name: MANAGER, methods });
    onTestFinished(() => this.quit());
  }

  static async start(session: Session): Promise<Logind> {
    const logind = new Logind(session);
    await promisify(logind.bus.requestName).call(logind.bus, 'org.freedesktop.login1', 0);
    return logind;
  }

  /** Each is `[what, who, why, mode]`. */
  setInhibitors(...inhibitors: string[][]): void {
    this.inhibitors = inhibitors.map((each) => [...each, 0, process.pid]);
    this.announce(PATH, MANAGER, 'BlockInhibited', ['s', inhibitors.map(([what]) => what).join(':')]);
  }

  /** The first to be added is the user's graphical session, which is what `auto` means to a program in a user unit. */
  addSession(id: string, { State = 'active', LockedHint = false } = {}): void {
    const session = { State, LockedHint };
    this.sessions.set(id, session);
    const properties = { State: 's', LockedHint: 'b' };
    this.bus.exportInterface(session, sessionPath(id), { name: SESSION, methods: {}, properties });
  }

  setLockedHint(id: string, isLocked: boolean): void {
    this.sessions.get(id)!.LockedHint = isLocked;
    this.announce(sessionPath(id), SESSION, 'LockedHint', ['b', isLocked]);
  }

  sleepAndWake(): void {
    for (const isGoing of [true, false])
      this.bus.sendSignal(PATH, MANAGER, 'PrepareForSleep', 'b', [isGoing]);
  }

  quit(): void {
    this.bus.connection.stream.destroy();
  }

  private find(name: string): string {
    const [id] = [...this.sessions.keys()].filter((each) => name === 'auto' || name === each);
    if (id === undefined)
      throw new BusError('org.freedesktop.login1.NoSuchSession', `No session '${name}' known`);
    return sessionPath(id);
  }

  private announce(path: string, name: string, property: string, value: unknown[]): void {
    const changes = [name, [[property, value]], []];
    this.bus.sendSignal(path, 'org.freedesktop.DBus.Properties', 'PropertiesChanged', 'sa{sv}as', changes);
  }
}
