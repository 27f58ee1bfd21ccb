import { messageOf } from '../base/problem.ts';
import type { Bus } from '../desktop/bus.ts';
import { IDLE_MONITOR, watchGnomeLock } from '../desktop/gnome-bus.ts';
import { compositorGone } from '../native/connect.ts';
import { watchGnomeInhibitors } from './gnome-holders.ts';
import { LOCK } from './holder.ts';
import type { Idleness, IdlenessListener } from './idleness.ts';

type Count =
  | { readonly phase: 'stopped' }
  /** The timeout has not yet passed since the count began. */
  | { readonly phase: 'waiting'; readonly timer: NodeJS.Timeout }
  /** Mutter's watch is to tell when the timeout has also passed since the last input. It has no id if Mutter refused it. */
  | { readonly phase: 'watching'; readonly id: Promise<unknown> };

/**
 * Idleness as GNOME counts it. A watch of Mutter's counts from the last input, however long ago that was, so it is added
 * only once the timeout has passed here too. Mutter holds a watch back during Wayland's and D-Bus's inhibitors, and
 * counts it from their end.
 */
export class MutterIdleness implements Idleness {
  private count: Count = { phase: 'stopped' };
  private fail: (reason: string) => void = () => undefined;

  constructor(
    private readonly bus: Bus,
    /** The Wayland connection, which is kept only to notice its end. */
    private readonly wayland: Pick<Idleness, 'run'>,
  ) {}

  startCount(seconds: number): void {
    this.stopCount();
    const milliseconds = Math.round(1000 * seconds);
    this.count = { phase: 'waiting', timer: setTimeout(() => this.addWatch(milliseconds), milliseconds) };
  }

  stopCount(): void {
    const { count } = this;
    this.count = { phase: 'stopped' };
    if (count.phase === 'waiting') clearTimeout(count.timer);
    if (count.phase === 'watching')
      // A watch that cannot be removed does no harm, since only the present one's signals count.
      count.id.then((id) => this.bus.call(IDLE_MONITOR, 'RemoveWatch', 'u', id)).catch(() => undefined);
  }

  run(listener: IdlenessListener): Promise<never> {
    const { bus } = this;
    const { onIdled, onHolders } = listener;
    return new Promise((_, reject) => {
      this.fail = (reason) => reject(compositorGone(reason));
      void bus.closed.then(() => this.fail('the session bus has gone'));
      this.wayland.run(listener).catch(reject);
      Promise.all([
        bus.onOwnerChanged(IDLE_MONITOR.service, () => this.fail(`${IDLE_MONITOR.service} has gone`)),
        bus.onSignal(IDLE_MONITOR, 'WatchFired', ([id]) => void this.watchFired(id, onIdled)),
        watchGnomeInhibitors(bus, (holders) => onHolders('gnome', holders)),
        // Mutter counts on under the lock, where a screensaver would only start and leave.
        watchGnomeLock(bus, (isLocked) => onHolders('lock', isLocked ? [LOCK] : [])),
      ]).catch((error: unknown) => this.fail(messageOf(error)));
    });
  }

  private addWatch(milliseconds: number): void {
    const id = this.bus.call(IDLE_MONITOR, 'AddIdleWatch', 't', milliseconds).then(
      ([added]) => added,
      (error: unknown) => this.fail(`${IDLE_MONITOR.service}: ${messageOf(error)}`),
    );
    this.count = { phase: 'watching', id };
  }

  /** A watch that fires at once is heard of before its id has been taken from the reply. */
  private async watchFired(id: unknown, onIdled: () => void): Promise<void> {
    const { count } = this;
    if (count.phase === 'watching' && (await count.id) === id && count === this.count) onIdled();
  }
}
