// What a Scene asks of video memory, worked out from its buffers and passes. docs/performance.md states the model.
import type { Size } from '../base/size.ts';
import { sizeOn, TEXEL_BYTES } from './buffer-size.ts';
import type { Input, Pass, SceneBuffer } from './scene.ts';

export interface Footprint {
  /** Its buffers, with their second copies and mipmaps. */
  readonly memoryBytes: number;
  /** Read from and written to its buffers and the screen in a frame. */
  readonly trafficBytes: number;
}

export interface MeasuredPass {
  readonly pass: Pick<Pass, 'target' | 'instances' | 'blend' | 'clear' | 'repeat' | 'once'>;
  /** The inputs that its program reads. */
  readonly reads: readonly Input[];
  /** The pixels that one draw shades, as a multiple of its target's. With none, it covers the target once. */
  readonly coverage?: number | undefined;
}

/** A buffer or the screen, at one size of screen. */
interface Storage {
  readonly texels: number;
  readonly bytes: number;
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
  const onScreen: Storage = { texels: pixels, bytes: pixels * SCREEN_PIXEL_BYTES, mipmapBytes: 0 };
  const storage = new Map(buffers.map((buffer) => [buffer.name, storageOf(buffer, passes, screen)]));

  let memoryBytes = 0;
  for (const [name, { bytes, mipmapBytes }] of storage) {
    const isDoubled = passes.some((each) => each.pass.target === name && readsTarget(each));
    memoryBytes += (isDoubled ? 2 : 1) * (bytes + mipmapBytes);
  }

  let trafficBytes = 0;
  for (const each of passes.filter(({ pass }) => !pass.once)) {
    const target = storage.get(each.pass.target ?? '') ?? onScreen;
    const sources = [...storage].flatMap(([name, source]) => (readsOf(name, each).length > 0 ? source : []));
    trafficBytes += trafficOf(each, target, sources);
  }
  return { memoryBytes, trafficBytes: Math.round(trafficBytes) };
}

function trafficOf(each: MeasuredPass, target: Storage, sources: readonly Storage[]): number {
  const { instances, blend, clear, repeat } = each.pass;
  const { coverage = 1 } = each;
  let draw = coverage * target.bytes * (blend === 'replace' ? 1 : 2);
  for (const { texels, bytes } of sources) {
    draw += bytes * Math.min(1, coverage, (TEXELS_READ_A_PIXEL * coverage * target.texels) / texels);
  }
  const keepsTarget = !clear && (blend !== 'replace' || instances !== undefined);
  // The renderer first copies such a target to its second texture.
  if (keepsTarget && readsTarget(each)) draw += 2 * target.bytes;
  if (target.mipmapBytes > 0) draw += target.bytes + 2 * target.mipmapBytes;
  return repeat * draw + (clear ? target.bytes : 0);
}

function storageOf(buffer: SceneBuffer, passes: readonly MeasuredPass[], screen: Size): Storage {
  const size = sizeOn(screen, buffer.size);
  const faces = buffer.shape === 'cube' ? 6 : 1;
  const texelBytes = TEXEL_BYTES[buffer.format];
  const hasMipmaps = passes.some((each) =>
    readsOf(buffer.name, each).some(({ filter }) => filter === 'mipmap'),
  );
  const texels = faces * size.width * size.height;
  return {
    texels,
    bytes: texels * texelBytes,
    mipmapBytes: hasMipmaps ? faces * mipmapTexels(size) * texelBytes : 0,
  };
}

function mipmapTexels({ width, height }: Size): number {
  if (width === 1 && height === 1) return 0;
  const next = { width: Math.max(1, width >> 1), height: Math.max(1, height >> 1) };
  return next.width * next.height + mipmapTexels(next);
}

function readsOf(name: string | undefined, { reads }: MeasuredPass): Input[] {
  return reads.filter(({ source }) => source.kind === 'buffer' && source.name === name);
}

function readsTarget(each: MeasuredPass): boolean {
  return readsOf(each.pass.target, each).length > 0;
}
