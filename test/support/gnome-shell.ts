import { promisify } from 'node:util';
import dbus from '@homebridge/dbus-native';
import { onTestFinished } from 'vitest';
import type { Session } from './session.ts';

const SHIELD = ['/org/gnome/ScreenSaver', 'org.gnome.ScreenSaver'] as const;
const DISPLAY = ['/org/gnome/Mutter/DisplayConfig', 'org.gnome.Mutter.DisplayConfig'] as const;
const IDLE = ['/org/gnome/Mutter/IdleMonitor/Core', 'org.gnome.Mutter.IdleMonitor'] as const;
const NAMES = ['org.gnome.Shell', 'org.gnome.Shell.ScreenShield', DISPLAY[1], IDLE[1]];

/** What the screensaver asks of GNOME Shell, on a session's own bus. test/gnome/ tries the real one. */
export class GnomeShell {
  isWatchingInput = false;
  private readonly bus;
  private isLocked = false;
  private readonly display = { PowerSaveMode: 0 };

  private constructor(session: Session) {
    this.bus = dbus.createClient({ busAddress: session.env.DBUS_SESSION_BUS_ADDRESS });
    // The bus may be ended first.
    this.bus.connection.on('error', () => {});
    const serve = ([path, name], object, description) =>
      this.bus.exportInterface(object, path, { name, ...description });
    serve(SHIELD, { GetActive: () => this.isLocked }, { methods: { GetActive: ['', 'b'] } });
    serve(DISPLAY, this.display, { properties: { PowerSaveMode: 'i' } });
    const AddUserActiveWatch = () => Number((this.isWatchingInput = true));
    serve(IDLE, { AddUserActiveWatch }, { methods: { AddUserActiveWatch: ['', 'u'] } });
    onTestFinished(() => this.bus.connection.stream.destroy());
  }

  static async start(session: Session): Promise<GnomeShell> {
    const shell = new GnomeShell(session);
    for (const name of NAMES) await promisify(shell.bus.requestName).call(shell.bus, name, 0);
    return shell;
  }

  setLocked(isLocked: boolean): void {
    this.isLocked = isLocked;
    this.bus.sendSignal(...SHIELD, 'ActiveChanged', 'b', [isLocked]);
  }

  setScreensOff(areOff: boolean): void {
    this.display.PowerSaveMode = areOff ? 3 : 0;
    const changes = [DISPLAY[1], [], ['PowerSaveMode']];
    this.bus.sendSignal(
      DISPLAY[0],
      'org.freedesktop.DBus.Properties',
      'PropertiesChanged',
      'sa{sv}as',
      changes,
    );
  }

  /** Input that goes to another window. */
  input(): void {
    this.isWatchingInput = false;
    this.bus.sendSignal(...IDLE, 'WatchFired', 'u', [1]);
  }
}
