import { expect, test } from 'vitest';
import { openPaletteLibrary } from '../../src/palette/library.ts';
import { homeOn } from '../support/desktop-home.ts';
import { GnomeSettings } from '../support/gnome-settings.ts';

const PYWAL = '.cache/wal/colors.json';

function paletteLoader(desktop: string, without: string[] = []) {
  const session = homeOn(desktop, {
    [PYWAL]: '{"colors": {"color1": "#00ff00"}}',
    'red.css': '@define-color accent_color #e62d42;',
  });
  const settings = new GnomeSettings(session, without);
  const load = async (name: string) => ({
    ...(await openPaletteLibrary({ env: session.env }).load(name)),
    name: '',
  });
  return { settings, theme: () => load('theme'), file: (name: string) => load(`${session.home}/${name}`) };
}

test("on GNOME, theme is the accent colour, whatever another desktop's tools have left", async () => {
  const { settings, theme, file } = paletteLoader('ubuntu:GNOME');
  expect(await theme()).not.toEqual(await file('red.css'));
  settings.set({ 'accent-color': 'red' });
  expect(await theme()).toEqual(await file('red.css'));
  settings.set({ 'accent-color': 'tartan' });
  await expect(theme()).rejects.toThrow('accent colour "tartan"');
});

test.each([
  ['GNOME', ['accent-color']],
  ['sway:GNOME', []],
])('on %s without %j, theme is from a file', async (desktop, without) => {
  const { theme, file } = paletteLoader(desktop, without);
  expect(await theme()).toEqual(await file(PYWAL));
});
