import { expect, test } from 'vitest';
import { exported, image, input, picture, sceneOf, stockPath, toy, useRenderer } from '../shaders.ts';

const { colorOf, play, complaintOf } = useRenderer();

const json = (body, ...inputs) => ({ 'a.json': exported(image(toy(body), ...inputs)) });
const wired = (wiring, body) => ({ 'a.frag': `/* saver iChannel0 = ${wiring} */${toy(body)}` });
const FIRST_TEXEL = 'o = texelFetch(iChannel0, ivec2(0), 0);';
const [RED, BLUE] = [
  [255, 0, 0, 255],
  [0, 0, 255, 255],
];

test('a texture is flipped unless vflip is false, which puts its top row at v = 0', async () => {
  const file = { 'p.png': await picture([[RED], [BLUE]]) };
  const corner = (sampler) =>
    colorOf({ ...json(FIRST_TEXEL, input(0, 'texture', 'p.png', sampler)), ...file });
  expect(await corner({})).toEqual([0, 0, 1]);
  expect(await corner({ vflip: 'true' })).toEqual([0, 0, 1]);
  expect(await corner({ vflip: 'false' })).toEqual([1, 0, 0]);
});

test('a texture repeats and has mipmaps by default', async () => {
  const body =
    'o.rg = vec2(textureLod(iChannel0, vec2(1.25, .5), 0.).r, textureLod(iChannel0, vec2(.25), 5.).r);';
  const [repeated, averaged] = await colorOf({
    ...wired('"p.png"', body),
    'p.png': await picture([[RED, BLUE]]),
  });
  expect(repeated).toBe(1);
  expect(averaged).toBeCloseTo(0.5, 1);
});

test.each(['png', 'jpeg', 'webp'])('a %s is read as it is stored', async (format) => {
  const file = { [`p.${format}`]: await picture([[[51, 102, 204, 255]]], format) };
  const color = await colorOf({ ...wired(`"p.${format}"`, FIRST_TEXEL), ...file });
  [0.2, 0.4, 0.8].forEach((value, channel) => expect(color[channel]).toBeCloseTo(value, 1.7));
});

test('colour is not premultiplied by alpha', async () => {
  const files = {
    ...wired('"p.png"', `${FIRST_TEXEL} o = o.rgaa;`),
    'p.png': await picture([[[255, 102, 0, 51]]]),
  };
  expect(await colorOf(files)).toEqual([1, 0.4, 0.2]);
});

test('a file that is no picture, or is cut short, is named', async () => {
  const whole = await picture([[RED, BLUE]]);
  expect(await complaintOf({ ...wired('"p.png"', FIRST_TEXEL), 'p.png': '<svg/>' })).toBe(
    'p.png: cannot use it as a texture: it is not a PNG, JPEG or WebP',
  );
  expect(await complaintOf({ ...wired('"p.png"', FIRST_TEXEL), 'p.png': whole.subarray(0, 40) })).toMatch(
    /^p.png: cannot use/,
  );
});

test('the real stock file is used when it is beside the export', async () => {
  const path = stockPath('f735bee5');
  const file = { [path.split('/').at(-1)]: await picture([[BLUE]]) };
  expect(await colorOf({ ...json(FIRST_TEXEL, input(0, 'texture', path)), ...file })).toEqual([0, 0, 1]);
});

test('a cubemap’s faces are its file, then _1 to _5, and flipping trades top for bottom', async () => {
  const faces = {};
  for (let face = 0; face < 6; face++)
    faces[face ? `sky_${face}.png` : 'sky.png'] = await picture([[[face * 51, 0, 0, 255]]]);
  const body =
    'o.rgb = 5. * vec3(texture(iChannel0, vec3(-1, 0, 0)).r, texture(iChannel0, vec3(0, 1, 0)).r, texture(iChannel0, vec3(0, 0, -1)).r);';
  const files = (more) => ({ ...wired(`{ source = "sky.png", type = "cubemap"${more} }`, body), ...faces });
  expect(await colorOf(files(''))).toEqual([1, 2, 5]);
  expect(await colorOf(files(', flip = true'))).toEqual([1, 3, 5]);
  expect(await complaintOf({ ...files(''), 'sky_2.png': await picture([[RED, RED]]) })).toContain(
    "sky_2.png: a cubemap's faces",
  );
});

test('a volume is read from the site’s .bin format', async () => {
  const volume = Buffer.from([
    ...Buffer.from('BIN\n'),
    1,
    0,
    0,
    0,
    1,
    0,
    0,
    0,
    2,
    0,
    0,
    0,
    1,
    0,
    0,
    0,
    0,
    51,
  ]);
  const files = wired('"v.bin"', 'o = texelFetch(iChannel0, ivec3(0, 0, 1), 0);');
  expect(await colorOf({ ...files, 'v.bin': volume })).toEqual([0.2, 0, 0]);
  expect(await complaintOf({ ...files, 'v.bin': volume.subarray(0, 21) })).toContain(
    'v.bin: it is not a volume',
  );
});

test('stock cubemaps and volumes have their own types of sampler', async () => {
  const body =
    'o.rgb = vec3(textureSize(iChannel0, 0).x, textureSize(iChannel1, 0).z, texture(iChannel0, vec3(0, 1, 0)).b > .5);';
  const inputs = [
    input(0, 'cubemap', stockPath('0681c014')),
    input(1, 'volume', stockPath('aea6b99d', 'bin')),
  ];
  expect(await colorOf(json(body, ...inputs))).toEqual([64, 32, 1]);
});

test('in the stock noise, green and alpha are red and blue moved by (37, 17)', async () => {
  const body = `for (int i = 0; i < 999; i++) {
    vec2 uv = (vec2(i, i * 7 / 3) + .5) / 256.;
    vec4 here = textureLod(iChannel0, uv, 0.);
    o.rg += vec2(here.rb == textureLod(iChannel0, uv + vec2(37, 17) / 256., 0.).ga, here.r == here.g);
  }`;
  const [moved, unmoved] = await colorOf(
    json(body, input(0, 'texture', stockPath('f735bee5'), { vflip: 'false' })),
  );
  expect(moved).toBe(999);
  expect(unmoved).toBeLessThan(20);
});

test('a texture of one channel samples as (r, 0, 0, 1)', async () => {
  const body = `${FIRST_TEXEL} o.rgb = vec3(o.r > 0., o.g + o.b, o.a);`;
  expect(await colorOf(json(body, input(0, 'texture', stockPath('0c7bf5fe'))))).toEqual([1, 0, 1]);
});

test('the keyboard is 256 keys by 3 rows, and shows what it is fed', async () => {
  const body = 'o.rgb = vec3(textureSize(iChannel0, 0), texelFetch(iChannel0, ivec2(65, 2), 0).r);';
  const { frame, inputs } = await play(json(body, input(0, 'keyboard', '', { vflip: 'true' })));
  expect((await frame(0))()).toEqual([256, 3, 0, 1]);
  const data = new Uint8Array(768).fill(255, 512 + 65, 512 + 66);
  inputs.live.keyboard = { shape: '2d', format: 'r8', width: 256, height: 3, depth: 1, data };
  expect((await frame(1))()).toEqual([256, 3, 1, 1]);
});

test.each(['music', 'musicstream', 'mic'])('%s reads as silence', async (type) => {
  const body =
    'o.rgb = vec3(textureSize(iChannel0, 0).x, texture(iChannel0, vec2(.3, .25)).r, round(255. * texture(iChannel0, vec2(.3, .75)).r));';
  expect(await colorOf(json(body, input(0, type)))).toEqual([512, 0, 128]);
});

test('video and a webcam get a picture, and one warning between them', async () => {
  const { frame, scene } = await play(json(FIRST_TEXEL, input(0, 'video'), input(1, 'webcam')));
  expect((await frame())()[0]).toBeGreaterThan(0);
  expect(scene.warnings).toMatchObject([
    { message: expect.stringMatching(/^Image: iChannel0: .*still picture/) },
  ]);
});

test('a pasted file’s unbound channels get noise, and one line on how to bind them', async () => {
  const { frame, scene } = await play({
    'a.frag': toy('o = texture(iChannel1, p / 256.) + 0. * texelFetch(iChannel3, ivec2(p), 0);'),
  });
  const at = await frame();
  expect(at(0, 0)).not.toEqual(at(1, 0));
  const message =
    'iChannel1, iChannel3 are not bound, so noise stands in; to bind a picture, add the line /* saver iChannel1 = "FILE.png" */, or write "desktop" there for the screen';
  expect(scene.warnings).toMatchObject([{ severity: 'warning', line: 3, message }]);
  expect(sceneOf({ 'a.frag': toy('// iChannel0') }).warnings).toEqual([]);
});

test('an unbound channel that is read by direction is a cubemap', async () => {
  const body =
    'o.rg = vec2(texture(iChannel0, vec3(0, 1, 0)).b, textureLod(iChannel0, vec3(0, -1, 0), 0.).b);';
  const [sky, ground] = await colorOf(toy(body));
  expect(sky).toBeGreaterThan(2 * ground);
});
