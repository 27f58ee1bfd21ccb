// Plasma hands every D-Bus inhibitor to PowerDevil, and KWin's count of idleness knows nothing of them.
import type { Bus, BusObject } from '../desktop/bus.ts';
import { holderOf, type Holder, type HolderListener } from './holder.ts';

const AGENT: BusObject = {
  service: 'org.kde.Solid.PowerManagement.PolicyAgent',
  path: '/org/kde/Solid/PowerManagement/PolicyAgent',
  interface: 'org.kde.Solid.PowerManagement.PolicyAgent',
};
const PROPERTIES: BusObject = { ...AGENT, interface: 'org.freedesktop.DBus.Properties' };
/** The policy that keeps the screen on. A music player holds another, which only prevents sleep. */
const CHANGE_SCREEN_SETTINGS = 4;

/** `what` is a list with colons, such as `sleep:idle`. */
type Inhibition = [what: string, who: string, why: string];

/** Follows the inhibitors that keep the screen on. PowerDevil tells of each only once it has lasted 5 seconds. */
export async function watchPowerDevil(bus: Bus, onHolders: HolderListener): Promise<void> {
  let latest = 0;
  const refresh = async (): Promise<void> => {
    const version = ++latest;
    // With no PowerDevil, nothing is held through it.
    const holders = await readHolders(bus)
      .catch(() => readOlderHolders(bus))
      .catch(() => []);
    if (version === latest) onHolders(holders);
  };
  void bus.closed.then(refresh);
  await bus.onSignal(PROPERTIES, 'PropertiesChanged', () => void refresh());
  await bus.onSignal(AGENT, 'InhibitionsChanged', () => void refresh());
  await bus.onOwnerChanged(AGENT.service, () => void refresh());
  await refresh();
}

async function readHolders(bus: Bus): Promise<Holder[]> {
  const inhibitions = await bus.property<Inhibition[]>(AGENT, 'ActiveInhibitions');
  return inhibitions
    .filter(([what]) => what.split(':').includes('idle'))
    .map(([, who, why]) => holderOf('plasma', who, '', why));
}

/** Before Plasma 6.5, the list does not say what each one prevents. So while any keeps the screen on, all count. */
async function readOlderHolders(bus: Bus): Promise<Holder[]> {
  const [keepsScreenOn] = await bus.call(AGENT, 'HasInhibition', 'u', CHANGE_SCREEN_SETTINGS);
  if (!keepsScreenOn) return [];
  const [inhibitions] = (await bus.call(AGENT, 'ListInhibitions')) as [[who: string, why: string][]];
  return inhibitions.map(([who, why]) => holderOf('plasma', who, '', why));
}
