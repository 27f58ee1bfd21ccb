// What an installed collection may do, and how its names are used.
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { INDEX_FORMAT, type CollectionItem } from '../../src/base/collections.ts';
import { withSettings } from '../../src/collection/item-settings.ts';
import { anchorPaths } from '../../src/config/anchor-paths.ts';
import type { Flags } from '../../src/config/flags.ts';
import { loadSettings, openShaders } from '../../src/config/load.ts';
import { loadScene } from '../../src/shader/load-scene.ts';
import { transitionAt } from '../../src/shader/transitions/library.ts';
import { tempFolder, writeFiles } from '../support/temp-folder.ts';

const MAIN = 'void main() { fragColor = vec4(1); }';
const header = (toml: string): string => `/* saver\n${toml}\n*/\n${MAIN}`;
/** From a collection's files to the home folder. */
const UP = '../'.repeat(6);

/** A home with the collection `ann`, and files of the user's beside it. `HOME` in a file stands for that folder. */
function home(files: Record<string, string>, listed: Partial<CollectionItem>[] = []) {
  const HOME = tempFolder({
    'secret.glsl': MAIN,
    'secret.png': '',
    '.local/share/saver/collections/bob/files/b.glsl': '',
  });
  const root = join(HOME, '.local/share/saver/collections/ann/files');
  writeFiles(
    root,
    Object.fromEntries(Object.entries(files).map(([path, text]) => [path, text.replaceAll('HOME', HOME)])),
  );
  const found = listed.map(
    (item) => ({ type: 'shader', name: '', path: `shaders/${item.name}.frag`, ...item }) as const,
  );
  const items = withSettings(found, 'ann', root, Object.keys(files), () => undefined);
  writeFiles(root, {
    '../index.json': JSON.stringify({ format: INDEX_FORMAT, name: 'ann', source: '', items }),
  });
  const options = (flags: Flags = {}) => ({
    env: { HOME },
    flags,
    shaders: openShaders({ HOME }, flags.config),
  });
  function load(config = '', flags: Flags = {}) {
    writeFiles(HOME, { '.config/saver/config.toml': config });
    return loadSettings(options(flags));
  }
  return { HOME, root, options, load };
}

describe('a collection reads nothing outside its folder', () => {
  test.each([
    `#include "${UP}secret.glsl"`,
    '#include "HOME/secret.glsl"',
    `#include "../../bob/files/b.glsl"\n${MAIN}`,
    `#include "../../examples/starter.frag"`,
    header(`textures.a.file = "${UP}secret.png"`),
    header('textures.a.file = "~/secret.png"'),
    header('iChannel0 = "HOME/secret.png"'),
    header('params.a = { type = "path", default = "HOME/secret.png" }'),
    header(`params.file = { default = "${UP}secret.png" }`),
    header('textures.a.param = "b"\nparams.b = { type = "path", default = "~/secret.png" }'),
    header('params.folder = { type = "text", list = true, default = "~" }'),
  ])('%j', (text) => {
    const { root } = home({ 'a.frag': text });
    expect(() => loadScene('a', join(root, 'a.frag'))).toThrow('outside the collection');
  });

  test('by a pass, a choice, an export, a transition or a palette', async () => {
    const input = { channel: 0, type: 'texture', filepath: `${UP}secret.png` };
    const { root, load } = home({
      'a/scene.toml': '[[pass]]\nfragment = "HOME/secret.glsl"',
      'b.frag': header('params.file = { choices = ["HOME/secret.png", "b"], default = "b" }'),
      'c.json': JSON.stringify({ renderpass: [{ type: 'image', code: '', inputs: [input] }] }),
      'd.glsl': '#include "HOME/secret.glsl"',
      'e.toml': 'path = "~/secret.png"',
    });
    expect(() => loadScene('a', join(root, 'a'))).toThrow('outside the collection');
    expect(() => loadScene('b', join(root, 'b.frag'))).toThrow('must be of type path');
    expect(() => loadScene('c', join(root, 'c.json'))).toThrow('reads no other folder');
    expect(() => transitionAt(join(root, 'd.glsl'))).toThrow('outside the collection');
    await expect(load().palettes.load(join(root, 'e.toml'))).rejects.toThrow('outside the collection');
  });

  test("even where the user's own shader includes its file", () => {
    const { HOME, root } = home({ 'a.glsl': '#include "HOME/secret.glsl"' });
    writeFiles(HOME, {
      'mine.frag': `#include "${root}/a.glsl"`,
      'free.frag': `#include "${HOME}/secret.glsl"`,
    });
    expect(() => loadScene('mine', join(HOME, 'mine.frag'))).toThrow('outside the collection');
    expect(loadScene('free', join(HOME, 'free.frag')).files).toContain(join(HOME, 'secret.glsl'));
  });

  test("but it has its own files and saver's library, and its default paths start beside it", () => {
    const text = `#include "../common.glsl"\n#include "noise.glsl"\n${header('params.file = { default = "mark.svg" }')}`;
    const { root } = home({ 'a/a.frag': text, 'common.glsl': '' });
    expect(loadScene('a', join(root, 'a/a.frag')).parameters).toMatchObject([
      { default: join(root, 'a/mark.svg') },
    ]);
  });

  test('by its config, or by the palette that it suggests', () => {
    const params =
      'params.file = { type = "path", default = "" }\nparams.size = { default = 1, min = 0, max = 9 }';
    const { load } = home(
      {
        'shaders/a.frag': header(`palette = "HOME/secret.png"\n${params}`),
        'config.toml':
          '[[caption]]\ncommand = "true"\n[shaders.a]\nfile = "HOME/secret.png"\ndesktop = "photos"\nsize = 5\nzoom = 2',
      },
      [{ name: 'a', palette: '~/secret.png', personal: ['desktop'] }],
    );
    const { shaders, settings } = load('[shaders."ann/a"]\nzoom = 3');
    const entry = shaders.find('ann/a')!;
    expect([shaders.about(entry).palette, shaders.load(entry).about.palette]).toEqual([undefined, undefined]);
    expect(Object.fromEntries(settings.ofShader('ann/a').tuning.values)).toEqual({ size: 5, zoom: 3 });
    expect(settings.captions).toEqual([]);
  });
});

describe("a collection's names", () => {
  const ann = () =>
    home(
      {
        'shaders/plasma.frag': header('tags = ["calm", "new"]\naliases = ["tunnel", "other"]'),
        'shaders/spy.frag': MAIN,
        'shaders/broken.frag': '',
        'frost.toml': 'stops = ["red"]',
        'wipe.glsl': '',
      },
      [
        { name: 'plasma', palette: 'Frost' },
        { name: 'spy', personal: ['photos'] },
        { name: 'broken', problem: 'it is empty' },
        { type: 'palette', name: 'frost', path: 'frost.toml' },
        { type: 'transition', name: 'wipe', path: 'wipe.glsl' },
      ],
    );

  test('hide nothing, and join no cycle unasked', () => {
    const { settings, shaders, palettes } = ann().load(
      '[general]\nshader = "cycle"\npalette = "cycle"\ntransition = "random"',
    );
    const { choices, transition } = settings;
    const others = settings.playlists('shader').filter(({ name }) => name !== 'ann');
    expect(JSON.stringify([choices, transition, others, settings.allShaders()])).not.toContain('ann/');
    expect([shaders.find('plasma')?.builtIn, shaders.find('other'), palettes.find('frost')?.origin]).toEqual([
      true,
      undefined,
      'built-in',
    ]);
  });

  test('make a playlist of the shaders that run and read nothing personal, each with its own palette', () => {
    const { settings, shaders } = ann().load('', { playlist: 'Ann' });
    expect(settings.choices).toMatchObject({
      shader: { mode: 'cycle', names: ['ann/plasma'] },
      palette: { names: ['auto'] },
    });
    expect(shaders.about(shaders.find('ann/plasma')!).palette).toBe('ann/frost');
  });

  test('work in any case wherever a name does, and stay names when the config is copied', () => {
    const { HOME, root, load, options } = ann();
    const config = `[general]\nshader_playlist = "mine"\npalette = "ANN/frost"\ntransition = "ann/wipe"
      [playlists.mine]\nshaders = ["ann", "Ann/Spy", "slow"]\n[shaders.slow]\nfrom = "ann/plasma"`;
    const { settings, problems } = load(config);
    expect(problems).toEqual([]);
    expect(settings.choices).toMatchObject({
      shader: { names: ['ann/plasma', 'ann/spy', 'slow'] },
      palette: { names: ['ann/frost'] },
    });
    expect(settings.transition.files).toEqual([join(root, 'wipe.glsl')]);
    expect(anchorPaths(config, join(HOME, 'config.toml'), options())).toBe(config);
    expect(() => load('', { shader: 'ann/plasm' })).toThrow('did you mean "ann/plasma"?');
  });
});

test('each of several packed folders keeps its own palette, though they have one name', () => {
  const items = ['a', 'b'].flatMap((folder): CollectionItem[] => [
    { type: 'shader', name: folder, path: `${folder}/shaders/x.frag`, palette: 'mine' },
    { type: 'palette', name: `${folder}-mine`, path: `${folder}/palettes/mine.toml` },
  ]);
  const palettes = withSettings(items, 'ann', '/', [], () => undefined).flatMap(
    ({ palette }) => palette ?? [],
  );
  expect(palettes).toEqual(['ann/a-mine', 'ann/b-mine']);
});

test('-c finds the shaders, palettes and transitions beside its file', () => {
  const { HOME, load } = home({ a: '' });
  writeFiles(HOME, {
    'look/config.toml': '[general]\nshader = "sea"\npalette = "kelp"\ntransition = "tide"',
    'look/shaders/sea.frag': header('author = "Ann"\nlicense = "MIT"\nurl = "https://example.org"'),
    'look/palettes/kelp.toml': 'stops = ["green"]',
    'look/transitions/tide.glsl': '',
    '.config/saver/shaders/sea.frag': MAIN,
  });
  const { problems, shaders, watchedPaths } = load('', { config: '~/look/config.toml' });
  expect(problems).toEqual([]);
  expect(shaders.about(shaders.find('sea')!)).toMatchObject({
    author: 'Ann',
    license: 'MIT',
    url: 'https://example.org',
  });
  expect(watchedPaths).toContain(join(HOME, 'look/shaders'));
});
