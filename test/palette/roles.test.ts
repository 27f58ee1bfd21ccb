import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { distanceBetween, hexOf, parseColour } from '../../src/palette/colour.ts';
import { openPaletteLibrary } from '../../src/palette/library.ts';
import { PaletteFade } from '../../src/palette/palette-fade.ts';
import { cosinePalette, samplePalette } from '../../src/palette/ramp.ts';
import { ROLE_NAMES, roleAsLight, statedRoles } from '../../src/palette/roles.ts';
import { themePalette } from '../../src/palette/theme.ts';
import { draftRoles } from '../../src/preview/draft-roles.ts';
import { useRenderer } from '../shader/shaders.ts';
import { tempFolder } from '../support/temp-folder.ts';

const fileOf = (name, content) => join(tempFolder({ [name]: content }), name);
const load = (name, content) => openPaletteLibrary().load(fileOf(name, content));
const hexRoles = ({ roles }) => ROLE_NAMES.map((role) => hexOf(roles[role]).slice(1)).join(' ');

/** From the background, the foreground and colours 0 to 7. */
function kitty(colours: string): string {
  const [background, foreground, ...numbered] = colours.split(' ').map((hex) => `#${hex}`);
  const lines = numbered.map((colour, number) => `color${number} ${colour}`);
  return [`background ${background}`, `foreground ${foreground}`, ...lines].join('\n');
}

const DRACULA = kitty('282a36 f8f8f2 21222c ff5555 50fa7b f1fa8c bd93f9 ff79c6 8be9fd f8f8f2');
const THEMES = [
  ['Dracula', DRACULA, '282a36 f8f8f2 bd93f9 ff79c6'],
  [
    'Catppuccin Mocha',
    kitty('1e1e2e cdd6f4 45475a f38ba8 a6e3a1 f9e2af 89b4fa f5c2e7 94e2d5 bac2de'),
    '1e1e2e cdd6f4 89b4fa f5c2e7',
  ],
  [
    'Gruvbox',
    kitty('282828 ebdbb2 282828 cc241d 98971a d79921 458588 b16286 689d6a a89984'),
    '282828 ebdbb2 d79921 cc241d',
  ],
  [
    'Nord',
    kitty('2e3440 d8dee9 3b4252 bf616a a3be8c ebcb8b 81a1c1 b48ead 88c0d0 e5e9f0'),
    '2e3440 d8dee9 81a1c1 88c0d0',
  ],
  [
    'Everforest',
    kitty('2d353b d3c6aa 343f44 e67e80 a7c080 dbbc7f 7fbbb3 d699b6 83c092 859289'),
    '2d353b d3c6aa a7c080 dbbc7f',
  ],
  [
    'Solarized Light',
    kitty('fdf6e3 657b83 073642 dc322f 859900 b58900 268bd2 d33682 2aa198 eee8d5'),
    '073642 fdf6e3 268bd2 b58900',
  ],
];

test.each(THEMES)('%s has the roles that it is known by, light on dark', (_, text, roles) => {
  expect(hexRoles(themePalette('', text, 'a.conf'))).toBe(roles);
});

test.each(THEMES)("most of the ramp of %s is the theme's own colours", (_, text) => {
  const own = text.match(/#\w{6}/g).map(parseColour);
  const ramp = samplePalette(themePalette('', text, 'a.conf'), 100);
  const near = ramp.filter((colour) => own.some((one) => distanceBetween(one, colour) < 0.1));
  expect(near.length).toBeGreaterThan(70);
});

test.each([
  ['a.conf', `${DRACULA}\naccent #50fa7b\nsecond_accent #123456`, '282a36 f8f8f2 50fa7b 123456'],
  [
    'a.toml',
    '[roles]\naccent = "#ff0000"\nsecond_accent = "#00ff00"\nbackground = "#000033"',
    '000033 ffdada ff0000 00ff00',
  ],
  [
    'a.json',
    '{"mPrimary":"#a0c0ff","mSecondary":"#b0b8d0","mTertiary":"#e0b0e0","mSurface":"#101418","mOnSurface":"#e0e0e8"}',
    '101418 e0e0e8 a0c0ff e0b0e0',
  ],
  [
    'alacritty.toml',
    `[colors.cursor]\nbackground = "#00ff00"\n[colors.primary]\nbackground = "#101020"\nforeground = "#d0d0f0"
     [colors.normal]\nred = "#f04040"\ngreen = "#40f040"\nblue = "#6060f0"`,
    '101020 d0d0f0 6060f0 f04040',
  ],
  [
    'own.toml',
    'stops = ["#f00", "#00f"]\nroles = { accent = "#f00", foreground = "#ffe" }',
    '291717 ffffee ff0000 0000ff',
  ],
])('%s has the roles that it names', async (name, text, roles) => {
  const palette = await load(name, text);
  expect([hexRoles(palette), palette.themeShare]).toEqual([roles, 1]);
});

test.each([
  ['roles.accent = "reddish"', /a.toml:2: .*a colour such as/],
  ['roles.acent = "#f00"', /a.toml:2: .*did you mean "accent"/],
])('%s is refused with its line', async (line, message) => {
  await expect(load('a.toml', `stops = ["#f00"]\n${line}`)).rejects.toThrow(message);
});

test('no built-in palette is a theme, and each has a dark background and a light foreground', async () => {
  const library = openPaletteLibrary();
  for (const name of library.names()) {
    const { roles, themeShare } = await library.load(name);
    expect(themeShare, name).toBe(0);
    expect(Math.max(...roles.background), name).toBeLessThan(0.2);
    expect(Math.min(...roles.foreground), name).toBeGreaterThan(0.8);
  }
});

test('any terminal theme gives a smooth ramp, and roles whose brightest channel is 1', () => {
  const hex = fc
    .oneof(fc.constantFrom(0, 0xffffff), fc.nat(0xffffff))
    .map((n) => n.toString(16).padStart(6, '0'));
  const property = fc.property(fc.array(hex, { minLength: 10, maxLength: 10 }), (colours) => {
    const palette = themePalette('', kitty(colours.join(' ')), 'a.conf');
    for (const role of ROLE_NAMES) expect(Math.max(...roleAsLight(palette.roles, role))).toBeCloseTo(1);
    const ramp = samplePalette(palette, 256);
    expect(Math.max(...ramp.slice(1).map((one, n) => distanceBetween(one, ramp[n])))).toBeLessThan(0.25);
  });
  fc.assert(property, { seed: 5, numRuns: 100 });
});

test('a fade that is interrupted goes on from the roles that it had reached', async () => {
  const [red, blue] = await Promise.all([load('a.toml', 'stops = ["#f00"]'), load('b.conf', 'accent #00f')]);
  const fade = new PaletteFade(red);
  for (const [palette, now] of [
    [blue, 0],
    [blue, 1],
    [red, 1],
  ] as const)
    fade.follow(palette, now, 2);
  expect(fade.from).toMatchObject({ themeShare: 0.5, roles: { accent: [0.5, 0, 0.5] } });
});

test("the editor keeps a theme's roles, and its sliders move the accents", () => {
  const { cosine, roles } = themePalette('', DRACULA, 'a.conf');
  const draft = { origin: 'theme', cosine, base: { name: 'theme', cosine, roles } };
  expect(cosinePalette('', cosine, draftRoles(draft))).toMatchObject({ roles, themeShare: 1 });
  const greener = draftRoles({
    ...draft,
    cosine: { ...cosine, a: [cosine.a[0], cosine.a[1] + 0.2, cosine.a[2]] },
  });
  expect(hexRoles({ roles: greener })).toBe('282a36 f8f8f2 bdc6f9 ffacc6');
  expect(draftRoles({ ...draft, base: { name: 'frost', cosine } })).toEqual({});
});

const { colorOf } = useRenderer();

const draw = (colour: string, palette: string): Promise<number[]> =>
  colorOf(`#include "finish.glsl"\n#include "roles.glsl"\nvoid main() { fragColor = ${colour}; }`, {
    palette,
  });

test("a shader keeps its own colour under a built-in palette, and takes a theme's accent", async () => {
  const colour = 'vec4(themed(vec3(0.25, 0.5, 0.75), accentHue()), 1.0)';
  expect(await draw(colour, 'ember')).toEqual([0.25, 0.5, 0.75]);
  expect(await draw(colour, fileOf('a.conf', 'accent #ff0'))).toEqual([1, 1, 0.0001]);
});

test('a shader is told when the theme is light', async () => {
  const colour = 'vec4(vec3(saver_lightTheme()), 1.0)';
  expect(await draw(colour, fileOf('a.conf', 'accent #26b\nbackground #fed\nforeground #567'))).toEqual([
    1, 1, 1,
  ]);
  expect(await draw(colour, fileOf('a.conf', 'accent #26b\nbackground #123\nforeground #fed'))).toEqual([
    0, 0, 0,
  ]);
  expect(await draw(colour, 'frost')).toEqual([0, 0, 0]);
});

test('a copy of a light theme is light, and has the same roles', async () => {
  const theme = await load('a.conf', 'accent #26b\nbackground #fed\nforeground #567');
  expect(cosinePalette('', theme.cosine, statedRoles(theme))).toMatchObject({
    roles: theme.roles,
    lightShare: 1,
  });
});

test("darks take the background's tint, and black stays black", async () => {
  const theme = fileOf('a.conf', 'accent #f00\nbackground #101040\nforeground #fff');
  const [red, , blue] = await draw('finish(vec3(0.003))', theme);
  expect(blue).toBeGreaterThan(2 * red);
  expect(Math.max(...(await draw('finish(vec3(0.0))', theme)))).toBeLessThan(0.5 / 255);
});
