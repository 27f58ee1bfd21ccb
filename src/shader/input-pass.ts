import type { Input, LiveSource, Pass, Scene } from './scene.ts';

/**
 * Has every sampler that reads `source` read `buffer`, on which a first pass draws the user's photos or videos.
 * `loadPass` gives the Scene of that pass, and is called only if there is such a sampler.
 */
export function withInputPass(
  scene: Scene,
  source: LiveSource,
  buffer: string,
  loadPass: () => Scene,
): Scene {
  const reads = (input: Input): boolean => input.source.kind === 'live' && input.source.name === source;
  if (!scene.passes.some(({ inputs }) => inputs.some(reads))) return scene;
  const passes = scene.passes.map((pass): Pass => ({
    ...pass,
    inputs: pass.inputs.map((input) =>
      reads(input) ? { ...input, source: { kind: 'buffer', name: buffer } } : input,
    ),
    // The pictures keep moving.
    once: pass.once && !pass.inputs.some(reads),
  }));
  if (scene.buffers.some(({ name }) => name === buffer)) return { ...scene, passes };
  return {
    ...scene,
    buffers: [
      ...scene.buffers,
      { name: buffer, format: 'rgba8', size: { scale: 1 }, shape: '2d', resize: 'stretch' },
    ],
    passes: [...loadPass().passes.map((pass) => ({ ...pass, target: buffer })), ...passes],
  };
}
