import sharp from 'sharp';
import { expect, test } from 'vitest';
import { Desktop, WINDOW_COLOUR } from './desktop.ts';

// Tests that a window gets nothing mean little unless it can be shown to get something.
test('a window records the keys, clicks and scrolls that reach it', async () => {
  const desktop = await Desktop.start();
  const window = await desktop.openWindow();
  await desktop.shows(WINDOW_COLOUR);
  await desktop.keyboard.press('a');
  await desktop.pointer.drag({ x: 10, y: 10 }, { x: 90, y: 50 });
  await desktop.pointer.scroll(1);
  expect(await window.input()).toEqual([
    'key a down',
    'key a up',
    'button 272 down',
    'button 272 up',
    'scroll',
  ]);
});

test('screenshots have the pixels of a scaled or rotated output, with its wallpaper upright', async () => {
  const redOverBlue = sharp(Buffer.from([255, 0, 0, 0, 0, 255]), {
    raw: { width: 1, height: 2, channels: 3 },
  });
  const desktop = await Desktop.start({
    outputs: [{ width: 480, height: 270, scale: 1.5 }, { transform: '90' }],
    wallpaper: await redOverBlue.resize(64, 64, { fit: 'fill', kernel: 'nearest' }).png().toBuffer(),
  });
  expect(await desktop.screenshot('HEADLESS-1')).toMatchObject({ width: 480, height: 270 });
  const rotated = await desktop.screenshot('HEADLESS-2');
  expect(rotated).toMatchObject({ width: 180, height: 320 });
  expect([rotated.pixel(90, 20), rotated.pixel(90, 300)]).toEqual([
    [255, 0, 0],
    [0, 0, 255],
  ]);
});
