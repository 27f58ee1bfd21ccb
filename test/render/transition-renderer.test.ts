// A transition's file, from its text to the pixels that it blends.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { TransitionRenderer } from '../../src/render/transition-renderer.ts';
import { flatPixels } from '../../src/shader/flat-pixels.ts';
import { FALLBACK_TRANSITION, transitionAt } from '../../src/shader/transitions/library.ts';
import { tempFolder } from '../support/temp-folder.ts';
import { countObjects, openTestRenderer } from '../support/test-renderer.ts';

const SIZE = { width: 32, height: 8 };
const picture = (valueAt: (index: number) => number) =>
  Uint8Array.from({ length: 4 * SIZE.width * SIZE.height }, (_, at) =>
    at % 4 === 3 ? 255 : valueAt(at >> 2),
  );
const [BLACK, WHITE] = [picture(() => 0), picture(() => 255)];

const fileOf = (text: string) => join(tempFolder({ 'own.glsl': text }), 'own.glsl');

async function setUp() {
  const { gl, renderer, draw } = await openTestRenderer();
  const compile = (file: string) => renderer.compiler.compile(transitionAt(file), { warmUp: true });

  async function blend(file: string, progress: number, from = BLACK, to = WHITE) {
    const scene = await compile(file);
    const mixer = new TransitionRenderer(gl, scene, 0.3);
    const screen = gl.createTexture(SIZE);
    const textures = [from, to].map((data) => gl.upload(flatPixels('rgba8', SIZE, data), false));
    const pixels = await draw(screen, (out) => {
      const [drawFrom, drawTo] = textures.map((texture) => () => (out.copy(texture, screen), screen));
      mixer.draw(out, progress, drawFrom!, drawTo!);
    });
    for (const each of [mixer, scene]) each.release();
    for (const each of [screen, ...textures]) gl.release(each);
    return pixels;
  }
  return { gl, compile, blend };
}

test('the dissolve is halfway in light, and not in pixel values', async () => {
  const { blend, gl } = await setUp();
  const [red] = await blend(FALLBACK_TRANSITION, 0.5);
  expect([187, 188]).toContain(red);
  expect(await countObjects(gl)).toBe(0);
});
