import { promisify } from 'node:util';
import dbus from '@homebridge/dbus-native';
import { onTestFinished } from 'vitest';
import type { Session } from './session.ts';

const PATH = '/org/freedesktop/portal/desktop';
const INTERFACE = 'org.freedesktop.portal.Settings';

/** A namespace, a key, and a value with its D-Bus type. */
export type Setting = readonly [string, string, readonly [string, unknown]];

/** The settings of a desktop portal, on a session's bus. It has one key in each namespace. */
export async function startSettingsPortal(session: Session, ...settings: Setting[]) {
  const bus = dbus.createClient({ busAddress: session.env.DBUS_SESSION_BUS_ADDRESS });
  bus.connection.on('error', () => {});
  const quit = () => void bus.connection.stream.destroy();
  onTestFinished(quit);
  const values = new Map(settings.map(([namespace, ...pair]) => [namespace, [pair]]));
  const ReadAll = (wanted: string[]) => [...values].filter(([namespace]) => wanted.includes(namespace));
  bus.exportInterface({ ReadAll }, PATH, { name: INTERFACE, methods: { ReadAll: ['as', 'a{sa{sv}}'] } });
  await promisify(bus.requestName).call(bus, 'org.freedesktop.portal.Desktop', 0);
  function set([namespace, ...pair]: Setting): void {
    values.set(namespace, [pair]);
    bus.sendSignal(PATH, INTERFACE, 'SettingChanged', 'ssv', [namespace, ...pair]);
  }
  return { set, quit };
}
