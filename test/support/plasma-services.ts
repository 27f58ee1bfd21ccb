import { promisify } from 'node:util';
import dbus from '@homebridge/dbus-native';
import { onTestFinished } from 'vitest';
import type { Session } from './session.ts';

const AGENT = [
  '/org/kde/Solid/PowerManagement/PolicyAgent',
  'org.kde.Solid.PowerManagement.PolicyAgent',
] as const;
const LOCKER = ['/ScreenSaver', 'org.freedesktop.ScreenSaver'] as const;
const KWIN = 'org.kde.KWin';
const PROPERTIES = 'org.freedesktop.DBus.Properties';
const CHANGE_SCREEN_SETTINGS = 4;

type Inhibition = [what: 'idle' | 'sleep', who: string, why: string];

/** PowerDevil's inhibitors, and KWin's lock and active output, on a session's own bus. */
export class PlasmaServices {
  private readonly bus;
  private inhibitions: Inhibition[] = [];
  private readonly properties = { ActiveInhibitions: [] as unknown[] };
  activeOutput = 'FAKE-1';
  private isLocked = false;

  private constructor(
    session: Session,
    private readonly version: '6.3' | '6.5',
  ) {
    this.bus = dbus.createClient({ busAddress: session.env.DBUS_SESSION_BUS_ADDRESS });
    // The bus may be ended first.
    this.bus.connection.on('error', () => {});
    this.bus.setMethodCallHandler(...LOCKER, 'GetActive', [() => this.isLocked, 'b']);
    this.bus.setMethodCallHandler('/KWin', KWIN, 'activeOutputName', [() => this.activeOutput, 's']);
    if (version === '6.5') {
      const description = { name: AGENT[1], properties: { ActiveInhibitions: 'a(ssssu)' } };
      this.bus.exportInterface(this.properties, AGENT[0], description);
    } else {
      const has = (policy: number) =>
        this.inhibitions.some(([what]) => what === 'idle' || policy !== CHANGE_SCREEN_SETTINGS);
      const list = () => this.inhibitions.map(([, who, why]) => [who, why]);
      this.bus.setMethodCallHandler(...AGENT, 'HasInhibition', [has, 'b']);
      this.bus.setMethodCallHandler(...AGENT, 'ListInhibitions', [list, 'a(ss)']);
    }
    onTestFinished(() => this.quit());
  }

  static async start(session: Session, version: '6.3' | '6.5' = '6.3'): Promise<PlasmaServices> {
    const plasma = new PlasmaServices(session, version);
    for (const name of [AGENT[1], 'org.kde.screensaver', KWIN])
      await promisify(plasma.bus.requestName).call(plasma.bus, name, 0);
    return plasma;
  }

  setInhibitions(...inhibitions: Inhibition[]): void {
    this.inhibitions = inhibitions;
    this.properties.ActiveInhibitions = inhibitions.map((each) => [...each, 'block', 3]);
    if (this.version === '6.3') this.bus.sendSignal(...AGENT, 'InhibitionsChanged', 'a(ss)as', [[], []]);
    else this.bus.sendSignal(AGENT[0], PROPERTIES, 'PropertiesChanged', 'sa{sv}as', [AGENT[1], [], []]);
  }

  /** KWin hides the desktop about a second before it says so. An unlock in that time is `false` with no `true`. */
  setLocked(isLocked: boolean): void {
    this.isLocked = isLocked;
    this.bus.sendSignal(...LOCKER, 'ActiveChanged', 'b', [isLocked]);
  }

  quit(): void {
    this.bus.connection.stream.destroy();
  }
}
