import type { Input, LiveSource, Pass, Scene } from './scene.ts';

const BUFFER = 'saver_photos';

/**
 * Has every sampler that reads `source` read the user's photos, which a first pass draws on a buffer.
 * `loadSlideshow` gives the Scene of that pass, and is called only if there is such a sampler.
 */
export function withSlideshow(scene: Scene, source: LiveSource, loadSlideshow: () => Scene): Scene {
  const reads = (input: Input): boolean => input.source.kind === 'live' && input.source.name === source;
  if (!scene.passes.some(({ inputs }) => inputs.some(reads))) return scene;
  const passes = scene.passes.map((pass): Pass => ({
    ...pass,
    inputs: pass.inputs.map((input) =>
      reads(input) ? { ...input, source: { kind: 'buffer', name: BUFFER } } : input,
    ),
    // The photos keep moving.
    once: pass.once && !pass.inputs.some(reads),
  }));
  if (scene.buffers.some(({ name }) => name === BUFFER)) return { ...scene, passes };
  return {
    ...scene,
    buffers: [
      ...scene.buffers,
      { name: BUFFER, format: 'rgba8', size: { scale: 1 }, shape: '2d', resize: 'stretch' },
    ],
    passes: [...loadSlideshow().passes.map((pass) => ({ ...pass, target: BUFFER })), ...passes],
  };
}
