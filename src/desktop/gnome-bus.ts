// The parts of GNOME Shell on the session bus that both the screensaver and the idle daemon use.
import type { Bus, BusObject } from './bus.ts';

export const IDLE_MONITOR: BusObject = {
  service: 'org.gnome.Mutter.IdleMonitor',
  path: '/org/gnome/Mutter/IdleMonitor/Core',
  interface: 'org.gnome.Mutter.IdleMonitor',
};

/** The shell's own. The name org.gnome.ScreenSaver belongs to another process, which repeats what this says. */
const SHIELD: BusObject = {
  service: 'org.gnome.Shell.ScreenShield',
  path: '/org/gnome/ScreenSaver',
  interface: 'org.gnome.ScreenSaver',
};

/** It resolves once it has told the present state. GNOME's blank screen counts as locked, since it hides every window. */
export async function watchGnomeLock(bus: Bus, listener: (isLocked: boolean) => void): Promise<void> {
  const tell = ([isActive]: readonly unknown[]): void => listener(isActive === true);
  await bus.onSignal(SHIELD, 'ActiveChanged', tell);
  // A shell that GDM did not start has no lock.
  await bus.call(SHIELD, 'GetActive').then(tell, () => undefined);
}
