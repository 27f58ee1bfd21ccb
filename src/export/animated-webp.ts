// libwebp's own animation encoder keeps any block that is close to the one in the frame before. A slow change then
// never shows, and leaves blocks of old pictures behind. So each frame is encoded alone, and they are joined here.
import type { Size } from '../base/size.ts';

/** "RIFF", the file's length and "WEBP". */
const FILE_HEADER_BYTES = 12;
const IS_ANIMATED = 2;
const REPLACES_CANVAS = 2;
const LONGEST_DELAY = 2 ** 24 - 1;

function littleEndian(value: number, bytes: number): Buffer {
  const buffer = Buffer.alloc(bytes);
  buffer.writeUIntLE(value, 0, bytes);
  return buffer;
}

/** Every part has an even length, so it needs no padding. */
function chunk(name: string, parts: readonly Buffer[]): Buffer {
  const body = Buffer.concat(parts);
  return Buffer.concat([Buffer.from(name), littleEndian(body.length, 4), body]);
}

/** Joins WebP stills of one size, with no alpha or metadata, into an animation that loops. `delays` are milliseconds. */
export function animatedWebp(
  stills: readonly Buffer[],
  { width, height }: Size,
  delays: readonly number[],
): Buffer {
  const size = Buffer.concat([littleEndian(width - 1, 3), littleEndian(height - 1, 3)]);
  const [origin, clearAndEndless] = [Buffer.alloc(6), Buffer.alloc(6)];
  const frames = stills.map((still, index) =>
    chunk('ANMF', [
      origin,
      size,
      littleEndian(Math.min(delays[index] ?? 0, LONGEST_DELAY), 3),
      littleEndian(REPLACES_CANVAS, 1),
      still.subarray(FILE_HEADER_BYTES),
    ]),
  );
  return chunk('RIFF', [
    Buffer.from('WEBP'),
    chunk('VP8X', [littleEndian(IS_ANIMATED, 4), size]),
    chunk('ANIM', [clearAndEndless]),
    ...frames,
  ]);
}
