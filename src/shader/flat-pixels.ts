import type { Size } from '../base/size.ts';
import type { Pixels } from './scene.ts';

export function flatPixels(format: Pixels['format'], { width, height }: Size, data: Uint8Array): Pixels {
  return { shape: '2d', format, width, height, depth: 1, data };
}
