import type { Log } from '../base/log.ts';
import type { Display } from '../display/display.ts';
import type { Compositor, CompositorFactory } from './compositor.ts';
import { swaySocket } from './sway/ipc.ts';

/** By what the session offers, whatever it calls itself. Only the chosen one's code is loaded. */
export async function chooseCompositor(display: Display, log: Log): Promise<Compositor> {
  return (await factoryFor(display))(display, log);
}

async function factoryFor(display: Display): Promise<CompositorFactory> {
  if (!display.offers('zwlr_layer_shell_v1')) return (await import('./gnome/gnome.ts')).gnome;
  if (display.offers('hyprland_lock_notifier_v1')) return (await import('./hyprland/hyprland.ts')).hyprland;
  if (display.offers('org_kde_plasma_shell')) return (await import('./plasma.ts')).plasma;
  const socket = await swaySocket(display.env);
  if (socket !== undefined) return (await import('./sway/sway.ts')).sway(socket);
  return (await import('./layer-shell.ts')).layerShell;
}
