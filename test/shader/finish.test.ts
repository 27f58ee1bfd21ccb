import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Commands } from '../../src/native/commands.ts';
import { Playback } from '../../src/playback/playback.ts';
import { blankInputs } from '../../src/render/frame-inputs.ts';
import { loadScene } from '../../src/shader/load-scene.ts';
import { tempFolder } from '../support/temp-folder.ts';
import { exported, image, refusalOf, sceneOf, toy, useRenderer } from './shaders.ts';

const { opening, play, colorOf } = useRenderer();

const header = (table, more = '') => `/* saver\n${more}\n[finish]\n${table}\n*/\n`;
const fill = (light) => `void main() { fragColor = vec4(${light}, 1.0); }`;
const oneFile = (table, light = 'vec3(0.25)', more = '') => ({ 'a.frag': header(table, more) + fill(light) });
/** The screen's value is then the square root of the light. */
const PLAIN = 'tone = "none"\ndither = 0\n';
const lightAt = (at, x, y) => at(x, y)[0] ** 2;
const row = (at, width, y = 0) => Array.from({ length: width }, (_, x) => lightAt(at, x, y));
const sum = (values) => values.reduce((total, value) => total + value, 0);
const targetsOf = (files) => sceneOf(files).passes.map(({ target }) => target);

const QUAD = `#stage vertex
void main() { gl_Position = vec4(quadCorner(), 0.0, 1.0); }
#stage fragment
`;

describe('tone', () => {
  test("an empty table costs no pass, and gives the library's finish()", async () => {
    const light = 'vec3(3.0, 0.4, 0.02)';
    expect(targetsOf(oneFile('', light))).toEqual([undefined]);
    const expected = await colorOf(`#include "finish.glsl"\n${fill(`sqrt(toneMap(${light}))`)}`);
    expect(await colorOf(oneFile('dither = 0', light))).toEqual(expected);
  });

  test('`hue` keeps the ratios of the channels', async () => {
    const [red, green] = await colorOf(oneFile('tone = "hue"\ndither = 0', 'vec3(8.0, 2.0, 0.0)'));
    expect(red).toBeLessThan(1);
    expect(green / red).toBeCloseTo(0.5, 3);
  });

  test('dither stays within half a step, and differs between pixels', async () => {
    const at = await (await play(oneFile('tone = "none"'), { width: 64 })).frame(1);
    const misses = Array.from({ length: 64 }, (_, x) => 255 * (at(x)[0] - 0.5));
    expect(Math.max(...misses.map(Math.abs))).toBeLessThan(0.51);
    expect(Math.max(...misses) - Math.min(...misses)).toBeGreaterThan(0.8);
  });

  test('an amount can be a product with parameters, which then change it with no compile', async () => {
    const params = 'params.sum = { default = 2.0, min = 0.0, max = 9.0 }\nparams.lit = { default = true }';
    const { frame, inputs } = await play(oneFile(`${PLAIN}exposure = "0.5 * sum*lit"`, 'vec3(0.25)', params));
    expect((await frame(0))()[0]).toBe(0.5);
    inputs.parameters.set('sum', [0.5]);
    expect((await frame(1))()[0]).toBe(0.25);
  });

  test('an amount can be a variable', async () => {
    const files = oneFile(`${PLAIN}exposure = "mood"`, 'vec3(0.5)', 'variables.mood = 0.5');
    expect(await colorOf(files)).toEqual([0.5, 0.5, 0.5]);
  });

  test.each(['', 'glow = 0.01'])('recolor comes after the finish, with %j', async (table) => {
    const recolored = await colorOf(header(PLAIN + table, 'recolor = true') + fill('vec3(0.25)'));
    const expected = await colorOf(`/* saver recolor = true */\n${fill('vec3(0.5)')}`);
    expected.forEach((channel, index) => expect(recolored[index]).toBeCloseTo(channel, 1));
  });

  const TABLES = ['', 'samples = 3', 'shutter = 0.02', 'scale = 2', 'max_short = 2'];
  const FORMS = {
    'its own output': 'out vec3 shade;\nvoid main() { shade = vec3(0.5); }',
    gl_FragColor: 'void main() { gl_FragColor = vec4(0.5); }',
    mainImage: toy('o = vec4(0.5);'),
  };
  test.each(TABLES.flatMap((table) => Object.keys(FORMS).map((form) => [form, table])))(
    'a shader with %s keeps its display colours under %j',
    async (form, table) => {
      const [red] = await colorOf(header(`${PLAIN}input = "display"\n${table}`) + FORMS[form]);
      expect(red).toBeCloseTo(0.5, 2);
    },
  );

  test('a JSON export takes the table', async () => {
    const shader = JSON.parse(exported(image(toy('o = vec4(0.25);'))));
    const saver = { finish: { tone: 'none', dither: 0 } };
    expect(await colorOf({ 'a.json': JSON.stringify({ ...shader, saver }) })).toEqual([0.5, 0.5, 0.5]);
  });

  test('u_prev_frame holds linear light', async () => {
    const files = oneFile(`${PLAIN}exposure = 0.0625`, 'texture(u_prev_frame, vec2(0.5)).rgb + 2.0');
    expect(await colorOf(files, { time: 1 })).toEqual([0.5, 0.5, 0.5]);
  });
});

describe('several passes', () => {
  const layers = (table) => ({
    's/scene.toml': `[finish]\n${PLAIN}backdrop = "air"\n${table}
      [buffers.air]\nshort = 2
      [[pass]]\nfragment = "dim.frag"\ntarget = "air"
      [[pass]]\nfragment = "quad.frag"\ninstances = 2`,
    's/dim.frag': fill('vec3(0.125)'),
    's/quad.frag': QUAD + fill('vec3(0.25)'),
  });

  test('they add up in linear light, with the backdrop', async () => {
    expect((await colorOf(layers('')))[0] ** 2).toBeCloseTo(0.625, 3);
  });

  test("a backdrop that is drawn after the light is still this frame's", async () => {
    const { frame, compiled } = await play({
      's/scene.toml': `[finish]\n${PLAIN}backdrop = "air"\n[buffers.air]\nshort = 2
        [[pass]]\nfragment = "dim.frag"\n[[pass]]\nfragment = "dim.frag"\ntarget = "air"`,
      's/dim.frag': fill('vec3(0.125)'),
    });
    expect((await frame())()[0]).toBeCloseTo(0.5, 2);
    expect(compiled.hasFeedback).toBe(false);
  });

  test('a backdrop of false is none', async () => {
    const files = layers('');
    files['s/scene.toml'] = files['s/scene.toml'].replace('backdrop = "air"', 'backdrop = false');
    expect((await colorOf(files))[0] ** 2).toBeCloseTo(0.5, 3);
  });

  test('with direct, they are laid over the finished backdrop, and need no buffer larger than that', async () => {
    for (const { size } of sceneOf(layers('direct = true')).buffers) expect(size).toEqual({ short: 2 });
    expect((await colorOf(layers('direct = true')))[0]).toBeCloseTo(0.75 + 0.25 * Math.sqrt(0.125), 3);
  });
});

describe('a scaled light', () => {
  const SIZE = { width: 16, height: 2 };
  const withBackdrop = (table) => ({
    's/scene.toml': `[finish]\n${PLAIN}backdrop = "air"\n${table}
      [buffers.air]\nscale = 1
      [[pass]]\nfragment = "stripes.frag"\ntarget = "air"
      [[pass]]\nfragment = "black.frag"`,
    's/stripes.frag': fill('vec3(mod(floor(gl_FragCoord.x), 2.0))'),
    's/black.frag': fill('vec3(0.0)'),
  });

  test('is finished at its own size if it is small, and then stretched', async () => {
    const ramp = oneFile(`${PLAIN}scale = 0.5`, 'vec3(pow(gl_FragCoord.x / u_resolution.x, 2.0))');
    expect(targetsOf(ramp)).toEqual(['saver_picture', undefined]);
    const at = await (await play(ramp, SIZE)).frame();
    for (let x = 1; x < 15; x++) expect(at(x, 0)[0]).toBeCloseTo((x + 0.5) / 16, 2);
  });

  test('is finished on the screen if it is large, unless it is direct', () => {
    expect(targetsOf(oneFile('scale = 0.8'))).toEqual(['saver_light', undefined]);
    expect(targetsOf(oneFile('scale = 0.8\ndirect = true'))).toEqual(['saver_picture', undefined]);
  });

  test('leaves a finer backdrop sharp', async () => {
    const at = await (await play(withBackdrop('scale = 0.5'), SIZE)).frame();
    expect(lightAt(at, 4, 0)).toBeCloseTo(0, 2);
    expect(lightAt(at, 5, 0)).toBeCloseTo(1, 2);
  });
});

describe('bloom', () => {
  const SIZE = { width: 128, height: 128 };
  const SPOT = 'vec3(0.9 * step(length(gl_FragCoord.xy - 64.0), 6.0))';
  const drawn = async (table) => (await play(oneFile(PLAIN + table, SPOT), SIZE)).frame();
  const total = (at) => sum(Array.from({ length: 128 }, (_, y) => sum(row(at, 128, y))));

  test('glow stays close to a light and haze reaches far, and each adds its share of the light', async () => {
    const [none, glow, haze] = [await drawn(''), await drawn('glow = 0.1'), await drawn('haze = 0.1')];
    expect(lightAt(glow, 70, 64)).toBeGreaterThan(0.01);
    expect(lightAt(glow, 77, 64)).toBe(0);
    expect(lightAt(haze, 77, 64)).toBeGreaterThan(0.002);
    for (const at of [glow, haze]) expect(total(at) / total(none)).toBeCloseTo(1.1, 2);
  });

  test.each([
    ['', 64],
    ['', 128],
    ['direct = true\nbloom_from = "spot"', 128],
  ])('with %j, it is the same over a backdrop of %d lines as over none', async (table, lines) => {
    const over = async (backdrop) => {
      const files = {
        's/scene.toml': `[finish]\n${PLAIN}glow = 0.1\nhaze = 0.2\n${table}\n${backdrop}
          [buffers]\nair = { short = ${lines} }\nspot = { scale = 1 }
          [[pass]]\nfragment = "air.frag"\ntarget = "air"
          [[pass]]\nfragment = "spot.frag"\ntarget = "spot"
          [[pass]]\nfragment = "spot.frag"\nblend = "add"\nclear = true`,
        's/air.frag': fill('vec3(0.125)'),
        's/spot.frag': fill(SPOT),
      };
      return row(await (await play(files, SIZE)).frame(), 128, 64).slice(72);
    };
    const [bare, backed] = [await over(''), await over('backdrop = "air"')];
    expect(bare[0]).toBeGreaterThan(0.01);
    bare.forEach((light, x) => expect(backed[x] - 0.125).toBeCloseTo(light, 2));
  });

  test('it is finer and wider at high, in a shader that names no level', () => {
    const path = join(tempFolder(oneFile('glow = 0.1')), 'a.frag');
    const [normal, high] = ['normal', 'high'].map((level) =>
      loadScene('a', path, level).buffers.flatMap(({ size }) => size.short ?? []),
    );
    expect(Math.max(...high)).toBeGreaterThan(3 * Math.max(...normal));
    expect(Math.min(...high)).toBeLessThan(Math.min(...normal) / 3);
  });

  test("a later pass reads this frame's bloom", async () => {
    const files = {
      's/scene.toml': `[finish]\n${PLAIN}backdrop = "air"\n[buffers.air]\nshort = 2
        [[pass]]\nfragment = "light.frag"\n[[pass]]\nfragment = "air.frag"\ntarget = "air"`,
      's/light.frag': fill('vec3(0.125)'),
      's/air.frag': `#include "bloom-light.glsl"\n${fill('hazeAt(vec2(0.5))')}`,
    };
    const { frame, warnings } = await play(files);
    expect((await frame())()[0]).toBeCloseTo(0.5, 2);
    expect(warnings).toEqual([]);
  });
});

describe('accumulation', () => {
  /** A soft bar, wider than its travel between samples, that has gone 120 pixels a second, and is at x = 40 at time 1800. */
  const BAR = 'vec3(max(3.0 - abs(gl_FragCoord.x - 40.0 - 120.0 * (u_time - 1800.0)), 0.0) / 9.0)';
  const MOVING = oneFile(`${PLAIN}samples = 16\nshutter = 0.03`, BAR);
  const WIDE = { width: 48, height: 1 };

  test.each([20, 30, 144])('at %d fps a moving light leaves the same unbroken trail', async (fps) => {
    const trail = row(await (await play(MOVING, { ...WIDE, fps })).frame(1800), 48);
    expect(sum(trail)).toBeCloseTo(1, 1);
    const length = 120 * 0.03;
    for (let x = 28; x < 37; x++) {
      expect(Math.abs(trail[x] - Math.exp((x + 0.5 - 40) / length) / length)).toBeLessThan(0.012);
    }
  });

  test('a late picture draws only the frames that it remembers, and is the same as one that was played up to', async () => {
    const [jumped, played] = [
      await play(MOVING, { ...WIDE, fps: 30 }),
      await play(MOVING, { ...WIDE, fps: 30 }),
    ];
    expect(jumped.compiled.framesRemembered(30)).toBe(7);
    for (let frame = -20; frame < 0; frame++) await played.frame(1800 + frame / 30);
    const expected = row(await played.frame(1800), 48);
    row(await jumped.frame(1800), 48).forEach((light, x) => expect(light).toBeCloseTo(expected[x], 3));
  });

  /** Plays a moving edge as a screen would, and gives each frame's bytes. */
  async function live() {
    const { gl, compiler } = await opening;
    const edge = 'vec3(step(gl_FragCoord.x, 50.0 * u_time))';
    const scene = await compiler.compile(sceneOf(oneFile('samples = 2\nshutter = 0.05', edge)));
    const playback = new Playback(gl, { shader: 'a', scene, palette: blankInputs().palette.from }, 0);
    const screen = gl.createTexture({ ...WIDE, format: 'rgba8' });
    onTestFinished(() => {
      playback.release();
      scene.release();
      gl.release(screen);
    });
    const write = (seconds) => {
      const commands = new Commands();
      playback.tick(seconds);
      playback.draw(commands, screen);
      return commands;
    };
    const show = async (seconds) => {
      await gl.draw(write(seconds));
      return gl.readUpright(screen);
    };
    for (let frame = 0; frame < 10; frame++) await show(1 / 30);
    return { playback, write, show };
  }

  test('a paused picture holds still, dither included', async () => {
    const { show } = await live();
    const paused = await show(0);
    expect(await show(0)).toEqual(paused);
    expect(await show(1 / 30)).not.toEqual(paused);
  });

  test('frames that were written ahead and dropped leave no trace', async () => {
    const [steady, flushed] = [await live(), await live()];
    const undo = flushed.playback.checkpoint();
    for (let frame = 0; frame < 3; frame++) flushed.write(1 / 30);
    undo();
    expect(await flushed.show(1 / 30)).toEqual(await steady.show(1 / 30));
  });

  const EDGES = {
    'a fragment shader': fill('vec3(step(gl_FragCoord.x, 1.25))'),
    mainImage: toy('o = vec4(step(p.x, 1.25));'),
    quads: QUAD.replace('quadCorner()', '1.375 * quadCorner() - vec2(1.75, 0.0)') + fill('vec3(1.0)'),
  };
  test.each(Object.keys(EDGES))(
    'an edge of %s that covers a quarter of a pixel gives it a quarter of the light',
    async (form) => {
      const { frame } = await play({ 'a.frag': header(`${PLAIN}samples = 16`) + EDGES[form] });
      const [full, part, none] = row(await frame(), 3, 1);
      expect([full, none]).toEqual([1, 0]);
      expect(Math.abs(part - 0.25)).toBeLessThan(0.07);
    },
  );

  test("a shader's own declarations of the time, and its own repeats, keep their meaning", async () => {
    const files = {
      's/scene.toml': `[finish]\n${PLAIN}samples = 4\n[[pass]]\nfragment = "a.frag"\nblend = "add"\nrepeat = 3`,
      's/a.frag': `uniform float u_time;\nfloat twice = 2.0 * u_time;\n${fill('vec3(twice * float(u_iteration) / 48.0)')}`,
    };
    expect((await colorOf(files, { time: 2 }))[0]).toBeCloseTo(0.5, 2);
  });

  test('an overflow or a NaN does not stay', async () => {
    const files = oneFile(`${PLAIN}shutter = 0.1`, 'vec3(u_frame == 0 ? 1e9 : 0.0, 0.0, 0.0) + 0.25');
    expect((await colorOf(files, { time: 0.6, fps: 10 }))[0]).toBeCloseTo(0.5, 2);
  });
});

test.each([
  ['exposure = "shine"', 'unknown parameter or variable "shine"; did you mean "shiny"?'],
  ['glow = "tint"', 'glow needs a parameter or a variable that is one number, and "tint" is not one'],
  ['haze = "1 + shiny"', 'haze must be a number up to 1000, a name, or a product such as "0.25 * strength"'],
  ['glow = "1e9 * shiny"', 'glow must be a number up to 1000'],
  ['dither = ""', 'dither must be a number up to 1000, a name, or a product'],
  ['backdrop = "air"', 'unknown buffer "air"'],
  ['direct = true\nglow = 1', 'name a buffer in bloom_from'],
  ['direct = true\nsamples = 2', 'leave out samples'],
  ['samples = 65', 'samples'],
  ['glow = -1', 'glow'],
  ['glow = nan', 'glow'],
])('%j is refused at its line', (table, message) => {
  const params = 'params = { shiny = { default = true }, tint = { default = "#fff" } }';
  const refusal = refusalOf(oneFile(table, 'vec3(0)', params));
  expect(refusal).toMatch(/^a\.frag:4: /);
  expect(refusal).toContain(message);
});

test.each([
  ['cannot cover earlier ones with blend = "over"', oneFile('samples = 2', 'vec3(0)', 'blend = "over"')],
  ['cannot take samples', oneFile('samples = 2', 'texture(u_prev_frame, vec2(0)).rgb')],
  ['discards pixels', { 'a.frag': header('') + toy('if (p.x > 1.0) discard;') }],
])('what cannot be finished says why: %s', (message, files) => {
  expect(refusalOf(files)).toContain(message);
});
