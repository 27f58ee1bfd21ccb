import { describe, expect, test } from 'vitest';
import { Commands } from '../../src/native/commands.ts';
import { PaletteFade } from '../../src/palette/palette-fade.ts';
import { Playback } from '../../src/playback/playback.ts';
import { loadScene } from '../../src/shader/load-scene.ts';
import { tempFolder, writeFiles } from '../support/temp-folder.ts';
import { builtInPalette, countObjects, floats, openTestRenderer } from '../support/test-renderer.ts';

const shows = (expression) => `void main() { fragColor = vec4(${expression}); }`;
const close = (values) => values.map((value) => expect.closeTo(value, 2));
const HERE = 'gl_FragCoord.xy / u_resolution';

/** A buffer whose red goes up by one with each draw. */
const counter = (pass = '', top = '') => ({
  'scene.toml': `${top}\n[buffers.count]\n[[pass]]\nfragment = "add.frag"\ntarget = "count"\n${pass}\n[[pass]]\nfragment = "show.frag"`,
  'add.frag': shows(`texture(count, ${HERE}) + 1.0`),
  'show.frag': shows(`texture(count, ${HERE}).r, u_frame, u_time, 1`),
});

describe('uniforms', () => {
  test('a shader gets its time, frame and size', async () => {
    const playback = await (
      await openTestRenderer()
    ).play(shows('u_time, u_frame, u_resolution.x, 1'), { width: 7 });
    expect(await playback.pixel(2.5)).toEqual([2.5, 25, 7, 1]);
  });

  test('a uniform arrives as the type that the shader declared', async () => {
    const source = `uniform float u_frame; uniform ivec2 u_resolution; ${shows('u_frame, u_resolution, 1')}`;
    expect(await (await (await openTestRenderer()).play(source)).pixel(1)).toEqual([10, 4, 4, 1]);
  });

  test('speed applies once, whether or not the shader multiplies by it', async () => {
    const renderer = await openTestRenderer();
    for (const clock of ['u_time * u_speed_scale', 'u_time']) {
      const playback = await renderer.play(shows(clock));
      playback.inputs.speed = 2;
      expect((await playback.pixel(3))[0], clock).toBe(6);
    }
  });

  test('a change of speed makes no clock jump, in a shader that multiplies only some of them', async () => {
    const playback = await (await openTestRenderer()).play(shows('u_time * u_speed_scale, u_time, 0, 1'));
    playback.inputs.speed = 2;
    expect(await playback.pixel(3)).toEqual([6, 6, 0, 1]);
  });

  test('a shader that multiplies all its clocks is told the speed', async () => {
    const playback = await (
      await openTestRenderer()
    ).play(shows('u_time * u_speed_scale, u_speed_scale, 0, 1'));
    playback.inputs.speed = 2;
    expect(await playback.pixel(3)).toEqual([6, 2, 0, 1]);
  });

  test('a rotation keeps lengths and turns at its rate', async () => {
    const source = `/* saver\n[rotations]\nspin = [0, 0, 0.5]\n*/\n${shows('spin * vec3(1, 0, 0), 1')}`;
    const playback = await (await openTestRenderer()).play(source);
    const [[x0, y0], [x1, y1, z1]] = [await playback.pixel(0), await playback.pixel(1)];
    expect([x0 * x1 + y0 * y1, x0 * y1 - y0 * x1, z1]).toEqual(close([Math.cos(0.5), Math.sin(0.5), 0]));
  });

  test.each([
    [16, 8],
    [8, 16],
  ])("a camera's rays agree with its projection at %ix%i", async (width, height) => {
    const source = `/* saver\n[camera]\n*/
      void main() {
        vec4 clip = u_view_projection * vec4(u_eye + u_camera * vec3(0.5, -0.25, 1.0), 1.0);
        fragColor = vec4(clip.xy / clip.w * u_screen / min(u_screen.x, u_screen.y), length(u_eye), 1.0);
      }`;
    const playback = await (await openTestRenderer()).play(source, { width, height });
    expect(await playback.pixel(9)).toEqual(close([0.5, -0.25, 4, 1]));
  });
});

describe('palettes', () => {
  test.each([
    ['electric', '0.0', [1, 0.259, 0.259]],
    ['electric', '1.5', [0, 0.741, 0.741]],
    ['frida', '0.0', [214 / 255, 2 / 255, 112 / 255]],
    ['frida', '7.0', [0, 56 / 255, 168 / 255]],
  ])('%s at %s is its own colour', async (name, t, colour) => {
    const playback = await (
      await openTestRenderer()
    ).play(shows(`palette(${t}), 1`), { palette: await builtInPalette(name) });
    expect(await playback.pixel()).toEqual(close([...colour, 1]));
  });

  test.each([
    ['electric', 'frida'],
    ['frida', 'electric'],
    ['frida', 'sunset'],
  ])('halfway from %s to %s is the mean of the two', async (from, to) => {
    const playback = await (await openTestRenderer()).play(shows('palette(0.3), 1'));
    const fade = (playback.inputs.palette = new PaletteFade(await builtInPalette(from)));
    const next = await builtInPalette(to);
    const seen = [];
    for (const now of [0, 1, 2]) {
      fade.follow(next, now, 2);
      seen.push(await playback.pixel());
    }
    expect(seen[0]).not.toEqual(close(seen[2]));
    expect(seen[1]).toEqual(close(seen[0].map((value, channel) => (value + seen[2][channel]) / 2)));
  });

  test('a fade that is interrupted carries on from the colour it had reached', async () => {
    const playback = await (await openTestRenderer()).play(shows('palette(0.3), 1'));
    const [first, second, third] = await Promise.all(['frida', 'electric', 'ocean'].map(builtInPalette));
    const fade = (playback.inputs.palette = new PaletteFade(first));
    for (const now of [0, 1]) fade.follow(second, now, 2);
    const reached = await playback.pixel();
    fade.follow(third, 1, 2);
    expect(await playback.pixel()).toEqual(close(reached));
  });

  test('a palette that is loaded again starts no fade', async () => {
    const palette = await builtInPalette('frida');
    const fade = new PaletteFade(palette);
    fade.follow(structuredClone(palette), 0, 2);
    expect(fade.from).toBe(fade.to);
  });
});

describe('passes', () => {
  test('a still of a shader with feedback is stepped from frame 0', async () => {
    expect(await (await (await openTestRenderer()).play(counter())).pixel(2)).toEqual([21, 20, 2, 1]);
  });

  test.each([
    ['repeat = 3', '', 9],
    ['once = true', '', 1],
    ['', 'head_start = 5', 8],
  ])('with "%s%s", three frames count to %i', async (pass, top, count) => {
    const playback = await (await openTestRenderer()).play(counter(pass, top));
    await playback.pixel(0);
    await playback.pixel(0.1);
    expect((await playback.pixel(0.2))[0]).toBe(count);
  });

  test('quads add up, start from black each frame and leave the screen opaque', async () => {
    const playback = await (
      await openTestRenderer()
    ).play({
      'scene.toml': '[[pass]]\nvertex = "quad.vert"\nfragment = "quad.frag"\ninstances = 3',
      'quad.vert': 'void main() { gl_Position = vec4(quadCorner(), 0, 1); }',
      'quad.frag': shows('0.25, 0, 0, 0.25'),
    });
    await playback.pixel(0);
    expect(await playback.pixel(0.1)).toEqual([0.75, 0, 0, 1]);
  });

  test('a reduced pass has its own resolution, and its mipmaps average it', async () => {
    const files = {
      'scene.toml':
        '[buffers.small]\nscale = 0.5\nfilter = "mipmap"\n[[pass]]\nfragment = "a.frag"\ntarget = "small"\n[[pass]]\nfragment = "b.frag"',
      'a.frag': shows('u_resolution.x, u_screen.x, gl_FragCoord.x, 1'),
      'b.frag': shows('textureLod(small, vec2(0), 9.0)'),
    };
    expect(await (await (await openTestRenderer()).play(files, { width: 16, height: 16 })).pixel()).toEqual([
      8, 16, 4, 1,
    ]);
  });

  test('a feedback buffer keeps its state through a resize', async () => {
    const { gl, compile, draw } = await openTestRenderer();
    const playback = new Playback(
      gl,
      { shader: 'a', scene: await compile(counter()), palette: await builtInPalette('electric') },
      0,
    );
    const counts = [];
    for (const width of [8, 8, 4, 16]) {
      const screen = gl.createTexture({ width, height: 4, format: 'rgba32f' });
      counts.push(floats(Uint8Array.from(await draw(screen, (out) => playback.draw(out, screen)))).at(-4));
    }
    expect(counts).toEqual([1, 2, 3, 4]);
  });

  test.each([1, 2, 3])(
    'after %i dropped frames, the clock, the frame and the buffers go on from the last one drawn',
    async (dropped) => {
      const { gl, compile, draw } = await openTestRenderer();
      const content = {
        shader: 'a',
        scene: await compile(counter()),
        palette: await builtInPalette('electric'),
      };
      const playback = new Playback(gl, content, 0);
      const screen = gl.createTexture({ width: 1, height: 1, format: 'rgba32f' });
      const write = (out) => {
        playback.tick(0.25);
        playback.draw(out, screen);
      };
      for (let frame = 0; frame < 2; frame++) await draw(screen, write);
      const restore = playback.checkpoint();
      for (let frame = 0; frame < dropped; frame++) write(new Commands());
      restore();
      expect(floats(Uint8Array.from(await draw(screen, write)))).toEqual([3, 2, 0.75, 1]);
    },
  );

  test('a resize during the head start loses no frame of it', async () => {
    const { gl, compile, draw } = await openTestRenderer();
    const scene = await compile(counter('', 'head_start = 8'));
    const playback = new Playback(gl, { shader: 'a', scene, palette: await builtInPalette('electric') }, 0);
    const screen = gl.createTexture({ width: 16, height: 4, format: 'rgba32f' });
    for (const width of [8, 4])
      await draw(screen, (out) => playback.runHeadStart(out, { width, height: 4 }, 3));
    const bytes = await draw(screen, (out) => playback.draw(out, screen));
    expect(floats(Uint8Array.from(bytes))[0]).toBe(9);
  });
});

describe('preparing in steps', () => {
  const files = (top) => ({
    'scene.toml': `${top}
      [buffers.ramp]
      filter = "mipmap"
      [buffers.count]
      [[pass]]
      fragment = "ramp.frag"
      target = "ramp"
      once = true
      [[pass]]
      fragment = "add.frag"
      target = "count"
      [[pass]]
      fragment = "add.frag"
      target = "count"
      blend = "add"
      [[pass]]
      vertex = "dots.vert"
      fragment = "dots.frag"
      instances = 20000
      target = "count"
      blend = "add"
      [[pass]]
      fragment = "show.frag"`,
    // Each row has its own quads, of which only a few are of any size.
    'dots.vert': `void main() {
      vec2 centre = vec2(0.0, (float(gl_InstanceID / 1000) + 0.5) / 10.0 - 1.0);
      gl_Position = vec4(centre + quadCorner() * vec2(1.0, gl_InstanceID % 1000 == 999 ? 0.05 : 0.0), 0, 1);
    }`,
    'dots.frag': shows(`1.0 + texture(count, 1.0 - ${HERE})`),
    'ramp.frag': shows(`${HERE}, 0, 1`),
    // Upside down, so that a band which read its own pass's work would show.
    'add.frag': shows(`0.5 * texture(count, 1.0 - ${HERE}) + textureLod(ramp, ${HERE}, 1.0)`),
    'show.frag': shows(`texture(count, ${HERE}).rg, u_frame, u_time`),
  });

  async function setUp(top = '') {
    const { gl, compile, draw } = await openTestRenderer();
    const content = { shader: 'a', scene: await compile(files(top)), palette: await builtInPalette('ember') };
    const screen = gl.createTexture({ width: 8, height: 20, format: 'rgba32f' });
    return {
      start: () => new Playback(gl, content, 0),
      next: (playback) => draw(screen, (out) => playback.draw(out, screen)),
      async prepare(playback, steps, { size = screen, most = 100 } = {}) {
        let [calls, isReady] = [0, false];
        for (; !isReady && calls < most; calls++)
          await draw(screen, (out) => (isReady = playback.prepare(out, size, steps)));
        return calls;
      },
    };
  }

  test.each([1, 5, Infinity])('%d at a time gives what a whole first frame does', async (steps) => {
    const { start, next, prepare } = await setUp();
    const [whole, stepped] = [start(), start()];
    await next(whole);
    // One step makes the buffers, three passes have six bands each, one has three runs of quads, and the screen's has a
    // pixel. The last call finds nothing to do.
    expect(await prepare(stepped, steps)).toBe(Math.max(1, Math.ceil(23 / steps)) + 1);
    expect(await next(stepped)).toEqual(await next(whole));
  });

  test('it counts as the first frame of a head start', async () => {
    const { start, next, prepare } = await setUp('head_start = 4');
    const stepped = start();
    await prepare(stepped, 1);
    expect(await next(stepped)).toEqual(await next(start()));
  });

  test('a resize, or a frame drawn too soon, leaves no once pass half drawn', async () => {
    const { start, next, prepare } = await setUp();
    const [whole, resized, early] = [start(), start(), start()];
    await prepare(early, 1, { most: 3 });
    expect(await next(early)).toEqual(await next(whole));
    await prepare(resized, 1, { size: { width: 4, height: 12 }, most: 3 });
    await prepare(resized, 1);
    expect(await next(resized)).toEqual(await next(whole));
  });
});

describe('a new version', () => {
  const read = (name: string) => `texelFetch(${name}, ivec2(0), 0).r`;
  const pass = (name: string, rest = '') => `[[pass]]\nfragment = "${name}.frag"\n${rest}\n`;

  /** `count` starts at 100 and goes up by one a frame, and `twice` follows from it. */
  const MANIFEST = `[buffers.count]\n[buffers.twice]\n${[
    pass('seed', 'target = "count"\nonce = true'),
    pass('add', 'target = "count"'),
    pass('twice', 'target = "twice"'),
    pass('show'),
  ].join('')}`;
  const FILES = {
    'scene.toml': MANIFEST,
    'seed.frag': shows('100'),
    'add.frag': shows(`${read('count')} + 1.0`),
    'twice.frag': shows(`2.0 * ${read('count')}`),
    'show.frag': shows(`${read('count')}, ${read('twice')}, u_frame, 1`),
  };

  test('a save keeps the buffers and the frame count, unless it reaches a simulation', async () => {
    const { gl, renderer, draw } = await openTestRenderer();
    const folder = tempFolder(FILES);
    const palette = await builtInPalette('electric');
    const load = async () => ({
      shader: 'a',
      palette,
      scene: await renderer.compiler.compile(loadScene('a', folder)),
    });
    const screen = gl.createTexture({ width: 1, height: 1, format: 'rgba32f' });
    const playback = new Playback(gl, await load(), 0);
    const frame = async () =>
      floats(Uint8Array.from(await draw(screen, (out) => playback.draw(out, screen)))).slice(0, 3);
    async function after(files: Record<string, string>) {
      writeFiles(folder, files);
      const old = playback.content.scene;
      playback.setContent(await load());
      old.release();
      return frame();
    }

    expect(await frame()).toEqual([101, 202, 0]);
    const objects = await countObjects(gl);
    expect(await after({ 'show.frag': FILES['show.frag'].replace('u_frame', '-u_frame') })).toEqual([
      102, 204, -1,
    ]);
    const comment = `// A comment.\n${FILES['add.frag']}`;
    expect(await after({ 'add.frag': comment, 'twice.frag': shows(`3.0 * ${read('count')}`) })).toEqual([
      103, 309, -2,
    ]);
    expect(await after({ 'add.frag': shows(`${read('count')} + 2.0`) })).toEqual([102, 306, 0]);
    expect(await after({ 'seed.frag': shows('10') })).toEqual([12, 36, 0]);
    expect(await countObjects(gl)).toBe(objects);
  });
});
