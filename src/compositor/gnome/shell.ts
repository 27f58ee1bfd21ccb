// What GNOME Shell tells and does over D-Bus. On a compositor that is not GNOME, nothing answers and nothing happens.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Environment } from '../../base/paths.ts';
import type { Bus, BusObject } from '../../desktop/bus.ts';
import { IDLE_MONITOR, watchGnomeLock } from '../../desktop/gnome-bus.ts';

const object = (name: string, path: string): BusObject => ({ service: name, path, interface: name });
const propertiesOf = (owner: BusObject): BusObject => ({
  ...owner,
  interface: 'org.freedesktop.DBus.Properties',
});

const SHELL = object('org.gnome.Shell', '/org/gnome/Shell');
const DISPLAY_CONFIG = object('org.gnome.Mutter.DisplayConfig', '/org/gnome/Mutter/DisplayConfig');

/** The start waits this long to learn of a lock. A later answer still counts. */
const LOCK_ANSWER_MS = 1000;

/** No method rejects. */
export class GnomeShell {
  private bus: Promise<Bus> | undefined;

  constructor(
    private readonly env: Environment,
    private readonly onError: (error: unknown) => void,
  ) {}

  watchLock(listener: (isLocked: boolean) => void): Promise<void> {
    return Promise.race([this.use((bus) => watchGnomeLock(bus, listener)), sleep(LOCK_ANSWER_MS)]);
  }

  closeOverview(): Promise<void> {
    return this.use((bus) =>
      bus.call(propertiesOf(SHELL), 'Set', 'ssv', SHELL.interface, 'OverviewActive', ['b', false]),
    );
  }

  watchScreens(listener: (areOff: boolean) => void): Promise<void> {
    return this.use(async (bus) => {
      const properties = propertiesOf(DISPLAY_CONFIG);
      const read = async (): Promise<void> => {
        // 0 is on, and -1 unknown.
        listener((await bus.property<number>(DISPLAY_CONFIG, 'PowerSaveMode')) > 0);
      };
      await bus.onSignal(properties, 'PropertiesChanged', () => void read().catch(this.onError));
      await read();
    });
  }

  /** Calls `listener` once, at the next input of any kind, whoever that goes to. */
  onNextInput(listener: () => void): Promise<void> {
    return this.use(async (bus) => {
      // Mutter sends a watch's signal only to the program that made it.
      const stop = await bus.onSignal(IDLE_MONITOR, 'WatchFired', () => {
        stop();
        listener();
      });
      await bus.call(IDLE_MONITOR, 'AddUserActiveWatch');
    });
  }

  private async use(action: (bus: Bus) => Promise<unknown>): Promise<void> {
    this.bus ??= import('../../desktop/bus.ts').then(({ Bus }) => Bus.open('session', this.env));
    await this.bus.then(action).catch(this.onError);
  }
}
