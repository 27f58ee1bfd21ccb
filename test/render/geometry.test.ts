import { describe, expect, test } from 'vitest';
import { formatProblem, problemsOf } from '../../src/base/problem.ts';
import { Playback } from '../../src/playback/playback.ts';
import { footprintOf } from '../../src/shader/footprint.ts';
import { loadScene } from '../../src/shader/load-scene.ts';
import { tempFolder } from '../support/temp-folder.ts';
import { builtInPalette, countObjects, floats, openTestRenderer } from '../support/test-renderer.ts';

const fragment = (colour: string) => `void main() { fragColor = vec4(${colour}); }`;
const stages = (position: string, colour: string) =>
  `#stage vertex\n#include "grid-point.glsl"\nvoid main() { gl_Position = vec4(${position}); }\n#stage fragment\n${fragment(colour)}`;
const sheet = (z: number, colour: string) => stages(`quadCorner(), ${z}, 1`, colour);
const pass = (file: string, keys = '') =>
  `[[pass]]\nfragment = "${file}.frag"\n${keys.replaceAll('; ', '\n')}\n`;
const SHOW = '[[pass]]\ncopy = "a"\n';
const HERE = 'ivec2(gl_FragCoord.xy), 0';
const reds = (bytes: Uint8Array) => floats(bytes).filter((_, index) => index % 4 === 0);

describe('meshes', () => {
  test('a grid covers each pixel once, with nothing between its rows', async () => {
    const playback = await (
      await openTestRenderer()
    ).play(
      {
        'scene.toml': `[buffers.a]\n${pass('grid', 'grid = [5, 3]; target = "a"')}${SHOW}`,
        'grid.frag': stages('2.0 * gridPoint() - 1.0, 0, 1', '1'),
      },
      { width: 17, height: 13 },
    );
    expect(new Set(reds(await playback.frame(0)))).toEqual(new Set([1]));
  });

  test('each instance draws all the triangles', async () => {
    const corner = 'vec2(gl_VertexID % 3 == 1, gl_VertexID % 3 == 2) * 4.0 - 1.0, 0, 1';
    const playback = await (
      await openTestRenderer()
    ).play({
      'scene.toml': `[buffers.a]\n${pass('mesh', 'triangles = 7; instances = 3; target = "a"')}${SHOW}`,
      'mesh.frag': stages(corner, '1'),
    });
    expect((await playback.pixel())[0]).toBe(21);
  });
});

describe.each([false, true])('depth, with multisample = %s', (multisample) => {
  const files = (...passes: string[]) => ({
    'scene.toml': `[buffers]\na = { multisample = ${multisample} }\n${passes.join('')}${SHOW}`,
    'near.frag': sheet(-0.5, '1, 0, 0, 1'),
    'far.frag': sheet(0.5, '0, 1, 0, 1'),
    'nearest.frag': sheet(-0.9, '0, 0, 1, 1'),
    'receding.frag': stages('quadCorner(), 0.1 * u_time, 1', 'u_time'),
  });
  const at = (file: string, depth: string) => pass(file, `target = "a"; depth = "${depth}"`);

  test('the nearer surface shows whichever is drawn first, and what only tests hides nothing', async () => {
    const { play } = await openTestRenderer();
    const pixelOf = async (...passes: string[]) => (await (await play(files(...passes))).pixel()).slice(0, 3);
    expect(await pixelOf(at('near', 'write'), at('far', 'write'))).toEqual([1, 0, 0]);
    expect(await pixelOf(at('far', 'write'), at('near', 'write'))).toEqual([1, 0, 0]);
    expect(await pixelOf(at('near', 'write'), at('far', 'test'), at('nearest', 'test'))).toEqual([1, 0, 1]);
    expect(await pixelOf(at('nearest', 'test'), at('far', 'write'))).toEqual([0, 1, 0]);
    expect(await pixelOf(at('near', 'write'), pass('far', 'target = "a"'))).toEqual([1, 1, 0]);
  });

  test('each frame starts with an empty depth buffer, and it is freed with the playback', async () => {
    const { gl, play } = await openTestRenderer();
    const playback = await play(files(at('receding', 'write')));
    expect([(await playback.pixel(1))[0], (await playback.pixel(2))[0]]).toEqual([1, 2]);
    playback.release();
    // The two programs are left.
    expect(await countObjects(gl)).toBe(2);
  });
});

test('multisampling gives an edge values between its sides', async () => {
  const { play } = await openTestRenderer();
  async function shades(multisample: boolean) {
    const files = {
      'scene.toml': `[buffers]\na = { multisample = ${multisample} }\n${pass('wedge', 'triangles = 1; target = "a"')}${SHOW}`,
      'wedge.frag': stages('vec2(gl_VertexID == 1, gl_VertexID == 2) * vec2(2.0, 0.2) - 1.0, 0, 1', '1'),
    };
    return [...new Set(reds(await (await play(files, { width: 32, height: 32 })).frame(0)))].sort();
  }
  expect([await shades(false), await shades(true)]).toEqual([
    [0, 1],
    [0, 0.25, 0.5, 0.75, 1],
  ]);
});

const FIBONACCI = {
  'scene.toml': `[buffers.a]\n[buffers.b]\n${pass('step', 'target = ["a", "b"]')}${pass('show')}`,
  'step.frag': `layout(location = 0) out vec4 newA;\nlayout(location = 1) out vec4 newB;
    void main() { newA = max(texelFetch(b, ${HERE}), 1.0); newB = texelFetch(a, ${HERE}) + newA; }`,
  'show.frag': fragment(`texelFetch(a, ${HERE}).r, texelFetch(b, ${HERE}).r, 0, 1`),
};

test('one pass steps two buffers, each from the last frame of both', async () => {
  const playback = await (await openTestRenderer()).play(FIBONACCI);
  expect(await playback.pixel(0.5)).toEqual([8, 13, 0, 1]);
});

const VOLUME = {
  'scene.toml': `[buffers]\nv = { size = [8, 4, 16] }\n${pass('fill', 'target = "v"; once = true')}${pass('show')}`,
  'fill.frag': `#include "volume-point.glsl"\n${fragment('volumePoint(), 1')}`,
  'show.frag': fragment('texture(v, vec3(0.25, 0.5, 0.75))'),
};

test('a volume is drawn at every layer, whole or in slices, and is filtered between them', async () => {
  const { gl, play, compile, draw } = await openTestRenderer();
  expect(await (await play(VOLUME)).pixel()).toEqual([0.25, 0.5, 0.75, 1]);

  const content = { shader: '', scene: await compile(VOLUME), palette: await builtInPalette('electric') };
  const screen = gl.createTexture({ width: 1, height: 1, format: 'rgba32f' });
  const playback = new Playback(gl, content, 0);
  let steps = 0;
  for (let isReady = false; !isReady; steps++)
    await draw(screen, (out) => (isReady = playback.prepare(out, screen, 1)));
  expect(steps).toBeGreaterThan(4);
  expect(floats(Uint8Array.from(await draw(screen, (out) => playback.draw(out, screen))))).toEqual([
    0.25, 0.5, 0.75, 1,
  ]);
});

test('memory counts samples, depth, layers and every target that is read', async () => {
  const { compile } = await openTestRenderer();
  async function bytesOf(files) {
    const { scene, passes } = await compile(files);
    return footprintOf(scene.buffers, passes, { width: 10, height: 10 }).memoryBytes;
  }
  const solid = {
    'scene.toml': `[buffers]\na = { multisample = true }\n${pass('near', 'target = "a"; depth = "write"')}${SHOW}`,
    'near.frag': sheet(0, '1'),
  };
  expect([await bytesOf(solid), await bytesOf(VOLUME), await bytesOf(FIBONACCI)]).toEqual([
    100 * (4 * (8 + 4) + 8),
    8 * 4 * 16 * 8,
    100 * 4 * 8,
  ]);
});

test.each([
  ['v = { size = [4, 4, 257] }', '', 'a volume may have at most 256 texels a side'],
  ['v = { size = [4, 4, 4, 4] }', '', 'or [width, height, layers] for a volume'],
  ['v = { size = [4, 4, 4], multisample = true }', '', 'a volume cannot be multisampled'],
  ['v = { format = "r32f", multisample = true }', '', '32-bit floats cannot be multisampled'],
  ['v = { scale = 2, multisample = true }', 'target = "v"; depth = "write"', 'the limit is 1024'],
  ['v = { size = [4, 4, 4] }', 'target = "v"; depth = "test"', 'a volume has no depth buffer'],
  ['v = { size = [4, 4, 4] }', 'target = "v"; blend = "add"; clear = false', 'must replace all of it'],
  ['v = { scale = 0.5 }', 'target = ["a", "v"]', '"v" and "a" are drawn together'],
  ['', 'target = ["a", "a"]', 'each buffer only once'],
  ['', 'target = ["a", "b"]', 'unknown buffer "b"'],
  ['', 'target = ["a", "a", "a", "a", "a"]', 'at most 4'],
  ['', 'depth = "write"', 'the screen has no depth buffer'],
  ['', 'grid = [2, 2]', 'grid needs a vertex shader'],
  ['', 'grid = [2, 2]; triangles = 2', 'only one of grid and triangles'],
  ['', 'grid = [2048, 2048]; instances = 5', 'the limit is 33554432'],
])('%s %s is refused with its line', (buffer, keys, message) => {
  const folder = tempFolder({
    'scene.toml': `[buffers]\na = {}\n${buffer}\n${pass('one', keys)}${SHOW}`,
    'one.frag': fragment('texture(v, vec3(0))'),
  });
  let text = 'it loads';
  try {
    loadScene('scene', folder);
  } catch (error) {
    text = problemsOf(error).map(formatProblem).join('\n');
  }
  expect(text).toContain(message);
  expect(text).toMatch(/scene\.toml:\d+:/);
});
