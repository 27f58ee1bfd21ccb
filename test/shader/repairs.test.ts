import { expect, test } from 'vitest';
import { sceneOf, toy, useRenderer } from './shaders.ts';

const { colorOf, complaintOf, play } = useRenderer();

const main = (globals, body) => `${globals}\nvoid main() { ${body} }`;

test.each([
  ['a global that is not constant', 'float gain = u_time + 1.0;', 'gl_FragColor = vec4(gain);'],
  ['its own round()', 'float round(float x) { return x + 1.0; }', 'fragColor = vec4(round(2.0));'],
  [
    'reserved words',
    'float smooth(float input) { return input; }',
    'float sample = 3.0; fragColor = vec4(smooth(sample));',
  ],
  [
    'an index past the end',
    'float a[2] = float[](1.0, 3.0);',
    'int i = 9 + u_frame; fragColor = vec4(a[i]);',
  ],
  [
    'a local with a parameter’s name',
    'float f(float x) { float x = 3.0; return x; }',
    'fragColor = vec4(f(1.0));',
  ],
  ['gl_FragData', '', 'gl_FragData[0] = vec4(3);'],
  ['a local named texture', '', 'float texture = 3.0; fragColor = texture + texture2D(u_desktop, vec2(0));'],
  [
    'a required extension of WebGL 1',
    '#extension GL_OES_standard_derivatives : require',
    'gl_FragColor = vec4(3.0 * dFdx(gl_FragCoord.x));',
  ],
  ['mediump', '', 'mediump float big = 1e6 * u_time; fragColor = vec4(big / 2e6 + 2.0);'],
  ['desktop 330’s ints for floats', '#version 330 core\nout vec4 color;', 'color = vec4(u_time * 3 / 2);'],
  [
    'desktop 120’s uniforms with values',
    '#version 120\nuniform float a = 1, u_time = 9.0;',
    'gl_FragColor = vec4(a + u_time);',
  ],
  ['desktop 120’s gl_TexCoord', '#version 120', 'gl_FragColor = vec4(24.0 * gl_TexCoord[0].s);'],
  [
    'qualifiers that are reserved words',
    'precision highp image2D; layout(shared, row_major) uniform B { mat2 m; };',
    'fragColor = vec4(3);',
  ],
])('a main() with %s runs', async (_, globals, body) => {
  expect(await colorOf(main(globals, body), { time: 2 })).toEqual([3, 3, 3]);
});

test('a mainImage() in desktop GLSL takes ints for floats too', async () => {
  expect(await colorOf(toy('o = vec4(iTime * 2);', '#version 330'), { time: 2 })).toEqual([4, 4, 4]);
});

test('variables and the colour start at zero on any driver', () => {
  const textOf = (source) => sceneOf({ 'a.frag': source }).passes[0].fragment.text;
  expect(textOf(main('', 'float sum; gl_FragColor += sum;'))).toMatch(
    /sum = float \( 0 \)[^]*saver_output = vec4\(0.0\)/,
  );
  expect(textOf(main('out vec4 color;', 'color += 1.0;'))).toContain('color = vec4 ( 0 )');
});

test('a vertex stage is repaired too, and keeps its outputs', async () => {
  const source = `varying float filter;
    #stage vertex
    invariant gl_Position;
    vec2 corner = quadCorner();
    void main() { filter = 3.0; gl_Position = vec4(corner, 0, 1); }
    #stage fragment
    void main() { fragColor = vec4(filter); }`;
  expect(await colorOf(source)).toEqual([3, 3, 3]);
});

test('desktop GLSL that fails is said to be compiled as GLSL ES', async () => {
  const complaint = await complaintOf({ 'a.frag': main('#version 400', 'fragColor = gl_Color;') });
  expect(complaint).toMatch(
    /^a.frag:2: [^]*^a.frag:1: warning: #version 400 is desktop GLSL, which saver compiles as GLSL ES/m,
  );
});

test.each([
  ['Shift-JIS', [0x90, 0x46, 0x95, 0x5c]],
  ['GBK', [0xd1, 0xd5, 0xd5, 0x5c]],
  ['cp1251', [0xf6, 0xe2, 0xe5, 0xf2, 0x85, 0xff]],
])('a comment in %s changes nothing', async (_, bytes) => {
  for (const newline of ['\n', '\r\n']) {
    const parts = ['void main() { // ', bytes, `${newline}fragColor = vec4(0, 1, 0, 1);${newline}}`];
    const file = Buffer.concat(parts.map((part) => Buffer.from(part)));
    expect(await colorOf({ 'a.frag': file })).toEqual([0, 1, 0]);
  }
});

test('a real backslash still joins lines, in UTF-8 and beside Latin-1', async () => {
  expect(await colorOf(main('', 'fragColor = vec4(1); // é \\\nfragColor = vec4(2);\n'))).toEqual([1, 1, 1]);
  const file = Buffer.from(main('// é\n#define ONE \\\n1', 'fragColor = vec4(ONE);'), 'latin1');
  expect(await colorOf({ 'a.frag': file })).toEqual([1, 1, 1]);
});

test.each(['200B', '200E', '2060', '00AD', 'FEFF', '00A0'])(
  'U+%s is a space, in code and in a header',
  async (code) => {
    const blank = String.fromCodePoint(parseInt(code, 16));
    const header = `\n${blank}/* saver\n${blank}description${blank}= "a${blank}b"\n*/`;
    const { frame, scene } = await play({
      'a.frag': main(`${header}\n${blank}#define ONE 1`, `${blank}fragColor = vec4(ONE);`),
    });
    expect((await frame())()).toEqual([1, 1, 1, 1]);
    expect(scene.about.description).toBe(`a${blank}b`);
  },
);
