import { constants } from 'node:buffer';
import { Failure } from '../base/problem.ts';
import type { Size } from '../base/size.ts';
import { isVideo, LONGEST_SIDE, type Format } from './formats.ts';

/** All frames are held at once, and the encoder needs as much again for its own copy and its result. */
const COPIES_OF_ALL = 2;
/** The frame being drawn is also on the GPU, in the shader's buffers, and being read back and flipped. */
const COPIES_OF_ONE = 8;
/** libvips takes the frames as one tall picture. */
const MOST_ROWS = 10_000_000;

const gigabytes = (bytes: number): string => `${(bytes / 1e9).toFixed(1)} GB`;

/** Throws if the export could not be finished. `available` is bytes of memory. */
export function checkLimits(format: Format, size: Size, length: number, available: number): void {
  // A video is streamed, so its length does not count.
  const frames = isVideo(format) ? 1 : length;
  const { width, height } = size;
  const what = frames > 1 ? `${frames} frames of ${width}x${height}` : `${width}x${height}`;
  const remedy = `lower ${frames > 1 ? '--duration, --fps or ' : ''}--resolution`;
  if (Math.max(width, height) > LONGEST_SIDE[format]) {
    throw new Failure(`a .${format} holds ${LONGEST_SIDE[format]} pixels a side, not ${what}; ${remedy}`);
  }
  const frameBytes = 4 * width * height;
  const needed = frameBytes * (COPIES_OF_ALL * frames + COPIES_OF_ONE);
  if (needed > available) {
    throw new Failure(
      `${what} would need ${gigabytes(needed)} of memory, and ${gigabytes(available)} is free; ${remedy}`,
    );
  }
  if (frameBytes * frames > constants.MAX_LENGTH || height * frames > MOST_ROWS) {
    throw new Failure(`${what} is more than the encoder can hold in memory; ${remedy}`);
  }
}
