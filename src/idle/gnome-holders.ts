// What holds the screensaver off on GNOME.
import type { Bus, BusObject } from '../desktop/bus.ts';
import { holderOf, type Holder, type HolderListener } from './holder.ts';

const SESSION_MANAGER: BusObject = {
  service: 'org.gnome.SessionManager',
  path: '/org/gnome/SessionManager',
  interface: 'org.gnome.SessionManager',
};
/** An inhibitor's other flags are for logging out, switching users, suspending and mounting. */
const INHIBITS_IDLE = 8;

/** Follows gnome-session's idle inhibitors. Mutter passes Wayland's on to it, and gsd-screensaver-proxy D-Bus's. */
export async function watchGnomeInhibitors(bus: Bus, onHolders: HolderListener): Promise<void> {
  let latest = 0;
  const refresh = async (): Promise<void> => {
    const version = ++latest;
    // With no gnome-session, nothing is held through it.
    const [paths] = (await bus.call(SESSION_MANAGER, 'GetInhibitors').catch(() => [[]])) as [string[]];
    // One may end while it is being read.
    const holders = await Promise.all(paths.map((path) => readInhibitor(bus, path).catch(() => [])));
    if (version === latest) onHolders(holders.flat());
  };
  for (const signal of ['InhibitorAdded', 'InhibitorRemoved'])
    await bus.onSignal(SESSION_MANAGER, signal, () => void refresh());
  await bus.onOwnerChanged(SESSION_MANAGER.service, () => void refresh());
  await refresh();
}

async function readInhibitor(bus: Bus, path: string): Promise<Holder[]> {
  const inhibitor = { ...SESSION_MANAGER, path, interface: 'org.gnome.SessionManager.Inhibitor' };
  const [flags, name, reason] = (
    await Promise.all(['GetFlags', 'GetAppId', 'GetReason'].map((method) => bus.call(inhibitor, method)))
  ).flat();
  return Number(flags) & INHIBITS_IDLE ? [holderOf('gnome', String(name), '', String(reason))] : [];
}
