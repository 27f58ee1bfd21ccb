import { expect, onTestFinished, test, vi } from 'vitest';
import { Commands } from '../../../src/native/commands.ts';
import { OfflinePlayback } from '../../../src/playback/offline-playback.ts';
import { Playback } from '../../../src/playback/playback.ts';
import { Gl } from '../../../src/render/gl.ts';
import { builtInPalette, countObjects } from '../../support/test-renderer.ts';
import {
  buffer,
  exported,
  image,
  input,
  reads,
  refusalOf,
  sceneOf,
  stockPath,
  toy,
  useRenderer,
} from '../shaders.ts';

const { opening, colorOf, play, complaintOf } = useRenderer();

const json = (...passes) => ({ 'a.json': exported(...passes) });
const at = (channel) => `texelFetch(iChannel${channel}, ivec2(p), 0)`;
const SHOW = toy(`o = ${at(0)};`);
const COUNT = toy(`o = ${at(0)} + 1.;`);

test('the image is opaque, while a buffer keeps its alpha and all 32 bits', async () => {
  const { frame } = await play(
    json(
      buffer('A', toy('o = vec4(-16777215, 0, 0, 0.25);')),
      image(toy(`o = ${at(0)}.ragg;`), reads(0, 'A')),
    ),
  );
  expect((await frame())()).toEqual([-16777215, 0.25, 0, 1]);
});

test('a buffer starts at zero and reads itself as the last frame', async () => {
  const files = json(image(SHOW, reads(0, 'A')), buffer('A', COUNT, reads(0, 'A')));
  expect(await colorOf(files)).toEqual([1, 1, 1]);
  expect(await colorOf(files, { time: 4 })).toEqual([5, 5, 5]);
});

test('buffers run in the export’s order: an earlier one reads as this frame, a later one as the last', async () => {
  const stamp = toy('o = vec4(iFrame);');
  const middle = buffer('B', toy(`o = vec4(${at(0)}.r, ${at(1)}.r, 0, 0);`), reads(0, 'D'), reads(1, 'A'));
  const files = json(image(SHOW, reads(0, 'B')), buffer('D', stamp), middle, buffer('A', stamp));
  expect(await colorOf(files, { time: 7 })).toEqual([7, 6, 0]);
});

test('a buffer with no pass reads zero, and an empty channel reads opaque black with no size', async () => {
  const body = `o = vec4(${at(0)}.a, texture(iChannel1, p).a + texture(iChannel1, p).r, iChannelResolution[1].x + iChannelResolution[1].z, 0);`;
  expect(await colorOf(json(image(toy(body), reads(0, 'C'))))).toEqual([0, 1, 0]);
});

test('a sampler that the shader declares for itself reads iChannel0, if it is of that type', async () => {
  const body = 'o.rgb = vec3(texture(mine, p).r, texture(sky, p.xyy).r, texture(iChannel1, p).r);';
  const code = toy(body, 'uniform sampler2D mine, iChannel1; uniform samplerCube sky;');
  expect(await colorOf(json(buffer('A', toy('o.r = 7.;')), image(code, reads(0, 'A'))))).toEqual([7, 0, 0]);
});

test('iChannelResolution gives the size of any input, even one that is never sampled', async () => {
  const body =
    'o.rgb = vec3(iChannelResolution[0].x, iChannelResolution[2].y, iChannelResolution[3].y * iChannelResolution[3].z);';
  const inputs = [reads(0, 'A'), input(2, 'texture', stockPath('3083c722')), input(3, 'keyboard')];
  expect(await colorOf(json(image(toy(body), ...inputs)), { width: 6 })).toEqual([6, 64, 3]);
});

test('each reader samples a buffer in its own way, and the default is linear and clamped', async () => {
  const body =
    'o.rgb = vec3(texture(iChannel0, vec2(1.2)).r + texture(iChannel0, vec2(.25)).r, texture(iChannel1, vec2(1.3)).r, textureLod(iChannel2, vec2(0), 9.).r);';
  const inputs = [
    reads(0, 'A'),
    reads(1, 'A', { filter: 'nearest', wrap: 'repeat' }),
    reads(2, 'A', { filter: 'mipmap' }),
  ];
  expect(await colorOf(json(buffer('A', toy('o.r = p.x;')), image(toy(body), ...inputs)))).toEqual([
    4.5, 1.5, 2,
  ]);
});

test('Common comes before every pass, and a sound pass is ignored', async () => {
  const common = { type: 'common', code: '#define TWO 2.\nfloat one() { return 1.; }' };
  const passes = [image(toy(`o = ${at(0)} + one();`), reads(0, 'A')), buffer('A', toy('o.r = TWO;'))];
  expect(await colorOf(json(...passes, common, { type: 'sound', code: '#not GLSL' }))).toEqual([3, 1, 1]);
});

test('Cube A is drawn after the buffers, with a ray for each texel of six 1024-texel faces', async () => {
  const code = `void mainCubemap(out vec4 o, vec2 p, vec3 from, vec3 ray) {
    o = vec4(ray + from, texelFetch(iChannel0, ivec2(0), 0).r + iResolution.x); }`;
  const cube = { ...image(code, reads(0, 'A')), type: 'cubemap', outputs: [{ id: 41 }] };
  const body = `for (int i = 0; i < 6; i++) {
      vec3 ray = vec3(.3, -.5, .1); ray[i / 2] = i % 2 == 0 ? 1. : -1.;
      o.r += float(distance(texture(iChannel0, ray).rgb, normalize(ray)) < .01);
    }
    o.gb = vec2(texture(iChannel0, vec3(1, 0, 0)).a, textureSize(iChannel0, 0).x);`;
  const shown = image(toy(body), input(0, 'cubemap', '/media/a//media/previz/cubemap00.png'));
  expect(await colorOf(json(shown, cube, buffer('A', toy('o.r = 2.;'))))).toEqual([6, 1026, 1024]);
});

test('a pixel that the image discards keeps its last colour', async () => {
  expect(await colorOf(toy('if (iFrame > 1) discard; o.r = iTime;'), { time: 5 })).toEqual([1, 0, 0]);
});

test('on a resize, a buffer’s pixels stay unscaled at the bottom left', async () => {
  const files = json(
    buffer('A', toy(`o = iFrame == 0 ? p.xyxy : ${at(0)};`), reads(0, 'A')),
    image(SHOW, reads(0, 'A')),
  );
  const { gl, compiler } = await opening;
  const scene = await compiler.compile(sceneOf(files));
  const playback = new Playback(gl, { shader: 'a', scene, palette: await builtInPalette('electric') }, 0);
  let pixels;
  for (const width of [2, 4]) {
    const [screen, commands] = [gl.createTexture({ width, height: 1, format: 'rgba32f' }), new Commands()];
    playback.draw(commands, screen);
    await gl.draw(commands);
    pixels = await gl.thread.read(screen.id);
  }
  expect([0, 1, 2, 3].map((x) => pixels.readFloatLE(16 * x))).toEqual([0.5, 1.5, 0, 0]);
});

test('everything that a Scene put on the GPU is released with it', async () => {
  const { gl, compiler } = await opening;
  const body = toy(`o = ${at(0)} + ${at(1)} + ${at(2)};`);
  const inputs = [reads(0, 'A'), input(1, 'texture', stockPath('3083c722')), input(2, 'mic')];
  const before = await countObjects(gl);
  const compiled = await compiler.compile(
    sceneOf(json(buffer('A', body, ...inputs), image(body, ...inputs))),
  );
  const playback = new OfflinePlayback(gl, compiled, {
    width: 4,
    height: 4,
    fps: 1,
    seed: 0,
    palette: await builtInPalette('electric'),
  });
  await playback.frame(1);
  expect(await countObjects(gl)).toBeGreaterThan(before);
  playback.release();
  compiled.release();
  expect(await countObjects(gl)).toBe(before);
});

test('a compile error names the export, the tab and the line in that tab', async () => {
  const common = { type: 'common', code: '\n\nfloat f() { return absent; }' };
  const complaint = await complaintOf(json(common, buffer('B', toy('\no.r = missing;')), image(SHOW)));
  expect(complaint).toMatch(/^a.json:3: Common: .*absent/m);
  expect(complaint).toMatch(/^a.json:4: Buffer B: .*missing/m);
});

test('a compile that passes its time limit names the file and the pass', async () => {
  const { compiler } = await opening;
  const scene = sceneOf(json(buffer('C', toy('o = sin(o + iTime);'.repeat(3000))), image(SHOW)));
  await expect(compiler.compile(scene, { limitSeconds: 0.001 })).rejects.toThrow(
    /a.json: .*Buffer C.* took more than/,
  );
});

test.each([
  ['a texture', 'upload', 'a.json: its textures took more than 30 s to load'],
  ['the first draw of a pass', 'draw', 'a.json: pass "Buffer C" took more than 30 s to compile'],
])('time that runs out during %s is not blamed on the last pass', async (_, step, message) => {
  const { compiler } = await opening;
  const noise = input(0, 'texture', stockPath('3083c722'));
  const scene = sceneOf(json(buffer('C', SHOW, noise), image(SHOW, reads(0, 'C'))));
  const original = Gl.prototype[step];
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const stall = vi.spyOn(Gl.prototype, step).mockImplementationOnce(function (...args) {
    vi.runAllTimers();
    return original.apply(this, args);
  });
  onTestFinished(() => {
    stall.mockRestore();
    vi.useRealTimers();
  });
  await expect(compiler.compile(scene, { warmUp: true })).rejects.toThrow(message);
});

test('a folder of tabs is wired by each tab’s header, however the tabs are spelt', async () => {
  const files = {
    't/Image.glsl': `/* saver\ndescription = "Tabs"\niChannel0 = "Buffer B"\n*/${SHOW}`,
    't/common.frag': '#define STEP 2.',
    't/Buffer A.txt': `/* saver iChannel0 = "buffer_a" */${toy(`o = ${at(0)} + STEP;`)}`,
    't/bufB.fs': `/* saver iChannel0 = { source = "buffer_a", filter = "nearest" } */${COUNT}`,
  };
  expect(await colorOf(files, { time: 2 })).toEqual([7, 7, 7]);
  expect(sceneOf(files).about.description).toBe('Tabs');
});

test.each([
  [{ 't/common.frag': '' }, "t: a shader's folder needs a scene.toml or an image.frag"],
  [{ 't/image.frag': SHOW, 't/Image.glsl': SHOW }, 'is the same tab as'],
  [{ 't/image.frag': SHOW, 't/cube_a.frag': SHOW }, 't/cube_a.frag: it has no mainCubemap()'],
  [
    { 't/image.frag': SHOW, 't/buffer_a.frag': '/* saver recolor = true */' },
    'buffer_a.frag:1: recolor belongs in the header of the Image tab',
  ],
  [
    { 't/image.frag': `/* saver iChannel0 = "nose" */${SHOW}` },
    't/image.frag:1: iChannel0: unknown source "nose"; did you mean "noise"?',
  ],
  [{ 't/image.frag': `/* saver iChannel4 = "noise" */${SHOW}` }, 't/image.frag:1: unknown key "iChannel4"'],
  [{ 'a.frag': `\n/* saver iChannel1 = "gone.png" */${SHOW}` }, 'a.frag:2: cannot find "gone.png"'],
  [
    { 'a.frag': `/* saver iChannel0 = "buffer_a" */${SHOW}` },
    'a.frag:1: iChannel0: only a folder of tabs has buffers',
  ],
])('invalid tabs are refused (%#)', (files, message) => {
  expect(refusalOf(files)).toContain(message);
});
