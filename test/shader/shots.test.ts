import { join } from 'node:path';
import { expect, test } from 'vitest';
import { formatProblem, problemsOf } from '../../src/base/problem.ts';
import { loadScene } from '../../src/shader/load-scene.ts';
import { tempFolder } from '../support/temp-folder.ts';

const DECLARATIONS = `[params]
haze = { default = 1.0, min = 0.0, max = 2.0 }
shape = { default = "dots", choices = ["dots", "stars"] }
title = { default = "text" }
[variables]
place = [0.0, 0.0]`;

function load(header: string, code = 'void main() { fragColor = vec4(1.0); }') {
  return loadScene('a', join(tempFolder({ 'a.frag': `/* saver\n${header}\n*/\n${code}` }), 'a.frag'));
}

function errorOf(header: string): string {
  try {
    load(header);
  } catch (error) {
    return problemsOf(error).map(formatProblem).join('\n');
  }
  return 'it loads';
}

test.each([
  ['[[shot]]\nset.hase = 1', 'unknown variable "hase"; did you mean "haze"?'],
  ['[[shot]]\nset.title = "a"', 'unknown variable "title"'],
  ['[[shot]]\nset.haze = 3', 'haze must be a number from 0 to 2, not 3'],
  ['[[shot]]\nset.haze = [0.5, 1]', 'haze must be a number from 0 to 2, not a list of 2'],
  ['[[shot]]\nset.haze = { min = 1 }', 'haze takes a value, or one of min with max'],
  ['[[shot]]\nset.haze = { min = 1, max = 0.5 }', 'the min of haze is above its max'],
  ['[[shot]]\nset.haze = { mim = 1, max = 2 }', 'unknown key "mim"; did you mean "min"?'],
  ['[[shot]]\nset.place = 1', 'place must be a list of 2 numbers, not 1'],
  ['[[shot]]\nset.place = [nan, 1]', 'place must be a list of 2 numbers'],
  [
    '[[shot]]\nset.place = { path = [[0, 0], [1, 1]], spread = [1, 2, 3] }',
    'spread must be a number or a list of 2',
  ],
  ['[[shot]]\nset.zoom = 0', 'zoom must be a number from 0.01 to 100, not 0'],
  ['[[shot]]\nset.shape = { min = "dots", max = "stars" }', 'shape is not a number; give it choices'],
  ['[[shot]]\nset.shape = { path = ["dots", "stars"] }', 'shape has no halfway, so it cannot follow a path'],
  ['[[shot]]\nmove = 5\nset.shape = "stars"', 'only a shot with no move can set it'],
  ['[[shot]]\nseconds = 10\nmove = 20', 'it can take at most 10 seconds'],
  ['[[shot]]\ncamera.fov = 30', 'only if there is a [camera] table'],
  ['[camera]\n[[shot]]\ncamera.eye = [0, 0, 1]', 'only if [camera] gives it a value too'],
  ['[camera]\n[[shot]]\ncamera.distance = 0', 'camera.distance must be a number above 0, not 0'],
  ['[camera]\neye = [0, 0, 1]\n[[shot]]\ncamera.distance = 2', 'it does not orbit and takes no distance'],
  ['[shot]', 'shot must be written [[shot]], with two brackets'],
  ['[drift]\nshape = { min = "dots", max = "stars" }', 'shape has no halfway, so it cannot drift'],
  ['haze = 1.0', 'the name "haze" is taken'],
  ['zoom = 1.0', 'a shot can set zoom without a variable'],
])('%j is refused at its last line', (tables, message) => {
  const header = `${DECLARATIONS}\n${tables}`;
  const error = errorOf(header);
  expect(error).toContain(message);
  expect(error).toContain(`a.frag:${header.split('\n').length + 1}:`);
});

test('a shader that asks for neither shots nor drift has no plan', () => {
  expect(load(DECLARATIONS).shotPlan).toBeUndefined();
});

test('a Shadertoy shader takes shots too', () => {
  const code = 'void mainImage(out vec4 colour, vec2 pixel) { colour = place.xyxy; }';
  const scene = load(`${DECLARATIONS}\n[[shot]]\nset.place = [1, 2]`, code);
  expect(scene.shotPlan!.tracks.map(({ name }) => name)).toEqual(['place']);
  expect(scene.passes[0].fragment.text).toContain('uniform vec2 place;');
});
