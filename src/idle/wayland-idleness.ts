import type { Environment } from '../base/paths.ts';
import { Failure, messageOf } from '../base/problem.ts';
import type { IdleNotifier } from '../native/activity-types.ts';
import { activityAddon } from '../native/addon.ts';
import { compositorGone, connectToWayland } from '../native/connect.ts';

/** Idleness as the compositor counts it, through ext-idle-notify. It does not count while a window inhibits that. */
export class WaylandIdleness {
  private readonly notifier: IdleNotifier;

  constructor(env: Environment) {
    const { IdleNotifier } = activityAddon();
    this.notifier = connectToWayland(env, () => new IdleNotifier());
    if (!this.notifier.isOffered())
      throw new Failure(
        'this compositor does not tell of idleness (ext_idle_notifier_v1); use one that does, such as Hyprland, sway or niri',
      );
  }

  /** Counts this many seconds from now, in place of any earlier count. */
  startCount(seconds: number): void {
    this.notifier.count(Math.round(1000 * seconds));
  }

  stopCount(): void {
    this.notifier.count(undefined);
  }

  /** Calls `onIdled` when a count is complete. It never resolves, and rejects when the compositor goes away. */
  async run(onIdled: () => void): Promise<never> {
    const { ReadableWatch } = activityAddon();
    for (;;) {
      await new Promise<void>((resolve) => new ReadableWatch(this.notifier.descriptor(), resolve));
      if (this.dispatch()) onIdled();
    }
  }

  private dispatch(): boolean {
    try {
      return this.notifier.dispatch();
    } catch (error) {
      throw compositorGone(messageOf(error));
    }
  }
}
