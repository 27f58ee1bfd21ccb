import { join } from 'node:path';
import { expect, test } from 'vitest';
import { addsErrors } from '../../src/config/load.ts';
import { conditionsNow } from '../../src/inputs/conditions.ts';
import { Schedule } from '../../src/schedule/schedule.ts';
import { CONFIG, loadFrom, TUNABLE } from '../support/settings.ts';
import { tempFolder } from '../support/temp-folder.ts';

const load = (config: string, flags = {}, files = {}) =>
  loadFrom(tempFolder({ [CONFIG]: config, '.config/saver/shaders/snow.frag': TUNABLE, ...files }), flags, {
    realShaders: true,
  });
const valuesOf = (loaded, shader: string) => Object.fromEntries(loaded.ofShader(shader).tuning.values);
const set = (...pairs: string[]) =>
  pairs.map((pair) => ({ name: pair.split('=')[0], text: pair.split('=')[1], folder: '/' }));

test('a table sets parameters, and its speed multiplies the general one', () => {
  const loaded = load(
    '[general]\nspeed = 0.5\n[shaders.Snow]\nspeed = 3\nzoom = 2\nshape = "STARS"\ntint = "#f80"',
  );
  expect(loaded.messages).toEqual([]);
  expect(loaded.ofShader('snow').tuning).toMatchObject({ speed: 1.5, zoom: 2 });
  expect(valuesOf(loaded, 'snow')).toMatchObject({ shape: 'stars', tint: '#ff8800' });
  expect(loaded.ofShader('julia').tuning).toMatchObject({ speed: 0.5, zoom: 1 });
});

test('each wrong line gets its place and the allowed values, costs only itself, and does not hold up a reload', () => {
  const loaded = load(`[shaders.snow]
    density = 2
    layers = 2.5
    wind = "maybe"
    shape = "squares"
    tint = 7
    dencity = 0.1
    gravity = 1
    palette = "frots"
    speed = -1
    zoom = 2
    [shaders.snwo]
    [general]
    brightness = 3`);
  expect(loaded.messages).toEqual([
    '2: density must be a number from 0 to 1, not 2',
    '3: layers must be a whole number from 1 to 8, not 2.5',
    '4: wind must be true or false, not "maybe"',
    '5: shape must be one of "dots", "stars", not "squares"',
    '6: tint must be a colour, such as "#ffb070", not 7',
    '7: unknown parameter "dencity"; did you mean "density"?',
    '8: unknown parameter "gravity"; snow has density, layers, wind, shape, tint, speed, zoom',
    '9: unknown palette "frots"; did you mean "frost"?',
    '10: speed must be a number from 0 to 10, not -1',
    '12: unknown shader "snwo"; did you mean "snow"?',
    '14: general.brightness must be a number from 0 to 1, not 3',
  ]);
  expect(valuesOf(loaded, 'snow')).toEqual({ zoom: 2 });
  expect(addsErrors(load(''), loaded)).toBe(false);
});

test("a preset starts from its shader with that one's table, and is a name like any other", () => {
  const loaded = load(`
    general.shader = "Whiteout"
    playlists.cold.shaders = ["blizzard"]
    shaders.snow = { density = 0.2, wind = false }
    shaders.whiteout = { from = "blizzard", layers = 8 }
    shaders.blizzard = { from = "snow", density = 1, palette = "frost" }`);
  expect(loaded.messages).toEqual([]);
  expect(loaded.choices.shader.names).toEqual(['whiteout']);
  expect(loaded.writtenPlaylist('shader', 'cold').items).toEqual([['blizzard']]);
  expect(valuesOf(loaded, 'whiteout')).toEqual({ density: 1, wind: false, layers: 8 });
  expect(loaded.ofShader('whiteout').palette).toBe('frost');
  expect(loaded.shaders.find('whiteout').path).toBe(loaded.shaders.find('snow').path);
});

test.each([
  ['a = { from = "snwo" }', 'unknown shader "snwo"; did you mean "snow"?'],
  ['a = { from = "b" }\nb = { from = "a" }', 'are made from each other'],
  ['a = { from = 3 }', 'from must be the name or the path of a shader'],
  ['cycle = { from = "snow" }', 'a preset cannot be called "cycle"'],
  ['snow = { from = "julia" }', 'a shader of yours has that name'],
])('the preset %j is refused', (presets, message) => {
  const loaded = load(`[shaders]\n${presets}`);
  expect(loaded.messages).toEqual(presets.split('\n').map(() => expect.stringContaining(message)));
  expect(loaded.shaders.entries().filter(({ from }) => from)).toEqual([]);
});

test('every preset of a long chain, written in any order, has the values of its start', () => {
  const presets = Array.from({ length: 200 }, (_, at) => `p${at + 1} = { from = "p${at}" }`);
  const lines = [
    ...presets.slice(100).reverse(),
    'p0 = { from = "snow", layers = 8 }',
    ...presets.slice(0, 100),
  ];
  const loaded = load(`[shaders]\n${lines.join('\n')}`);
  expect(loaded.messages).toEqual([]);
  for (const name of ['p1', 'p100', 'p200']) expect(valuesOf(loaded, name)).toEqual({ layers: 8 });
});

test('a preset of the desktop stays out of "all", as its shader does', () => {
  const { allShaders } = load('shaders.storm.from = "rain"\nshaders.blizzard.from = "snow"');
  expect(allShaders().filter((name) => ['storm', 'blizzard'].includes(name))).toEqual(['blizzard']);
});

test('--set beats the table, and must suit at least one of the shaders', () => {
  const loaded = load('shaders.snow = { density = 0.2, layers = 2 }', {
    set: set('density=0.9', 'wind=off'),
  });
  expect(valuesOf(loaded, 'snow')).toEqual({ density: 0.9, layers: 2, wind: false });
  loaded.tables.checkAssignments(['clock', 'snow']);
  expect(() => loaded.tables.checkAssignments(['clock'])).toThrow(
    '--set: unknown parameter "density"; clock has',
  );
});

test("a shader's palette beats the general one, and gives way to a monitor's and to the flag", () => {
  const config = `general = { shader = "snow", palette = "cycle" }
    shaders.snow.palette = "ember"
    monitor = [{ name = "DP-2", palette = "ocean" }]`;
  const paletteOn = (name, flags?) =>
    new Schedule(load(config, flags).settings, {
      random: () => 0,
      conditions: conditionsNow,
      suggestedPalette: () => undefined,
    }).at({ name }, 0).palette;
  expect([paletteOn('DP-1'), paletteOn('DP-2'), paletteOn('DP-1', { palette: 'frost' })]).toEqual([
    'ember',
    'ocean',
    'frost',
  ]);
});

test('a folder in a playlist is its shaders, less those that show the desktop, and is watched', () => {
  const loaded = load(
    'playlists.default.shaders = ["~/pack", "julia", "~/empty"]',
    {},
    {
      'pack/b.frag': TUNABLE,
      'pack/a/image.frag': 'void mainImage(out vec4 c, vec2 p) { c = vec4(1); }',
      'pack/spy.frag': 'void main() { fragColor = texture(u_desktop, vec2(0)); }',
      'pack/notes.txt': '',
      'empty/notes.txt': '',
    },
  );
  const pack = join(loaded.home, 'pack');
  expect(loaded.playlists('shader')[0].members).toEqual([`${pack}/a`, `${pack}/b.frag`, 'julia']);
  expect(loaded.watchedPaths).toContain(pack);
  expect(loaded.messages).toEqual([`1: warning: there are no shaders in ${loaded.home}/empty`]);
});

test('"black" is a keyword, unless the user has a shader of that name', () => {
  const config = 'monitor = [{ name = "DP-1", shader = "black" }]';
  expect(load(config).monitors[0].shader.mode).toBe('black');
  expect(load(config, {}, { '.config/saver/shaders/black.frag': TUNABLE }).monitors[0].shader.names).toEqual([
    'black',
  ]);
});

test('a list has each of its paths resolved, and other parameters refuse one', () => {
  const config = '[shaders.photos]\nfolder = ["~/a", "", "/b"]\nexclude = ["Work"]\nfit = ["fill"]';
  const loaded = load(config);
  expect(valuesOf(loaded, 'photos')).toEqual({
    folder: [expect.stringMatching(/^\/.+\/a$/), '/b'],
    exclude: 'Work',
  });
  expect(loaded.messages).toEqual([expect.stringMatching(/^4: fit must be one of/)]);
});

test.each([
  [['folder=c', 'folder=d'], '/d'],
  [['folder=["c", "d"]', 'folder=e'], '/e'],
  [
    ['folder=e', `folder=["c, d", '/f']`],
    ['/c, d', '/f'],
  ],
  [['folder=[]'], ''],
  [['folder=[2019]'], '/[2019]'],
  [['folder=[old] trips'], '/[old] trips'],
])('the last --set replaces a list, and only a TOML array of strings is one: %j', (typed, folder) => {
  for (const shader of ['photos', 'video']) {
    const loaded = load(`[shaders.${shader}]\nfolder = ["/a", "/b"]`, { shader, set: set(...typed) });
    expect(valuesOf(loaded, shader)).toEqual({ folder });
  }
});
