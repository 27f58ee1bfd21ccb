import type { Size } from '../base/size.ts';
import type { Pixels } from '../shader/scene.ts';

/** The largest size of the same shape that has no side over `limit`. */
export function withinLimit(size: Size, limit: number): Size {
  const longest = Math.max(size.width, size.height);
  if (longest <= limit) return size;
  const shrunk = (side: number): number => Math.max(1, Math.round((side * limit) / longest));
  return { width: shrunk(size.width), height: shrunk(size.height) };
}

/** A flat picture that is too large keeps the nearest pixels. */
export function pixelsWithinLimit(pixels: Pixels, limit: number): Pixels {
  const { width, height } = withinLimit(pixels, limit);
  if (pixels.shape !== '2d' || (width === pixels.width && height === pixels.height)) return pixels;
  const bytes = pixels.format === 'r8' ? 1 : 4;
  const data = new Uint8Array(bytes * width * height);
  for (let y = 0, to = 0; y < height; y++) {
    const row = Math.floor(((y + 0.5) * pixels.height) / height) * pixels.width;
    for (let x = 0; x < width; x++) {
      const from = bytes * (row + Math.floor(((x + 0.5) * pixels.width) / width));
      for (let byte = 0; byte < bytes; byte++) data[to++] = pixels.data[from + byte] ?? 0;
    }
  }
  return { ...pixels, width, height, data };
}
