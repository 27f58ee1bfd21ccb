// A transition's file, from its text to the pixels that it blends.
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { TransitionRenderer } from '../../src/render/transition-renderer.ts';
import { flatPixels } from '../../src/shader/flat-pixels.ts';
import {
  FALLBACK_TRANSITION,
  openTransitionLibrary,
  transitionAt,
} from '../../src/shader/transitions/library.ts';
import { tempFolder } from '../support/temp-folder.ts';
import { countObjects, openTestRenderer } from '../support/test-renderer.ts';

const SIZE = { width: 32, height: 8 };
const picture = (valueAt: (index: number) => number) =>
  Uint8Array.from({ length: 4 * SIZE.width * SIZE.height }, (_, at) =>
    at % 4 === 3 ? 255 : valueAt(at >> 2),
  );
const [BLACK, WHITE] = [picture(() => 0), picture(() => 255)];

/** Each has all 256 values. */
const [RAMP, STRIPES] = [picture((index) => index), picture((index) => (37 * index) % 256)];
const largestStep = (a: ArrayLike<number>, b: ArrayLike<number>) =>
  Math.max(...Array.from(a, (value, at) => Math.abs(value - b[at]!)));

const fileOf = (text: string) => join(tempFolder({ 'own.glsl': text }), 'own.glsl');

async function setUp() {
  const { gl, renderer, draw } = await openTestRenderer();
  const compile = (file: string) => renderer.compiler.compile(transitionAt(file), { warmUp: true });

  /** Gives the pixels at each progress. */
  async function play(file: string, steps: number[], pictures = [BLACK, WHITE], seed = 0.3) {
    const scene = await compile(file);
    const mixer = new TransitionRenderer(gl, scene, seed);
    const screen = gl.createTexture(SIZE);
    const textures = pictures.map((data) => gl.upload(flatPixels('rgba8', SIZE, data), false));
    const frames = [];
    for (const progress of steps) {
      frames.push(
        await draw(screen, (out) => {
          const [from, to] = textures.map((texture) => () => (out.copy(texture, screen), screen));
          mixer.draw(out, progress, from!, to!);
        }),
      );
    }
    for (const each of [mixer, scene]) each.release();
    for (const each of [screen, ...textures]) gl.release(each);
    return frames;
  }
  /** The first pixel of a transition with this text, halfway from black to white. */
  const colourOf = async (text: string) => (await play(fileOf(text), [0.5]))[0]!.slice(0, 3);
  return { gl, compile, play, colourOf };
}

test('the dissolve is halfway in light, and not in pixel values', async () => {
  const { play, gl } = await setUp();
  const [[red]] = await play(FALLBACK_TRANSITION, [0.5]);
  expect([187, 188]).toContain(red);
  expect(await countObjects(gl)).toBe(0);
});

test.each(openTransitionLibrary([]).entries())(
  '$name leaves the one picture and reaches the other with no jump',
  async ({ path }) => {
    const { play } = await setUp();
    for (const seed of [0.1, 0.8]) {
      const [first, second, middle, nextToLast, last] = await play(
        path,
        [0, 0.005, 0.5, 0.995, 1],
        [RAMP, STRIPES],
        seed,
      );
      expect([largestStep(first, RAMP), largestStep(last, STRIPES)]).toEqual([0, 0]);
      expect(Math.max(largestStep(second, RAMP), largestStep(nextToLast, STRIPES))).toBeLessThan(8);
      expect(Math.min(largestStep(middle, RAMP), largestStep(middle, STRIPES))).toBeGreaterThan(50);
    }
  },
);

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
