import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Failure } from '../../../src/base/problem.ts';
import { parse } from '../../../src/shader/glsl/parse.ts';
import { SceneFiles } from '../../../src/shader/scene-files.ts';
import { prepareShadertoyFragment } from '../../../src/shader/shadertoy/prepare-fragment.ts';
import { refusalOf, sceneOf, toy, useRenderer } from '../shaders.ts';

const { colorOf, play, complaintOf } = useRenderer();

const RESULT = 'o = vec4(1, 2, 3, 0);';

describe('what WebGL accepts', () => {
  test.each([
    [
      'natively reserved names',
      toy(
        'float packed = 1., sample = 2.; S s = S(3.); o = vec4(packed, sample, s.input, 0);',
        'struct S { float input; };',
      ),
    ],
    [
      'its own version of a built-in',
      toy('o = vec4(round(0.), round(vec2(2.2)).x, 3, 0);', 'float round(float x) { return x + 1.; }'),
    ],
    [
      'an overload of a built-in',
      toy('o.rgb = pow(vec3(1, 4, 9), .5);', 'vec3 pow(vec3 v, float e) { return pow(v, vec3(e)); }'),
    ],
    [
      'its own texture()',
      toy(
        'o.rgb = texture(1.) + 0. * texture(iChannel0, p).rgb;',
        'vec3 texture(float x) { return vec3(x, 2, 3); }',
      ),
    ],
    [
      'a function that is built in later',
      toy('o.rgb = fma(1.);', 'vec3 fma(float x) { return vec3(x, 2, 3); }'),
    ],
    [
      'mediump, which is ignored',
      toy(
        'precision lowp float; mediump float x = iResolution.x * 1e4; o = vec4(f(x) - x, 2, 3, 0);',
        'precision mediump float; float f(float); lowp float f(mediump float x) { return x + 1.; }',
      ),
    ],
    ['a parameter with no name', toy('o = f(0.);', 'vec4 f(float) { return vec4(1, 2, 3, 0); }')],
    [
      'global initialisers that vary',
      toy(
        'o = vec4(a, b, c[1], 0);',
        'float f() { return 1.; } float a = f() + iTime; const float b = a * 2.; float c[] = float[](a, a + b);',
      ),
    ],
    ['a global that starts from the palette', toy('o = vec4(c.r, 2, 3, 0);', 'vec3 c = palette(0.);')],
    [
      'a constant that is an array’s length',
      toy('float b[N]; o = vec4(1, 2, b.length(), 0);', 'float a[3]; const int N = a.length();'),
    ],
    [
      'names that saver supplies elsewhere',
      toy(
        'o = vec4(u_time, palette(1.), fragColor + PI, 0);',
        'const float u_time = 1., PI = 3.; float fragColor; float palette(float t) { return 2.; }',
      ),
    ],
    [
      'macros named like the wrapper’s words',
      `${toy(RESULT)}#define main x\n#define vec4 y\n#define gl_FragCoord z`,
    ],
    [
      'an entry that a macro defines',
      `#define ENTRY void mainImage(out vec4 o, vec2 p)\nENTRY { ${RESULT} }`,
    ],
    ['an entry that is a macro', `#define mainImage(o, p) ${RESULT}`],
    [
      'an entry that a macro wraps',
      `void inner(out vec4 o, vec2 p);\n${toy('inner(o, p); o.b++;')}#define mainImage inner\n${toy('o = vec4(1, 2, 2, 0);')}`,
    ],
    ['non-ASCII comments and continuations', toy('// привет 🌍\no = ve\\\nc4(1, 2, /* é */ 3, 0);')],
    ['names from WebGL 1', toy('o = vec4(1. + iGlobalTime, 2, 3, 0) + 0. * texture2D(iChannel0, p);')],
    ['st_assert', toy(`st_assert(true); st_assert(true, 1); ${RESULT}`)],
    ['HW_PERFORMANCE', toy(`#if HW_PERFORMANCE == 1\n${RESULT}\n#endif`)],
    [
      'hyprsaver’s declarations',
      toy(
        'o = vec4(u_speed_scale, 2, 3. + 0. * palette(0.).r, 0);',
        '#version 320 es\nprecision highp float;\nuniform float iTime;\nout vec4 fragColor;\nvec3 palette(float t);',
      ),
    ],
    ['a built-in from a later GLSL', toy('o = vec4(bitCount(4), 2, 3, 0);')],
  ])('a shader with %s runs', async (_, source) => {
    expect(await colorOf(source)).toEqual([1, 2, 3]);
  });

  test("words that only NVIDIA's compiler reserves are renamed", () => {
    const [pass] = sceneOf({
      'a.frag': toy(
        'float char = 1., register = 2.; o.r = sad(char + register);',
        'float sad(float x) { return x; }',
      ),
    }).passes;
    expect(pass.fragment.text).not.toMatch(/\b(char|register|sad)\b/);
  });

  test('an error about a renamed word shows the word that the user wrote', async () => {
    expect(await complaintOf({ 'a.frag': toy('o.r = packed;') })).toMatch(/^a.frag:3: `packed' undeclared/);
  });
});

describe('starting at zero', () => {
  const STRUCTS = 'const int N = 2; struct In { int n; vec2 v[N]; }; struct Out { In list[3]; mat2 m; };';

  // Left alone, a variable in a loop keeps its value from the turn before.
  test.each([
    ['a scalar', 'float x;', 'x'],
    ['the second of a list', 'vec3 a = vec3(1), x, b;', 'x.z'],
    ['a matrix', 'highp mat3 x;', 'x[1][1]'],
    ['an array sized by a local constant', 'const int n = 3; float x[n + 1];', 'x[3]'],
    ['an array type', 'vec2[2] y, x;', 'x[1].y'],
    ['a nested struct', 'Out x;', 'x.list[2].v[1].y'],
    ['a local struct', 'struct L { float f; } y; L x;', 'x.f'],
    ['a struct with no name', 'struct { float f; } x;', 'x.f'],
    ['a struct that hides another', 'struct In { float f; }; In x;', 'x.f'],
    ['a struct that was hidden', '{ struct In { float f; }; } In x;', 'x.v[1].x'],
    ['a variable named after its type', 'In In;', 'In.v[0].x'],
    ['a variable after a case label', 'switch (1) { case 1: float x;', 'x', '}'],
    ['a loop’s counter', 'for (float x; x < 1.;) {', 'x', '}'],
    ['an array in a loop’s head', 'for (float k, x[2]; k++ < 1.;) if (k < 0.) k = 0.; else {', 'x[1]', '}'],
  ])('%s is zero each time it is declared', async (_, declaration, value, close = '') => {
    const body = `for (int i = 0; i < 3 + iFrame; i++) { ${declaration} o.r += ++${value}; ${close} }`;
    expect(await colorOf(toy(`o = vec4(0); ${body}`, STRUCTS))).toEqual([3, 0, 0]);
  });

  test('an array is cleared before a later initialiser writes to it', async () => {
    expect(
      await colorOf(toy('float a[2], b = a[0] += 5., c[2]; o = vec4(a[0], a[1] + c[0], b, 0);')),
    ).toEqual([5, 0, 5]);
  });

  test('globals, out parameters, the colour and a missing result are zero', async () => {
    const globals = `${STRUCTS} float g; Out s; void add(out float x, out In y) { x += 1.; y.n += 2; }
      float half_(float x) { if (x > 5.) return 9.; }`;
    const body =
      'float x = 7.; In y; y.n = 7; add(x, y); o += vec4(x + g, y.n + s.list[1].n, 3. + half_(p.x), 0);';
    expect(await colorOf(toy(body, globals))).toEqual([1, 2, 3]);
  });

  test('the zeros are in the source, so that they hold on any driver', () => {
    const { text } = sceneOf({ 'a.frag': toy('int i;', 'vec2 g; bool f() { if (g.x > 0.) return true; }') })
      .passes[0].fragment;
    for (const zero of ['g=vec2(0)', 'o=vec4(0)', 'i=int(0)', 'returnbool(0)'])
      expect(text.replace(/\s/g, '')).toContain(zero);
  });

  test('structs that would take millions of assignments are refused', () => {
    const structs = Array.from({ length: 40 }, (_, n) => `struct S${n + 1} { S${n} a, b; };`).join('');
    expect(refusalOf({ 'a.frag': toy('S40 s;', `struct S0 { int n; };${structs}`) })).toContain(
      'a.frag:3: these structs',
    );
  });
});

describe('an index past the end of an array', () => {
  const GLOBALS = `float a[] = float[](1., 2., 3.); int far() { return 9 + iFrame; }
    float pick(float[3] list, const int i) { return list[i]; }`;

  test.each([
    ['reads the nearest element', 'int i = iFrame - 7; o.rgb = vec3(a[i], a[i + 8], a[far()]);'],
    ['may be unsigned', 'o.rgb = vec3(1, 2, a[uint(iFrame) - 1u]);'],
    ['is clamped in a parameter', 'o.rgb = vec3(pick(a, -far()), 2, pick(a, far()));'],
    ['is clamped inside another', 'int b[2]; b[1] = 7; o.rgb = vec3(1, 2, a[b[far()]]);'],
    ['writes the nearest element', 'float b[2]; b[far()] = 3.; b[-far()] = 1.; o.rgb = vec3(b[0], 2, b[1]);'],
    ['is worked out once', 'int i = iFrame; float x = a[i++, 9 * i++]; o.rgb = vec3(1, i, x);'],
    [
      'is clamped beside any name',
      'int clamp = far(), length = -clamp; o.rgb = vec3(a[length], 2, a[clamp]);',
    ],
    [
      'is told from one into a vector or a field of the same name',
      `int i = iFrame; struct S { vec2 a; } s = S(vec2(2)); { vec2 a = vec2(1); o.r = a[i]; }
       for (vec2 a; i < 0;) o.g = a[i]; o.g = s.a[i]; o.b = a[far()];`,
    ],
  ])('%s', async (_, body) => {
    expect(await colorOf(toy(body, GLOBALS))).toEqual([1, 2, 3]);
  });

  test('is still an error when it is constant, and one within the array stays constant', async () => {
    expect(await complaintOf({ 'a.frag': toy('o.r = a[3];', GLOBALS) })).toMatch(/^a.frag:4: .*index/);
    const body = 'const int b[] = int[](1, 3), n = 1; float c[b[n]]; o.rgb = vec3(1, 2, c.length());';
    expect(await colorOf(toy(body))).toEqual([1, 2, 3]);
  });
});

describe('uniforms', () => {
  test.each([
    ['iResolution', [4, 2, 1]],
    ['iTime, iTimeDelta, iFrameRate', [3, 0.25, 4]],
    ['iFrame, iSampleRate, iChannelTime[3]', [12, 44100, 3]],
    ['iMouse.xyz', [0, 0, 0]],
    ['p, 0', [0.5, 0.5, 0]],
  ])('%s has the site’s values', async (values, expected) => {
    expect(await colorOf(toy(`o.rgb = vec3(${values});`), { time: 3, fps: 4, height: 2 })).toEqual(expected);
  });

  test('iFrame starts at 0, and iDate counts months from 0 and seconds from local midnight', async () => {
    const { frame, inputs } = await play({
      'a.frag': toy('o.rgb = vec3(iFrame, iDate.x * 1e3 + iDate.y * 50. + iDate.z, iDate.w);'),
    });
    const pixel = (await frame(0))();
    const date = new Date(inputs.date);
    const day = date.getFullYear() * 1e3 + date.getMonth() * 50 + date.getDate();
    expect(pixel).toEqual([0, day, 3600 * date.getHours() + 60 * date.getMinutes(), 1]);
  });

  test('iMouse follows a drag', async () => {
    const { frame, inputs } = await play({ 'a.frag': toy('o.rgb = iMouse.xzw;') });
    inputs.values.iMouse = [1, 2, 3, -4];
    expect((await frame())()).toEqual([1, 3, -4, 1]);
  });
});

describe('recolouring', () => {
  const recolored = (body, globals) =>
    colorOf(`/* saver recolor = true */${toy(body, globals)}`, { palette: 'mercury' });

  test('a pixel takes the palette’s hue and keeps its brightness', async () => {
    // The ramp ends in #21b1ff.
    const white = await recolored('o = vec4(1);', 'float palette;');
    [0x21, 0xb1, 0xff].forEach((byte, channel) => expect(white[channel]).toBeCloseTo(byte / 255, 1));
    expect(Math.max(...(await recolored('o.g = 0.5;')))).toBe(0.5);
    expect(await recolored('')).toEqual([0, 0, 0]);
  });
});

test('mangled source is prepared or refused, and never crashes saver', () => {
  const words = toy(
    'for ( S s , t [ 2 ] ; i < N ( 3 ) ; ) do { switch ( i ) { case 1 : float a [ 2 ] , b = a [ 0 ] ; } } while ( x ) ; o = texture ( iChannel0 , p ) ;',
    '#define N( x ) x ## 1 \n #if defined N \n struct S { float f [ 2 ] ; } g ; \n #endif \n float c [ ] = float [ ] ( iTime ) ; float max ( out S , int ) { }',
  ).split(' ');
  const uniforms = { types: new Map([['iTime', 'float']]), inputs: [] };
  const prepare = (text) =>
    prepareShadertoyFragment(parse({ text, file: 'a.frag' }, new SceneFiles().include), {
      version: 300,
      uniforms,
      output: 'raw',
      unbound: 'noise',
    });
  expect(prepare(words.join(' ')).glsl.text).toContain('saver_start_0');

  const splice = fc.tuple(
    fc.nat(words.length),
    fc.nat(4),
    fc.array(fc.constantFrom(...words), { maxLength: 3 }),
  );
  fc.assert(
    fc.property(fc.array(splice, { maxLength: 6 }), (splices) => {
      const mangled = splices.reduce((list, [at, cut, added]) => list.toSpliced(at, cut, ...added), words);
      try {
        const { glsl } = prepare(mangled.join(' '));
        return glsl.text.split('\n').length === glsl.origins.length + 1;
      } catch (error) {
        return error instanceof Failure && error.problems[0].file === 'a.frag';
      }
    }),
    { seed: 4, numRuns: 500 },
  );
});
