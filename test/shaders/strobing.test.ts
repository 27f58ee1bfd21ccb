import { expect, test } from 'vitest';
import { openPaletteLibrary } from '../../src/palette/library.ts';
import { OfflinePlayback } from '../../src/playback/offline-playback.ts';
import { openShaderLibrary } from '../../src/shader/library.ts';
import { useRenderer } from '../shader/shaders.ts';

const { opening } = useRenderer();
const library = openShaderLibrary([]);
const FPS = 30;

/** The share of a frame's light that is in neither the frame before nor the one after. */
function shareShownOnce([before, now, after]: Buffer[]): number {
  let [once, all] = [0, 0];
  for (let index = 0; index < now.length; index++) {
    if (index % 4 === 3) continue;
    once += Math.max(0, now[index] ** 2 - Math.max(before[index], after[index]) ** 2);
    all += now[index] ** 2;
  }
  return once / all;
}

test.each(['tunnel', 'wormhole'])('%s does not strobe at 30 fps', async (name) => {
  const { gl, compiler } = await opening;
  const compiled = await compiler.compile(library.load(library.find(name)));
  const palette = await openPaletteLibrary().load(compiled.scene.about.palette);
  const playback = new OfflinePlayback(gl, compiled, {
    width: 1280,
    height: 720,
    fps: FPS,
    seed: 0,
    palette,
  });
  const frames = [];
  for (const frame of [0, 1, 2]) frames.push(await playback.frame(2 + frame / FPS));
  playback.release();
  compiled.release();
  expect(shareShownOnce(frames)).toBeLessThan(0.04);
});
