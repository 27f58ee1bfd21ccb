import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadSettings } from '../../src/config/load.ts';
import { openShaderLibrary } from '../../src/shader/library.ts';
import { CONFIG } from '../support/settings.ts';
import { tempFolder } from '../support/temp-folder.ts';
import { picture, refusalOf, sceneOf, useRenderer } from './shaders.ts';

const { colorOf, play } = useRenderer();

const main = (body) => `void main() { ${body} }`;
const MAIN = main('fragColor = vec4(1);');
const SHOW = '[[pass]]\nfragment = "a.frag"\n';
const scene = (toml, files = {}) => ({ 's/scene.toml': toml, 's/a.frag': MAIN, ...files });

test('the header gives what is known of a shader, and may be split or be one line', () => {
  const header = '// Mine\n/* saver\ndescription = "D"\ntags = ["t"]\n*/\n/* saver palette = "ocean" */\n';
  const { about } = sceneOf({ 'a.frag': header + MAIN });
  expect(about).toEqual({ description: 'D', palette: 'ocean', tags: ['t'], aliases: [] });
});

test('a comment that only speaks of saver is no header', () => {
  expect(sceneOf({ 'a.frag': `/* saver runs this */\n${MAIN}` }).about.description).toBe('');
});

test('a problem in the header is reported at its line in the file', () => {
  expect(refusalOf({ 'a.frag': `\n\n/* saver\npalete = "x"\n*/${MAIN}` })).toBe(
    'a.frag:4: unknown key "palete"; did you mean "palette"?',
  );
});

const many = (count, table) => Array.from({ length: count }, (_, index) => table(index)).join('');

test.each([
  [`[buffers.trails]\n${SHOW}target = "trail"`, ':4: unknown buffer "trail"; did you mean "trails"?'],
  [`[buffers.b]\n${SHOW}target = "b"`, 'no pass draws on the screen'],
  [`[buffers.b]\nscale = 1\nshort = 9\n${SHOW}`, ':1: buffer "b" takes only one of scale, short and size'],
  [`[buffers.b]\nshort = 9\nmax_short = 9\n${SHOW}`, ':3: max_short limits scale'],
  [`[buffers.b]\nsize = [9000, 1]\n${SHOW}`, ':2: buffers.b.size[0] must be at most 8192, not 9000'],
  [
    many(2, (n) => `[buffers.b${n}]\nsize = [8192, 8192]\nformat = "rgba32f"\n`) + SHOW,
    ':4: with "b1", the buffers need 2048 MiB',
  ],
  [many(13, (n) => `[buffers.b${n}]\n`) + SHOW, ':13: a shader may have at most 12 buffers'],
  [SHOW.repeat(33), ':66: a shader may have at most 32 passes'],
  [`[buffers."a b"]\n${SHOW}`, ':1: "a b" cannot be a name in GLSL'],
  [`[buffers.u_time]\n${SHOW}`, ':1: the name "u_time" is taken'],
  [`[rotations]\nspin = [1, 2]\n${SHOW}`, ':2: rotations.spin must be 3 rates for a mat3 or 6 for a mat4'],
  [`[textures.t]\nfile = "gone.png"\n${SHOW}`, ':2: cannot find "gone.png"'],
  ['[[pass]]\nfragment = "gone.frag"', ':2: cannot find "gone.frag"'],
  [`${SHOW}instances = 5`, ':3: instances needs a vertex shader'],
  [`${SHOW}once = true`, ':3: the screen is drawn anew each frame'],
  [`${SHOW}[[pass]]\nrepeat = 2`, ':3: a pass needs exactly one of fragment = "FILE" and copy = "BUFFER"'],
  [`[buffers.b]\n${SHOW}copy = "b"`, ':4: a pass needs exactly one of'],
  ['[buffers.trails]\n[[pass]]\ncopy = "trail"', ':3: unknown buffer "trail"; did you mean "trails"?'],
  ['', 'pass is missing'],
])('an invalid manifest is refused at its line (%#)', (toml, message) => {
  expect(refusalOf(scene(toml))).toMatch(/^s\/scene.toml/);
  expect(refusalOf(scene(toml))).toContain(message);
});

test('a pass reads its own target as it was, as often as it repeats, after a head start', async () => {
  const files = scene(
    `head_start = 5\n[buffers.n]\n[[pass]]\nfragment = "n.frag"\ntarget = "n"\nrepeat = 2\n${SHOW}`,
    {
      's/n.frag': main('fragColor = texture(n, vec2(0.5)) + vec4(1, u_iteration, 0, 0);'),
      's/a.frag': main('fragColor = texture(n, vec2(0.5));'),
    },
  );
  expect(await colorOf(files, { time: 2 })).toEqual([16, 8, 0]);
});

test('a buffer takes its size from scale, short or size', async () => {
  const files = scene(`[buffers]\na.scale = 0.5\nb.short = 3\nc.size = [7, 5]\n${SHOW}`, {
    's/a.frag': main('fragColor = vec4(textureSize(a, 0).x, textureSize(b, 0).x, textureSize(c, 0).y, 1);'),
  });
  expect(await colorOf(files, { width: 16, height: 8 })).toEqual([8, 6, 5]);
});

test('quads add up on a screen that is cleared each frame, and a vertex shader can use the palette', async () => {
  const files = scene(`${SHOW}vertex = "a.vert"\ninstances = 3`, {
    's/a.vert': `#version 300 es\nout vec3 tone;\n${main('tone = palette(0.0); gl_Position = vec4(0.5 * quadCorner() - 0.5, 0, 1);')}`,
    's/a.frag': `in vec3 tone;\n${main('fragColor = vec4(0.25 * tone, 0);')}`,
  });
  const { frame } = await play(files, { palette: 'monochrome' });
  await frame(0);
  const at = await frame(1);
  expect([at(1, 1), at(2, 1), at(1, 2)]).toEqual([
    [0.75, 0.75, 0.75, 1],
    [0, 0, 0, 1],
    [0, 0, 0, 1],
  ]);
});

test('a texture stands upright under its name', async () => {
  const files = scene(`[textures.photo]\nfile = "p.png"\n${SHOW}`, {
    's/p.png': await picture([[[255, 0, 0, 255]], [[0, 0, 255, 255]]]),
    's/a.frag': main('fragColor = texelFetch(photo, ivec2(0), 0);'),
  });
  expect(await colorOf(files)).toEqual([0, 0, 1]);
});

test('rotations and the camera are supplied, and a camera uniform without a camera is explained', async () => {
  const body = main('fragColor = vec4(determinant(spin), determinant(tumble), length(u_eye), 1);');
  const header = '/* saver\nrotations = { spin = [1, 2, 3], tumble = [1, 0, 2, 0, 3, 0] }\n';
  expect(await colorOf(`${header}camera.distance = 7\n*/\n${body}`, { time: 1 })).toEqual([1, 1, 7]);
  expect(refusalOf({ 'a.frag': `${header}*/\n${body}` })).toContain('a.frag:4: u_eye needs a [camera] table');
});

describe('a pass', () => {
  const FILL = '[[pass]]\nfragment = "fill.frag"\ntarget = "topHalf"\n';
  const RAMP = { 's/fill.frag': 'void main() { fragColor = vec4(floor(gl_FragCoord.xy), 0, 1); }' };

  async function topRow(toml: string, files: Record<string, string> = {}): Promise<number[]> {
    const at = await (await play({ 's/scene.toml': toml, ...RAMP, ...files })).frame();
    return [0, 1, 2, 3].map((x) => at(x, 3)[0]);
  }

  test('may name a library shader, which a file beside the manifest hides', async () => {
    const toml = `[buffers.topHalf]\n${FILL}[[pass]]\nfragment = "half-turn.frag"`;
    expect(await topRow(toml)).toEqual([0, 1, 2, 3]);
    const own = { 's/half-turn.frag': 'void main() { fragColor = vec4(7); }' };
    expect(await topRow(toml, own)).toEqual([7, 7, 7, 7]);
  });

  test('may copy a buffer, which is stretched to fit', async () => {
    const copy = `${FILL}[[pass]]\ncopy = "topHalf"`;
    expect(await topRow(`[buffers.topHalf]\n${copy}`)).toEqual([0, 1, 2, 3]);
    expect(await topRow(`[buffers.topHalf]\nscale = 0.5\n${copy}`)).toEqual([0, 0.25, 0.75, 1]);
  });
});

describe('a texture whose file is a parameter', () => {
  const shader = (header: string) =>
    `/* saver\n${header}\n*/\nvoid main() { fragColor = texture(wall, vec2(0)); }`;
  const PATH = 'params.wall = { type = "path", default = "red.png" }';

  test.each([
    ['', [255, 0, 0, 255], []],
    ['wall = "~/blue.png"', [0, 0, 255, 255], []],
    ['wall = "gone.png"', [255, 0, 0, 255], ['there is no such file, so a keeps its own wall']],
  ])('with [%s] in the config, the texture is %j', async (line, colour, warnings) => {
    const home = tempFolder({
      [CONFIG]: `[shaders.a]\n${line}`,
      'shaders/a.frag': shader(`${PATH}\ntextures.wall.param = "wall"`),
      'shaders/red.png': await picture([[[255, 0, 0, 255]]]),
      'blue.png': await picture([[[0, 0, 255, 255]]]),
    });
    const { shaders } = loadSettings({
      env: { HOME: home },
      shaders: openShaderLibrary([join(home, 'shaders')]),
    });
    const scene = shaders.load(shaders.find('a')!);
    const { source } = scene.passes[0]!.inputs[0]!;
    expect(source.kind === 'image' && [...(await source.load()).data]).toEqual(colour);
    expect(scene.warnings.map(({ message }) => message)).toEqual(warnings);
  });

  test.each([
    ['textures.wall.wrap = "clamp"', /:2: a texture needs exactly one of file/],
    [`textures.wall.param = "wal"\n${PATH}`, /:2: unknown parameter "wal"; did you mean "wall"/],
    ['textures.wall.param = "on"\nparams.on.default = true', /:2: parameter "on" must be one path/],
    [`textures.wall.param = "wall"\n${PATH}`, /:3: cannot find "red.png"/],
  ])('%s is refused', (header, message) => {
    expect(refusalOf({ 'a.frag': shader(header) })).toMatch(message);
  });
});
