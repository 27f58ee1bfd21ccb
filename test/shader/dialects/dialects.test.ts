import { describe, expect, test } from 'vitest';
import { blankInputs } from '../../../src/render/frame-inputs.ts';
import { SceneRenderer } from '../../../src/render/scene-renderer.ts';
import { flatPixels } from '../../../src/shader/flat-pixels.ts';
import { openTestRenderer } from '../../support/test-renderer.ts';
import { picture, refusalOf, sceneOf, toy, useRenderer } from '../shaders.ts';

const { colorOf, play, complaintOf } = useRenderer();

const old = (globals, color) => `${globals}\nvoid main() { gl_FragColor = ${color}; }`;
const messages = ({ warnings }) => warnings.map(({ line, message }) => `${line}: ${message}`);

describe('Bonzomatic', () => {
  const bonzomatic = (color, functions = '') => `#version 420 core
    uniform float fGlobalTime, fFrameTime;
    uniform vec2 v2Resolution;
    uniform sampler1D texFFT, texFFTSmoothed;
    uniform sampler1D texFFTIntegrated;
    uniform sampler2D texPreviousFrame, texChecker, texNoise, texTex1, texTex2, texTex3, texTex4, texLogo;
    layout(r32ui) uniform coherent restrict uimage2D[3] computeTex;
    in vec2 out_texcoord;
    layout(location = 0) out vec4 out_color;
    ${functions}
    void main(void) { out_color = vec4(${color}, 1); }`;

  test('the time, the size and the coordinate are set, and unused samplers cost nothing', async () => {
    const color = 'fGlobalTime / 2 + fFrameTime, v2Resolution.x, out_texcoord.y';
    const { frame, warnings, scene } = await play({ 'a.glsl': bonzomatic(color) }, { width: 8, fps: 4 });
    expect((await frame(3))(0, 1)).toEqual([1.75, 8, 0.375, 1]);
    expect([warnings, scene.passes.map(({ inputs }) => inputs)]).toEqual([[], [[]]]);
  });

  test('the three spectra follow the sound, by time and not by frames', async () => {
    const color = 'at(texFFT), texelFetch(texFFTSmoothed, 100, 0).r, at(texFFTIntegrated)';
    const at = 'float at(sampler1D row) { return texture(row, 1 + 100.5 / textureSize(row, 0)).r; }';
    for (const fps of [20, 60]) {
      const { frame, inputs, warnings } = await play({ 'a.glsl': bonzomatic(color, at) }, { fps });
      const [level, smoothed, start] = (await frame(0))();
      expect([level, smoothed, warnings]).toEqual([0, 0, []]);
      const loud = new Uint8Array(1024).fill(255, 100, 101);
      inputs.live.audio = flatPixels('r8', { width: 512, height: 2 }, loud);
      const expected = [0.253, 0.253 * (1 - 0.9 ** 6), start + 6 * 0.253, 1];
      expect((await frame(0.1))()).toEqual(expected.map((value) => expect.closeTo(value, 2)));
    }
  });

  test('the integrated spectrum keeps rising in silence', async () => {
    const { frame } = await play({ 'a.glsl': bonzomatic('texture(texFFTIntegrated, 0.01).rgb') });
    expect((await frame(1))()[0] + 0.3).toBeLessThan((await frame(2))()[0]);
  });

  test('texPreviousFrame is the last frame', async () => {
    const source = bonzomatic('texture(texPreviousFrame, out_texcoord).rgb + 0.2');
    expect(await colorOf(source, { time: 2 })).toEqual([0.6, 0.6, 0.6]);
  });

  test("the stock textures have stand-ins, and a contest's own has one with a warning", async () => {
    const names = ['texChecker', 'texNoise', 'texTex1', 'texTex2', 'texTex3', 'texTex4'];
    const [first, ...others] = names.map((name) => `texture(${name}, out_texcoord).r`);
    const least = others.reduce((all, one) => `min(${all}, ${one})`, first);
    const { frame, warnings } = await play({
      'a.glsl': bonzomatic(`${least}, texture(texLogo, vec2(0.56, 0.5)).r, texture(texLogo, vec2(0)).a`),
    });
    const [darkest, ring, corner] = (await frame(0))();
    expect([darkest > 0, ring, corner]).toEqual([true, 1, 0]);
    expect(messages({ warnings })).toEqual([
      expect.stringMatching(/^6: texLogo is not bound, so a picture stands in/),
    ]);
  });

  test('a float function may return an int', async () => {
    const half = 'float half_of(int n) { if (n < 1) return 7; return n++, n / 2.0; }';
    expect(await colorOf(bonzomatic('half_of(0), half_of(2), 0', half))).toEqual([7, 1.5, 0]);
  });

  test('compute textures are refused by name', async () => {
    const source = bonzomatic('imageLoad(computeTex[0], ivec2(0)).rgb');
    expect(await complaintOf({ 'a.glsl': source })).toMatch(/^a.glsl: Bonzomatic's compute textures[^\n]*$/);
  });
});

test('a sampler of any type that is never read refuses no shader', async () => {
  const types =
    'sampler1D sampler1DArray sampler2DRect sampler2DShadow isampler2D usampler3D sampler2DMS image2D';
  const globals = types.replace(/\w+/g, 'uniform $& unused_$&;');
  // A local of the same name is no use of it.
  const color = 'float unused_image2D = 0.5; o = vec4(unused_image2D);';
  expect(await colorOf(toy(color, globals))).toEqual([0.5, 0.5, 0.5]);
  expect(await colorOf(`${globals} out vec4 o; void main() { ${color} }`)).toEqual([0.5, 0.5, 0.5]);
});

describe('GLSL Sandbox', () => {
  test('time and resolution are set, beside names of saver’s that the shader uses for itself', async () => {
    const globals = 'uniform mediump float time; uniform vec2 unused, resolution; float u_time = 2.0 * time;';
    expect(await colorOf(old(globals, 'vec4(u_time, resolution, 1)'), { time: 3, width: 8 })).toEqual([
      6, 8, 4,
    ]);
  });

  test('the mouse runs from 0 to 1 from the bottom left, and starts in the middle', async () => {
    const { frame, inputs } = await play({ 'a.frag': old('uniform vec2 mouse;', 'vec4(mouse, 0, 1)') });
    expect((await frame(0))()).toEqual([0.5, 0.5, 0, 1]);
    inputs.values.u_mouse = inputs.values.saver_mouse = [1, 1];
    expect((await frame(1))()).toEqual([0.25, 0.75, 0, 1]);
  });

  test('the surface is one unit high, round the middle', async () => {
    const source = old(
      'varying vec2 surfacePosition; uniform vec2 surfaceSize;',
      'vec4(surfacePosition, surfaceSize.x, 1)',
    );
    expect(await colorOf(source, { width: 8 })).toEqual([-0.875, -0.375, 2]);
  });

  test('the backbuffer is the last frame, with its alpha, and the screen stays opaque', async () => {
    const source = old(
      'uniform sampler2D backbuffer;',
      'texture2D(backbuffer, vec2(0.5)).abgr + vec4(0, 0, 0, 0.2)',
    );
    const { frame, warnings } = await play({ 'a.frag': source });
    expect((await frame(0))()).toEqual([0, 0, 0, 1]);
    expect((await frame(3))()).toEqual([0.4, 0, 0, 1]);
    expect(warnings).toEqual([]);
  });

  test('a sampler of any other name reads the last frame too, with a warning', async () => {
    const source = old(
      'uniform float time;\nuniform sampler2D texture;',
      'texture2D(texture, vec2(time)) + 0.2',
    );
    const played = await play({ 'a.frag': source });
    expect((await played.frame(2))()).toEqual([0.6, 0.6, 0.6, 1]);
    expect(messages(played)).toEqual([
      expect.stringMatching(/^2: texture is not bound, so it reads the last frame/),
    ]);
  });

  test('a parameter keeps its value, even if it has one of the site’s names', async () => {
    const header = '/* saver params.time = { default = 0.5, min = 0.0, max = 1.0 } */';
    expect(await colorOf(old(`${header}\nuniform float time;`, 'vec4(time)'), { time: 3 })).toEqual([
      0.5, 0.5, 0.5,
    ]);
  });
});

describe('u_prev_frame', () => {
  const LAST = 'texture(u_prev_frame, vec2(0.5)) + 0.2';

  test.each([
    ['declared', `uniform sampler2D u_prev_frame;\nvoid main() { fragColor = ${LAST}; }`],
    ['undeclared', `void main() { fragColor = ${LAST}; }`],
    ['under mainImage', toy(`o = ${LAST};`)],
  ])('%s, it starts black and then holds the last frame, clamped as a screen is', async (_, source) => {
    const { frame } = await play({ 'a.frag': source });
    expect([(await frame(0))()[0], (await frame(2))()[0], (await frame(9))()[0]]).toEqual([0.2, 0.6, 1]);
  });

  test('it is black again after a resize', async () => {
    const { gl, compile, draw } = await openTestRenderer();
    const renderer = new SceneRenderer(
      gl,
      await compile(`void main() { fragColor = ${LAST}; }`),
      blankInputs(),
    );
    const reds: number[] = [];
    for (const side of [4, 4, 2]) {
      const screen = gl.createTexture({ width: side, height: side, format: 'rgba8' });
      reds.push((await draw(screen, (out) => renderer.draw(out, screen)))[0]!);
    }
    expect(reds).toEqual([51, 102, 51]);
  });

  test('a shader that only declares it, or its backbuffer, gets no buffer', () => {
    const scene = sceneOf({ 'a.frag': old('uniform sampler2D u_prev_frame, backbuffer;', 'vec4(1)') });
    expect([scene.buffers.length, scene.passes.length]).toEqual([0, 1]);
  });

  test('a texture of that name stays that texture', async () => {
    const source = old('/* saver textures.u_prev_frame.file = "a.png" */', 'texture(u_prev_frame, vec2(0))');
    expect(await colorOf({ 'a.frag': source, 'a.png': await picture([[[255, 0, 255, 255]]]) })).toEqual([
      1, 0, 1,
    ]);
  });
});

describe('glslViewer and The Book of Shaders', () => {
  const TEXTURED = old(
    'uniform vec2 u_tex0Resolution;\nuniform sampler2D u_tex0;\nvarying vec2 v_texcoord;',
    'vec4(texture2D(u_tex0, v_texcoord).r, u_tex0Resolution.x, v_texcoord.y, 1)',
  );

  test('an unbound u_tex0 gets a picture, and the line that its warning gives binds another', async () => {
    const unbound = await play({ 'a.frag': TEXTURED });
    expect((await unbound.frame())()[0]).toBeGreaterThan(0);
    expect(messages(unbound)).toEqual([expect.stringMatching(/^2: u_tex0 is not bound/)]);

    const [line] = /\/\* saver .*\*\//.exec(unbound.warnings[0].message);
    const red = [255, 0, 0, 255];
    const bound = await play({
      'a.frag': `${line}\n${TEXTURED}`,
      'FILE.png': await picture([[red, red, red]]),
    });
    expect((await bound.frame())()).toEqual([1, 3, 0.125, 1]);
    expect(bound.warnings).toEqual([]);
  });
});

describe('a Hyprland screen shader', () => {
  const modern = (color) => `#version 300 es
    in vec2 v_texcoord; uniform sampler2D tex; uniform vec2 screen_size; uniform float time; out vec4 color;
    void main() { color = ${color}; }`;
  /** Red below green. */
  const desktop = {
    shape: '2d',
    format: 'rgba8',
    width: 2,
    height: 2,
    depth: 1,
    data: Uint8Array.from([255, 0, 0, 255, 255, 0, 0, 255, 0, 255, 0, 255, 0, 255, 0, 255]),
  };

  async function bottomAndTop(source) {
    const { frame, inputs, warnings } = await play({ 'a.frag': source }, { width: 2, height: 2 });
    inputs.live.desktop = desktop;
    expect(warnings).toEqual([]);
    const at = await frame(3);
    return [at(0, 0).slice(0, 3), at(0, 1).slice(0, 3)];
  }

  test.each([
    ['GLSL ES 3.00', modern('texture(tex, v_texcoord).bgra')],
    [
      'GLSL ES 1.00',
      old('varying vec2 v_texcoord; uniform sampler2D tex;', 'texture2D(tex, v_texcoord).bgra'),
    ],
    ['pixels', modern('texelFetch(tex, ivec2(gl_FragCoord.xy), 0).bgra')],
  ])('in %s, it filters the desktop and keeps it upright', async (_, source) => {
    expect(await bottomAndTop(source)).toEqual([
      [0, 0, 1],
      [0, 1, 0],
    ]);
  });

  test('y runs down from the top', async () => {
    const source = modern(
      'vec4(v_texcoord.y, gl_FragCoord.y, time * screen_size.x, texture(tex, v_texcoord).a)',
    );
    expect(await bottomAndTop(source)).toEqual([
      [0.75, 1.5, 6],
      [0.25, 0.5, 6],
    ]);
  });

  test('with no picture of the desktop, it filters a test card', async () => {
    expect(Math.max(...(await colorOf(modern('texture(tex, v_texcoord)'))))).toBeGreaterThan(0.1);
  });
});

test('an input with no vertex shader is a texture coordinate or 0, with a warning', async () => {
  const played = await play({ 'a.frag': old('in vec2 uv;\nin vec3 normal;', 'vec4(uv, normal.x, 1)') });
  expect((await played.frame())(1, 0)).toEqual([0.375, 0.125, 0, 1]);
  expect(messages(played)).toEqual([
    expect.stringMatching(/^1: no vertex shader sets uv, so it runs from 0 to 1/),
    expect.stringMatching(/^2: no vertex shader sets normal, so it is 0/),
  ]);
});

describe('tabs in one file', () => {
  const read = (channel) => `texture(iChannel${channel}, vec2(0.5))`;

  test('comments name them, and each iChannel is the buffer of that place', async () => {
    const source = `// Image processing, in three steps
      // ===== Buffer B =====\n${toy(`o = 10.0 * ${read(0)};`)}
      /* buffer_a: counts frames */\n${toy(`o = ${read(0)} + 1.0;`)}
      // Image\n${toy(`o = vec4(${read(0)}.r, ${read(1)}.r, 0, 1);`)}`;
    expect(await colorOf(source, { time: 2 })).toEqual([3, 30, 0]);
  });

  test('a tab has the functions above it, unless it defines its own, and Common may come last', async () => {
    const source = `float shared1() { return ONE; }
      // Buffer A\n${toy('o = vec4(own() + shared1());', 'float own() { return 10.0; }')}
      // Image\n${toy(`o = vec4(${read(0)}.r, own(), shared1() + common1(), 1);`, 'float own() { return 20.0; }')}
      // Common
      #define ONE 1.0
      float common1() { return 5.0; }`;
    expect(await colorOf(source)).toEqual([11, 20, 6]);
  });

  test('a .neowall file beside it wires the channels', async () => {
    const files = {
      'a.glsl': `// Buffer A\n${toy(`o = ${read(3)} + 1.0;`)}${toy(`o = ${read(2)};`)}`,
      'a.neowall': '# image { ch2 noise }\nbufferA { ch3 self }\nimage {\n  ch2 bufferA\n}',
    };
    expect(await colorOf(files, { time: 1 })).toEqual([2, 2, 2]);
  });

  test('an error has its line in the whole file', async () => {
    const source = `// Buffer A${toy('')}// Image${toy('o = absent;')}`;
    expect(await complaintOf({ 'a.frag': source })).toMatch(/^a.frag:7: .*absent/);
  });

  test('a tab that is named twice is refused', () => {
    expect(refusalOf({ 'a.frag': `// Image${toy('')}// Image${toy('')}` })).toMatch(
      /^a.frag:6: this mainImage\(\) has no tab/,
    );
  });
});

test.each([
  ['ISF', old('/*{ "INPUTS": [{ "NAME": "gain", "TYPE": "float" }] }*/', 'vec4(gain * TIME, RENDERSIZE, 1)')],
  ['twigl', 'o = vec4(FC.xy / r, sin(t), 1);'],
  ['twigl', old('', 'vec4(gl_FragCoord.xy / r, t, 1)')],
  ['twigl', old('uniform vec2 r; uniform float t;', 'vec4(gl_FragCoord.xy / r, t, 1)')],
  [
    'glslViewer',
    old('uniform sampler2D u_buffer0;\n#ifdef BUFFER_0\n#endif', 'texture2D(u_buffer0, vec2(0))'),
  ],
  ['neowall', toy('o = vec4(nwFbm(p), iCpu, iAudioBass, 1);')],
  ['neowall', toy('o = vec4(beat());', '// For neowall.')],
  ['hyprshade', old('const float gain = {{#gain}}{{.}}{{/gain}};', 'vec4(gain)')],
  ['HLSL', 'float4 main(float4 at : SV_Position) : SV_Target { return at; }'],
])('a file for %s gets one line that names it', async (name, source) => {
  expect(await complaintOf({ 'a.frag': source })).toMatch(
    new RegExp(`^a.frag(:\\d+)?: ${name}.* not supported; .*$`),
  );
});

test('a shader that only looks like such a form runs, and its own mistakes are reported as they are', async () => {
  const globals = '/*{ "INPUTS": [] }*/ float iCpu = 1.0;';
  expect(await colorOf(old(globals, 'vec4(iCpu)'))).toEqual([1, 1, 1]);
  expect(await complaintOf({ 'a.frag': old('float iCpu, r, FC;', 'absent') })).toMatch(/^a.frag:2: .*absent/);
});
