// What the flash limiter adds to a frame, in yardsticks.
import { join } from 'node:path';
import { median } from '../src/base/math.ts';
import { installRoot } from '../src/base/paths.ts';
import { Commands } from '../src/native/commands.ts';
import { openPaletteLibrary } from '../src/palette/library.ts';
import { frameCost } from '../src/playback/frame-cost.ts';
import { FlashLimiter } from '../src/render/flash-limiter/flash-limiter.ts';
import { Renderer } from '../src/render/renderer.ts';
import { flatPixels } from '../src/shader/flat-pixels.ts';
import { loadScene } from '../src/shader/load-scene.ts';

const SIZE = { width: 1280, height: 720 };
const FPS = 30;
const FRAMES = 40;

export async function flashLimiter(): Promise<void> {
  const renderer = await Renderer.open(null);
  const { gl, compiler } = renderer;
  const scene = await compiler.compile(loadScene('yardstick', join(installRoot, 'bench', 'yardstick.frag')));
  const palette = await openPaletteLibrary().load('electric');
  const yardstick = await frameCost(gl, { scene, palette }, SIZE, { frames: 10, warmup: 2 });
  const screen = gl.createTexture({ ...SIZE, format: gl.windowFormat });
  const greys = [64, 192].map((level) =>
    gl.upload(flatPixels('rgba8', { width: 1, height: 1 }, new Uint8Array(4).fill(level)), false),
  );

  for (const [name, period] of [
    ['a calm picture', 1],
    ['a strobe all over', 2],
  ] as const) {
    const limiter = new FlashLimiter(gl);
    await limiter.programs.compiled;
    const out = new Commands();
    const costs: number[] = [];
    for (let frame = 0; frame < FRAMES; frame++) {
      out.reset().copy(greys[frame % period]!, screen);
      await gl.draw(out, true);
      limiter.draw(out.reset(), { time: frame / FPS }, screen);
      const before = process.cpuUsage();
      await gl.draw(out, true);
      const { user, system } = process.cpuUsage(before);
      costs.push((user + system) / 1000);
    }
    limiter.release();
    const cost = median(costs);
    console.log(
      `  ${name.padEnd(24)} ${(cost / yardstick.cpuMilliseconds).toFixed(2)} yardsticks, ${cost.toFixed(1)} ms of CPU`,
    );
  }
  renderer.close();
}
