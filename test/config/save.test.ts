import {
  chmodSync,
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { playlistEdits, screensaverEdits } from '../../src/config/edits.ts';
import { CONFIG_LIMIT } from '../../src/config/load.ts';
import { shaderFolders } from '../../src/config/locations.ts';
import { planSave, saveConfig, undoSave } from '../../src/config/save.ts';
import { addon } from '../../src/native/addon.ts';
import { openShaderLibrary } from '../../src/shader/library.ts';
import { CONFIG, loadFrom, TUNABLE } from '../support/settings.ts';
import { tempFolder } from '../support/temp-folder.ts';

function setUp(files = {}, tuned = 'snow') {
  const home = tempFolder({ '.config/saver/shaders/snow.frag': TUNABLE, ...files });
  const env = { HOME: home };
  const options = { env, shaders: openShaderLibrary(shaderFolders(env)) };
  const parameters = options.shaders.parameters(options.shaders.find('snow'));
  const save = (edits) => saveConfig(options, edits, addon().tryLock);
  const use = (values = {}, palette = 'frost', meanwhile = () => {}) =>
    save((settings) => {
      meanwhile();
      return screensaverEdits(settings, {
        shader: { name: 'snow' },
        palette: { name: palette },
        tuned: [{ shader: tuned, parameters, values: new Map(Object.entries(values)) }],
      });
    });
  const tick = (shader, palette = {}, isUsed = false) =>
    save((settings) =>
      playlistEdits(
        settings,
        'mine',
        { shader: new Map(Object.entries(shader)), palette: new Map(Object.entries(palette)) },
        isUsed,
      ),
    );
  const file = join(home, CONFIG);
  return { home, file, options, save, use, tick, text: () => readFileSync(file, 'utf8') };
}

test('with no config it makes one, with only what was changed', () => {
  const { use, text } = setUp();
  expect(use({ density: 0.8, wind: null, speed: 2 }, 'auto').outcome).toBe('saved');
  expect(text()).toBe('[general]\nshader = "snow"\n\n[shaders.snow]\ndensity = 0.8\nspeed = 2\n');
});

test("it edits the shader's own table as the user spelt it, and the palette there if it has one", () => {
  const { use, text } = setUp({
    [CONFIG]:
      '# Mine\n[shaders.SNOW]\npalette = "ember" # warm\ndensity = 0.1\n[general]\nshader = "Snow"\npalette = "cycle"\n',
  });
  use({ density: 0.5 });
  expect(text()).toBe(
    '# Mine\n[shaders.SNOW]\npalette = "frost" # warm\ndensity = 0.5\n[general]\nshader = "Snow"\npalette = "cycle"\n',
  );
});

const utf16 = (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le');
test.each([
  ['Latin-1', (text) => Buffer.from(text, 'latin1')],
  ['UTF-8 with a mark and CRLF', (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`)],
  ['UTF-16', utf16],
  ['big-endian UTF-16', (text) => utf16(text).swap16()],
])('a file in %s stays so', (_, encode) => {
  const { use, file } = setUp({ [CONFIG]: encode('[general]\n# café\nshader = "julia"\n') });
  use();
  expect(readFileSync(file)).toEqual(encode('[general]\n# café\nshader = "snow"\npalette = "frost"\n'));
});

test.each([
  ['exists', { 'dotfiles/saver.toml': '' }],
  ['is still to be made', { 'dotfiles/other': '' }],
])('it writes through a link to a file that %s', (_, files) => {
  const { home, file, use } = setUp(files);
  symlinkSync('../../dotfiles/saver.toml', file);
  use();
  expect(lstatSync(file).isSymbolicLink()).toBe(true);
  expect(readFileSync(join(home, 'dotfiles/saver.toml'), 'utf8')).toContain('"snow"');
});

test('it keeps the permissions', () => {
  const { file, use } = setUp({ [CONFIG]: '' });
  chmodSync(file, 0o600);
  use();
  expect(statSync(file).mode & 0o777).toBe(0o600);
});

test('an edit that lands while it is saving is kept', () => {
  const { file, use, text } = setUp({ [CONFIG]: '[general]\nfps = 10\n' });
  const saves = ['[general]\nfps = 20\n'];
  use({}, 'auto', () => saves.splice(0).forEach((save) => writeFileSync(file, save)));
  expect(text()).toBe('[general]\nfps = 20\nshader = "snow"\n');
});

test('a read-only config is left alone, and gets the lines to paste', () => {
  const { file, use, text } = setUp({ [CONFIG]: '[general]\nfps = 10\n' });
  chmodSync(file, 0o444);
  const lines = '[general]\nshader = "snow"\npalette = "frost"\n\n[shaders.snow]\nwind = false\n';
  expect(use({ wind: false })).toMatchObject({ outcome: 'read-only', lines });
  expect(text()).toBe('[general]\nfps = 10\n');
});

test('a config that is not TOML is left alone, and the error has its line', () => {
  const { use, text } = setUp({ [CONFIG]: '[general]\nfps = = 10\n' });
  expect(use).toThrow(/config.toml:2: invalid TOML/);
  expect(text()).toBe('[general]\nfps = = 10\n');
});

test.each(['.config/hypr/hyprsaver.toml', '.config/hyprsaver/config.toml'])(
  '%s is copied, with paths that still lead to their files',
  (theirs) => {
    const original = '# Theirs\n[playlists.default]\nshaders = ["julia", "./waves.frag"]\n';
    const { home, use, text } = setUp({ [theirs]: original, [join(dirname(theirs), 'waves.frag')]: TUNABLE });
    const playlists = () => loadFrom(home, {}, { realShaders: true }).playlists('shader')[0];
    const before = playlists();
    expect(use().outcome).toBe('copied');
    expect(readFileSync(join(home, theirs), 'utf8')).toBe(original);
    expect(text()).toMatch(/^# Theirs\n[^]*shader = "snow"/);
    expect(playlists()).toEqual(before);
    expect(before.members).toHaveLength(2);
  },
);

test('ticks add and remove items, keep those that are unknown, and open up a folder that loses one', () => {
  const { home, tick, text } = setUp({
    [CONFIG]: '[shader_playlists.Mine]\nshaders = [\n  "julia",\n  "gone", # later\n  "~/pack",\n]\n',
    'pack/one.frag': TUNABLE,
    'pack/two.frag': TUNABLE,
  });
  tick({ julia: false, snow: true, [join(home, 'pack/one.frag')]: false });
  expect(text()).toBe(
    `[shader_playlists.Mine]\nshaders = [\n  "gone", # later\n  "${home}/pack/two.frag",\n  "snow",\n]\n`,
  );
});

test('using a playlist cycles through the kinds that it has', () => {
  const { tick, text } = setUp();
  tick({ snow: true, julia: true }, {}, true);
  expect(text()).toBe(
    '[playlists.mine]\nshaders = ["snow", "julia"]\n\n[general]\nshader = "cycle"\nshader_playlist = "mine"\n',
  );
});

const FPS = () => [{ path: ['general', 'fps'], set: 60 }];

test('the comments in an empty playlist stay when it gets a shader', () => {
  const start = '[playlists.mine]\nshaders = [\n  # "fire" is too bright at night\n  # "plasma", later\n';
  const { tick, text } = setUp({ [CONFIG]: `${start}]\n` });
  tick({ snow: true });
  expect(text()).toBe(`${start}  "snow",\n]\n`);
});

test('a plan gives the lines that would change, and makes neither file nor folder', () => {
  const { options, text } = setUp({ [CONFIG]: '[general]\nfps = 10 # slow\n' });
  expect(planSave(options, FPS).changes).toEqual([
    { kind: 'removed', line: 2, text: 'fps = 10 # slow' },
    { kind: 'added', line: 2, text: 'fps = 60 # slow' },
  ]);
  expect(text()).toBe('[general]\nfps = 10 # slow\n');
  const home = tempFolder();
  expect(planSave({ ...options, env: { HOME: home } }, FPS).outcome).toBe('saved');
  expect(readdirSync(home)).toEqual([]);
});

test('a save that changes nothing says so', () => {
  expect(setUp({ [CONFIG]: 'general.fps = 6_0' }).save(FPS).outcome).toBe('unchanged');
});

test('saves are undone in turn, back to the very bytes', () => {
  const original = Buffer.from('# é\r\n[general]\nfps = 0x10', 'latin1');
  const { save, use, file } = setUp({ [CONFIG]: original });
  for (const saved of [save(FPS), use()].reverse()) undoSave(saved, addon().tryLock);
  expect(readFileSync(file)).toEqual(original);
});

test('undoing the save that made the file removes it, and leaves a link to it', () => {
  const { save, file } = setUp();
  symlinkSync('../../dotfiles/saver.toml', file);
  undoSave(save(FPS), addon().tryLock);
  expect([existsSync(file), lstatSync(file).isSymbolicLink()]).toEqual([false, true]);
});

test('an undo refuses to take back what someone else has written since', () => {
  const { save, file, text } = setUp();
  const saved = save(FPS);
  writeFileSync(file, '# mine\n');
  expect(() => undoSave(saved, addon().tryLock)).toThrow('it has changed since it was saved');
  expect(text()).toBe('# mine\n');
});

test('the lines to paste cover lists of tables and removals', () => {
  const { save, file } = setUp({ [CONFIG]: '[general]\nfps = 10\n[[monitor]]\nname = "A"\n' });
  chmodSync(file, 0o444);
  const edits = [
    { path: ['monitor', 0, 'enabled'], set: false },
    { path: ['general', 'fps'], remove: true },
  ];
  expect(save(() => edits)).toMatchObject({
    lines:
      '# In place of every [[monitor]]:\n[[monitor]]\nname = "A"\nenabled = false\n\n# Remove general.fps\n',
  });
});

test("in the copy of hyprsaver's config only paths are anchored, whether or not their files exist", () => {
  const config = (at: string, fps: number) => `[general]
fps = ${fps}
shader = "${at}waves.frag"
palette = "${at}gone.hex"
palette_cycle = ["frost", "${at}a/b.png", "~/c.png"]
exclude = "${at}pack"
[playlists.mine]
shaders = ["julia", "all", "${at}pack", "${at}gone/x.frag"]
[shaders."${at}waves.frag"]
palette = "${at}own.hex"
[shaders.logo]
file = "${at}mark"
[palettes.lut]
path = "${at}strip"
description = "./"
[[monitor]]
name = "."
[[when]]
shader = "${at}waves.frag"
[[caption]]
text = "."
[[caption]]
command = "./say.sh"
font = "own.hex"
[[caption]]
file = "${at}motd"
`;
  const beside = ['waves.frag', 'pack/one.frag', 'all/one.frag', 'julia/one.frag', 'own.hex', 'say.sh'];
  const { home, save, text } = setUp({
    '.config/hypr/hyprsaver.toml': config('', 10),
    ...Object.fromEntries(beside.map((name) => [`.config/hypr/${name}`, TUNABLE])),
  });
  chmodSync(join(home, '.config/hypr/hyprsaver.toml'), 0o600);
  const { file } = save(FPS);
  expect(text()).toBe(config(`${home}/.config/hypr/`, 60));
  expect(statSync(file).mode & 0o777).toBe(0o600);
});

test('a save that would take the config past its size limit is refused', () => {
  const { save, file } = setUp({ [CONFIG]: '#'.repeat(CONFIG_LIMIT) });
  expect(() => save(FPS)).toThrow('too large');
  expect(statSync(file).size).toBe(CONFIG_LIMIT);
});

test('a value that equals the default is saved, to fix it, and one that was reset is taken out', () => {
  const { use, text } = setUp({ [CONFIG]: '[shaders.snow]\ndensity = 0.8\n' });
  use({ density: null, wind: true }, 'auto');
  expect(text()).toContain('[shaders.snow]\nwind = true\n');
  expect(text()).not.toContain('density');
});

test('resetting a preset hides the value that it inherits', () => {
  const { use, text } = setUp(
    { [CONFIG]: '[shaders.snow]\ndensity = 0.8\n[shaders.flurry]\nfrom = "snow"\n' },
    'flurry',
  );
  use({ density: null }, 'auto');
  expect(text()).toContain('density = 0.8\n[shaders.flurry]\nfrom = "snow"\ndensity = 0.5\n');
});
