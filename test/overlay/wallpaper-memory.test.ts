import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { LiveSettings } from '../../src/config/live-settings.ts';
import { openShaders } from '../../src/config/load.ts';
import { WallpaperMemory } from '../../src/overlay/wallpaper-memory.ts';
import { tempFolder } from '../support/temp-folder.ts';

const STATE = '.local/state/saver/wallpaper.json';
const MINE = '.config/saver/shaders/mine.frag';
const homeWith = (files = {}, isEnabled = true) =>
  tempFolder({
    [MINE]: 'void main() {}',
    '.config/saver/config.toml': `[general]\nshader = "plasma"\npalette = "frost"\n[behavior]\nremember_wallpaper = ${isEnabled}`,
    ...files,
  });
const stored = (selection: object, version = 1) => ({ [STATE]: JSON.stringify({ version, selection }) });

async function start(home: string, flags?: object) {
  // Any earlier write ends first.
  await nextTurn();
  const env = { HOME: home };
  const warnings: string[] = [];
  const log = { report() {}, debug() {}, warn: (text: string) => warnings.push(text) };
  const config = new LiveSettings({ env, flags, shaders: openShaders(env) }, log);
  const memory = new WallpaperMemory(config, log, flags);
  await memory.restore();
  const { shader, palette } = config.current.settings.choices;
  return { memory, warnings, shown: `${shader.names} ${palette.names}`, flags: config.options.flags };
}

test('switches add up, and a reset forgets them', async () => {
  const home = homeWith();
  const { memory } = await start(home);
  memory.record({ shader: 'mine', set: [{ name: 'speed', text: '2', folder: '/' }] });
  memory.record({ palette: 'ember', brightness: 0.5 });
  const second = await start(home);
  expect(second).toMatchObject({ shown: 'mine ember', flags: { brightness: 0.5, set: [{ text: '2' }] } });
  second.memory.record('reset');
  expect(await start(home)).toMatchObject({ shown: 'plasma frost', warnings: [] });
});

test('flags win, and are remembered once there is a picture', async () => {
  const home = homeWith(stored({ shader: 'mine', palette: 'ember' }));
  const { shown, memory } = await start(home, { shader: 'tunnel' });
  expect([shown, (await start(home)).shown]).toEqual(['tunnel ember', 'mine ember']);
  memory.keepFlags();
  expect((await start(home)).shown).toBe('tunnel ember');
});

test('a shader that has gone is reported, and the palette still comes back', async () => {
  const home = homeWith(stored({ shader: 'mine', palette: 'ember' }));
  rmSync(join(home, MINE));
  expect(await start(home)).toMatchObject({
    shown: 'plasma ember',
    warnings: [expect.stringMatching(/cannot bring back.*"mine"/)],
  });
});

test('a shader that has been banned does not come back, unless the flags name it', async () => {
  const home = homeWith({
    ...stored({ shader: 'mine', palette: 'ember' }),
    '.local/state/saver/banned-shaders.json': JSON.stringify({ version: 1, shaders: ['mine'] }),
  });
  expect(await start(home)).toMatchObject({ shown: 'plasma ember', warnings: [] });
  expect((await start(home, { shader: 'mine' })).shown).toBe('mine ember');
});

test.each([
  ['is cut short', { [STATE]: '{"version":1,"sel' }],
  ['is of a later version', stored({ shader: 'mine' }, 2)],
  ['holds something else', stored({ shader: 7 })],
])('a file that %s is reported, and the config applies', async (_, files) => {
  expect(await start(homeWith(files))).toMatchObject({
    shown: 'plasma frost',
    warnings: [expect.stringContaining('wallpaper.json')],
  });
});

test('with the setting off, nothing is read or written', async () => {
  const files = stored({ shader: 'mine' });
  const home = homeWith(files, false);
  (await start(home)).memory.record({ shader: 'tunnel' });
  expect((await start(home)).shown).toBe('plasma frost');
  expect(readFileSync(join(home, STATE), 'utf8')).toBe(files[STATE]);
});
