import sharp from 'sharp';

/** A PNG of one colour. */
export function plainCover(background: string): Promise<Buffer> {
  return sharp({ create: { width: 16, height: 16, channels: 3, background } })
    .png()
    .toBuffer();
}
