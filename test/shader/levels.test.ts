import { join } from 'node:path';
import { expect, test } from 'vitest';
import { LEVELS, type Level } from '../../src/shader/levels.ts';
import { loadScene } from '../../src/shader/load-scene.ts';
import { tempFolder } from '../support/temp-folder.ts';

const MAIN = 'void main() { fragColor = vec4(1.0); }';
const FILES = {
  'plain.frag': MAIN,
  'quads.frag': `#stage vertex\nvoid main() { gl_Position = vec4(0.0); }\n#stage fragment\n${MAIN}`,
  'reader.frag': 'void main() {\n#if SHADOWS\nfragColor = texture(shadow, vec2(0.5));\n#endif\n}',
};
const SCREEN = '[[pass]]\nfragment = "plain.frag"';

const folder = (manifest: string, level: Level) =>
  loadScene('a', tempFolder({ ...FILES, 'scene.toml': manifest }), level);
const oneFile = (header: string, code: string, level: Level) =>
  loadScene('a', join(tempFolder({ 'a.frag': `/* saver\n${header}\n*/\n${code}` }), 'a.frag'), level);
const codeOf = (scene: ReturnType<typeof loadScene>) => scene.passes[0]!.fragment.text.replace(/\s/g, '');

test('each level takes its own values, and one that is left out takes normal, or else the default', () => {
  const manifest = `head_start = { normal = 5, high = 9 }
    [buffers]
    haze = { size = { low = [2, 1], normal = [4, 2] }, format = { high = "r8" } }
    [[pass]]
    fragment = "quads.frag"
    target = "haze"
    instances = { low = 1, normal = 2, high = 3 }
    ${SCREEN}`;
  const values = LEVELS.map((level) => folder(manifest, level)).map(
    ({ level, headStart, buffers, passes }) => [
      level,
      headStart,
      buffers[0]!.size,
      buffers[0]!.format,
      passes[0]!.instances,
    ],
  );
  expect(values).toEqual([
    ['low', 5, { width: 2, height: 1 }, 'rgba16f', 1],
    ['normal', 5, { width: 4, height: 2 }, 'rgba16f', 2],
    ['high', 9, { width: 4, height: 2 }, 'r8', 3],
  ]);
});

test('a Scene says which levels it has, and is at normal when asked for another', () => {
  expect(folder(SCREEN, 'high')).toMatchObject({ level: 'normal', levels: ['normal'] });
  expect(folder(`head_start = { low = 1 }\n${SCREEN}`, 'high')).toMatchObject({
    level: 'normal',
    levels: ['low', 'normal'],
  });
});

test('buffers, parameters, rotations and constants may be named after levels', () => {
  const manifest = `[buffers]\nlow = {}\n[rotations]\nhigh = [1, 2, 3]\n[params]\nnormal = { default = 0.5, min = 0.0, max = 1.0 }
    [[pass]]\nfragment = "plain.frag"\ntarget = "low"\n${SCREEN}`;
  expect(folder(manifest, 'high')).toMatchObject({
    levels: ['normal'],
    buffers: [{ name: 'low' }],
    rotations: [{ uniform: 'high' }],
    parameters: [{ name: 'normal' }],
  });
  expect(codeOf(oneFile('constants.low = 3', 'void main() { fragColor = vec4(low); }', 'low'))).toContain(
    'vec4(3)',
  );
});

test('a pass that is not enabled is left out, along with the buffer that only it needs', () => {
  const manifest = `constants.SHADOWS = { normal = 0, high = 1 }
    buffers.shadow = {}
    [[pass]]\nfragment = "plain.frag"\ntarget = "shadow"\nenabled = { normal = false, high = true }
    [[pass]]\nfragment = "reader.frag"`;
  expect(folder(manifest, 'normal')).toMatchObject({
    buffers: [],
    passes: [{ name: 'pass 2 (reader.frag)' }],
  });
  expect(folder(manifest, 'high')).toMatchObject({ buffers: [{ name: 'shadow' }], passes: [{}, {}] });
});

test('the first pass that is enabled clears its target', () => {
  const manifest =
    '[[pass]]\nfragment = "plain.frag"\nenabled = { low = false }\n[[pass]]\nfragment = "quads.frag"';
  expect(LEVELS.map((level) => folder(manifest, level).passes.at(-1)!.clear)).toEqual([true, false, false]);
});

test.each([
  ['12', '12'],
  ['0x1e', '30'],
  ['2.0', '2.0'],
  ['1e3', '1000.0'],
  ['1e-9', '1e-9'],
  ['-2', '(-2)'],
  ['{ low = 1, normal = 1.5 }', '1.0'],
  ['{ low = 1, normal = 2 }', '1'],
])('the constant %s is %s in GLSL', (written, literal) => {
  const header = `[constants]\nN = ${written}`;
  for (const code of [
    'void main() { fragColor = vec4(N); }',
    'void mainImage(out vec4 c, vec2 p) { c = vec4(N); }',
  ]) {
    expect(codeOf(oneFile(header, code, 'low'))).toContain(`vec4(${literal})`);
  }
});

test.each([
  ['[head_start]\nnormal = 1\nhigh = -1', ':3: at high detail: head_start must be at least 0'],
  ['head_start = { normal = 1, hihg = 2 }', ':1: unknown level "hihg"; did you mean "high"?'],
  ['constants.N = { high = 2 }', ':1: constants.N needs a value for normal'],
  [
    'constants.N = { normal = 1, high = 3000000000 }',
    ':1: at high detail: constants.N is too large for an int',
  ],
  ['constants.u_time = 1', ':1: the name "u_time" is taken'],
  ['constants."a b" = 1', ':1: "a b" cannot be a name in GLSL'],
  [`${SCREEN}\nenabled = { high = true }`, ':3: a pass is enabled at each level that is left out'],
])('%j is refused with its line', (lines, message) => {
  expect(() => folder(`${lines}\n${SCREEN}`, 'high')).toThrow(`scene.toml${message}`);
});

test('a level with no pass on the screen is refused', () => {
  expect(() => folder(`${SCREEN}\nenabled = { low = false }`, 'low')).toThrow(
    'at low detail: no pass draws on the screen',
  );
});
