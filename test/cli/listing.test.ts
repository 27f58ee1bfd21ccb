import { stripVTControlCharacters } from 'node:util';
import { expect, test } from 'vitest';
import {
  formatPalettes,
  formatPlaylists,
  formatShaders,
  listStyle,
  paletteRows,
} from '../../src/cli/listing.ts';
import { openPaletteLibrary } from '../../src/palette/library.ts';
import { loadConfig } from '../support/settings.ts';
import { tempFolder } from '../support/temp-folder.ts';

test('colour is for terminals without NO_COLOR', () => {
  expect(listStyle(false, true, {})).toBe('colour');
  expect(listStyle(false, true, { NO_COLOR: '1' })).toBe('plain');
  expect(listStyle(false, false, {})).toBe('plain');
  expect(listStyle(true, true, {})).toBe('json');
});

test('palettes have swatches only in colour, and a broken one says why', async () => {
  const folder = tempFolder({ 'red.toml': 'stops = ["#f00"]', 'broken.toml': 'stops = [' });
  const rows = await paletteRows(openPaletteLibrary({ folders: [folder] }));
  const plain = formatPalettes(rows, 'plain');
  expect(stripVTControlCharacters(plain)).toBe(plain);
  expect(plain).toMatch(/^electric +.*\(also rainbow\)$/m);
  expect(plain).toMatch(/^broken +.*broken.toml:1: invalid TOML/m);
  expect(formatPalettes(rows, 'colour')).toContain('\x1b[38;2;255;0;0m\x1b[48;2;255;0;0m▌');
  expect(JSON.parse(formatPalettes(rows, 'json'))).toContainEqual({
    name: 'red',
    description: '',
    aliases: [],
    origin: 'user',
    colors: Array(9).fill('#ff0000'),
    roles: { background: '#291717', foreground: '#ffdada', accent: '#ff0000', second_accent: '#ff0000' },
    error: null,
  });
});

test('a theme that is chosen by its path is listed last, with its roles', async () => {
  const path = `${tempFolder({ 'a.conf': 'background #101018\nforeground #e0e0e0\naccent #ff8000' })}/a.conf`;
  const lines = formatPalettes(await paletteRows(openPaletteLibrary(), path), 'plain').trimEnd();
  expect(lines.split('\n').at(-1)).toContain(`${path}  background #101018 foreground #e0e0e0 accent #ff8000`);
});

test("a shader's description stays on its line and cannot drive the terminal", () => {
  const row = { name: 'a', description: 'one\ntwo\x1b[2J', aliases: [], tags: ['calm'], path: '/a.frag' };
  expect(formatShaders([row], 'colour')).toBe('a  one two\uFFFD[2J\n');
  expect(JSON.parse(formatShaders([row], 'json'))).toEqual([
    { ...row, from: null, params: [], palette: null, author: null, license: null, url: null },
  ]);
});

test("playlists are the default, the user's, then the tags", () => {
  const playlists = loadConfig('playlists.calm.shaders = ["tunnel"]').settings.playlists('shader');
  expect(formatPlaylists(playlists, 'plain')).toBe(
    'default  mandelbrot, julia, plasma, tunnel\ncalm     tunnel\nfractal  mandelbrot, julia\n',
  );
  expect(JSON.parse(formatPlaylists(playlists, 'json'))[1]).toEqual({
    name: 'calm',
    origin: 'config',
    members: ['tunnel'],
  });
});
