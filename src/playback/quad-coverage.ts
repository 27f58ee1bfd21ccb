// How much of its target a pass's quads cover. Only running the vertex shader can tell.
import type { Size } from '../base/size.ts';
import type { Renderer } from '../render/renderer.ts';
import type { MeasuredPass } from '../shader/footprint.ts';
import type { Glsl, Pass, Scene, SceneBuffer } from '../shader/scene.ts';
import { FPS, startsWithin, type CostSampling } from './frame-cost.ts';
import { OfflinePlayback } from './offline-playback.ts';
import type { Content } from './playback.ts';

/** The counts are read back as floats, so a larger screen is scaled down. That makes its thinnest lines a little wide. */
const LONGEST_SHORT_SIDE = 1080;
const COUNT_ONE = 'precision highp float;\nout vec4 saver_count;\nvoid main() { saver_count = vec4(1.0); }\n';

const counterName = (index: number): string => `saver_coverage_${index}`;
const drawsQuads = ({ instances, once }: Pass): boolean => instances !== undefined && !once;

/** The Scene's passes, each with its mean coverage over the frames that `frameCost` times. */
export async function withCoverage(
  { gl, compiler }: Pick<Renderer, 'gl' | 'compiler'>,
  { scene, palette, tuning }: Omit<Content, 'shader'>,
  screen: Size,
  { frames, span, ...sampling }: CostSampling,
): Promise<readonly MeasuredPass[]> {
  if (!scene.scene.passes.some(drawsQuads)) return scene.passes;
  const counting = await compiler.compile(countingScene(scene.scene));
  const starts = startsWithin(span);
  // The first frame draws the whole of a head start.
  const warmup = Math.max(1, sampling.warmup);
  const totals = scene.passes.map(() => 0);

  async function addCounts(playback: OfflinePlayback, sign: number): Promise<void> {
    const buffers = await playback.floatBuffers();
    for (const [index, total] of totals.entries()) {
      totals[index] = total + sign * meanRed(buffers.get(counterName(index)));
    }
  }

  try {
    for (const [seed, start] of starts.entries()) {
      const options = { ...reduced(screen), palette, tuning, fps: FPS, seed, start };
      const playback = new OfflinePlayback(gl, counting, options);
      try {
        for (let frame = 0; frame < warmup + frames; frame++) {
          if (frame === warmup) await addCounts(playback, -1);
          await playback.draw(start + frame / FPS);
        }
        await addCounts(playback, 1);
      } finally {
        playback.release();
      }
    }
  } finally {
    counting.release();
  }

  return scene.passes.map(({ pass, reads }, index) => {
    const draws = starts.length * frames * pass.repeat;
    return { pass, reads, coverage: drawsQuads(pass) ? (totals[index] ?? 0) / draws : undefined };
  });
}

/** Before each pass that draws quads, the same quads add 1 to a buffer of their own. The screen is left undrawn. */
function countingScene(scene: Scene): Scene {
  const buffers: SceneBuffer[] = [...scene.buffers];
  const passes: Pass[] = [];
  for (const [index, pass] of scene.passes.entries()) {
    if (drawsQuads(pass)) {
      const name = counterName(index);
      const size = scene.buffers.find((buffer) => buffer.name === pass.target)?.size ?? { scale: 1 };
      const fragment = { version: pass.vertex.version, text: COUNT_ONE, origins: [] };
      buffers.push({ name, size, format: 'r32f', shape: '2d', resize: 'stretch' });
      passes.push({
        ...pass,
        vertex: withUniform(pass.vertex),
        fragment,
        target: name,
        extraTargets: [],
        depth: undefined,
        blend: 'add',
        clear: false,
        discards: false,
      });
    }
    if (pass.target !== undefined) passes.push(pass);
  }
  return { ...scene, buffers, passes };
}

/**
 * Makes a vertex shader use a uniform, which stays 0. Counting leaves its outputs unused, and NVIDIA's driver crashes
 * on a program that has no uniform in use and a texture read whose result is unused.
 */
function withUniform(vertex: Glsl): Glsl {
  const main =
    'uniform float saver_zero;\nvoid main() { saver_counted_main(); gl_Position.x += saver_zero; }';
  return { ...vertex, text: `${vertex.text.replace(/\bmain\b/g, 'saver_counted_main')}\n${main}\n` };
}

function reduced({ width, height }: Size): Size {
  const scale = Math.min(1, LONGEST_SHORT_SIDE / Math.min(width, height));
  return { width: Math.round(width * scale), height: Math.round(height * scale) };
}

function meanRed(rgba: Float32Array | undefined): number {
  if (!rgba) return 0;
  let sum = 0;
  for (let index = 0; index < rgba.length; index += 4) sum += rgba[index] ?? 0;
  return sum / (rgba.length / 4);
}
