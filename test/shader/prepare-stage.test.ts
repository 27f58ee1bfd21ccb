import { expect, test } from 'vitest';
import { refusalOf, sceneOf, useRenderer } from './shaders.ts';

const { colorOf, play, complaintOf } = useRenderer();

const BODY = 'vec4(u_time, u_resolution.x, palette(0.0).g, 0.25)';
const MAIN = `void main() { fragColor = ${BODY}; }`;

test.each([
  ['declares nothing', MAIN],
  [
    'declares everything',
    `#version 320 es\nprecision highp float;\nuniform float u_time, u_alpha;\nuniform highp vec2 u_resolution;\nout vec4 fragColor;\n${MAIN}`,
  ],
  [
    'names things only in comments',
    `// uniform float u_time; vec3 palette(float t) {\n/* out vec4 fragColor; */\n${MAIN}`,
  ],
  ['declares things only in skipped code', `#if 0\nuniform float u_time;\n#endif\n${MAIN}`],
  [
    'has a local named like a uniform',
    `float f(float u_time) { vec2 u_resolution; return u_time; }\n${MAIN}`,
  ],
  [
    'has only a prototype of palette, in mediump',
    `precision mediump float;\nvec3 palette(float t);\n${MAIN}`,
  ],
  ['overloads palette', `vec3 palette(float t, float u) { return palette(t + u); }\n${MAIN}`],
  [
    'names its own output',
    `layout(location = 0) out highp vec4 color;\nvoid main(void) { color = ${BODY}; return; }`,
  ],
  ['has an output of three channels', `out vec3 color;\nvoid main() { color = ${BODY}.rgb; }`],
  ['writes gl_FragColor', `#version 100\nvoid main() { gl_FragColor = ${BODY}; }`],
  ['asks for desktop GLSL', `#version 330 core\n${MAIN}`],
  ['has an #extension after code', `float x;\n#extension GL_OES_standard_derivatives : enable\n${MAIN}`],
])('a file that %s draws an opaque picture', async (_, source) => {
  const { frame } = await play({ 'a.frag': source }, { palette: 'monochrome' });
  expect((await frame(3))()).toEqual([3, 4, 1, 1]);
});

test('a file’s own palette is the one that it gets', async () => {
  expect(
    await colorOf(`vec3 palette(in float t);\n${MAIN}\nvec3 palette(in float t) { return vec3(9); }`),
  ).toEqual([0, 4, 9]);
});

test('a cosine palette goes on past its ends, and a ramp holds them', async () => {
  const shader = 'void main() { fragColor = vec4(palette(-0.5).r, palette(1.25).r, palette(1.0).r, 1); }';
  expect(await colorOf(shader, { palette: 'monochrome' })).toEqual([0, 0.5, 1]);
  const bytes = (await colorOf(shader, { palette: 'sunset' })).map((value) => Math.round(255 * value));
  expect(bytes).toEqual([0x0d, 0xef, 0xef]);
});

test('a discarded pixel is black, not what the last frame left', async () => {
  const { frame } = await play({
    'a.frag': 'void main() { if (u_frame > 0) discard; fragColor = vec4(1); }',
  });
  await frame(0);
  expect((await frame(1))()).toEqual([0, 0, 0, 1]);
});

test('both stages ask for the version that the file states, or else the newest', () => {
  const versions = (source) =>
    sceneOf({ 'a.frag': source }).passes.flatMap((pass) => [pass.vertex.version, pass.fragment.version]);
  expect(versions(`#version 300 es\n${MAIN}`)).toEqual([300, 300]);
  expect(versions(MAIN)).toEqual([320, 320]);
});

test('the desktop and the sound are inputs only of a shader that names them', () => {
  const inputs = (source) => sceneOf({ 'a.frag': source }).passes[0].inputs;
  expect(inputs(`// u_desktop\n${MAIN}`)).toEqual([]);
  expect(inputs('void main() { fragColor = texture(u_desktop, u_bands.xy); }')).toEqual([
    { uniform: 'u_desktop', source: { kind: 'live', name: 'desktop' }, filter: 'mipmap', wrap: 'clamp' },
  ]);
});

test('the driver’s errors name the user’s file and line', async () => {
  const files = {
    'a.frag':
      '/*\n\n*/\n#line 50\n#include "b.glsl"\nvoid main() { \\\n  fragColor = vec4(palette(missing), 1); }',
    'b.glsl': '\nfloat f() { return absent; }',
  };
  const complaint = await complaintOf(files);
  expect(complaint).toMatch(/^b.glsl:2: .*absent/m);
  expect(complaint).toMatch(/^a.frag:7: .*missing/m);
});

test('a file with no entry is not a shader', () => {
  expect(refusalOf({ 'a.frag': '// void main() {}' })).toBe(
    'a.frag: it has neither main() nor mainImage(), so it is not a shader',
  );
});
