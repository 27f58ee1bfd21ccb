import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { LIBRARY_FOLDER } from '../../src/shader/scene-files.ts';
import { libraryNames, namesFrom } from './library-names.ts';
import RELEASED_NAMES from './released-library.json' with { type: 'json' };
import { sceneOf, useRenderer } from './shaders.ts';

// What users could write for version 0.1.0. Their files keep working, so nothing here may be changed to pass.

const { colorOf, complaintOf } = useRenderer();

const LIBRARY = `aspect.glsl backdrop.frag band.glsl bloom-far.frag bloom-merge.frag bloom-near.frag
  bloom-smoke.frag bloom.glsl canvas.glsl complex.glsl composite.frag constants.glsl
  falloff.glsl finish.glsl fir.glsl foliage.glsl font-bake.frag font-bake.vert
  font-strokes.glsl font.glsl half-turn.frag half-turn.glsl halo.frag halo.glsl hash.glsl
  hue.glsl ink.glsl leaf.glsl lens-plane.glsl lens-screen.glsl lens.glsl line-overlay.frag
  line-shape.glsl line.frag line.glsl march-tiles.glsl march.glsl mark-glow.frag mark-ink.glsl
  mark-shape.frag mark.frag mark.glsl mist-bake.frag needles.glsl noise.glsl overlay.glsl
  project.glsl rotate.glsl sprite-overlay.frag sprite-shape.glsl sprite.frag sprite.glsl
  text.glsl tints.glsl turbulence.glsl twilight.glsl view.glsl wander.glsl`.split(/\s+/);

test('every file of the library keeps its name', () => {
  expect(LIBRARY.filter((name) => !existsSync(join(LIBRARY_FOLDER, name)))).toEqual([]);
});

// A name that is lost breaks a shader that uses it, and a new one breaks a shader that declares it.
test('an include gives the names that it gave, and no others but those that start with saver_', () => {
  const library = libraryNames(LIBRARY_FOLDER);
  for (const file of Object.keys(RELEASED_NAMES)) {
    const names = namesFrom(library, file).filter((name) => !name.startsWith('saver_'));
    expect(names, file).toEqual(namesFrom(RELEASED_NAMES, file));
  }
});

test('a manifest with every key, and a file for each stage, draws as it did', async () => {
  const files = {
    's/scene.toml': `
      description = "Old"
      palette = "ocean"
      tags = ["calm"]
      aliases = ["older"]
      head_start = 2
      recolor = false
      rotations.spin = [0, 0, 1]
      camera = { distance = 3, fov = 40, orbit = 0, elevation = 5, sway = 0 }
      buffers.sum = { size = [2, 2], format = "r32f", filter = "nearest", wrap = "repeat" }

      [[pass]]
      vertex = "quad.vert"
      fragment = "parts/add.frag"
      target = "sum"
      instances = 3
      blend = "replace"
      clear = true
      repeat = 2
      once = true

      [[pass]]
      fragment = "./show.frag"`,
    's/quad.vert':
      'flat out int id;\nvoid main() { id = gl_InstanceID; gl_Position = vec4(quadCorner(), 0, 1); }',
    's/parts/add.frag': 'flat in int id;\nvoid main() { fragColor = vec4(id + u_iteration); }',
    's/show.frag': 'void main() { fragColor = vec4(texture(sum, vec2(0)).r, length(u_eye), spin[2].z, 1); }',
  };
  expect(await colorOf(files)).toEqual([3, 3, 1]);
});

test.each(['../lib', LIBRARY_FOLDER])('a pass and an include reach the library through %s', async (lib) => {
  const files = {
    's/scene.toml': `
      buffers.font = { size = [64, 48], format = "r8" }
      [[pass]]
      vertex = "${lib}/font-bake.vert"
      fragment = "${lib}/font-bake.frag"
      instances = 128
      target = "font"
      blend = "replace"
      once = true
      [[pass]]
      vertex = "dot.vert"
      fragment = "${lib}/sprite.frag"`,
    's/dot.vert': `#include "${lib}/sprite.glsl"\nvoid main() { drawSprite(vec2(0), 1.0, 0.0, vec3(1)); }`,
  };
  expect(await complaintOf(files)).toBe('it compiled');
});

test("../lib/ is the user's own folder where they have one", async () => {
  const files = {
    's/scene.toml': '[[pass]]\nfragment = "../lib/line.frag"',
    'lib/line.frag': 'void main() { fragColor = vec4(0.5); }',
  };
  expect(await colorOf(files)).toEqual([0.5, 0.5, 0.5]);
});

test('a one-file shader may use the words of #stage for itself', async () => {
  const source = `/* saver
    description = "Old"
    iChannel0 = "noise"
    */
    #include "constants.glsl"
    #if 0
    #stage vertex
    #endif
    const float stage = 1.0, vertex = 2.0;
    void main() { fragColor = vec4(stage, vertex, floor(PI), 1); }`;
  expect(sceneOf({ 'a.frag': source }).passes[0]?.instances).toBeUndefined();
  expect(await colorOf(source)).toEqual([1, 2, 3]);
});
