import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadScene } from '../../src/shader/load-scene.ts';
import { tempFolder } from '../support/temp-folder.ts';

function parametersOf(line: string) {
  const folder = tempFolder({ 'a.frag': `/* saver\n[params]\n${line}\n*/\nvoid main() {}` });
  return loadScene('a', join(folder, 'a.frag')).parameters;
}

test.each([
  ['default = 1.0, min = 0.0, max = 2.0', 'float'],
  ['default = 1, min = 0, max = 2.0', 'float'],
  ['default = 1, min = -2, max = 1_000', 'int'],
  ['default = 1, min = 0, max = 2, type = "float"', 'float'],
  ['default = false', 'bool'],
  ['default = "b", choices = ["a", "b"]', 'choice'],
  ['default = "#abc"', 'color'],
  ['default = "hello"', 'text'],
  ['default = "", type = "path"', 'path'],
])('{ %s } is a %s', (keys, type) => {
  expect(parametersOf(`p = { ${keys} }`)).toMatchObject([{ name: 'p', type }]);
});

test.each([
  ['p = { default = 0.5 }', 'needs a min, and a max above it'],
  ['p = { default = 3.0, min = 0.0, max = 1.0 }', 'needs a default that is a number from 0 to 1'],
  ['p = { default = "c", choices = ["a", "b"] }', 'needs a default that is one of "a", "b"'],
  ['p = { default = true, min = 0 }', 'takes no min or max'],
  ['p = { default = "#12345" }', 'needs a default that is a colour'],
  ['p = { min = 0, max = 1 }', 'params.p.default is missing'],
  ['speed = { default = true }', "one of saver's own settings"],
  ['u_time = { default = true }', 'the name "u_time" is taken'],
  ['"a b" = { default = true }', 'cannot be a name in GLSL'],
])('%s is refused at its line', (line, message) => {
  expect(() => parametersOf(line)).toThrow(new RegExp(`a.frag:3: .*${message}`));
});

test("a relative default for an input's file or folder starts beside the shader", () => {
  const [file, folder] = parametersOf('file.default = "a.svg"\nfolder = { type = "path", default = "~/a" }');
  expect([file!.default, folder!.default]).toEqual([expect.stringMatching(/^\/.+\/a\.svg$/), '~/a']);
});
