// The form of a repair decides how long a driver takes to compile it: `npm run corpus -- DIR --repair-cost` times that.
import { describe, expect, test } from 'vitest';
import { sceneOf, toy, useRenderer } from './shaders.ts';

const { colorOf, complaintOf } = useRenderer();

const main = (body, globals = '') => `${globals}\nvoid main() { vec4 o; ${body}\nfragColor = o; }`;
const textOf = (source) => sceneOf({ 'a.frag': source }).passes[0].fragment.text.replace(/\s/g, '');

describe.each([
  ['a main() file', main],
  ['a Shadertoy shader', toy],
])('in %s', (_, shader) => {
  const TABLE = `const int N = 2 + 2; float a[N] = float[](1., 2., 3., 4.); uniform int far;
    void bump(float x, inout int i) { i += 9; } float at(int j) { return a[j]; }`;

  test('an index is clamped in place, with no call of a function of saver’s', () => {
    expect(textOf(shader('o.r = a[far];', TABLE))).toContain(
      'o.r=a[int(clamp(float((far)>>0),0.0,float(a.length()-1)))];',
    );
  });

  test.each([
    'for (int i = 0; i < N; i++) o.r += a[i];',
    'for (int i = 1; i <= N - 1; i += 2) a[i] = float(i);',
    'for (int i = a.length() - 1; i >= 0; --i) o.r += a[i];',
    'int n = 4; for (int k = 0; k < n; ++k) for (int i = k; i < n; i++) o.r += a[i];',
    'float[] b = float[](1., 2.); for (int i = 0; i < 2; i++) { int k = i; bump(b[i], k); }',
    'for (int i = 0; i < N; i++) o.r += at(i) + at(0);',
  ])('a counter within the array stays the index in `%s`', (body) => {
    expect(textOf(shader(body, TABLE))).toMatch(body.includes(' at(') ? /returna\[j\]/ : /[ab]\[i\]/);
  });

  test.each([
    'for (int i = 0; i <= N; i++) o.r += a[i];',
    'for (int i = -1; i < N; i++) o.r += a[i];',
    'for (int i = N; i > 0; i--) o.r += a[i];',
    'for (int i = 3; i > -2; i--) o.r += a[i];',
    'for (int i = 0; i < N; i--) o.r += a[i];',
    'for (int i = 0; i < far; i++) o.r += a[i];',
    'for (int i = 0; i < N || 1 == 1; i++) o.r += a[i];',
    'for (int i = 0, k = 0; i < N; k++) o.r += a[i += 9];',
    'for (int i = 0, k = 0; i < N; k++) { i += 9; o.r += a[i]; }',
    'for (int i = 0; i < N; i++) { ++(i); o.r += a[i]; }',
    'for (int i = 0; i < N; i++) { (i) *= 2; o.r += a[i]; }',
    'for (int i = 0; i < N; i++) { bump(0., (i)); o.r += a[i]; }',
    'for (int i = 0; i < N; i++) { int i = far; o.r += a[i]; }',
    'for (int i = 0; i < N; i++) { float a[2] = float[](1., 2.); o.r += a[i]; }',
    'const int N = 9; for (int i = 0; i < N; i++) o.r += a[i];',
    'int n = 4; n++; for (int i = 0; i < n; i++) o.r += a[i];',
    'for (uint i = 3u; i >= 0u; i--) o.r += a[i];',
    'for (int i = 0; i < N; i++) o.r += at(i) + at(4);',
    'for (int i = 0; i < N; i++) o.r += at(i) + at(far);',
  ])('an index that may be outside it is clamped in `%s`', (body) => {
    const text = textOf(shader(body, TABLE));
    expect(text).toMatch(body.includes(' at(') ? /returna\[int\(clamp/ : /o\.r\+=a\[int\(clamp/);
  });

  const GLOBALS = `float g[2]; uniform int far; float get() { return g[far]; }
    void fill() { g[0] = 1.; g[1] = 2.; }`;
  /** For each loop that sets elements of `array` to zero, its first element and its end. */
  const zeroed = (array, source) =>
    [
      ...textOf(source).matchAll(
        new RegExp(`saver_i0=(\\d+);saver_i0<([^;]+);saver_i0\\+\\+\\)\\{${array}\\[`, 'g'),
      ),
    ].map(([, first, end]) => `${first} to ${end}`);

  test.each([
    ['a[1] = 1.; a[0] = 2.; a[2] = 3.; a[3] = 4.;', []],
    ['for (int i = 0; i < 4; i++) a[i] = 1.;', []],
    ['a[0] = 1.; for (int i = 1; i < a.length(); i++) { float x = 2.; a[i] = x; }', []],
    ['a[0] = 1.; a[3] = 2.;', ['1 to 3']],
    ['for (int i = 1; i <= 3; i++) a[i] = 1.;', ['0 to 1']],
    ['a[0] = 1.; o.g = a[1]; a[1] = 2.;', ['1 to 4']],
    ['a[0] = 1.; if (far > 0) a[1] = 2.;', ['1 to 4']],
    ['a[0] = 1.; if (far > 0) { a[1] = 2.; }', ['1 to 4']],
  ])('after `%s`, only the elements that are left are set to zero', (fills, loops) => {
    expect(zeroed('a', shader(`float a[4]; ${fills} o.r = a[far];`, GLOBALS))).toEqual(loops);
  });

  test.each([
    'a[0] += 1.;',
    'a[0] = a[0] + 1.;',
    'o.g = a[0]; a[0] = 1.;',
    'if (far > 0) { a[0] = 1.; }',
    'switch (far) { case 0: ; a[0] = 1.; }',
    'for (int i = 0; i < 4; i += 2) a[i] = 1.;',
    'for (int i = 0; i < far; i++) a[i] = 1.;',
    'for (int i = 0; i < 4; i++) if (i > far) a[i] = 1.;',
    'for (int i = 0; i < 4; i++) if (i > far) { a[i] = 1.; }',
    'for (int i = 0; i < 4; i++) { if (i > far) break; a[i] = 1.; }',
    'for (int i = 0; i < 4; i++) { a[i] = 1.; o.g += a[3]; }',
    'for (int i = 0; i < 4; i++) { a[i] = 1.; i++; }',
    'if (far > 0) for (int i = 0; i < 4; i++) a[i] = 1.;',
  ])('after `%s`, every element is set to zero', (fills) => {
    expect(zeroed('a', shader(`float a[4]; ${fills} o.r = a[far];`, GLOBALS))).toEqual(['0 to a.length()']);
  });

  test.each([
    ['fill(); o.r = get() + g[far];', '', false],
    ['o.r = both();', 'float both() { fill(); return get(); }', false],
    ['o.r = get(); fill();', '', true],
    ['if (far > 0) fill(); o.r = get();', '', true],
    ['fill(); o.r = early;', 'float early = get();', true],
    ['fill(1); o.r = get();', 'void fill(int n) {}', true],
  ])('in `%s` %s, whether a global that a function fills is set to zero is %s', (body, more, isZeroed) => {
    expect(zeroed('g', shader(body, GLOBALS + more))).toEqual(isZeroed ? ['0 to g.length()'] : []);
  });

  test('a global is set to zero if the function that fills it may return first', () => {
    const globals = GLOBALS.replace('g[0] =', 'if (far > 0) return; g[0] =');
    expect(zeroed('g', shader('fill(); o.r = get();', globals))).toEqual(['0 to g.length()']);
  });

  test('the elements that are left are zero each time their array is declared', async () => {
    const body = `for (int k = 0; k < 3 + u_frame; k++) {
      float a[4]; a[0] = 1.; for (int i = 3; i < 4; i++) a[i] = 2.; o.rgb += vec3(++a[1], ++a[2], a[0] + a[3]); }`;
    expect(await colorOf(shader(body))).toEqual([3, 3, 9]);
  });

  test('an index that is no integer is still an error', async () => {
    expect(await complaintOf({ 'a.frag': shader('o.r = a[u_time];', TABLE) })).toMatch(
      /^a.frag:\d: .*integer/,
    );
  });
});
