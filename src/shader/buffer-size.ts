import type { Size } from '../base/size.ts';
import type { BufferSize, Format } from './scene.ts';

export const TEXEL_BYTES: Readonly<Record<Format, number>> = {
  r8: 1,
  rgba8: 4,
  r16f: 2,
  rg16f: 4,
  r11g11b10f: 4,
  rgba16f: 8,
  r32f: 4,
  rgba32f: 16,
};

/** A buffer's texels on a screen, before any limit of the GPU's. */
export function sizeOn(screen: Size, size: BufferSize): Size {
  if ('width' in size) return size;
  const short = Math.min(screen.width, screen.height);
  const scale =
    'scale' in size ? Math.min(size.scale, (size.maxShort ?? Infinity) / short) : size.short / short;
  return {
    width: Math.max(1, Math.round(screen.width * scale)),
    height: Math.max(1, Math.round(screen.height * scale)),
  };
}
