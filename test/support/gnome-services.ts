import { promisify } from 'node:util';
import dbus from '@homebridge/dbus-native';
import { onTestFinished } from 'vitest';
import type { Session } from './session.ts';

const MONITOR = ['/org/gnome/Mutter/IdleMonitor/Core', 'org.gnome.Mutter.IdleMonitor'] as const;
const MANAGER = ['/org/gnome/SessionManager', 'org.gnome.SessionManager'] as const;
const LOCK = ['/org/gnome/ScreenSaver', 'org.gnome.ScreenSaver'] as const;

/** Mutter's idle monitor, gnome-session's inhibitors and the lock's state, on a session's own bus. */
export class GnomeServices {
  /** The milliseconds of each idle watch, by its id. */
  readonly watches = new Map<number, number>();
  private readonly bus;
  private readonly inhibitors = new Set<string>();
  private isLocked = false;
  private lastId = 0;

  private constructor(session: Session) {
    this.bus = dbus.createClient({ busAddress: session.env.DBUS_SESSION_BUS_ADDRESS });
    // The bus may be ended first.
    this.bus.connection.on('error', () => {});
    this.serve(MONITOR, {
      AddIdleWatch: ['t', 'u', (milliseconds) => this.addWatch(milliseconds)],
      RemoveWatch: ['u', '', (id) => void this.watches.delete(id)],
    });
    this.serve(MANAGER, { GetInhibitors: ['', 'ao', () => [...this.inhibitors]] });
    this.serve(LOCK, { GetActive: ['', 'b', () => this.isLocked] });
    onTestFinished(() => this.quit());
  }

  static async start(session: Session): Promise<GnomeServices> {
    const gnome = new GnomeServices(session);
    for (const name of [MONITOR[1], MANAGER[1], 'org.gnome.Shell.ScreenShield'])
      await promisify(gnome.bus.requestName).call(gnome.bus, name, 0);
    return gnome;
  }

  fire(id: number): void {
    this.bus.sendSignal(...MONITOR, 'WatchFired', 'u', [id]);
  }

  /** Gives what ends it. */
  inhibit(name: string, reason: string, flags: number): () => void {
    const path = `${MANAGER[0]}/Inhibitor${++this.lastId}`;
    this.serve([path, `${MANAGER[1]}.Inhibitor`], {
      GetAppId: ['', 's', () => name],
      GetReason: ['', 's', () => reason],
      GetFlags: ['', 'u', () => flags],
    });
    this.inhibitors.add(path);
    this.bus.sendSignal(...MANAGER, 'InhibitorAdded', 'o', [path]);
    return () => {
      this.inhibitors.delete(path);
      this.bus.sendSignal(...MANAGER, 'InhibitorRemoved', 'o', [path]);
    };
  }

  setLocked(isLocked: boolean): void {
    this.isLocked = isLocked;
    this.bus.sendSignal(...LOCK, 'ActiveChanged', 'b', [isLocked]);
  }

  quit(): void {
    this.bus.connection.stream.destroy();
  }

  private addWatch(milliseconds: number): number {
    const id = ++this.lastId;
    this.watches.set(id, milliseconds);
    return id;
  }

  /** Each method is `[arguments, result, run]`. */
  private serve([path, name]: readonly [string, string], table: Record<string, unknown[]>): void {
    const pick = (part) => Object.fromEntries(Object.entries(table).map(([key, row]) => [key, part(row)]));
    this.bus.exportInterface(
      pick((row) => row[2]),
      path,
      { name, methods: pick((row) => row.slice(0, 2)) },
    );
  }
}
