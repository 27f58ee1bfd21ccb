import { join } from 'node:path';
import { TransitionRenderer } from '../../src/render/transition-renderer.ts';
import { flatPixels } from '../../src/shader/flat-pixels.ts';
import { transitionAt } from '../../src/shader/transitions/library.ts';
import { tempFolder } from '../support/temp-folder.ts';
import { openTestRenderer } from '../support/test-renderer.ts';

const SIZE = { width: 32, height: 8 };
export const picture = (valueAt: (index: number) => number) =>
  Uint8Array.from({ length: 4 * SIZE.width * SIZE.height }, (_, at) =>
    at % 4 === 3 ? 255 : valueAt(at >> 2),
  );
const [BLACK, WHITE] = [picture(() => 0), picture(() => 255)];

export const fileOf = (text: string) => join(tempFolder({ 'own.glsl': text }), 'own.glsl');

export async function setUp() {
  const { gl, renderer, draw } = await openTestRenderer();
  const compile = (file: string) => renderer.compiler.compile(transitionAt(file), { warmUp: true });

  /** Gives the pixels at each progress. */
  async function play(file: string, steps: number[], pictures = [BLACK, WHITE], seed = 0.3) {
    const scene = await compile(file);
    const mixer = new TransitionRenderer(gl, scene, seed);
    const screen = gl.createTexture(SIZE);
    const textures = pictures.map((data) => gl.upload(flatPixels('rgba8', SIZE, data), false));
    const frames = [];
    for (const progress of steps) {
      frames.push(
        await draw(screen, (out) => {
          const [from, to] = textures.map((texture) => () => (out.copy(texture, screen), screen));
          mixer.draw(out, progress, from!, to!);
        }),
      );
    }
    for (const each of [mixer, scene]) each.release();
    for (const each of [screen, ...textures]) gl.release(each);
    return frames;
  }
  /** The first pixel of a transition with this text, halfway from black to white. */
  const colourOf = async (text: string) => (await play(fileOf(text), [0.5]))[0]!.slice(0, 3);
  return { gl, compile, play, colourOf };
}
