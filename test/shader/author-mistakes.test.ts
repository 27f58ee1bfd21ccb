import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { enclosingScene } from '../../src/cli/enclosing-scene.ts';
import { openShaderLibrary } from '../../src/shader/library.ts';
import { explainUnknownSamplers } from '../../src/shader/unknown-samplers.ts';
import { tempFolder } from '../support/temp-folder.ts';
import { sceneOf, toy, useRenderer } from './shaders.ts';

const { play, complaintOf } = useRenderer();

const shows = (color: string, globals = '') => `${globals}\nvoid main() { fragColor = ${color}; }`;
const MANIFEST = `[buffers.trails]
[[pass]]
fragment = "sim.frag"
target = "trails"
[[pass]]
fragment = "show.frag"`;
const scene = (show: string, manifest = MANIFEST) => ({
  'a/scene.toml': manifest,
  'a/sim.frag': `#include "step.glsl"\n${shows('next()')}`,
  'a/step.glsl': 'vec4 next() { return texture(trails, vec2(0)); }',
  'a/show.frag': show,
});
const MISSPELT = 'a/show.frag:2: unknown buffer "trials"; did you mean "trails"?';

test.each([
  ['once', shows('texture(trials, vec2(0))'), MISSPELT],
  ['on two lines', shows('texture(trials, vec2(0)) +\ntexelFetch(trials, ivec2(0), 0)'), MISSPELT],
  ['as an argument', shows('at(trials)', 'vec4 at(sampler2D s) { return texture(s, vec2(0)); }'), MISSPELT],
  [
    'like no other',
    shows('texture(smoke, vec2(0))'),
    'a/show.frag:2: unknown buffer "smoke"; declare it as [buffers.smoke] in scene.toml',
  ],
])('a buffer that is misspelt %s gets one error', async (_, show, message) => {
  expect(await complaintOf(scene(show))).toBe(message);
});

test("other mistakes keep the driver's words", async () => {
  const complaint = await complaintOf(scene(shows('texture(trials, vec2(0));\nfloat a = trail')));
  expect(complaint.split('\n')).toEqual([MISSPELT, "a/show.frag:3: `trail' undeclared"]);
});

test('a buffer that has a reserved word for its name gets one error', async () => {
  const files = scene(shows('texture(output, vec2(0))'), `[buffers.output]\n${MANIFEST}`);
  expect(await complaintOf(files)).toMatch(/^a.show.frag:2: "output" is a reserved word in GLSL[^\n]*$/);
});

test('a misspelt channel gets one error too', async () => {
  expect(await complaintOf({ 'a.frag': toy('o = texture(iChanel1, p);') })).toBe(
    'a.frag:3: unknown sampler "iChanel1"; did you mean "iChannel1"?',
  );
});

test.each(['undefined variable "trials"', "'trials' : undeclared identifier"])(
  '%s is understood',
  (message) => {
    const loaded = sceneOf(scene(shows('texture(trials, vec2(0))')));
    const errors = explainUnknownSamplers([{ severity: 'error', message }], loaded.passes[1]!, loaded);
    expect(errors[0]!.message).toBe('unknown buffer "trials"; did you mean "trails"?');
  },
);

test('a misspelt buffer that the shader declares gets the likely name in its warning', async () => {
  const { warnings } = await play(scene(shows('texture(trials, vec2(0))', 'uniform sampler2D trials;')));
  expect(warnings.map(({ message }) => message)).toEqual([expect.stringMatching(/did you mean "trails"\?$/)]);
});

const warningsOf = (files: Record<string, string>): string[] =>
  sceneOf(files).warnings.map(({ file, line, message }) => `${basename(file!)}:${line}: ${message}`);

test('a buffer that is read and never drawn gets a warning, unless its pass is only switched off', () => {
  const show = shows('texture(glow, vec2(0))');
  const manifest = `[buffers.unused]\n[buffers.glow]\n${MANIFEST}`;
  expect(warningsOf(scene(show, manifest))).toEqual([
    'scene.toml:2: buffer "glow" is read but never drawn, so it stays zero; give a pass target = "glow"',
  ]);
  const off = '[[pass]]\ncopy = "trails"\ntarget = "glow"\nenabled = { normal = false, high = true }';
  expect(warningsOf(scene(show, `${manifest}\n${off}`))).toEqual([]);
  const tab = `/* saver iChannel0 = "buffer_b" */${toy('o = texture(iChannel0, p);')}`;
  expect(warningsOf({ 'a/image.frag': tab })).toEqual([
    expect.stringMatching(/"buffer_b" is read but never/),
  ]);
});

test('a pass or an include is checked as its scene, and any other file beside them as itself', () => {
  const home = tempFolder({ ...scene('broken('), 'a/im.frag': shows('vec4(1)') });
  const shaders = openShaderLibrary([]);
  const checked = (name: string) => enclosingScene(shaders.find(join(home, 'a', name))!, shaders).name;
  expect(['sim.frag', 'show.frag', 'step.glsl', 'im.frag'].map(checked)).toEqual(['a', 'a', 'a', 'im']);
});
