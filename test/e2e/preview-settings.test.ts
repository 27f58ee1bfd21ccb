import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openTab, toggleTick } from '../../src/preview/state-changes.ts';
import { COLOUR } from '../../src/ui/theme.ts';
import { TUNABLE } from '../support/settings.ts';
import { CONFIG } from './probes.ts';
import { areaOf, count, PICTURE_AREA, RunningPreview, SHADER_FOLDER } from './running-preview.ts';

const files = { [`${SHADER_FOLDER}/a-red.frag`]: TUNABLE };
const control = (id: string) => areaOf(`parameter:${id}`, openTab('settings'));
const configOf = ({ desktop }: RunningPreview) => readFileSync(join(desktop.home, CONFIG), 'utf8');

test('the controls change the picture with no compile, and the screensaver then shows the same', async () => {
  const preview = await RunningPreview.open('a-red', { files });
  const before = configOf(preview);
  await preview.shows('#80ff00');
  await preview.press('4');
  await preview.slide(control('density'), 'most');
  await preview.shows('#ffff00');
  await preview.click(control('wind'));
  await preview.shows('#ff0000');
  await preview.click(control('shape:stars'));
  await preview.shows('#ff00ff');
  expect(preview.saver.stderr.match(/loaded a-red/g)).toHaveLength(1);

  await preview.click(areaOf('use', openTab('settings')));
  // A playlist is picked, and the dialog's first button saves the shown shader in its place.
  await preview.press('Tab', 'Return', 'Return');
  await preview.saver.says('changed: ');
  const table = '\n\n[shaders.a-red]\ndensity = 1\nwind = false\nshape = "stars"\n';
  expect(configOf(preview)).toBe(before.replace('fps = 20\n', 'fps = 20\n    shader = "a-red"\n') + table);

  preview.desktop.write({ [CONFIG]: configOf(preview).replace('density = 1', 'density = 0') });
  await preview.shows('#0000ff');
  preview.desktop.saver([]);
  await preview.desktop.shows('#0000ff');
});

test('ticks make a playlist', async () => {
  const preview = await RunningPreview.open('a-red');
  await preview.click(areaOf('tick:shader:b-green'));
  await preview.press('x', '2', 'x', '1');
  await preview.click(areaOf('use-playlist', toggleTick('shader', 'a-red')));
  await preview.press('Return');
  await preview.saver.says('changed: ');
  expect(configOf(preview)).toContain(
    '[playlists.favorites]\nshaders = ["b-green", "a-red"]\npalettes = ["auto"]\n',
  );
  expect(configOf(preview)).toContain('shader = "cycle"\n    shader_playlist = "favorites"');
});

test('a read-only config gets a card with the lines, which are on stdout too', async () => {
  const preview = await RunningPreview.open('b-green');
  await preview.shows('#00ff00');
  chmodSync(join(preview.desktop.home, CONFIG), 0o444);
  await preview.press('u');
  await preview.until('the card', (shot) => count(shot, PICTURE_AREA, COLOUR.sunken) > 1000);
  expect(preview.saver.stdout).toBe('[general]\nshader = "cycle"\nshader_playlist = "probes"\n');
  await preview.press('Escape');
  await preview.shows('#00ff00');
});
