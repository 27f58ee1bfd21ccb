import { expect, test } from 'vitest';
import { openPaletteLibrary } from '../../src/palette/library.ts';
import { homeOn } from '../support/desktop-home.ts';

const PYWAL = { '.cache/wal/colors.json': '{"colors": {"color1": "#00ff00"}}' };

async function load(desktop: string, kdeglobals: string, name = 'theme', files = {}) {
  const { env } = homeOn(desktop, { ...PYWAL, '.config/kdeglobals': kdeglobals, ...files });
  return { ...(await openPaletteLibrary({ env }).load(name)), name: '' };
}

/** The palette of a theme file that has these accents, of which the first is the main one. */
function paletteOf(...colours: string[]) {
  const names = ['accent_color', 'accent_bg_color', 'theme_selected_bg_color'];
  const text = colours.map((colour, index) => `@define-color ${names[index]} ${colour};`).join('\n');
  return load('sway', '', '~/accents.css', { 'accents.css': text });
}

test.each([
  ['', ['#3daee9']],
  ['[General]\nAccentColor=#e93a9a', ['#e93a9a']],
  ['[General]\nAccentColor=0,255,0\n[Colors:View]\nDecorationFocus=233,58,154,255', ['#e93a9a']],
  [
    '[Colors:View]\nDecorationFocus=255,0,0\nDecorationHover=0,0,255\nForegroundPositive=0,255,0\n[Colors:Selection]\nBackgroundNormal=255,0,255',
    ['#ff0000', '#0000ff', '#ff00ff'],
  ],
])(
  "on Plasma with %j, theme has the colours %j, whatever another desktop's tools have left",
  async (text, colours) => {
    expect(await load('KDE', text)).toEqual(await paletteOf(...colours));
  },
);

test('on another desktop, kdeglobals does not count', async () => {
  const { ramp } = await load('Hyprland', '[General]\nAccentColor=255,0,0');
  expect(ramp).toEqual((await paletteOf('#00ff00')).ramp);
});

test("the colour scheme's background and text are roles", async () => {
  const { roles } = await load('KDE', '[Colors:View]\nBackgroundNormal=0,0,51\nForegroundNormal=255,255,204');
  expect(roles).toMatchObject({ background: [0, 0, 0.2], foreground: [1, 1, 0.8] });
});

test('a value that is no colour is an error, with its line', async () => {
  await expect(load('KDE', '[Colors:View]\nDecorationFocus=1,2')).rejects.toThrow(
    /kdeglobals:2: .*1,2.* is not a colour/,
  );
});
