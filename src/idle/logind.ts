import { nameOfProcess } from '../base/process-name.ts';
import type { Bus, BusObject } from '../desktop/bus.ts';
import { holderOf, type HolderListener } from './holder.ts';

const MANAGER: BusObject = {
  service: 'org.freedesktop.login1',
  path: '/org/freedesktop/login1',
  interface: 'org.freedesktop.login1.Manager',
};
const PROPERTIES: BusObject = { ...MANAGER, interface: 'org.freedesktop.DBus.Properties' };

/** `what` is a list with colons, such as `sleep:idle`. */
type Inhibitor = [what: string, who: string, why: string, mode: string, uid: number, pid: number];

export interface LogindListener {
  readonly onHolders: HolderListener;
  /** True just before the machine sleeps, and false once it has woken. */
  readonly onSleep: (isGoingToSleep: boolean) => void;
}

/** Follows logind's idle inhibitors, as `systemd-inhibit` takes them, and the machine's sleep. */
export async function watchLogind(bus: Bus, { onHolders, onSleep }: LogindListener): Promise<void> {
  const refresh = async (): Promise<void> => {
    // With no logind, nothing is held through it.
    const [inhibitors] = (await bus.call(MANAGER, 'ListInhibitors').catch(() => [[]])) as [Inhibitor[]];
    onHolders(
      inhibitors
        .filter(([what, , , mode]) => what.split(':').includes('idle') && mode.startsWith('block'))
        .map(([, who, why, , , pid]) => holderOf('logind', who, nameOfProcess(pid), why)),
    );
  };
  void bus.closed.then(() => onHolders([]));
  await bus.onSignal(PROPERTIES, 'PropertiesChanged', () => void refresh(), MANAGER.interface);
  await bus.onOwnerChanged(MANAGER.service, () => void refresh());
  await bus.onSignal(MANAGER, 'PrepareForSleep', ([isGoingToSleep]) => onSleep(isGoingToSleep === true));
  await refresh();
}
