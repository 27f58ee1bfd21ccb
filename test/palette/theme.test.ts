import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Failure } from '../../src/base/problem.ts';
import { parseColour } from '../../src/palette/colour.ts';
import { coloursToRamp } from '../../src/palette/colours-to-ramp.ts';
import { openPaletteLibrary } from '../../src/palette/library.ts';
import { hueTurn, toOklch } from '../../src/palette/oklch.ts';
import { rampPalette, sampleCurve, samplePalette } from '../../src/palette/ramp.ts';
import { themePalette } from '../../src/palette/theme.ts';
import { tempFolder } from '../support/temp-folder.ts';
import { accentSet, readAccents } from './read-accents.ts';

const load = (name, content) => openPaletteLibrary().load(join(tempFolder({ [name]: content }), name));

// Each file holds these three accents, and most a vivid green that is not one.
const [R, Y, B] = ['e04060', 'f0c040', '4080e0'];
const DECOY = '#00ff00';
const roles = (colour) => ({
  primary: colour(R),
  secondary: colour(Y),
  tertiary: colour(B),
  error: colour('00ff00'),
});
const terminal = { color0: DECOY, color1: `#${R}`, color3: `#${Y}`, color4: `#${B}`, color15: DECOY };
const toml = (table) =>
  Object.entries(table)
    .map(([key, value]) => `${key} = "${value}" # note`)
    .join('\n');
const json = JSON.stringify;
const wallust = readFileSync(new URL('../../examples/wallust-template.json', import.meta.url), 'utf8');

const FILES = {
  'pywal.json': json({ wallpaper: '/a.png', alpha: '100', special: { background: DECOY }, colors: terminal }),
  'wallust.json': wallust.replace(/\{\{(\w+)\}\}/g, (_, key) => terminal[key] ?? `#${B}`),
  'matugen2.json': json({ colors: { light: roles(() => DECOY), dark: roles((hex) => `#${hex}`) } }),
  'matugen3.json': json({
    colors: roles((hex) => ({ light: DECOY, dark: `#${hex}` })),
    palettes: { primary: { 50: DECOY } },
  }),
  'matugen4.json': json({
    colors: roles((hex) => ({ light: { color: DECOY }, dark: { color: `#${hex}` } })),
  }),
  'omarchy3.toml': toml({ accent: `#${B}`, background: DECOY, ...terminal }),
  'omarchy4.toml': toml({ mode: 'dark', accent: `#${B}`, foreground: DECOY, red: `#${R}`, yellow: `#${Y}` }),
  'base16.yaml': `scheme: "A"\nbase00: "00ff00"\nbase08: "${R}"\nbase0A: ${Y}\nbase0D: '${B}' # blue`,
  'base24.yml': `---\npalette:\n  base08: "#${R}"\n  base0A: "#${Y}"\n  base0D: "#${B}"\n  base14: "${DECOY}"`,
  'tinct.json': json({
    colours: {
      success: { hex: DECOY },
      accent1: { hex: `#${R}` },
      accent2: { hex: `#${Y}` },
      accent3: { hex: `#${B}` },
    },
    all_colours: [{ hex: DECOY }],
  }),
  'extracted.json': json({ all_colours: [R, Y, B].map((hex) => ({ hex: `#${hex}` })) }),
  'tinct.txt': `# roles\nbackground=${DECOY}\naccent1=#${R}\naccent2=#${Y}\naccent3=#${B}`,
  'hyprland.conf': `# $old = rgb(00ff00)\n$a = rgba(${R}ee)\n$b = 0xee${Y}\n$c = rgb(64, 128, 224)\n$d = $a\n$gap = 5`,
  'gimp.gpl': 'GIMP Palette\nName: 00ff00\nColumns: 3\n#\n224  64  96\tRed\n240 192  64 Gold 2\n 64 128 224',
  'lospec.hex': `${R}\r\n${Y.toUpperCase()}\r\n${B}\r\n`,
  'no-extension': `#${R}\n# a comment\n#${Y}\n#${B} // blue`,
};

test.each(Object.keys(FILES))('%s gives its accents', (name) => {
  expect(readAccents(FILES[name], name)).toEqual(accentSet([R, Y, B]));
});

test.each([
  ['a.json', '{\n"color1": "#fff",\n}', /a.json:3: invalid JSON/],
  ['a.yaml', 'base08: "ff0000"\nbase09: "ff00"', /a.yaml:2: .* is not a colour/],
  ['a.gpl', 'GIMP Palette\n300 0 0', /a.gpl:2: .* is not a colour/],
  ['a.hex', 'ff0000\nff00f\n', /a.hex:2: .* is not a colour/],
  ['a.toml', 'accent = "#ff0000"\nred = "#ff', /a.toml:2: invalid TOML/],
  ['a.hex', '', /a.hex: found no colours/],
])('a broken %s is refused with its place', async (name, content, message) => {
  await expect(load(name, content)).rejects.toThrow(message);
});

test('a list that runs from dark to light is kept as it is', async () => {
  const colours = ['102040', 'c04060', 'fff0c0'];
  expect(samplePalette(await load('a.hex', colours.join('\n')), 256).filter((_, n) => n % 255 === 0)).toEqual(
    [colours[0], colours[2]].map(parseColour),
  );
});

test('greys give a grey ramp from dark to light', () => {
  const [dark, light] = sampleCurve(coloursToRamp(['#444', '#999'].map(parseColour)), 2).map(toOklch);
  expect(Math.max(dark.c, light.c)).toBeLessThan(0.01);
  expect(light.l - dark.l).toBeGreaterThan(0.6);
});

test('any bag with a vivid colour gives a smooth ramp that has its hue and no grey', () => {
  const channel = fc.nat(255).map((byte) => byte / 255);
  const bag = fc.array(fc.tuple(channel, channel, channel), { minLength: 1, maxLength: 16 });
  const property = fc.property(bag, (colours) => {
    const [strongest] = colours.map(toOklch).sort((a, b) => b.c - a.c);
    fc.pre(strongest.c > 0.1);
    const ramp = samplePalette(rampPalette('', coloursToRamp(colours)), 256);
    const middle = ramp.slice(20, -20).map(toOklch);
    expect(Math.min(...middle.map(({ c }) => c))).toBeGreaterThan(0.035);
    expect(Math.min(...ramp.map((one) => Math.abs(hueTurn(toOklch(one).h, strongest.h))))).toBeLessThan(15);
    const steps = ramp
      .slice(1)
      .flatMap((one, n) => one.map((value, part) => Math.abs(value - ramp[n][part])));
    expect(Math.max(...steps)).toBeLessThan(0.1);
  });
  fc.assert(property, { seed: 3, numRuns: 200 });
});

test('a theme file that is damaged anywhere gives a palette or a Failure', () => {
  const damage = [fc.constantFrom(...Object.keys(FILES)), fc.nat(300), fc.nat(40), fc.string()];
  const property = fc.property(...damage, (name, at, length, inserted) => {
    const text = FILES[name].slice(0, at) + inserted + FILES[name].slice(at + length);
    let palette;
    try {
      palette = themePalette('', text, name);
    } catch (error) {
      return error instanceof Failure && error.problems[0].file === name;
    }
    return Object.values(palette.cosine).flat().every(Number.isFinite);
  });
  fc.assert(property, { seed: 3, numRuns: 300 });
});

const rampOf = (colours, source) =>
  sampleCurve(coloursToRamp(colours.map(parseColour), source), 64).map(toOklch);
const most = (ramp, part) => Math.max(...ramp.map((colour) => colour[part]));

test('an earthy theme runs from brown through olive, with no teal and no peach', () => {
  const ramp = rampOf(['685840', 'b07048', '608860', 'c8a458', '788048', 'b87848']);
  const isBrown = ({ l, h }) => l < 0.5 && h > 50 && h < 85;
  const isOlive = ({ l, h }) => l < 0.65 && h > 105 && h < 135;
  expect([ramp.some(isBrown), ramp.some(isOlive)]).toEqual([true, true]);
  expect(most(ramp, 'h')).toBeLessThan(150);
  expect(Math.max(...ramp.filter(({ h }) => h < 65).map(({ l }) => l))).toBeLessThan(0.68);
});

test('a muted theme is made no more vivid than it is, but a picture is', () => {
  const muted = ['a07070', '789878', '7080a0', '9878a0'];
  const own = muted.map(parseColour).map(toOklch);
  expect(most(rampOf(muted), 'c')).toBeLessThan(most(own, 'c') + 0.005);
  expect(most(rampOf(muted), 'l')).toBeLessThan(0.8);
  expect(most(rampOf(muted, 'picture'), 'c')).toBeGreaterThan(most(own, 'c') * 1.5);
});

test('a dark yellow among vivid accents is lightened, so that it is no olive', () => {
  const yellows = rampOf(['e02020', '908000', '20b040', '2060f0']).filter(({ h }) => Math.abs(h - 100) < 8);
  expect(yellows.length).toBeGreaterThan(0);
  expect(Math.min(...yellows.map(({ l }) => l))).toBeGreaterThan(0.75);
});
