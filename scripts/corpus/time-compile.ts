// A program that prints the seconds of processor time that one shader takes to compile and first draw.
import { join } from 'node:path';
import { installRoot } from '../../src/base/paths.ts';
import { messageOf } from '../../src/base/problem.ts';
import { exit } from '../../src/native/addon.ts';
import { Renderer } from '../../src/render/renderer.ts';
import { loadScene } from '../../src/shader/load-scene.ts';
import type { Input, Pass, Scene } from '../../src/shader/scene.ts';

/** The process has a limit on processor time instead, which a busy machine does not change. */
const OPTIONS = { warmUp: true, limitSeconds: 86_400 };

/** Generating a stand-in texture is no part of a compile. */
async function withImagesLoaded(scene: Scene): Promise<Scene> {
  const loadInput = async (input: Input): Promise<Input> => {
    if (input.source.kind !== 'image') return input;
    const pixels = await input.source.load();
    return { ...input, source: { ...input.source, load: () => Promise.resolve(pixels) } };
  };
  const loadPass = async (pass: Pass): Promise<Pass> => ({
    ...pass,
    inputs: await Promise.all(pass.inputs.map(loadInput)),
  });
  return { ...scene, passes: await Promise.all(scene.passes.map(loadPass)) };
}

try {
  const scene = await withImagesLoaded(loadScene('timed', process.argv[2] ?? ''));
  const { compiler } = await Renderer.open(null);
  // The first compile also starts the driver's compiler.
  await compiler.compile(loadScene('first', join(installRoot, 'examples/palette_test.frag')), OPTIONS);
  const start = process.cpuUsage();
  await compiler.compile(scene, OPTIONS);
  const { user, system } = process.cpuUsage(start);
  console.log((user + system) / 1e6);
  exit(0);
} catch (error) {
  console.error(messageOf(error));
  exit(1);
}
