import { onTestFinished } from 'vitest';
import { Bus } from '../../src/desktop/bus.ts';
import type { Session } from './session.ts';

export const SCREEN_SAVER = {
  service: 'org.freedesktop.ScreenSaver',
  path: '/org/freedesktop/ScreenSaver',
  interface: 'org.freedesktop.ScreenSaver',
};

/** Starts the D-Bus that a session's environment names, as both its session bus and its system bus. */
export async function startBus(session: Session): Promise<void> {
  const address = `--address=${session.env.DBUS_SESSION_BUS_ADDRESS}`;
  const daemon = session.spawn(['dbus-daemon', '--session', '--nofork', '--print-address', address]);
  await daemon.until('the bus was up', () => daemon.stdout);
}

/** Another program on that bus, until the test ends. */
export async function joinBus(session: Session): Promise<Bus> {
  const bus = await Bus.open('session', session.env);
  onTestFinished(() => bus.close());
  return bus;
}
