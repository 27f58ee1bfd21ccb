// logind's LockedHint, by which niri tells of its lock. Where nobody sets it, it stays false.
import type { Environment } from '../base/paths.ts';
import { Bus, type BusObject } from './bus.ts';

const LOGIND = 'org.freedesktop.login1';
const MANAGER: BusObject = {
  service: LOGIND,
  path: '/org/freedesktop/login1',
  interface: `${LOGIND}.Manager`,
};
const SESSION_INTERFACE = `${LOGIND}.Session`;

/** Tells the present state, and then each change. It rejects if there is no system bus, logind or session. */
export async function watchLockedHint(
  env: Environment,
  listener: (isLocked: boolean) => void,
): Promise<void> {
  const bus = await Bus.open('system', env);
  // An unlock would go unheard from then on.
  void bus.closed.then(() => listener(false));
  try {
    const session = await findSession(bus, env.XDG_SESSION_ID);
    const refresh = async (): Promise<void> =>
      listener((await bus.property(session, 'LockedHint').catch(() => false)) === true);
    const properties = { ...session, interface: 'org.freedesktop.DBus.Properties' };
    await bus.onSignal(properties, 'PropertiesChanged', () => void refresh(), SESSION_INTERFACE);
    // A logind that has restarted may have forgotten the hint, and would then announce no unlock.
    await bus.onOwnerChanged(LOGIND, (owner) => owner !== '' && void refresh());
    await refresh();
  } catch (error) {
    bus.close();
    throw error;
  }
}

/**
 * A user unit belongs to no session. Its environment may have no id, or that of an earlier login, and then logind's
 * `auto` gives the user's graphical session.
 */
async function findSession(bus: Bus, id: string | undefined): Promise<BusObject> {
  if (!id) return sessionNamed(bus, 'auto');
  try {
    const session = await sessionNamed(bus, id);
    if ((await bus.property(session, 'State')) !== 'closing') return session;
  } catch {
    // That login has ended.
  }
  return sessionNamed(bus, 'auto');
}

/** The session, at its real path. There is a path `session/auto` too, but no signal comes from it. */
async function sessionNamed(bus: Bus, name: string): Promise<BusObject> {
  const [path] = await bus.call(MANAGER, 'GetSession', 's', name);
  return { service: LOGIND, path: String(path), interface: SESSION_INTERFACE };
}
