// What a Scene asks of video memory, worked out from its buffers and passes. docs/performance.md states the model.
import type { Size } from '../base/size.ts';
import { DEPTH_BYTES, layersOf, SAMPLES, sizeOn, storedBytes, TEXEL_BYTES } from './buffer-size.ts';
import { keepsTarget, targetsOf, type Input, type Pass, type SceneBuffer } from './scene.ts';

export interface Footprint {
  /** Its buffers, with their second copies, mipmaps, samples and depth. */
  readonly memoryBytes: number;
  /** Read from and written to its buffers and the screen in a frame. */
  readonly trafficBytes: number;
}

export interface MeasuredPass {
  readonly pass: Pick<
    Pass,
    'target' | 'extraTargets' | 'depth' | 'instances' | 'blend' | 'clear' | 'repeat' | 'once'
  >;
  /** The inputs that its program reads. */
  readonly reads: readonly Input[];
  /** The pixels that one draw shades, as a multiple of its target's. With none, it covers the target once. */
  readonly coverage?: number | undefined;
}

/** A buffer or the screen, at one size of screen. */
interface Storage {
  readonly texels: number;
  readonly bytes: number;
  readonly samples: number;
  /** Of the levels below the first. */
  readonly mipmapBytes: number;
}

const SCREEN_PIXEL_BYTES = 4;
/** The most of one buffer that a pixel is taken to read, so that a tiny pass is not charged for all of a large one. */
const TEXELS_READ_A_PIXEL = 64;

export function footprintOf(
  buffers: readonly SceneBuffer[],
  passes: readonly MeasuredPass[],
  screen: Size,
): Footprint {
  const pixels = screen.width * screen.height;
  const onScreen: Storage = {
    texels: pixels,
    bytes: pixels * SCREEN_PIXEL_BYTES,
    samples: 1,
    mipmapBytes: 0,
  };
  const storage = new Map(buffers.map((buffer) => [buffer.name, storageOf(buffer, passes, screen)]));

  let memoryBytes = 0;
  for (const buffer of buffers) {
    const { texels, bytes, mipmapBytes } = storage.get(buffer.name) ?? onScreen;
    const isDoubled = !buffer.isMultisampled && passes.some((each) => readsTarget(each, buffer.name));
    memoryBytes +=
      texels *
        storedBytes(
          buffer,
          passes.map(({ pass }) => pass),
        ) +
      mipmapBytes;
    if (isDoubled) memoryBytes += bytes + mipmapBytes;
  }

  let trafficBytes = 0;
  for (const each of passes.filter(({ pass }) => !pass.once)) {
    const { target = '', extraTargets = [], depth, repeat } = each.pass;
    const { texels, samples } = storage.get(target) ?? onScreen;
    const { coverage = 1 } = each;
    for (const name of [target, ...extraTargets])
      trafficBytes += writesTo(name, storage.get(name) ?? onScreen, each);
    for (const [name, source] of storage) {
      const share = Math.min(1, coverage, (TEXELS_READ_A_PIXEL * coverage * texels) / source.texels);
      if (readsOf(name, each).length > 0) trafficBytes += repeat * share * source.bytes;
    }
    const depthUses = depth ? repeat * coverage * (depth.writes ? 2 : 1) + Number(depth.clears) : 0;
    trafficBytes += depthUses * samples * texels * DEPTH_BYTES;
  }
  return { memoryBytes, trafficBytes: Math.round(trafficBytes) };
}

/** All that a pass moves in one of its targets. */
function writesTo(name: string, { bytes, samples, mipmapBytes }: Storage, each: MeasuredPass): number {
  const { blend, clear, repeat } = each.pass;
  const { coverage = 1 } = each;
  let draw = coverage * samples * bytes * (blend === 'replace' ? 1 : 2);
  // The samples are averaged into the texture. Without them, a target that is kept is first copied to its second texture.
  if (samples > 1) draw += (samples + 1) * bytes;
  else if (keepsTarget(each.pass) && readsTarget(each, name)) draw += 2 * bytes;
  if (mipmapBytes > 0) draw += bytes + 2 * mipmapBytes;
  return repeat * draw + (clear ? samples * bytes : 0);
}

function storageOf(buffer: SceneBuffer, passes: readonly MeasuredPass[], screen: Size): Storage {
  const size = sizeOn(screen, buffer.size);
  const layers = layersOf(buffer);
  const texelBytes = TEXEL_BYTES[buffer.format];
  const hasMipmaps = passes.some((each) =>
    readsOf(buffer.name, each).some(({ filter }) => filter === 'mipmap'),
  );
  const texels = layers * size.width * size.height;
  return {
    texels,
    bytes: texels * texelBytes,
    samples: buffer.isMultisampled ? SAMPLES : 1,
    mipmapBytes: hasMipmaps ? mipmapTexels(size, layers, buffer.shape) * texelBytes : 0,
  };
}

function mipmapTexels({ width, height }: Size, layers: number, shape: SceneBuffer['shape']): number {
  const half = (side: number): number => Math.max(1, side >> 1);
  const [next, nextLayers] = [
    { width: half(width), height: half(height) },
    shape === '3d' ? half(layers) : layers,
  ];
  if (width === 1 && height === 1 && nextLayers === layers) return 0;
  return next.width * next.height * nextLayers + mipmapTexels(next, nextLayers, shape);
}

function readsOf(name: string, { reads }: MeasuredPass): Input[] {
  return reads.filter(({ source }) => source.kind === 'buffer' && source.name === name);
}

function readsTarget(each: MeasuredPass, name: string): boolean {
  return targetsOf(each.pass).includes(name) && readsOf(name, each).length > 0;
}
