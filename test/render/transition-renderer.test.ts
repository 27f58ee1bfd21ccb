// A transition's file, from its text to the pixels that it blends. test/looks/ plays the built-in ones.
import { describe, expect, test } from 'vitest';
import { FALLBACK_TRANSITION, transitionAt } from '../../src/shader/transitions/library.ts';
import { countObjects } from '../support/test-renderer.ts';
import { fileOf, setUp } from './play-transition.ts';

test('the dissolve is halfway in light, and not in pixel values', async () => {
  const { play, gl } = await setUp();
  const [[red]] = await play(FALLBACK_TRANSITION, [0.5]);
  expect([187, 188]).toContain(red);
  expect(await countObjects(gl)).toBe(0);
});

describe("a user's transition", () => {
  test.each([
    'uniform vec2 at; // = vec2(1.0, 0.0)',
    'uniform vec2 at;//=vec2(1, 0) ; // the corner (bottom right)',
    'uniform highp vec2 at /* = vec2(1., 0.) */;',
    '\ufeffuniform\tivec2 at ;\t// = ivec2(1, 0)\r',
    'uniform float x; // = 1\nuniform bool y; // = false\n#define at vec2(x, y)',
    'uniform float x, y; // = 1e-9\n#define at vec2(x * 1e9, y)',
    'uniform vec2 at; // = vec2(1.0, 0.0)\n// uniform vec2 at; // = vec2(0.0, 1.0)',
    'uniform vec2 at; // = normalize(vec2(2.0, 0.0))',
  ])('takes the default in %j', async (declaration) => {
    const { colourOf } = await setUp();
    expect(await colourOf(`${declaration}\nvec4 transition(vec2 uv) { return vec4(at, 0, 1); }`)).toEqual([
      255, 0, 0,
    ]);
  });

  test("has WebGL's words, the screen's ratio, and its own names", async () => {
    const { colourOf } = await setUp();
    const text = `uniform float progress;
      float sample = 1.0 - progress;
      vec3 palette(float t) { return vec3(t); }
      vec4 transition(vec2 uv) { return vec4(ratio == 4.0, sample == 0.5, palette(getFromColor(uv).r).b, 0.0); }`;
    expect(await colourOf(text)).toEqual([255, 255, 0]);
  });

  test('has its errors at their own lines', async () => {
    const { compile } = await setUp();
    const file = fileOf('uniform float a; // = 1.0\n\nvec4 transition(vec2 uv) {\n  return oops;\n}');
    await expect(compile(file)).rejects.toThrow(`${file}:4:`);
  });

  test.each([
    ['void main() { fragColor = vec4(1.0); }', 'a transition has a vec4 transition(vec2 uv)'],
    ['vec4 transition(vec2 uv) { return getToBlurred(uv); }', 'getToBlurred needs a vec2 blurRadius'],
  ])('such as %j is refused', (text, message) => {
    expect(() => transitionAt(fileOf(text))).toThrow(message);
  });

  test('is told of a picture or a value that it lacks', async () => {
    const { compile } = await setUp();
    const text =
      'uniform sampler2D map;\nuniform float far;\nvec4 transition(vec2 uv) { return texture2D(map, uv + far); }';
    expect((await compile(fileOf(text))).warnings).toMatchObject([
      { line: 1, message: expect.stringContaining('map has no picture') },
      { line: 2, message: expect.stringContaining('far is read, but nothing sets it') },
    ]);
  });
});
