import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Failure, formatProblem } from '../../src/base/problem.ts';
import { isPalettePath, openPaletteLibrary } from '../../src/palette/library.ts';
import { themePalette } from '../../src/palette/theme.ts';
import { tempFolder } from '../support/temp-folder.ts';
import { accentSet, readAccents } from './read-accents.ts';
import { ACCENTS, FORMS } from './theme-forms.ts';

async function load(name, content) {
  const folder = tempFolder({ [name]: content });
  const problems = [];
  const log = { report: (more) => problems.push(...more) };
  await openPaletteLibrary({ log }).load(join(folder, name));
  const warnings = problems.map((problem) => formatProblem({ ...problem, file: name }));
  return { accents: readAccents(content, name), warnings };
}

test.each(Object.keys(FORMS))('a theme saved as %s gives its six hues', async (name) => {
  expect(await load(name, FORMS[name])).toEqual({ accents: accentSet(ACCENTS), warnings: [] });
});

const [RED, GREEN, YELLOW, BLUE, , CYAN] = ACCENTS.map((hex) => `#${hex}`);
const roles = { primary: RED, secondary: YELLOW, tertiary: BLUE, error: GREEN };
const others = { primary: GREEN, secondary: CYAN, tertiary: GREEN };
const terminal = (key, value) => Object.fromEntries([1, 2, 3, 4, 5, 6].map((n) => [`${key}${n}`, value]));
const noctalia = { mPrimary: RED, mOnPrimary: GREEN, mSecondary: YELLOW, mTertiary: BLUE, mError: GREEN };
const json = JSON.stringify;

test.each([
  [
    'gtk.css',
    Object.entries(roles).reduce((css, [role, hex]) => `${css}@define-color ${role} ${hex};\n`, ''),
  ],
  ['caelestia.json', json({ colours: { ...terminal('term', GREEN), ...roles } }).replaceAll('#', '')],
  ['caelestia.txt', `term1 48b868\nprimary d04848\nsecondary d8b840\ntertiary 4878d8`],
  ['noctalia.json', json(noctalia)],
  [
    'noctalia-scheme.json',
    json({ light: others, dark: { ...noctalia, terminal: terminal('color', GREEN) } }),
  ],
  ['dms.json', json({ dank16: terminal('color', { dark: GREEN }), colors: { light: others, dark: roles } })],
])('%s gives its Material roles', async (name, content) => {
  expect((await load(name, content)).accents).toEqual(accentSet([RED, YELLOW, BLUE]));
});

test.each([
  ['two roles', { light: roles, dark: { primary: GREEN, secondary: CYAN, error: RED } }],
  ['unknown names', { dark: { one: GREEN, two: CYAN }, light: { one: RED, two: YELLOW } }],
  ['the mode below the name', { one: { dark: GREEN, light: RED }, two: { dark: CYAN, light: YELLOW } }],
])('two modes with %s give the dark one', async (_, theme) => {
  expect((await load('a.json', json(theme))).accents).toEqual(accentSet([GREEN, CYAN]));
});

test('a theme with only a light mode gives that, and colours called dark and light are no modes', async () => {
  expect((await load('a.json', json({ light: roles }))).accents).toEqual(accentSet([RED, YELLOW, BLUE]));
  expect((await load('a.conf', `$dark = ${BLUE}\n$light = ${RED}`)).accents).toEqual(accentSet([BLUE, RED]));
});

test("libadwaita's accent is used, and not its colours for errors and success", async () => {
  const css = `@define-color blue_3 ${BLUE};\n@define-color accent_bg_color @blue_3;\n@define-color error_color ${RED};`;
  expect((await load('gtk.css', css)).accents).toEqual(accentSet([BLUE]));
});

test("an accent may be one of CSS's names or functions, but a title is no colour", async () => {
  const theme = 'color1 tomato\ncolor2 hsl(120, 100%, 50%)\ncolor4 RoyalBlue';
  expect((await load('a.conf', theme)).accents).toEqual(accentSet(['ff6347', '00ff00', '4169e1']));
  await expect(load('a.conf', 'name Tomato\nscrollback_lines 100000')).rejects.toThrow('found no colours');
});

test('sixteen colours of a plain list all count', async () => {
  const list = [RED, ...Array.from({ length: 14 }, (_, n) => `#${`${30 + n}`.repeat(3)}`), BLUE];
  expect((await load('a.hex', list.join('\n'))).accents).toEqual(accentSet(list));
});

test.each([
  ['ghostty', '#d04848', /^ghostty:3: warning: "#d0484" is not a colour .* so color1 is left out$/],
  ['alacritty.toml', '0xd04848', /^alacritty.toml:12: warning: .* so red is left out$/],
  ['.Xresources', '#d04848', /^.Xresources:2: warning: /],
  ['pywal.sh', '#d04848', /^pywal.sh:3: warning: /],
  ['pywal.css', '#d04848', /^pywal.css:4: warning: /],
])('a mistyped accent in %s is left out, with a warning at its line', async (name, colour, warning) => {
  expect(await load(name, FORMS[name].replace(colour, colour.slice(0, -1)))).toEqual({
    accents: accentSet(ACCENTS.slice(1)),
    warnings: [expect.stringMatching(warning)],
  });
});

test('a file with an include that saver does not follow is told so, unless it has accents of its own', async () => {
  await expect(load('Xresources', 'Xft.dpi: 96\n#include "theme"')).rejects.toThrow(
    /found no colours.*\n.*Xresources:2: .*give that file's path/,
  );
  const { warnings } = await load('hypr.conf', `$border = ${BLUE}\nsource = colours.conf`);
  expect(warnings).toEqual([expect.stringMatching(/^hypr.conf:2: .*give that file's path/)]);
  expect((await load('colours', `#include "fonts"\n${FORMS['kitty.conf']}`)).warnings).toEqual([]);
});

test('variables that name each other are refused', async () => {
  await expect(load('a.css', '@define-color red @blue;\n@define-color blue @red;')).rejects.toThrow(
    'found no colours',
  );
});

test('style files count as palettes, and give way to another file of the same name', () => {
  expect(['gtk.css', 'foot.ini', '.Xresources', 'frost'].map(isPalettePath)).toEqual([
    true,
    true,
    true,
    false,
  ]);
  const folder = tempFolder({ 'a.css': '', 'a.json': '', 'b.ini': '' });
  const library = openPaletteLibrary({ folders: [folder] });
  expect(['a', 'b'].map((name) => library.find(name).path)).toEqual(
    ['a.json', 'b.ini'].map((name) => join(folder, name)),
  );
});

function expectPaletteOrFailure(text, name) {
  let palette;
  try {
    palette = themePalette('', text, name);
  } catch (error) {
    if (error instanceof Failure && error.problems[0].file === name) return;
    throw error;
  }
  expect(Object.values(palette.cosine).flat().every(Number.isFinite)).toBe(true);
}

const SYNTAX = [
  ...'{}[]()"\'\\#@$*.,;:=-!&\n\t 0a',
  '/*',
  '*/',
  '//',
  'rgb(',
  'hsl(',
  'var(--',
  'dark',
  '__proto__',
];

test('any form with several edits gives a palette or a Failure, under any name', () => {
  const name = fc.constantFrom(...Object.keys(FORMS));
  const inserted = fc.oneof(fc.string({ unit: fc.constantFrom(...SYNTAX) }), fc.string({ unit: 'binary' }));
  const edits = fc.array(fc.tuple(fc.nat(500), fc.nat(12), inserted), { minLength: 1, maxLength: 5 });
  const property = fc.property(name, fc.option(name, { freq: 2 }), edits, (form, otherName, changes) => {
    const text = changes.reduce(
      (before, [at, length, piece]) => before.slice(0, at) + piece + before.slice(at + length),
      FORMS[form],
    );
    expectPaletteOrFailure(text, otherName ?? form);
  });
  fc.assert(property, { seed: 17, numRuns: 250 });
});

// A reader whose work grew with the square of these would run into the test's time limit.
test('a long run of any piece of syntax is read to the end', () => {
  const name = fc.constantFrom('a.conf', 'a.css', 'a.json', 'a.toml');
  const start = fc.constantFrom('', 'red = ', 'ansi = [', '{"red": "', 'GIMP Palette\n');
  const piece = fc.string({ unit: fc.constantFrom(...SYNTAX), minLength: 1, maxLength: 3 });
  const property = fc.property(name, start, piece, (file, before, repeated) => {
    expectPaletteOrFailure(`${before}${repeated.repeat(150_000 / repeated.length)}x`, file);
  });
  fc.assert(property, { seed: 17, numRuns: 60 });
});
