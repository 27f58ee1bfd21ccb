import type { Environment } from '../base/paths.ts';
import type { Failure } from '../base/problem.ts';
import { addon } from '../native/addon.ts';
import { compositorGone, connectToWayland } from '../native/connect.ts';
import type { OutputInfo, Wayland, WaylandEvent } from '../native/wayland-types.ts';

export type LockState =
  /** As far as saver is told, which on some compositors is never. */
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

  get outputNames(): string[] {
    return Array.from(this.outputs.values(), ({ name }) => name);
  }

  /** For news of the lock that does not come as a Wayland event. Listeners are told as if it had. */
  setLocked(isLocked: boolean): void {
    const lock = isLocked ? 'locked' : 'unlocked';
    if (this.lock !== lock && this.lock !== 'in-locker') this.receive({ type: lock });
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
