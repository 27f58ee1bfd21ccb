import { mkdirSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { formatProblem } from '../../src/base/problem.ts';
import { PathWatcher } from '../../src/base/watch.ts';
import { hexOf } from '../../src/palette/colour.ts';
import { openPaletteLibrary } from '../../src/palette/library.ts';
import { themePalette } from '../../src/palette/theme.ts';
import { tempFolder } from '../support/temp-folder.ts';

const NAMES = ['red', 'green', 'yellow', 'blue', 'magenta', 'cyan'];
const RIGHT = ['#e8503a', '#5fc46a', '#e6b422', '#3f8cf0', '#c45fd6', '#2fc4c0'];
const WRONG = ['#a03030', '#30a030', '#a0a030', '#3030a0', '#a030a0', '#30a0a0'];

const rows = (hues, row) => `${hues.map(row).join('\n')}\n`;
const named = (hues) => rows(hues, (hue, index) => `${NAMES[index]} = "${hue}"`);
const kitty = (hues) => rows(hues, (hue, index) => `color${index + 1} ${hue}`);
const foot = (hues) => `[colors]\n${rows(hues, (hue, index) => `regular${index + 1}=${hue.slice(1)}`)}`;
const ghostty = (hues) => rows(hues, (hue, index) => `palette = ${index + 1}=${hue}`);
const alacritty = (hues) => `[colors.normal]\n${named(hues)}`;
const helix = (hues) => `"ui.cursor" = "red"\ntype = { fg = "yellow" }\n[palette]\n${named(hues)}`;
const btop = (hues) => rows(hues, (hue, index) => `theme[graph${index}]="${hue}" # a comment`);
const EXPECTED = themePalette('', kitty(RIGHT), 'a.conf');

/** A home folder with these files. The first is the palette. */
function homeWith(files) {
  const home = tempFolder(files);
  const env = { HOME: home, XDG_DATA_DIRS: join(home, 'system'), SHADE: 'night' };
  const warnings = [];
  const report = (problems) =>
    warnings.push(...problems.map((one) => formatProblem(one).replaceAll(home, '~')));
  const library = openPaletteLibrary({ env, log: { report } });
  const path = join(home, Object.keys(files)[0]);
  return { home, warnings, library, path, load: (file = path) => library.load(file) };
}

const expectRight = (palette) => expect({ ...palette, name: '' }).toEqual(EXPECTED);

test.each(
  Object.entries({
    'kitty: an include replaces the lines above it': {
      'k/kitty.conf': `${kitty(WRONG)}include a b.conf`,
      'k/a b.conf': kitty(RIGHT),
    },
    'kitty: the lines below replace an include': {
      'kitty.conf': `include a\n${kitty(RIGHT)}`,
      a: kitty(WRONG),
    },
    'kitty: each path starts beside its own file': {
      'kitty.conf': 'include t/a',
      't/a': 'include b',
      't/b': kitty(RIGHT),
      b: kitty(WRONG),
    },
    'kitty: ~ and variables': { 'k/kitty.conf': 'include ~/$SHADE-${KITTY_OS}', 'night-linux': kitty(RIGHT) },
    'kitty: a file may be included twice': {
      'kitty.conf': 'include a\ninclude b\ninclude a',
      a: kitty(RIGHT),
      b: kitty(WRONG),
    },
    'kitty: a glob is sorted': {
      'kitty.conf': 'globinclude ./d/**/*.conf\nglobinclude none/*\nglobinclude .',
      'd/a.conf': kitty(WRONG),
      'd/b/c.conf': kitty(RIGHT),
      'd/z.bak': kitty(WRONG),
    },
    'kitty: a glob may be a plain name': { 'kitty.conf': 'globinclude a.conf', 'a.conf': kitty(RIGHT) },
    'kitty: the dark theme replaces the config': {
      'kitty.conf': kitty(WRONG),
      'dark-theme.auto.conf': kitty(RIGHT),
    },
    'foot: the later include wins': {
      'f/foot.ini': '[main]\ninclude=~/a\ninclude = "~/b" # now',
      a: foot(WRONG),
      b: foot(RIGHT),
    },
    'foot: its own section wins': { 'foot.ini': `include=~/a\n${foot(RIGHT)}`, a: foot(WRONG) },
    'alacritty: the later import wins': {
      'a/alacritty.toml': '[general]\nimport = ["b.toml", "~/c.toml"]',
      'a/b.toml': alacritty(WRONG),
      'c.toml': alacritty(RIGHT),
    },
    'alacritty: its own colours win, even above the list': {
      'a.toml': `${alacritty(RIGHT)}[general]\nimport = ["b.toml"]`,
      'b.toml': alacritty(WRONG),
    },
    'alacritty: the older key': { 'a.toml': 'import = ["b.toml"]', 'b.toml': alacritty(RIGHT) },
    "ghostty: the user's theme hides the system's": {
      config: 'theme = "Deep Sea"\ncursor-color = #ff8800',
      '.config/ghostty/themes/Deep Sea': ghostty(RIGHT),
      'system/ghostty/themes/Deep Sea': ghostty(WRONG),
    },
    'ghostty: the dark one of the last pair': {
      config: 'theme = Gone\ntheme = dark: B , light:A',
      'system/ghostty/themes/A': ghostty(WRONG),
      'system/ghostty/themes/B': ghostty(RIGHT),
    },
    'ghostty: the config replaces its theme': { config: `${ghostty(RIGHT)}theme = ~/a`, a: ghostty(WRONG) },
    'ghostty: a config-file replaces the config': {
      config: `config-file = ?gone\nconfig-file = ?"~/a"\n${ghostty(WRONG)}`,
      a: ghostty(RIGHT),
    },
    'ghostty: a nested file comes last': {
      config: 'config-file = a\nconfig-file = b',
      a: 'config-file = c',
      b: ghostty(WRONG),
      c: ghostty(RIGHT),
    },
    'ghostty: a config-file may name the theme': {
      config: 'theme = Gone\nconfig-file = a',
      a: 'theme = B',
      'themes/B': ghostty(RIGHT),
    },
    'helix: a palette of six hues': { 'a.toml': helix(RIGHT) },
    "helix: a child's palette replaces its parent's": {
      'a.toml': `inherits = "b"\n[palette]\nblue = "${RIGHT[3]}"`,
      'b.toml': helix(RIGHT.with(3, WRONG[3])),
    },
    "helix: a theme inherits from the system's of the same name": {
      '.config/helix/themes/a.toml': 'inherits = "a"',
      'system/helix/runtime/themes/a.toml': helix(RIGHT),
    },
    'helix: config.toml names the theme': {
      '.config/helix/config.toml': '[theme]\nlight = "a"\ndark = "b"',
      '.config/helix/themes/b.toml': helix(RIGHT),
    },
    'helix: with other names, the colours of code': {
      'a.toml': `"ui.menu" = "#0000ff"\nerror = "#ff0000"\ncomment = "#777777"\n${rows(RIGHT, (_, n) => `s${n} = { fg = "p${n}" }`)}[palette]\n${rows(RIGHT, (hue, n) => `p${n} = "${hue}"`)}`,
    },
    'btop: greys and empty values are left out': {
      'a.theme': `theme[div_line]="#30"\ntheme[meter_bg]=""\n${btop(RIGHT.with(3, '63 140 240'))}`,
    },
    'btop: btop.conf names the theme': {
      'btop.conf': 'color_theme = "a"',
      'system/btop/themes/a.theme': btop(RIGHT),
    },
  }),
)('%s', async (_, files) => {
  const { load, warnings } = homeWith(files);
  expectRight(await load());
  expect(warnings).toEqual([]);
});

test.each([
  [{ 'a.theme': `theme[main_bg]="#14181f"\ntheme[main_fg]="#cc"\n${btop(RIGHT)}` }],
  [
    {
      'a.toml': 'inherits = "b"\n"ui.text" = "#cccccc"\n[palette]\nnight = "#14181f"',
      'b.toml': `"ui.background" = { bg = "night" }\n${helix(RIGHT)}night = "#000000"`,
    },
  ],
])('the background and the text are those that the program draws: %#', async (files) => {
  const { roles } = await homeWith(files).load();
  expect([roles.background, roles.foreground].map(hexOf)).toEqual(['#14181f', '#cccccc']);
});

test.each([
  [
    { 'kitty.conf': `include gone\n${kitty(RIGHT)}` },
    '~/kitty.conf:1: warning: cannot find "gone" (looked for ~/gone)',
  ],
  [
    { 'kitty.conf': 'include a', a: `include b\n${kitty(RIGHT)}`, b: '\ninclude ./a' },
    '~/b:2: warning: "./a" is left out, since it makes a loop: ~/a -> ~/b -> ~/a',
  ],
  [
    { 'a.toml': `inherits = "b"\n${helix(RIGHT)}`, 'b.toml': 'inherits = "a"' },
    '~/a.toml -> ~/b.toml -> ~/a.toml',
  ],
  [{ 'a.toml': `import = ["a.toml"]\n${alacritty(RIGHT)}` }, '~/a.toml -> ~/a.toml'],
  [{ config: `config-file = config\n${ghostty(RIGHT)}` }, '~/config -> ~/config'],
  [{ 'kitty.conf': `geninclude a.py\n${kitty(RIGHT)}` }, 'does not follow geninclude'],
  [
    { 'saver/collections/c/files/a.conf': `include ~/a\n${kitty(RIGHT)}`, a: kitty(WRONG) },
    'is outside the collection',
  ],
  [
    {
      'saver/collections/c/files/a.conf': `${kitty(RIGHT)}globinclude ../*`,
      'saver/collections/c/a': kitty(WRONG),
    },
    'is outside the collection',
  ],
])('what cannot be followed is named, and the rest is used: %#', async (files, warning) => {
  const { load, warnings } = homeWith(files);
  expectRight(await load());
  expect(warnings).toEqual([expect.stringContaining(warning)]);
});

const doubling = Object.fromEntries(
  Array.from({ length: 40 }, (_, n) => [`f${n}`, `include f${n + 1}\n`.repeat(2)]),
);

test.each([
  [doubling, 'at most 256 includes'],
  [{ 'kitty.conf': 'include a\n'.repeat(3), a: '#'.repeat(400_000) }, 'at most 1 MiB together'],
  [{ 'kitty.conf': 'globinclude *.none\n'.repeat(3000) }, 'at most 4096 files'],
  [{ 'a.toml': 'import = ["b.toml"]', 'b.toml': '\nred = "' }, 'b.toml:2: invalid TOML'],
  [{ config: 'theme = Gone' }, /found no colours.*\n.*config:1: warning: cannot find "Gone"/],
  [{ 'a.toml': '"ui.selection" = "blue"\nkeyword = "red"' }, "uses the terminal's colours"],
])('a theme that is broken or too large is refused with the cause: %#', async (files, message) => {
  await expect(homeWith(files).load()).rejects.toThrow(message);
});

/** Replaces what is there in one step, as theme switchers do. */
function link(target, path) {
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(target, `${path}.new`);
  renameSync(`${path}.new`, path);
}

test("a link to a config finds the includes beside the link's target", async () => {
  const { home, load } = homeWith({ 'dotfiles/kitty.conf': 'include a', 'kitty/a': kitty(RIGHT) });
  link('../dotfiles/kitty.conf', join(home, 'kitty/kitty.conf'));
  link('../kitty/kitty.conf', join(home, 'palettes/mine.conf'));
  expectRight(await load(join(home, 'kitty/kitty.conf')));
  expectRight(await load(join(home, 'palettes/mine.conf')));
});

test('an included file is noticed when it appears, is linked elsewhere or joins a glob', async () => {
  const { home, library, path, load } = homeWith({
    'kitty/kitty.conf': 'include ~/current/theme.conf\nglobinclude more/*.conf',
    'wrong/theme.conf': kitty(WRONG),
    'right/theme.conf': kitty(RIGHT),
    'kitty/more/keys.conf': '',
  });
  let changes = 0;
  const watcher = new PathWatcher(() => changes++, expect.unreachable);
  onTestFinished(() => watcher.close());
  const loadAfter = async (change) => {
    await watcher.replace(library.watchedPaths(path));
    const before = changes;
    change();
    await expect.poll(() => changes).toBeGreaterThan(before);
    return load();
  };
  await expect(load()).rejects.toThrow('cannot find');
  const wrong = await loadAfter(() => link('wrong', join(home, 'current')));
  expectRight(await loadAfter(() => link('right', join(home, 'current'))));
  expect(await loadAfter(() => writeFileSync(join(home, 'kitty/more/a.conf'), kitty(WRONG)))).toEqual(wrong);
});
