import { monotonic } from '../base/clock.ts';
import type { Canvas } from '../display/canvas.ts';
import type { Covers } from './compositor.ts';

const INTERVAL_SECONDS = 3;

/**
 * A picture that stands still sends no frames, and so would never learn from a missing frame callback that it is out of
 * sight. The function that this gives asks for a callback every few seconds. Call it at each refill.
 */
export function keepAskingForCallbacks(covers: Covers): () => void {
  const counts = new WeakMap<Canvas, number>();
  let checkedAt = monotonic();
  return () => {
    if (monotonic() < checkedAt + INTERVAL_SECONDS) return;
    checkedAt = monotonic();
    for (const { canvas } of covers.all) {
      const { callbacks } = canvas.feedback;
      // One of those since the last check may be the answer to this.
      if (callbacks <= (counts.get(canvas) ?? 0) + 1) canvas.askForCallback();
      counts.set(canvas, callbacks);
    }
  };
}
