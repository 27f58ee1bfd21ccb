import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { UsageFailure } from '../../src/base/problem.ts';
import { addsErrors, checkPalettes } from '../../src/config/load.ts';
import { dismissalsOf } from '../../src/config/schema.ts';
import { settingsFor } from '../../src/config/settings.ts';
import { conditionsNow } from '../../src/inputs/conditions.ts';
import { CONFIG, loadConfig, loadFrom } from '../support/settings.ts';
import { tempFolder } from '../support/temp-folder.ts';

const fixed = (name) => ({ mode: 'fixed', names: [name] });
const ALL = ['mandelbrot', 'julia', 'plasma', 'tunnel'];

describe('finding the file', () => {
  test('with no config, the defaults apply', () => {
    const loaded = loadFrom(tempFolder());
    expect(loaded).toMatchObject({ file: undefined, problems: [] });
    expect(loaded.choices).toMatchObject({ shader: fixed('mandelbrot'), palette: fixed('auto') });
    expect(loaded.general).toMatchObject({ fps: 30, shader_cycle_interval: 300, palette_cycle_interval: 60 });
    expect(loaded.behavior).toMatchObject({ fade_in_ms: 800, fade_out_ms: 400, blank_after: 0 });
  });

  test("saver's places come before hyprsaver's, and all are watched", () => {
    const places = ['saver/config.toml', 'hypr/saver.toml', 'hypr/hyprsaver.toml', 'hyprsaver/config.toml'];
    const home = tempFolder(
      Object.fromEntries(places.map((p, n) => [`.config/${p}`, `general.fps = ${n + 1}`])),
    );
    places.forEach((place, index) => {
      const { general, watchedPaths } = loadFrom(home);
      expect(general.fps).toBe(index + 1);
      expect(watchedPaths).toContain(join(home, '.config', places[0]));
      rmSync(join(home, '.config', place));
    });
  });

  test('a missing -c file is an error', () => {
    expect(() => loadFrom(tempFolder(), { config: '~/none.toml' })).toThrow(/none.toml: .*no such file/);
  });

  test('a config past the size limit is refused, and the defaults apply', () => {
    const { messages, general } = loadConfig(`general.fps = 5\n#${'x'.repeat(2 ** 20)}`);
    expect(messages).toEqual([' cannot read it: it is larger than the limit of 1 MiB']);
    expect(general.fps).toBe(30);
  });
});

describe('files as people save them', () => {
  const text = '# café\n[general]\nfps = 60.0\nshader = "Julia"\ncycle_order = "Sequential"\n';
  test.each([
    ['a BOM', `\uFEFF${text}`],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['no-break spaces', text.replaceAll(' ', '\u00A0')],
    ['a number in quotes', text.replace('60.0', '"60"')],
    ['Latin-1', Buffer.from(text, 'latin1')],
  ])('%s reads the same', (_, content) => {
    expect(loadConfig(content)).toMatchObject({
      problems: [],
      general: { fps: 60, cycle_order: 'sequential' },
      choices: { shader: fixed('julia') },
    });
  });

  test('a Latin-1 config into which an earlier release saved a line in UTF-8 opens whole', () => {
    const latin1 = Buffer.from('[playlists."été"]\nshaders = ["julia"]\n[general]\n', 'latin1');
    const saved = Buffer.from('shader = "cycle"\nshader_playlist = "été"\n');
    expect(loadConfig(Buffer.concat([latin1, saved]))).toMatchObject({
      problems: [],
      general: { shader_playlist: 'été' },
    });
  });

  test('paths start at the config or at ~, and may hold spaces and accents', async () => {
    const home = tempFolder({
      [CONFIG]: `general = { shader = "mes été.frag", palette = "~/thème bleu.hex" }
        monitor = [{ name = "DP-1", palette = "near.hex", shader = "Mine" }]`,
      '.config/saver/mes été.frag': 'void main() {}',
      '.config/hypr/hyprsaver/shaders/mine.frag': 'void main() {}',
      '.config/saver/near.hex': 'ff0000',
      'thème bleu.hex': '0000ff',
    });
    const loaded = loadFrom(home, {}, { realShaders: true });
    expect([...loaded.problems, ...(await checkPalettes(loaded))]).toEqual([]);
    expect(loaded.choices.shader).toEqual(fixed(join(home, '.config/saver/mes été.frag')));
    expect(loaded.choices.palette).toEqual(fixed(join(home, 'thème bleu.hex')));
    expect(loaded.monitors[0].shader).toEqual(fixed('mine'));
    expect(loaded.monitors[0].palette).toEqual(fixed(join(home, '.config/saver/near.hex')));
  });
});

describe('an invalid config', () => {
  test('each bad value falls back alone, and all are reported with line and advice', () => {
    const loaded = loadConfig(`[general]
      fps = "fast"
      palette = "frots"
      sinced = false
      shader = "julia"
      fade_in_ms = 5
      cycle_order = "randon"
      [behavior]
      fade_out_ms = 100
      dismiss_on = ["key", "mouse_clik"]
      [[monitor]]
      shader = "plasma"
      [[monitor]]
      name = "DP-1"
      shader = "plazma"
      [[palette]]
      name = "bad"
      stops = ["#FFF", "#12"]`);
    expect(loaded.messages).toEqual([
      '2: general.fps must be "auto" or a number from 1 to 1000, not "fast"',
      '3: unknown palette "frots"; did you mean "frost"?',
      '4: unknown key "sinced"; did you mean "synced"?',
      '6: fade_in_ms belongs under [behavior]',
      '7: unknown cycle_order "randon"; did you mean "random"?',
      '10: unknown dismiss_on "mouse_clik"; did you mean "mouse_click"?',
      '11: monitor[0].name is missing',
      '15: unknown shader "plazma"; did you mean "plasma"?',
      '18: palette[0].stops[1].color must be a colour such as "#80c0ff", not "#12"',
    ]);
    expect(loaded.general.fps).toBe(30);
    expect(loaded.behavior).toMatchObject({ fade_out_ms: 100, dismiss_on: { length: 5 } });
    expect(loaded.monitors).toMatchObject([{ name: 'DP-1', shader: fixed('julia'), palette: fixed('auto') }]);
  });

  test('a key of endless depth is one problem', () => {
    expect(loadConfig(`${'a.'.repeat(100_000)}a = 1`).messages).toEqual(['1: unknown key "a"']);
  });

  test('an empty dismiss_on cannot lock the user out', () => {
    const { behavior, messages } = loadConfig('behavior.dismiss_on = []');
    expect(behavior.dismiss_on).toContain('key');
    expect(messages).toEqual([expect.stringContaining('a way out')]);
  });

  test.each([
    ['dismiss_on = "gamepad"', 'key', 'so a key dismisses saver too'],
    ['dismiss_on = ["gamepad", "gamepad"]', 'key', 'so a key dismisses saver too'],
    ['dismiss_on = "gamepad"\nexclusive_keyboard = false', 'mouse_click', 'so a click dismisses it too'],
  ])('a gamepad is not the only way out with %j', (lines, wayOut, warning) => {
    const { behavior, messages } = loadConfig(`[behavior]\n${lines}`);
    expect(dismissalsOf(behavior)).toEqual([...behavior.dismiss_on, wayOut]);
    expect(messages).toEqual([expect.stringContaining(warning)]);
  });

  test.each([
    ['unquoted text', 'shader = julia', /^3: invalid TOML.*quotes/],
    ['an open string', 'shader = "julia', /^3: invalid TOML/],
    ['an open list', 'palette_cycle = [\n"frost",', /^[34]: invalid TOML/],
    ['an open long string', 'shader = """julia', /^3: invalid TOML/],
    ['prose', 'remember to fix this', /^3: invalid TOML/],
    ['a key set twice', 'fps = 10', /^3: fps is set twice/],
    ['a table opened twice', '[general]', /^3: \[general\] is already defined/],
  ])('%s costs only itself', (_, badLine, message) => {
    const loaded = loadConfig(
      `[general]\nfps = 60\n${badLine}\nsynced = false\n[behavior]\ndismiss_on = [\n"key", # ]\n]`,
    );
    expect(loaded.messages).toEqual([expect.stringMatching(message)]);
    expect(loaded).toMatchObject({ general: { fps: 60, synced: false }, behavior: { dismiss_on: ['key'] } });
  });

  test('the keys under a header that lacks a bracket still reach their table', () => {
    const loaded = loadConfig(
      '[general\nfps = 5\n[[monitor]\nname = "A"\n[[monitor]]\nname = "B"\nshader = "x"',
    );
    expect(loaded.messages.map((message) => parseInt(message))).toEqual([1, 3, 7]);
    expect(loaded).toMatchObject({ general: { fps: 5 }, monitors: [{ name: 'A' }, { name: 'B' }] });
  });

  test('a save that adds an error is told from one that leaves an old error in place', () => {
    const running = loadConfig('general.fps = 0');
    expect(addsErrors(running, loadConfig('general.synced = false\ngeneral.fps = 0'))).toBe(false);
    expect(addsErrors(running, loadConfig('general.shader = "jul'))).toBe(true);
  });

  test('checking the palettes finds a broken file that nothing has chosen', async () => {
    const loaded = loadFrom(tempFolder({ '.config/saver/palettes/odd.toml': '\nstops = ["nope"]' }));
    expect(await checkPalettes(loaded)).toMatchObject([
      { file: expect.stringMatching(/odd.toml$/), line: 2 },
    ]);
  });
});

describe('choices', () => {
  const monitors = `general = { shader = "julia", palette = "frost", synced = true }
    monitor = [{ name = "desc:Dell U27", shader = "tunnel" }, { name = "DP-1", shader = "plasma" }]`;

  test.each([
    ['dp-1', 'Dell U27', 'plasma'],
    ['DP-2', 'DELL U27 ABC (DP-2)', 'tunnel'],
    ['eDP-1', 'Panel (eDP-1)', 'julia'],
    ['DP-10', 'Dell U2720 (DP-10)', 'julia'],
  ])('output %s, described as %s, shows %s', (name, description, shader) => {
    const choices = settingsFor(loadConfig(monitors).settings, { name, description }, conditionsNow());
    expect(choices).toMatchObject({ shader: fixed(shader), palette: fixed('frost') });
  });

  test('flags beat monitors and general', () => {
    const flags = { shader: 'Mandelbrot', palette: 'RAINBOW', synced: false, shaderCycleInterval: '7' };
    const { settings } = loadConfig(monitors, flags);
    expect(settingsFor(settings, { name: 'DP-1' }, conditionsNow())).toMatchObject({
      shader: fixed('mandelbrot'),
      palette: fixed('electric'),
    });
    expect(settings.general).toMatchObject({ synced: false, shader_cycle_interval: 7 });
  });

  test('a bad flag stops the run', () => {
    expect(() => loadConfig('', { shader: 'jullia' })).toThrow('did you mean "julia"?');
    expect(() => loadConfig('', { playlist: 'fractals' })).toThrow('did you mean "fractal"?');
    expect(() => loadConfig('', { cycleOrder: 'up' })).toThrow(UsageFailure);
    expect(() => loadConfig('', { paletteCycleInterval: 'x' })).toThrow(
      '--palette-cycle-interval must be a number',
    );
  });

  test.each([
    ['no playlist', '', ALL],
    ["0.3's form", 'shader_playlists.default.shaders = ["Plasma", "meter"]', ['plasma', 'meter']],
    ["0.4's form", 'playlists.default.shaders = ["Wormhole", "all"]', ['tunnel', ...ALL.slice(0, 3)]],
    ['an empty playlist', 'playlists.default.shaders = []', ALL],
    ['a tag', 'general.shader_playlist = "Fractal"', ['mandelbrot', 'julia']],
    ['a hidden tag', 'general.shader_playlist = "calm"\nplaylists.calm.shaders = ["julia"]', ['julia']],
  ])('a cycle with %s', (_, config, names) => {
    const { choices, problems } = loadConfig(`general.shader = "cycle"\n${config}`);
    expect({ problems, ...choices.shader }).toEqual({ problems: [], mode: 'cycle', names });
  });

  test('an unknown name in a playlist is skipped with a warning', () => {
    const { choices, messages } = loadConfig('[playlists.a]\npalettes = [\n"embr",\n"frost"]', {
      playlist: 'a',
    });
    expect(messages).toEqual(['3: warning: unknown palette "embr"; did you mean "ember"?']);
    expect(choices).toMatchObject({
      shader: fixed('mandelbrot'),
      palette: { mode: 'cycle', names: ['frost'] },
    });
  });

  test('--playlist cycles the kinds that it lists', () => {
    expect(loadConfig(monitors, { playlist: 'fractal' }).choices).toMatchObject({
      shader: { mode: 'cycle', names: ['mandelbrot', 'julia'] },
      palette: fixed('frost'),
    });
  });

  test('the config defines palettes and pairs them with shaders', async () => {
    const { palettes, previewPalettes } = loadConfig(`
      palettes.Frost = { a = [1, 0, 0], b = [0, 0, 0], c = [1, 1, 1], d = [0, 0, 0] }
      palette = [{ name = "g", type = "gradient", stops = [{ position = 0, color = "#0F0" }] }]
      render_preview.palettes.Julia = "G"`);
    expect([...(await palettes.load('frost')).ramp.slice(0, 3)]).toEqual([255, 0, 0]);
    expect([...(await palettes.load('g')).ramp.slice(0, 3)]).toEqual([0, 255, 0]);
    expect([...previewPalettes]).toEqual([['julia', 'g']]);
  });
});

describe('for any file', () => {
  const keys = `general behavior monitor palette palettes playlists shader_playlists render_preview name shader
    shaders fps dismiss_on stops color position type path a palette_cycle shader_playlist __proto__ constructor`;
  const key = fc.constantFrom(...keys.split(/\s+/));
  const path = fc.array(key, { minLength: 1, maxLength: 3 }).map((parts) => parts.join('.'));
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('0', '-1', '7', 'nan', 'inf', 'true', '""', '"cycle"', '"all"', '"#fff"', '2020-01-01'),
      fc.array(tie('value'), { maxLength: 3 }).map((items) => `[${items.join()}]`),
      fc.tuple(key, tie('value')).map(([name, item]) => `{ ${name} = ${item} }`),
    ),
  }));
  const line = fc.oneof(
    path.map((name) => `[${name}]`),
    path.map((name) => `[[${name}]]`),
    { weight: 4, arbitrary: fc.tuple(path, value).map((pair) => pair.join(' = ')) },
    fc.string(),
  );

  test('the settings are usable, a good first table survives, and every problem has its line', () => {
    const home = tempFolder({ [CONFIG]: '' });
    const property = fc.property(fc.array(line, { maxLength: 12 }), (lines) => {
      writeFileSync(join(home, CONFIG), ['[behavior]', 'fade_in_ms = 12', ...lines].join('\n'));
      const { general, behavior, choices, problems } = loadFrom(home);
      expect(behavior.fade_in_ms).toBe(12);
      expect(general.fps).toBeGreaterThanOrEqual(1);
      for (const list of [behavior.dismiss_on, choices.shader.names, choices.palette.names]) {
        expect(list).not.toHaveLength(0);
      }
      for (const { line } of problems) expect(line >= 3 && line <= lines.length + 2).toBe(true);
      expect(Object.keys(Object.prototype)).toEqual([]);
    });
    fc.assert(property, { seed: 3, numRuns: 250 });
  });
});

test('an undefined default playlist starts a cycle when it is typed, and not when the config names it', () => {
  const config = '[general]\nshader_playlist = "default"';
  expect(loadConfig(config).choices.shader).toEqual({ mode: 'fixed', names: ['mandelbrot'] });
  const { shader, palette } = loadConfig(config, { playlist: 'default' }).choices;
  expect(shader).toEqual({ mode: 'cycle', names: ['mandelbrot', 'julia', 'plasma', 'tunnel'] });
  expect(palette).toEqual({ mode: 'fixed', names: ['auto'] });
});

test("a shader's path that leads to nothing is watched", () => {
  const { watchedPaths, home } = loadConfig('general.shader = "~/later/waves.frag"');
  expect(watchedPaths).toContain(`${home}/later/waves.frag`);
});

test('a palette with a bad stop is reported once, however often it is named', () => {
  const { messages } = loadConfig(`general.palette = "Dusk"
    playlists.evening.palettes = ["dusk"]
    [[palette]]
    name = "dusk"
    type = "gradient"
    stops = [{ position = 0, color = "#000000" }, { position = 1, color = "dark" }]`);
  expect(messages).toEqual([expect.stringMatching(/^6: .*"dark"/)]);
});

test.each([
  ['keys', (index) => `key${index} = 1`],
  ['values', (index) => `playlists.p${index}.shaders = 1`],
  ['names', (index) => `playlists.p${index}.shaders = ["nothing${index}"]`],
])('a config with thousands of wrong %s is refused in one line', (_, line) => {
  const loaded = loadConfig(
    ['general.fps = 5', ...Array.from({ length: 3000 }, (_, index) => line(index))].join('\n'),
  );
  expect(loaded.messages).toEqual([' it has over 1000 mistakes, so none of it is used']);
  expect(loaded.general.fps).toBe(30);
});
