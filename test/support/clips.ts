// Small videos, made by ffmpeg with encoders that every build of it has.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { tempFolder } from './temp-folder.ts';

const made = new Map<string, Buffer>();

/** `source` is an ffmpeg filter graph. */
export function encode(source: string, options = '-c:v ffv1', extension = 'mkv'): Buffer {
  const key = `${source} ${options} ${extension}`;
  if (!made.has(key)) {
    const file = join(tempFolder(), `clip.${extension}`);
    execFileSync('ffmpeg', ['-v', 'error', '-f', 'lavfi', '-i', source, ...options.split(' '), file]);
    made.set(key, readFileSync(file));
  }
  return made.get(key)!;
}

/** All of one colour, such as `ff0000`. */
export const plainClip = (colour: string, seconds = 60): Buffer =>
  encode(`color=0x${colour}:s=32x18:r=10:d=${seconds},format=bgr0`);

/** Pure green, with the frame's number in blue and its 256s in red. */
export const countingClip = (seconds: number, fps = 10): Buffer =>
  encode(
    `color=s=32x18:r=${fps}:d=${seconds},format=gbrp,geq=r='floor(N/256)':g=255:b='mod(N,256)',format=bgr0`,
  );

/** An MP4 with the tag that a phone writes when it is held upright: show it a quarter turn clockwise. */
export function turned(mp4: Buffer): Buffer {
  const copy = Buffer.from(mp4);
  const matrix = copy.indexOf('tkhd') + 44;
  [0, 1, 0, -1, 0].forEach((value, index) => copy.writeInt32BE(value * 0x10000, matrix + 4 * index));
  return copy;
}
