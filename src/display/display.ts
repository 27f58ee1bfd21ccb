import type { Environment } from '../base/paths.ts';
import { Failure } from '../base/problem.ts';
import { addon } from '../native/addon.ts';
import { compositorGone, connectToWayland } from '../native/connect.ts';
import type { OutputInfo, Wayland, WaylandEvent } from '../native/wayland-types.ts';

export type LockState =
  /** As far as saver is told. Only Hyprland and a locker tell. */
  | 'unlocked'
  | 'locked'
  /** The other end of the connection is a locker that shows saver as its background, as swaylock-plugin does. */
  | 'in-locker';

type Listener = (event: WaylandEvent) => void;

/** The compositor: its outputs as they are now, and its events. */
export class Display {
  readonly wayland: Wayland;
  readonly outputs = new Map<number, OutputInfo>();
  lock: LockState;
  /** Rejects when the compositor goes away, and never resolves. */
  readonly lost: Promise<never>;
  private readonly globals: readonly string[];
  private readonly listeners = new Set<Listener>();
  private lose: (failure: Failure) => void = () => undefined;

  constructor(readonly env: Environment) {
    const { Wayland } = addon();
    // Connecting removes the variable.
    const isInherited = Boolean(env.WAYLAND_SOCKET);
    this.wayland = connectToWayland(env, () => new Wayland((event) => this.receive(event)));
    this.globals = this.wayland.offered();
    const isLocker = isInherited && !this.offers('wl_seat') && !this.offers('xdg_wm_base');
    this.lock = isLocker ? 'in-locker' : 'unlocked';
    this.lost = new Promise((_, reject) => (this.lose = reject));
    this.lost.catch(() => undefined);
  }

  offers(global: string): boolean {
    return this.globals.includes(global);
  }

  get isHyprland(): boolean {
    return this.offers('hyprland_lock_notifier_v1');
  }

  requireLayerShell(): this {
    if (this.offers('zwlr_layer_shell_v1')) return this;
    throw new Failure(
      'this compositor has no layer-shell (zwlr_layer_shell_v1), as on GNOME; use one that has, such as Hyprland, sway or niri',
    );
  }

  /** Gives the function that stops listening. */
  listen(listener: Listener): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  private receive(event: WaylandEvent): void {
    if (event.type === 'output') this.outputs.set(event.output, event);
    if (event.type === 'output-removed') this.outputs.delete(event.output);
    if (event.type === 'locked' || event.type === 'unlocked') this.lock = event.type;
    for (const listener of this.listeners) listener(event);
    if (event.type === 'disconnected') this.lose(compositorGone(event.reason));
  }
}
