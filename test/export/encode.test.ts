import sharp from 'sharp';
import { expect, test } from 'vitest';
import { encode } from '../../src/export/encode.ts';

test('a slow change shows in a lossy WebP, and leaves nothing of earlier frames', async () => {
  const [width, height, frames] = [33, 32, 40];
  // A flickering border makes every frame differ, round a middle that brightens by one step a frame.
  const pixels = new Uint8Array(4 * width * height * frames).map((_, at) => {
    const pixel = at >> 2;
    const [x, y, frame] = [
      pixel % width,
      Math.floor(pixel / width) % height,
      Math.floor(pixel / (width * height)),
    ];
    return Math.min(x, y, width - 1 - x, height - 1 - y) === 0 ? 255 * (frame % 2) : 20 + frame;
  });
  const file = await encode({ pixels, width, height }, { format: 'webp', quality: 80, fps: 20 });
  expect(await sharp(file).metadata()).toMatchObject({
    width,
    height,
    loop: 0,
    delay: Array(frames).fill(50),
  });
  for (let page = 0; page < frames; page++) {
    const middle = { left: 16, top: 16, width: 1, height: 1 };
    const [red] = await sharp(file, { page }).extract(middle).raw().toBuffer();
    expect(Math.abs(red - 20 - page), `frame ${page}`).toBeLessThanOrEqual(4);
  }
});
