import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import type { Providers } from '../../src/inputs/provider.ts';
import { ShaderInputs } from '../../src/inputs/shader-inputs.ts';
import { Commands } from '../../src/native/commands.ts';
import { openPaletteLibrary } from '../../src/palette/library.ts';
import { OfflinePlayback, floatsOf } from '../../src/playback/offline-playback.ts';
import type { Gl } from '../../src/render/gl.ts';
import { Renderer } from '../../src/render/renderer.ts';
import { openShaderLibrary } from '../../src/shader/library.ts';
import { tempFolder } from './temp-folder.ts';

export const builtInPalette = (name: string) => openPaletteLibrary().load(name);

export const inputsFrom = (providers: Providers, options = {}) =>
  new ShaderInputs({ providers, mayShow: () => true, onChange() {}, log: { warn() {} }, ...options });

/** A surfaceless renderer that lasts for one test. */
export async function openTestRenderer() {
  const renderer = await Renderer.open(null);
  onTestFinished(() => renderer.close());
  const { gl, compiler } = renderer;

  /** Takes one fragment shader, or the files of a folder. */
  function compile(source: string | Record<string, string>, options = {}) {
    const isFile = typeof source === 'string';
    const folder = tempFolder(isFile ? { 'probe.frag': source } : source);
    const shaders = openShaderLibrary([]);
    return compiler.compile(
      shaders.load(shaders.find(isFile ? join(folder, 'probe.frag') : folder)!),
      options,
    );
  }

  async function play(source: string | Record<string, string>, options = {}) {
    const defaults = { width: 4, height: 4, fps: 10, seed: 0, format: 'rgba32f' } as const;
    const palette = await builtInPalette('electric');
    const result = new OfflinePlayback(gl, await compile(source), { ...defaults, palette, ...options });
    /** The top left pixel, unclamped. */
    const pixel = async (time = 0) => floats(await result.frame(time)).slice(0, 4);
    return Object.assign(result, { pixel });
  }

  /** Runs what `write` writes, and gives the bytes of the texture, bottom row first. */
  async function draw(texture: { id: number }, write: (out: Commands) => void) {
    const out = new Commands();
    write(out);
    await gl.draw(out);
    return [...(await gl.thread.read(texture.id))];
  }

  return { renderer, gl, compile, play, draw };
}

export const floats = (bytes: Uint8Array) => [...floatsOf(bytes)];

/** The programs and textures that are alive, once those that were released are freed. */
export async function countObjects(gl: Gl): Promise<number> {
  await gl.finish();
  return gl.thread.countObjects();
}
