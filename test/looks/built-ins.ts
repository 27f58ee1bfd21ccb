import type { CompiledScene } from '../../src/render/compiled-scene.ts';
import type { Gl } from '../../src/render/gl.ts';
import { Renderer } from '../../src/render/renderer.ts';
import { openShaderLibrary } from '../../src/shader/library.ts';

const library = openShaderLibrary([]);

/** `photos` and `video` show the user's pictures, and have nothing of their own to measure. */
export const BUILT_INS = library.names().filter((name) => name !== 'photos' && name !== 'video');

export async function withBuiltIn<Result>(
  name: string,
  use: (gl: Gl, compiled: CompiledScene) => Promise<Result>,
): Promise<Result> {
  const renderer = await Renderer.open(null);
  try {
    return await use(renderer.gl, await renderer.compiler.compile(library.load(library.find(name)!)));
  } finally {
    renderer.close();
  }
}
