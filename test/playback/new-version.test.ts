import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Playback } from '../../src/playback/playback.ts';
import { loadScene } from '../../src/shader/load-scene.ts';
import { tempFolder, writeFiles } from '../support/temp-folder.ts';
import { builtInPalette, countObjects, floats, openTestRenderer } from '../support/test-renderer.ts';

const shows = (expression: string) => `void main() { fragColor = vec4(${expression}); }`;
const read = (name: string) => `texelFetch(${name}, ivec2(0), 0).r`;
const pass = (name: string, rest = '') => `[[pass]]\nfragment = "${name}.frag"\n${rest}\n`;

/** `count` starts at 100 and goes up by one a frame, and `twice` follows from it. */
const MANIFEST = `[buffers.count]\n[buffers.twice]\n${[
  pass('seed', 'target = "count"\nonce = true'),
  pass('add', 'target = "count"'),
  pass('twice', 'target = "twice"'),
  pass('show'),
].join('')}`;
const FILES = {
  'scene.toml': MANIFEST,
  'seed.frag': shows('100'),
  'add.frag': shows(`${read('count')} + 1.0`),
  'twice.frag': shows(`2.0 * ${read('count')}`),
  'show.frag': shows(`${read('count')}, ${read('twice')}, u_frame, 1`),
};

test('a save keeps the buffers and the frame count, unless it reaches a simulation', async () => {
  const { gl, renderer, draw } = await openTestRenderer();
  const folder = tempFolder(FILES);
  const palette = await builtInPalette('electric');
  const load = async () => ({
    shader: 'a',
    palette,
    scene: await renderer.compiler.compile(loadScene('a', join(folder))),
  });
  const screen = gl.createTexture({ width: 1, height: 1, format: 'rgba32f' });
  const playback = new Playback(gl, await load(), 0);
  const frame = async () =>
    floats(Uint8Array.from(await draw(screen, (out) => playback.draw(out, screen)))).slice(0, 3);
  async function after(files: Record<string, string>) {
    writeFiles(folder, files);
    const old = playback.content.scene;
    playback.setContent(await load());
    old.release();
    return frame();
  }

  expect(await frame()).toEqual([101, 202, 0]);
  const objects = await countObjects(gl);
  expect(await after({ 'show.frag': FILES['show.frag'].replace('u_frame', '-u_frame') })).toEqual([
    102, 204, -1,
  ]);
  expect(await after({ 'twice.frag': shows(`3.0 * ${read('count')}`) })).toEqual([103, 309, -2]);
  expect(await after({ 'add.frag': `// A comment.\n${FILES['add.frag']}` })).toEqual([104, 312, -3]);
  expect(await after({ 'add.frag': shows(`${read('count')} + 2.0`) })).toEqual([102, 306, 0]);
  expect(await after({ 'seed.frag': shows('10') })).toEqual([12, 36, 0]);
  expect(await frame()).toEqual([14, 42, -1]);
  const resized = MANIFEST.replace('[buffers.count]', '[buffers.count]\nsize = [2, 2]');
  expect(await after({ 'scene.toml': resized })).toEqual([12, 36, 0]);
  expect(await countObjects(gl)).toBe(objects);
});
