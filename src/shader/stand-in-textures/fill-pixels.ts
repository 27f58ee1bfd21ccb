import { setImmediate } from 'node:timers/promises';
import type { Pixels } from '../scene.ts';

/** Sets the channels of `color`, from 0 to 1, for a texel. Rows count from the top of the picture. */
export type PixelFunction = (color: Float64Array, x: number, y: number, layer: number) => void;

const SLICE_MS = 4;

/** Returns a function to await between small steps. It lets the event loop run, as that also handles input. */
export function eventLoopYielder(): () => Promise<void> | undefined {
  let sliceEnd = performance.now() + SLICE_MS;
  return () =>
    performance.now() < sliceEnd
      ? undefined
      : setImmediate().then(() => void (sliceEnd = performance.now() + SLICE_MS));
}

/** Pixels in the order of an image file: the top row first. */
export async function fillPixels(layout: Omit<Pixels, 'data'>, painter: PixelFunction): Promise<Pixels> {
  const { shape, format, width, height, depth } = layout;
  const channels = format === 'r8' ? 1 : 4;
  const layers = shape === 'cube' ? 6 : depth;
  const bytes = new Uint8ClampedArray(width * height * layers * channels);
  const color = Float64Array.of(0, 0, 0, 1);
  const paintRow = (row: number): void => {
    const [y, layer] = [row % height, Math.floor(row / height)];
    for (let x = 0, at = row * width * channels; x < width; x++) {
      painter(color, x, y, layer);
      for (let channel = 0; channel < channels; channel++) bytes[at++] = 255 * (color[channel] ?? 0);
    }
  };
  const pause = eventLoopYielder();
  for (let row = 0; row < height * layers; row++) {
    paintRow(row);
    await pause();
  }
  return { ...layout, data: new Uint8Array(bytes.buffer) };
}

export function flat(
  width: number,
  height: number,
  format: Pixels['format'] = 'rgba8',
): Omit<Pixels, 'data'> {
  return { shape: '2d', format, width, height, depth: 1 };
}

/** A colour as `0xRRGGBB`, blended into `color`. */
export function tint(color: Float64Array, rgb: number, share = 1): void {
  for (let channel = 0; channel < 3; channel++) {
    const old = color[channel] ?? 0;
    color[channel] = old + (((rgb >> (16 - 8 * channel)) & 255) / 255 - old) * share;
  }
}

/** Eases from 0 at `from` to 1 at `to`. */
export function ease(from: number, to: number, value: number): number {
  const t = Math.min(1, Math.max(0, (value - from) / (to - from)));
  return t * t * (3 - 2 * t);
}
