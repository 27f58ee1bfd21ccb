import { monotonic } from '../base/clock.ts';
import type { Canvas } from '../display/canvas.ts';
import type { Cover, Covers } from './compositor.ts';

const INTERVAL_SECONDS = 3;

/**
 * A picture that stands still sends no frames, and so would never learn from a missing frame callback that it is out of
 * sight. This asks for a callback with no new buffer. Call it only while no frame is queued.
 */
export function askForCallback({ canvas }: Cover): void {
  if (canvas.state !== 'visible') return;
  canvas.surface.requestFeedback();
  canvas.surface.commit();
}

/** The function that this gives does that every few seconds, for the covers that stand still. Call it at each refill. */
export function keepAskingForCallbacks(covers: Covers): () => void {
  const counts = new WeakMap<Canvas, number>();
  let checkedAt = monotonic();
  return () => {
    if (monotonic() < checkedAt + INTERVAL_SECONDS) return;
    checkedAt = monotonic();
    for (const cover of covers.all) {
      const { canvas } = cover;
      const { callbacks } = canvas.feedback;
      // One of those since the last check may be the answer to this.
      if (callbacks <= (counts.get(canvas) ?? 0) + 1) askForCallback(cover);
      counts.set(canvas, callbacks);
    }
  };
}
