// A picture that shows any turn, mirroring or swap of channels.
import sharp from 'sharp';
import { isNear, rgb, type Rgb, type Screenshot } from './screenshot.ts';

/** Top left, top right, bottom left and bottom right. */
export const CORNERS = ['#e02040', '#20c060', '#4020e0', '#e0c020'].map(rgb);

export function cornersPicture(): Promise<Buffer> {
  const raw = { width: 2, height: 2, channels: 3 } as const;
  return sharp(Buffer.from(CORNERS.flat()), { raw }).resize(64, 64, { kernel: 'nearest' }).png().toBuffer();
}

export function cornersOf(shot: Screenshot): Rgb[] {
  return [0.25, 0.75].flatMap((y) => [0.25, 0.75].map((x) => shot.pixel(x * shot.width, y * shot.height)));
}

/** Just after an output turns, a frame can hold only part of the wallpaper. */
export function hasEveryCorner(shot: Screenshot): boolean {
  return CORNERS.every((colour) => cornersOf(shot).some((each) => isNear(each, colour)));
}
