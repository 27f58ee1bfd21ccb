import type { Size } from '../base/size.ts';
import type { BufferSize, Format, Pass, SceneBuffer } from './scene.ts';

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

/** Of a multisampled buffer. */
export const SAMPLES = 4;
export const DEPTH_BYTES = 4;

type DepthUse = Pick<Pass, 'target' | 'depth'>;

/** How many times a pass draws it: once for each face of a cube or layer of a volume. */
export const layersOf = ({ shape, layers = 1 }: SceneBuffer): number => (shape === 'cube' ? 6 : layers);

export const hasDepth = ({ name }: SceneBuffer, passes: readonly DepthUse[]): boolean =>
  passes.some(({ target, depth }) => target === name && depth);

/** For one texel, with its samples and its depth. */
export function storedBytes(buffer: SceneBuffer, passes: readonly DepthUse[]): number {
  const colour = TEXEL_BYTES[buffer.format];
  const drawn = colour + (hasDepth(buffer, passes) ? DEPTH_BYTES : 0);
  return buffer.isMultisampled ? SAMPLES * drawn + colour : drawn;
}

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
