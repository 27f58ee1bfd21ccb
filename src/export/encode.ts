import type { Size } from '../base/size.ts';
import { animatedWebp } from './animated-webp.ts';
import type { ImageFormat } from './formats.ts';

/** RGBA frames, one after another, each with its top row first. */
export interface RgbaFrames extends Size {
  readonly pixels: Uint8Array;
}

export interface Encoding {
  readonly format: ImageFormat;
  /** 1 to 100. At 100 a WebP is lossless. */
  readonly quality?: number;
  readonly fps?: number;
}

/** Milliseconds for each frame, in whole ticks, rounded so that the errors do not add up. */
export function frameDelays(frames: number, fps: number, tick: number): number[] {
  const startOf = (frame: number): number => tick * Math.round((1000 * frame) / fps / tick);
  return Array.from({ length: frames }, (_, frame) => startOf(frame + 1) - startOf(frame));
}

/** The bytes of a picture file. Several frames make an animation that loops. */
export async function encode({ pixels, width, height }: RgbaFrames, encoding: Encoding): Promise<Buffer> {
  const { format, quality = 100, fps = 1 } = encoding;
  const { default: sharp } = await import('sharp');
  const frames = pixels.length / (4 * width * height);
  if (format === 'webp' && frames > 1) {
    const frameBytes = pixels.length / frames;
    const stills = Array.from({ length: frames }, (_, frame) =>
      encode(
        { pixels: pixels.subarray(frame * frameBytes, (frame + 1) * frameBytes), width, height },
        encoding,
      ),
    );
    return animatedWebp(await Promise.all(stills), { width, height }, frameDelays(frames, fps, 1));
  }
  const raw = { width, height: height * frames, channels: 4, pageHeight: height } as const;
  const image = sharp(pixels, { raw, limitInputPixels: false }).removeAlpha();
  switch (format) {
    case 'png':
      return image.png().toBuffer();
    case 'jpg':
      return image.jpeg({ quality, chromaSubsampling: '4:4:4' }).toBuffer();
    case 'webp':
      return image.webp({ quality, lossless: quality === 100 }).toBuffer();
    case 'gif':
      return image
        .gif({ effort: 4, ...(frames > 1 && { loop: 0, delay: frameDelays(frames, fps, 10) }) })
        .toBuffer();
  }
}
