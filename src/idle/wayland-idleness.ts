import type { Environment } from '../base/paths.ts';
import { messageOf } from '../base/problem.ts';
import type { IdleNotifier } from '../native/activity-types.ts';
import { activityAddon } from '../native/addon.ts';
import { compositorGone, connectToWayland } from '../native/connect.ts';
import type { Idleness, IdlenessListener } from './idleness.ts';

/** Idleness as the compositor counts it, through ext-idle-notify. */
export class WaylandIdleness implements Idleness {
  private readonly notifier: IdleNotifier;

  constructor(env: Environment) {
    const { IdleNotifier } = activityAddon();
    this.notifier = connectToWayland(env, () => new IdleNotifier());
  }

  /** If not, no count is ever complete. */
  get isOffered(): boolean {
    return this.notifier.isOffered();
  }

  startCount(seconds: number): void {
    this.notifier.count(Math.round(1000 * seconds));
  }

  stopCount(): void {
    this.notifier.count(undefined);
  }

  async run({ onIdled }: IdlenessListener): Promise<never> {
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
