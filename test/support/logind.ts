import { promisify } from 'node:util';
import dbus from '@homebridge/dbus-native';
import { onTestFinished } from 'vitest';
import type { Session } from './session.ts';

const PATH = '/org/freedesktop/login1';
const MANAGER = 'org.freedesktop.login1.Manager';

/** logind's inhibitors and its news of sleep, on a session's own bus. */
export class Logind {
  private readonly bus;
  private inhibitors: unknown[][] = [];

  private constructor(session: Session) {
    this.bus = dbus.createClient({ busAddress: session.env.DBUS_SYSTEM_BUS_ADDRESS });
    // The bus may be ended first.
    this.bus.connection.on('error', () => {});
    const methods = { ListInhibitors: ['', 'a(ssssuu)'] };
    this.bus.exportInterface({ ListInhibitors: () => this.inhibitors }, PATH, { name: MANAGER, methods });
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
    const changes = [MANAGER, [['BlockInhibited', ['s', inhibitors.map(([what]) => what).join(':')]]], []];
    this.bus.sendSignal(PATH, 'org.freedesktop.DBus.Properties', 'PropertiesChanged', 'sa{sv}as', changes);
  }

  sleepAndWake(): void {
    for (const isGoing of [true, false])
      this.bus.sendSignal(PATH, MANAGER, 'PrepareForSleep', 'b', [isGoing]);
  }

  quit(): void {
    this.bus.connection.stream.destroy();
  }
}
