/*
 * sway does not announce a lock. It takes the keyboard away, and stops all frame callbacks. And under the lock, sway 1.10
 * gives the keyboard back to any layer that asks for it whenever it arranges the layers, so the locker would lose keys.
 */
import type { Log } from '../../base/log.ts';
import { watchForStalls } from '../../base/watch-for-stalls.ts';
import type { Display } from '../../display/display.ts';
import type { Cover, Covers } from '../compositor.ts';
import { watchPower } from './ipc.ts';

const CHECK_MS = 500;

export interface SwayLockOptions {
  readonly display: Display;
  /** The path of sway's own. */
  readonly socket: string;
  readonly covers: Covers;
  readonly wantsKeyboard: boolean;
  readonly log: Log;
}

/** Lets a layer hold the keyboard only while it is known to be in sight, and tells when the session is locked. */
export class SwayLock {
  /** How many frame callbacks a layer must have had before it asks for the keyboard. A new layer needs one. */
  private readonly callbacksNeeded = new WeakMap<Cover, number | 'has asked'>();
  private hasKeyboard = false;
  /** Set while saver is out of sight and does not have the keyboard. */
  private stopWatching: (() => void) | undefined;

  constructor(private readonly options: SwayLockOptions) {
    let settling: NodeJS.Immediate | undefined;
    options.display.listen(({ type }) => {
      if (type !== 'keyboard-enter' && type !== 'keyboard-leave') return;
      clearImmediate(settling);
      this.hasKeyboard = type === 'keyboard-enter';
      this.update();
      // Not at once, since the keyboard may only be moving to another layer.
      if (!this.hasKeyboard) settling = setImmediate(() => this.keyboardLost());
    });
  }

  /** Call it when the layers' states may have changed. */
  update(): void {
    const covers = this.options.covers.all;
    if (!this.hasKeyboard && covers.length > 0 && covers.every(({ canvas }) => canvas.isWaiting)) {
      this.stopWatching ??= this.watch();
    } else {
      this.stopWatching?.();
      this.stopWatching = undefined;
    }
  }

  /** Call it for each frame callback, while no frame is queued. */
  shown(cover: Cover): void {
    const { surface, feedback } = cover.canvas;
    const needed = this.callbacksNeeded.get(cover) ?? 1;
    if (needed === 'has asked' || !this.options.wantsKeyboard) return;
    if (feedback.callbacks < needed) return cover.refresh();
    this.callbacksNeeded.set(cover, 'has asked');
    surface.setKeyboard(true);
    surface.commit();
  }

  private keyboardLost(): void {
    for (const cover of this.options.covers.all) {
      cover.betweenFrames((surface) => {
        surface.setKeyboard(false);
        surface.commit();
        // A callback that is on its way may be from before the lock.
        const { callback, callbacks } = cover.canvas.feedback;
        this.callbacksNeeded.set(cover, callbacks + (callback === 'none' ? 1 : 2));
      });
      // A picture that stands still has asked for no callback.
      cover.refresh();
    }
  }

  /** Monitors that are off stop the callbacks too, so only time with one on counts. Gives the function that stops it. */
  private watch(): () => void {
    const { display, socket, covers, log } = this.options;
    let stopCounting: (() => void) | undefined;
    let stopAsking: (() => void) | undefined;
    const onPower = (isAnyOn: boolean): void => {
      stopCounting?.();
      if (!isAnyOn) return log.debug('out of sight, with the monitors off');
      stopCounting = watchForStalls({
        intervalMs: CHECK_MS,
        subjects: () => [this],
        progressOf: () => covers.all.reduce((sum, { canvas }) => sum + canvas.feedback.callbacks, 0),
        onStalled: () => display.setLocked(true),
      });
    };
    // Every start waits a moment for its first callback, and need not ask sway about that.
    const timer = setTimeout(() => (stopAsking = watchPower(socket, onPower)), CHECK_MS);
    return () => {
      clearTimeout(timer);
      stopAsking?.();
      stopCounting?.();
    };
  }
}
