import { join } from 'node:path';
import sharp from 'sharp';
import { afterAll, onTestFinished } from 'vitest';
import { openPaletteLibrary } from '../../src/palette/library.ts';
import { OfflinePlayback } from '../../src/playback/offline-playback.ts';
import { Renderer } from '../../src/render/renderer.ts';
import { loadScene } from '../../src/shader/load-scene.ts';
import { tempFolder } from '../support/temp-folder.ts';

/** The Scene of the first of `files`, or of its folder if it is in one. */
export function sceneOf(files) {
  const [first] = Object.keys(files)[0].split('/');
  return loadScene('test', join(tempFolder(files), first));
}

const withoutFolder = (message) => message.replace(/\/\S*saver-test-\w+\/?/g, '');

/** Why `files` do not load. */
export function refusalOf(files) {
  try {
    sceneOf(files);
  } catch (error) {
    if (!error.problems) throw error;
    return withoutFolder(error.message);
  }
  throw new Error('it loaded');
}

/** A pasted shader whose colour is `o` and whose coordinate is `p`. */
export const toy = (body, globals = '') => `${globals}\nvoid mainImage(out vec4 o, vec2 p) {\n${body}\n}\n`;

export const exported = (...renderpass) => JSON.stringify({ Shader: { info: {}, renderpass } });
export const image = (code, ...inputs) => ({ type: 'image', name: 'Image', code, inputs, outputs: [] });
const bufferId = (letter) => 257 + 'ABCD'.indexOf(letter);
export const buffer = (letter, code, ...inputs) => ({
  ...image(code, ...inputs),
  type: 'buffer',
  name: `Buffer ${letter}`,
  outputs: [{ id: bufferId(letter), channel: 0 }],
});
export const input = (channel, ctype, src = '', sampler = {}) => ({ channel, ctype, src, id: 0, sampler });
export const reads = (channel, letter, sampler = {}) => ({
  ...input(channel, 'buffer', '', sampler),
  id: bufferId(letter),
});
export const stockPath = (hash, extension = 'png') => `/media/a/${hash.padEnd(64, '0')}.${extension}`;

/** An image from rows of [r, g, b, a] bytes, the top row first. */
export function picture(rows, format = 'png') {
  const raw = { width: rows[0].length, height: rows.length, channels: 4 };
  return sharp(Buffer.from(rows.flat(2)), { raw })
    .toFormat(format, { lossless: true, quality: 100 })
    .toBuffer();
}

/** Draws through the real renderer, on a float screen so that any value can be read back. */
export function useRenderer() {
  const opening = Renderer.open(null);
  afterAll(async () => (await opening).close());

  async function play(files, { width = 4, height = 4, fps = 1, palette = 'electric' } = {}) {
    const { gl, compiler } = await opening;
    const compiled = await compiler.compile(sceneOf(files));
    const colors = await openPaletteLibrary().load(palette);
    const playback = new OfflinePlayback(gl, compiled, {
      width,
      height,
      fps,
      seed: 0,
      palette: colors,
      format: 'rgba32f',
    });
    onTestFinished(() => {
      playback.release();
      compiled.release();
    });
    /** Gives `at(x, y)`, from the bottom left, to four decimal places. */
    async function frame(time = 0) {
      const bytes = await playback.frame(time);
      const channel = (index) => Math.round(1e4 * bytes.readFloatLE(4 * index)) / 1e4 + 0;
      return (x = 0, y = 0) =>
        [0, 1, 2, 3].map((offset) => channel(4 * ((height - 1 - y) * width + x) + offset));
    }
    return { frame, inputs: playback.inputs, compiled, scene: compiled.scene, warnings: compiled.warnings };
  }

  /** The RGB of the bottom left pixel. */
  async function colorOf(files, { time = 0, ...options } = {}) {
    const { frame } = await play(typeof files === 'string' ? { 'a.frag': files } : files, options);
    return (await frame(time))().slice(0, 3);
  }

  const complaintOf = (files) =>
    play(files).then(
      () => 'it compiled',
      (error) => withoutFolder(error.message),
    );

  return { opening, play, colorOf, complaintOf };
}
