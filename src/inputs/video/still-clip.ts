import type { OpenClip } from './playing-clip.ts';

/** How long each still shows. */
const SECONDS = 60;
/** The share of a clip at each end that no still is taken from, since it is often black or a title. */
const MARGIN = 0.1;

/** One frame of a clip, as a clip of its own. `place` is from 0 to 1. It closes `whole`, which only tells the duration. */
export async function stillOf(
  whole: OpenClip,
  place: number,
  openAt: (start: number) => Promise<OpenClip>,
): Promise<OpenClip> {
  const { progress } = whole;
  whole.close();
  const duration = Number.isFinite(progress.duration) ? progress.duration : 0;
  // A file that was cut short may have no frame there.
  const clip = await openAt(duration * (MARGIN + (1 - 2 * MARGIN) * place)).catch(() => openAt(0));
  return {
    path: clip.path,
    start: 0,
    progress: { ...progress, duration: SECONDS, decoded: SECONDS, hasEnded: true },
    reach: () => Promise.resolve(),
    frameAt: () => clip.frameAt(clip.start, 0),
    close: () => clip.close(),
  };
}
