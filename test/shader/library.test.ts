import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { readText } from '../../src/base/read-file.ts';
import { openShaderLibrary, SceneFailure } from '../../src/shader/library.ts';
import { tempFolder } from '../support/temp-folder.ts';
import { exported, image, toy } from './shaders.ts';

vi.mock('../../src/base/read-file.ts', { spy: true });

const MAIN = 'void main() { fragColor = vec4(1); }';

function open(files, ...others) {
  const folder = tempFolder(files);
  return { folder, library: openShaderLibrary([folder, ...others.map(tempFolder), '/nonexistent']) };
}

test('every form of shader is listed and loads, and nothing else is', () => {
  const { library } = open({
    'one.frag': MAIN,
    'Two.FS': MAIN,
    'three.glsl': toy(''),
    'four.json': exported(image(toy(''))),
    'five/scene.toml': '[[pass]]\nfragment = "../one.frag"',
    'six/Image.glsl': toy(''),
    'helper.glsl': 'float f() { return 1.0; } // for main',
    'lib/noise.glsl': '',
    'notes.txt': '',
    '.hidden.frag': MAIN,
  });
  const own = library.names().filter((name) => !library.find(name).builtIn);
  expect(own).toEqual(['five', 'four', 'one', 'six', 'three', 'Two']);
  for (const name of own) expect(library.load(library.find(name)).passes).toHaveLength(1);
});

test('a name is found in any case, and an earlier folder hides a later one', () => {
  const { library, folder } = open({ 'Waves.frag': MAIN }, { 'waves.frag': MAIN });
  expect(library.find('WAVES')).toEqual({ name: 'Waves', path: join(folder, 'Waves.frag'), builtIn: false });
  expect(library.names().filter((name) => /^waves$/i.test(name))).toEqual(['Waves']);
  expect(library.find('no-such-shader')).toBeUndefined();
});

test('finding a name reads no file, and an alias is sought only when no name fits', () => {
  const { library } = open({ 'a.frag': `/* saver\naliases = ["b", "Old"]\n*/${MAIN}`, 'b.frag': MAIN });
  vi.mocked(readText).mockClear();
  expect(library.find('b').name).toBe('b');
  expect(readText).not.toHaveBeenCalled();
  expect(library.find('old').name).toBe('a');
  expect(readText).toHaveBeenCalled();
});

test('a path finds a file of any extension, a folder, or the folder of a manifest', () => {
  const folder = tempFolder({ 'a.txt': MAIN, 'b/scene.toml': '' });
  const library = openShaderLibrary([]);
  expect(library.find(join(folder, 'a.txt')).path).toBe(join(folder, 'a.txt'));
  for (const path of ['b', 'b/', 'b/scene.toml'])
    expect(library.find(join(folder, path)).path).toBe(join(folder, 'b'));
  expect(library.find(join(folder, 'c.frag'))).toBeUndefined();
});

test('a shader with a broken header has an empty description, and loading it says why', () => {
  const { library } = open({ 'a.frag': `/* saver\ndescription = \n*/${MAIN}` });
  expect(library.about(library.find('a')).description).toBe('');
  expect(() => library.load(library.find('a'))).toThrow('a.frag:2: invalid TOML');
});

test('a Scene lists the files that it read, and a failure also those that it missed', () => {
  const { library, folder } = open({
    'good.frag': `#include "b.glsl"\n${MAIN}`,
    'bad.frag': `#include "b.glsl"\n#include "gone.glsl"\n${MAIN}`,
    'b.glsl': '',
  });
  const paths = (...names) => names.map((name) => join(folder, name));
  expect(library.load(library.find('good')).files).toEqual(paths('good.frag', 'b.glsl'));
  const files = expect.arrayContaining(paths('bad.frag', 'b.glsl', 'gone.glsl'));
  expect(() => library.load(library.find('bad'))).toThrow(SceneFailure);
  expect(() => library.load(library.find('bad'))).toThrow(expect.objectContaining({ files }));
});
