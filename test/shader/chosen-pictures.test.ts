import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadSettings } from '../../src/config/load.ts';
import { openShaderLibrary } from '../../src/shader/library.ts';
import { CONFIG } from '../support/settings.ts';
import { tempFolder } from '../support/temp-folder.ts';
import { picture, refusalOf } from './shaders.ts';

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
