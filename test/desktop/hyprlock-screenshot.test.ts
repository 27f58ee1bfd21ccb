import { existsSync, symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { findHyprlockConfig, screenshotProblems } from '../../src/desktop/hyprlock-screenshot.ts';
import { Session } from '../support/session.ts';
import { tempFolder } from '../support/temp-folder.ts';

const HYPR = '.config/hypr';
const MAIN = `${HYPR}/hyprlock.conf`;
const background = (path) => `background {\n    monitor =\n    path = ${path}\n}\n`;
const SCREENSHOT = background('screenshot');

/** Where each warning is, from the home folder. */
function placesIn(home) {
  const env = { HOME: home };
  return screenshotProblems(findHyprlockConfig(env), env).map(
    ({ file, line }) => `${relative(home, file)}:${line}`,
  );
}

test.each([
  ['plainly', SCREENSHOT, [3]],
  ['with a comment and no spaces', 'background{ # blurred\npath=screenshot# so\n}', [2]],
  ['on one line', 'background:path = screenshot', [1]],
  ['for a second monitor', background('~/a.png') + SCREENSHOT, [7]],
  ['in a variable', `$wall = a.png\n$wallpaper = screenshot\n${background('$wallpaper')}`, [5]],
  ['after a continued line', `label {\ntext = a \\\n}\n}\n${SCREENSHOT}`, [7]],
  ['under a condition that holds', `# hyprlang if HOME\n${SCREENSHOT}# hyprlang endif`, [4]],
  ['under one that does not', `# hyprlang if !HOME\n${SCREENSHOT}# hyprlang endif\n${SCREENSHOT}`, [9]],
  ['only in a comment', 'background {\n# path = screenshot\npath = a.png # or screenshot\n}', []],
  ["only in a picture's name", background('screenshot.png') + background('screenshot##1.png'), []],
  ['only for another widget', `${background('a.png')}image {\npath = screenshot\n}`, []],
])('a screenshot that is written %s', (_, text, lines) => {
  expect(placesIn(tempFolder({ [MAIN]: text }))).toEqual(lines.map((line) => `${MAIN}:${line}`));
});

test.each([
  'source = ~/.config/hypr/my layouts/a.conf',
  'source=$HOME/.config/hypr/my layouts/a.conf',
  'source = ./my layouts/a.conf # mine',
  'source = my*/*.conf',
  '$layout = a\nsource = my layouts/$layout.conf',
  'source = missing.conf\nsource = hyprlock.conf\nsource = other/nested.conf',
])('it follows %j', (text) => {
  const home = tempFolder({
    [MAIN]: text,
    [`${HYPR}/my layouts/a.conf`]: SCREENSHOT,
    [`${HYPR}/other/nested.conf`]: 'source = ../hyprlock.conf\nsource = ../my layouts/a.conf',
    [`${HYPR}/unused.conf`]: SCREENSHOT,
  });
  expect(placesIn(home)).toEqual([`${HYPR}/my layouts/a.conf:3`]);
});

test("a variable comes from a sourced file, and that file's own sources start where its link leads", () => {
  const home = tempFolder({
    [MAIN]: `source = theme.conf\n${background('$BACKGROUND')}`,
    'themes/dark/lock.conf': 'source = ./values.conf',
    'themes/dark/values.conf': '$BACKGROUND = screenshot',
  });
  symlinkSync(join(home, 'themes/dark/lock.conf'), join(home, HYPR, 'theme.conf'));
  expect(placesIn(home)).toEqual([`${MAIN}:4`]);
});

test('nothing in a path is run', () => {
  const home = tempFolder({ [MAIN]: 'source = `touch $HOME/ran`; touch $HOME/ran' });
  expect(placesIn(home)).toEqual([]);
  expect(existsSync(join(home, 'ran'))).toBe(false);
});

test('a config that cannot be read is a warning', () => {
  const home = tempFolder({ [`${MAIN}/inside`]: '' });
  expect(screenshotProblems(join(home, MAIN), {})).toMatchObject([
    { severity: 'warning', message: 'cannot read it: it is a folder' },
  ]);
});

test.each([
  [['xdg', '.config', 'system'], 'xdg'],
  [['.config', 'system'], '.config'],
  [['system'], 'system'],
])('with configs in %j, the one in %s is read', (folders, expected) => {
  const home = tempFolder(Object.fromEntries(folders.map((folder) => [`${folder}/hypr/hyprlock.conf`, ''])));
  const env = { HOME: home, XDG_CONFIG_HOME: `${home}/xdg`, XDG_CONFIG_DIRS: `${home}/none:${home}/system` };
  expect(findHyprlockConfig(env)).toBe(`${home}/${expected}/hypr/hyprlock.conf`);
});

test('saver check warns of it', async () => {
  const session = new Session();
  session.write({ [MAIN]: SCREENSHOT });
  const { stdout, stderr } = await session.saver(['check']).ended;
  expect(stdout).toContain(`ok    hyprlock: ${session.home}/${MAIN}`);
  expect(stderr).toContain(`${MAIN}:3: warning: with path = screenshot, hyprlock keeps saver's last frame`);
});
