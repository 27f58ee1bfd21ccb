/*
 * sway does not announce a lock. It takes the keyboard away, and stops all frame callbacks. And under the lock, sway 1.10
 * gives the keyboard back to any layer that asks for it whenever it arranges the layers, so the locker would lose keys.
 */
import type { Log } from '../base/log.ts';
import { watchForStalls } from '../base/watch-for-stalls.ts';
import type { Display } from '../display/display.ts';
import { isAnyOutputOn } from '../display/sway-ipc.ts';
import type { Overlay } from './overlay.ts';

const CHECK_MS = 500;

export interface SwayLockOptions {
  readonly display: Display;
  readonly overlays: () => readonly Overlay[];
  readonly wantsKeyboard: boolean;
  readonly log: Log;
  readonly onLocked: () => void;
}

/** Lets an overlay hold the keyboard only while it is known to be in sight, and tells when the session is locked. */
export class SwayLock {
  /** How many frame callbacks an overlay must have had before it takes the keyboard. With no entry, that is one. */
  private readonly callbacksNeeded = new WeakMap<Overlay, number>();
  /** Set while saver does not have the keyboard. */
  private stopWatching: (() => void) | undefined;

  constructor(private readonly options: SwayLockOptions) {
    this.watch();
    let settling: NodeJS.Immediate | undefined;
    options.display.listen(({ type }) => {
      if (type !== 'keyboard-enter' && type !== 'keyboard-leave') return;
      clearImmediate(settling);
      this.stopWatching?.();
      // Not at once, since the keyboard may only be moving to another overlay.
      if (type === 'keyboard-leave') settling = setImmediate(() => this.keyboardLost());
    });
  }

  /** Call it for each frame callback, while no frame is queued. */
  shown(overlay: Overlay): void {
    const { surface, feedback } = overlay.canvas;
    const needed = this.callbacksNeeded.get(overlay) ?? 1;
    if (needed === Infinity || !this.options.wantsKeyboard) return;
    if (feedback.callbacks < needed) return overlay.refresh();
    this.callbacksNeeded.set(overlay, Infinity);
    surface.setKeyboard(true);
    surface.commit();
  }

  private keyboardLost(): void {
    this.watch();
    for (const overlay of this.options.overlays()) {
      overlay.betweenFrames((surface) => {
        surface.setKeyboard(false);
        surface.commit();
        // A callback that is on its way may be from before the lock.
        const { callback, callbacks } = overlay.canvas.feedback;
        this.callbacksNeeded.set(overlay, callbacks + (callback === 'none' ? 1 : 2));
      });
      // A picture that stands still has asked for no callback.
      overlay.refresh();
    }
  }

  /** Monitors that are off stop the callbacks too, so it asks sway about those. */
  private watch(): void {
    const { display, overlays, log, onLocked } = this.options;
    const isOutOfSight = (): boolean =>
      overlays().length > 0 && overlays().every(({ canvas }) => canvas.isWaiting);
    let wasOn = false;
    const check = async (checks: number): Promise<void> => {
      const isOn = await isAnyOutputOn(display.env).catch(() => false);
      // A monitor that has just come on has not sent its callback yet, so it must have been on at the last check too.
      if (isOn && wasOn && checks > 1 && isOutOfSight()) onLocked();
      if (!isOn && checks === 2) log.debug('out of sight, with the monitors off');
      wasOn = isOn;
    };
    this.stopWatching = watchForStalls({
      intervalMs: CHECK_MS,
      subjects: () => [this],
      progressOf: () =>
        isOutOfSight()
          ? overlays().reduce((sum, { canvas }) => sum + canvas.feedback.callbacks, 0)
          : undefined,
      onStalled: (_, checks) => void check(checks),
    });
  }
}
