import { promisify } from 'node:util';
import dbus from '@homebridge/dbus-native';

const LOGIN = 'org.freedesktop.login1';
const PATH = '/org/freedesktop/login1';
const SESSION_PATH = `${PATH}/session/auto`;
const USER_PATH = `${PATH}/user/self`;

const withDefault = (object: object, value: string) =>
  new Proxy(object, { get: (target, key) => target[key] ?? value });

/** As much of logind and GDM as the desktops need. Without both, GNOME Shell has no lock screen. */
export class LoginManager {
  private readonly bus;
  private inhibitors: unknown[][] = [];
  private readonly session = {
    Id: 'auto',
    Class: 'user',
    State: 'active',
    Active: true,
    Remote: false,
    LockedHint: false,
    SetLockedHint: (isLocked: boolean) => {
      this.session.LockedHint = isLocked;
      this.announce(SESSION_PATH, 'Session', 'LockedHint', ['b', isLocked]);
    },
  };

  private constructor(busAddress: string) {
    this.bus = dbus.createClient({ busAddress });
    // The bus is ended first.
    this.bus.connection.on('error', () => {});
    const manager = {
      GetSession: () => SESSION_PATH,
      GetSessionByPID: () => SESSION_PATH,
      GetUser: () => USER_PATH,
      ListInhibitors: () => this.inhibitors,
    };
    this.serve(manager, PATH, `${LOGIN}.Manager`, {
      methods: {
        GetSession: ['s', 'o'],
        GetSessionByPID: ['u', 'o'],
        GetUser: ['u', 'o'],
        ListInhibitors: ['', 'a(ssssuu)'],
      },
    });
    this.serve(this.session, SESSION_PATH, `${LOGIN}.Session`, {
      methods: { SetLockedHint: ['b', ''] },
      properties: { Id: 's', Class: 's', State: 's', Active: 'b', Remote: 'b', LockedHint: 'b' },
    });
    this.serve({ Display: ['auto', SESSION_PATH] }, USER_PATH, `${LOGIN}.User`, {
      properties: { Display: '(so)' },
    });
    this.serve({ Version: '48.0' }, '/org/gnome/DisplayManager/Manager', 'org.gnome.DisplayManager.Manager', {
      properties: { Version: 's' },
    });
  }

  static async start(busAddress: string): Promise<LoginManager> {
    const manager = new LoginManager(busAddress);
    for (const name of [LOGIN, 'org.gnome.DisplayManager'])
      await promisify(manager.bus.requestName).call(manager.bus, name, 0);
    return manager;
  }

  /** As `loginctl lock-session` and `unlock-session` do. */
  request(signal: 'Lock' | 'Unlock'): void {
    this.bus.sendSignal(SESSION_PATH, `${LOGIN}.Session`, signal);
  }

  /** Each is `[what, who, why, mode]`. */
  setInhibitors(...inhibitors: string[][]): void {
    this.inhibitors = inhibitors.map((each) => [...each, 0, process.pid]);
    this.announce(PATH, 'Manager', 'BlockInhibited', ['s', inhibitors.map(([what]) => what).join(':')]);
  }

  private serve(object: object, path: string, name: string, { methods = {}, properties = {} }): void {
    // The library throws when it is asked for a property that is not there, so any other is an empty string.
    const description = { name, methods, signals: {}, properties: withDefault(properties, 's') };
    this.bus.exportInterface(withDefault(object, ''), path, description);
  }

  private announce(path: string, kind: string, property: string, value: unknown[]): void {
    const changes = [`${LOGIN}.${kind}`, [[property, value]], []];
    this.bus.sendSignal(path, 'org.freedesktop.DBus.Properties', 'PropertiesChanged', 'sa{sv}as', changes);
  }
}
