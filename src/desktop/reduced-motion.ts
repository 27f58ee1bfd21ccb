// Whether the user has asked their desktop for less motion, through xdg-desktop-portal's settings.
import type { Environment } from '../base/paths.ts';
import { Bus, type BusObject, type Variant } from './bus.ts';

const SETTINGS: BusObject = {
  service: 'org.freedesktop.portal.Desktop',
  path: '/org/freedesktop/portal/desktop',
  interface: 'org.freedesktop.portal.Settings',
};

/** Each setting, with the value that asks for less motion. Any one is enough, since a desktop may have several. */
const KEYS = [
  { namespace: 'org.freedesktop.appearance', key: 'reduced-motion', reduced: 1 },
  { namespace: 'org.gnome.desktop.interface', key: 'enable-animations', reduced: 0 },
  // Plasma passes on the text of its config file, such as "0" or "0.5".
  { namespace: 'org.kde.kdeglobals.KDE', key: 'AnimationDurationFactor', reduced: 0 },
];

type Namespaces = [namespace: string, values: [key: string, value: Variant<unknown>][]][];

/** Tells the present answer, and then each new one. With no portal it tells nothing, and with no bus it rejects. */
export async function watchReducedMotion(
  env: Environment,
  listener: (isReduced: boolean) => void,
): Promise<void> {
  const bus = await Bus.open('session', env);
  const refresh = (): Promise<void> => readReducedMotion(bus).then(listener, () => undefined);
  await bus.onSignal(SETTINGS, 'SettingChanged', ([namespace, key]) => {
    if (KEYS.some((each) => each.namespace === namespace && each.key === key)) void refresh();
  });
  // At login, a wallpaper may be up before the portal is.
  await bus.onOwnerChanged(SETTINGS.service, (owner) => owner !== '' && void refresh());
  await refresh();
}

async function readReducedMotion(bus: Bus): Promise<boolean> {
  const wanted = KEYS.map(({ namespace }) => namespace);
  const [reply] = await bus.call(SETTINGS, 'ReadAll', 'as', wanted);
  const namespaces = new Map(reply as Namespaces);
  return KEYS.some(({ namespace, key, reduced }) => {
    const value = new Map(namespaces.get(namespace)).get(key)?.[1][0];
    return value !== '' && Number(value) === reduced;
  });
}
