import { readSync, writeFileSync } from 'node:fs';
import { eased, mix } from '../base/math.ts';
import { writing } from '../base/write-file.ts';
import type { Plan } from './plan.ts';
import { ScratchFile } from './scratch-file.ts';

/** Close enough to sRGB's curve for a crossfade. */
const GAMMA = 2.2;

/**
 * Takes `overlap + frames` RGBA frames, and gives `frames` whose last leads into their first: the first `overlap` are
 * held back, and the end fades into them. They wait on the disk beside `file`, since a second of 4K is a gigabyte.
 * Drawing them again would not do, since a slideshow would pick other photos.
 */
export async function* closeLoop(
  drawn: AsyncIterable<Buffer>,
  { frames, overlap }: Pick<Plan, 'frames' | 'overlap'>,
  file: string,
): AsyncGenerator<Buffer> {
  const held = new ScratchFile(file);
  let early: Buffer | undefined;
  let index = 0;
  try {
    for await (const frame of drawn) {
      if (index >= frames) {
        const step = index - frames;
        early ??= Buffer.alloc(frame.length);
        readSync(held.descriptor, early, 0, frame.length, step * frame.length);
        crossfade(frame, early, eased(step + 1, overlap + 1));
      }
      if (index++ < overlap) writing(file, () => writeFileSync(held.descriptor, frame));
      else yield frame;
    }
  } finally {
    held.close();
  }
}

/** Changes `from`. It mixes in linear light, so that the picture does not dim halfway. */
function crossfade(from: Buffer, to: Buffer, share: number): void {
  const mixtures = new Uint8ClampedArray(256 * 256).map(
    (_, pair) => mix((pair >> 8) ** GAMMA, (pair & 255) ** GAMMA, share) ** (1 / GAMMA),
  );
  for (let at = 0; at < from.length; at++) from[at] = mixtures[256 * (from[at] ?? 0) + (to[at] ?? 0)] ?? 0;
}
