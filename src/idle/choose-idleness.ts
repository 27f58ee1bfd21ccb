import type { Environment } from '../base/paths.ts';
import { Failure } from '../base/problem.ts';
import { Bus, BUS_DAEMON } from '../desktop/bus.ts';
import { IDLE_MONITOR } from '../desktop/gnome-bus.ts';
import type { Idleness } from './idleness.ts';
import { MutterIdleness } from './mutter-idleness.ts';
import { WaylandIdleness } from './wayland-idleness.ts';

/** ext-idle-notify where the compositor has it, and else Mutter's idle monitor. */
export async function chooseIdleness(env: Environment): Promise<Idleness> {
  const wayland = new WaylandIdleness(env);
  return wayland.isOffered ? wayland : new MutterIdleness(await busWithIdleMonitor(env), wayland);
}

/** For a compositor with no ext-idle-notify. It rejects unless the session bus has Mutter's idle monitor. */
export async function busWithIdleMonitor(env: Environment): Promise<Bus> {
  const bus = await Bus.open('session', env).catch(() => undefined);
  const [hasOwner] = (await bus?.call(BUS_DAEMON, 'NameHasOwner', 's', IDLE_MONITOR.service)) ?? [];
  if (bus && hasOwner) return bus;
  bus?.close();
  throw new Failure(
    `this compositor does not tell of idleness (ext_idle_notifier_v1, or ${IDLE_MONITOR.service} on the session bus), ` +
      'so saver idle cannot run on it; use one that does, such as Hyprland, sway, niri, GNOME or Plasma',
  );
}
