import { utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openPaletteLibrary } from '../../src/palette/library.ts';
import { cosineCurve, sampleCurve, samplePalette } from '../../src/palette/ramp.ts';
import { tempFolder, writeFiles } from '../support/temp-folder.ts';

const builtIn = openPaletteLibrary();
const texel = ({ ramp }, index) => Buffer.from(ramp.slice(index * 4, index * 4 + 4)).toString('hex');

test("every one of hyprsaver's palettes is built in, with a description", async () => {
  const names = `electric autumn vapor frost ember ocean monochrome groovy forest sunset aurora midnight
    achilles sappho marsha cahun mercury frida emily`.split(/\s+/);
  expect(builtIn.names()).toEqual(expect.arrayContaining(names));
  for (const name of builtIn.names()) {
    expect((await builtIn.load(name)).ramp).toHaveLength(1024);
    expect(builtIn.about(name).description).not.toBe('');
    expect(builtIn.isSlow(name)).toBe(false);
  }
});

test('names and aliases match in any case, and a slip gets a suggestion', async () => {
  const found = ['FROST', 'Rainbow', 'vaporwave', 'claude'].map((name) => builtIn.find(name).name);
  expect(found).toEqual(['frost', 'electric', 'vapor', 'cahun']);
  await expect(builtIn.load('frots')).rejects.toThrow('unknown palette "frots"; did you mean "frost"?');
});

test('a cosine keeps its vectors, and a gradient runs straight in sRGB', async () => {
  const [electric, marsha] = [await builtIn.load('electric'), await builtIn.load('marsha')];
  expect(electric).toMatchObject({ kind: 'cosine', cosine: { d: [0, 0.33, 0.67] } });
  expect(texel(electric, 0)).toBe('ff4242ff');
  expect([0, 51, 255].map((index) => texel(marsha, index))).toEqual(['5bcefaff', '9de2fcff', 'f5a9b8ff']);
});

test("a ramp's cosine is close to it", async () => {
  const palette = await builtIn.load('midnight');
  const fitted = sampleCurve(cosineCurve(palette.cosine), 16).flat();
  samplePalette(palette, 16)
    .flat()
    .forEach((value, index) => expect(Math.abs(value - fitted[index])).toBeLessThan(0.08));
});

test('stops may be out of order, or leave out their positions', async () => {
  const folder = tempFolder({
    'a.toml': 'stops = [{ position = 1, color = "#FFF" }, { position = 0.2, color = "000000" }]',
    'b.toml': 'stops = ["#000", "#f00", { position = 0.4, color = "#0f0" }, "#00f"]',
  });
  const library = openPaletteLibrary({ folders: [folder] });
  const [a, b] = [await library.load('a'), await library.load('b')];
  expect([texel(a, 51), texel(a, 255)]).toEqual(['000000ff', 'ffffffff']);
  expect([texel(b, 51), texel(b, 102)]).toEqual(['ff0000ff', '00ff00ff']);
});

test("a user's file hides a built-in or an alias, and a broken one spoils no other", async () => {
  const folder = tempFolder({
    'Frost.hex': 'ff0000',
    'rainbow.hex': '00ff00',
    'bad.toml': 'stops = []\nstop = 1',
  });
  const library = openPaletteLibrary({ folders: [folder] });
  expect(texel(await library.load('frost'), 0)).toBe('ff0000ff');
  expect(texel(await library.load('rainbow'), 0)).toBe('00ff00ff');
  expect(library.find('claude').name).toBe('cahun');
  await expect(library.load('bad')).rejects.toThrow(
    /:1: stops must be a list of colours.*\n.*:2: .*"stops"\?/,
  );
});

test('theme is whichever theme was set last, and watches where none is yet', async () => {
  const home = tempFolder();
  const library = openPaletteLibrary({ env: { HOME: home } });
  await expect(library.load('theme')).rejects.toThrow('found no pywal or Omarchy theme');
  const watched = library.watchedPaths('theme');
  const themes = [
    ['.config/omarchy/current/theme/colors.toml', 'accent = "#ff0000"'],
    ['.cache/wal/colors.json', '{"colors": {"color1": "#00ff00"}}'],
    ['.local/state/omarchy/current/theme/colors.toml', 'accent = "#0000ff"'],
    ['.local/state/caelestia/scheme.json', '{"mode": "dark", "colours": {"primary": "ff0000"}}'],
    ['.config/noctalia/colors.json', '{"mPrimary": "#00ff00"}'],
    ['.cache/DankMaterialShell/dms-colors.json', '{"colors": {"dark": {"primary": "#0000ff"}}}'],
  ];
  for (const [index, [path, content]] of themes.entries()) {
    writeFiles(home, { [path]: content });
    utimesSync(join(home, path), index + 1, index + 1);
    const [, middle] = samplePalette(await library.load('theme'), 3);
    expect(middle.indexOf(Math.max(...middle))).toBe(index % 3);
    expect(watched).toContain(join(home, path));
  }
});

test("theme takes noctalia's terminal colours only when its own file is out of date", async () => {
  const [own, copy] = ['.config/noctalia/colors.json', '.config/foot/themes/noctalia'];
  const home = tempFolder({ [own]: '{"mPrimary": "#ff0000"}', [copy]: '[colors]\nregular4=0000ff' });
  const library = openPaletteLibrary({ env: { HOME: home } });
  utimesSync(join(home, own), 1000, 1000);
  for (const [time, channel] of [
    [1002, 0],
    [2000, 2],
  ]) {
    utimesSync(join(home, copy), time, time);
    const [, middle] = samplePalette(await library.load('theme'), 3);
    expect(middle.indexOf(Math.max(...middle))).toBe(channel);
  }
});

test('theme follows PYWAL_CACHE_DIR and NOCTALIA_CONFIG_DIR', () => {
  const library = openPaletteLibrary({
    env: { HOME: '/h', PYWAL_CACHE_DIR: '/w', NOCTALIA_CONFIG_DIR: '/n' },
  });
  expect(library.watchedPaths('theme')).toEqual(expect.arrayContaining(['/w/colors.json', '/n/colors.json']));
});
