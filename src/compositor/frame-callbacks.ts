import { watchForStalls } from '../base/watch-for-stalls.ts';
import type { Covers } from './compositor.ts';

const CHECK_MS = 2000;

/**
 * A picture that stands still sends no frames, and so would never learn from a missing frame callback that it is out of
 * sight. This asks for a callback every few seconds, with no new buffer.
 */
export function keepAskingForCallbacks(covers: Covers): void {
  watchForStalls({
    intervalMs: CHECK_MS,
    subjects: () => covers.all,
    progressOf: ({ canvas, output }) =>
      canvas.state === 'visible' && !covers.isHidden(output.name) ? canvas.feedback.callbacks : undefined,
    onStalled: (cover) =>
      cover.betweenFrames((surface) => {
        surface.requestFeedback();
        surface.commit();
      }),
  });
}
