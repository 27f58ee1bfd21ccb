import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { exported, image, toy, useRenderer } from '../shader/shaders.ts';

const { play, colorOf, complaintOf } = useRenderer();

const main = (globals, color) => `\n${globals}\nvoid main() { fragColor = vec4(${color}); }`;

async function warningsOf(files) {
  const { warnings } = await play(typeof files === 'string' ? { 'a.frag': files } : files);
  return warnings.map(({ file, line, message }) => `${basename(file)}:${line}: ${message}`);
}

test.each([
  [
    'uniform float uTime;',
    'uTime',
    /^a.frag:2: uTime is read, but nothing sets it, so it is 0; .*rename it u_time$/,
  ],
  [
    'uniform sampler2D wood;',
    'texture(wood, vec2(0))',
    /^a.frag:2: wood is read.* black; .*textures.wood.file = /,
  ],
  [
    'uniform sampler2D iChannel1;',
    'texture(iChannel1, vec2(0))',
    /^a.frag:2: .*saver iChannel1 = "FILE.png"/,
  ],
  ['struct L { float a, b; }; uniform L light;', 'light.a + light.b', /^a.frag:2: light is read.*constant$/],
  ['uniform float levels[2];', 'levels[1]', /^a.frag:2: levels is read/],
  ['uniform float filter;', 'filter', /^a.frag:2: filter is read/],
  ['uniform vec3 u_mouse;', 'u_mouse, 1', /^a.frag:2: u_mouse is a vec2 in saver/],
  ['uniform Frame { float seconds; };', 'seconds', /^a.frag:2: nothing sets the uniform block Frame/],
])('%s gets one warning, at its line', async (globals, color, warning) => {
  expect(await warningsOf(main(globals, color))).toEqual([expect.stringMatching(warning)]);
});

test('the line that a warning gives does set the uniform', async () => {
  const source = main('uniform float gain;', 'gain');
  const [line] = /\/\* saver .*\*\//.exec((await warningsOf(source))[0]);
  expect(await warningsOf(`${line}${source}`)).toEqual([]);
  expect(await colorOf(`${line}${source}`)).toEqual([0.5, 0.5, 0.5]);
});

test('a uniform that is set, or is never read, gets none', async () => {
  const globals = `/* saver
    camera = {}
    rotations.spin = [0, 0, 1]
    */
    uniform float unused; uniform vec3 u_resolution; uniform vec2 iMouse;
    float never() { return unused; }`;
  expect(await warningsOf(main(globals, 'spin * u_eye + u_resolution + palette(iMouse.x), 1'))).toEqual([]);
});

test('passes that share a uniform share its warning, whose remedy is in scene.toml', async () => {
  const files = {
    's/scene.toml': '[[pass]]\nfragment = "a.frag"\n[[pass]]\nfragment = "a.frag"',
    's/a.frag': main('uniform sampler2D wood;', 'texture(wood, vec2(0))'),
  };
  expect(await warningsOf(files)).toEqual([
    expect.stringMatching(/^a.frag:2: wood .* to the top of scene.toml$/),
  ]);
});

test('u_prev_frame in a folder of passes is told to be a buffer', async () => {
  const files = {
    's/scene.toml': '[[pass]]\nfragment = "a.frag"',
    's/a.frag': main('uniform sampler2D u_prev_frame;', 'texture(u_prev_frame, vec2(0))'),
  };
  expect(await warningsOf(files)).toEqual([expect.stringMatching(/^a.frag:2: .*read a buffer instead$/)]);
});

test('an export’s own uniform gets one, and its empty channel does not', async () => {
  const code = toy('o = gain + texture(iChannel0, p);', 'uniform float gain;');
  expect(await warningsOf({ 'a.json': exported(image(code)) })).toEqual([
    expect.stringMatching(/^a.json:1: Image: gain is read/),
  ]);
});

test('a linker’s error is placed at the name that it quotes', async () => {
  const files = {
    's/scene.toml': '[[pass]]\nfragment = "a.frag"',
    's/a.frag': main('in float depth;', 'depth'),
  };
  expect(await complaintOf(files)).toMatch(/^s\/a.frag:2: .*depth/);
});
