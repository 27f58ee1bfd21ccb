import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { settingsFor } from '../../src/config/settings.ts';
import { localTime } from '../../src/native/local-time.ts';
import { PAGES } from '../../src/preview/preferences/pages/all.ts';
import { resize } from '../../src/preview/state-changes.ts';
import { bottom, isEmpty, right } from '../../src/ui/geometry.ts';
import { HYPRIDLE, listener, LOCK_AT_900, read, withHypridle } from '../setup/sessions.ts';
import { plainCover } from '../support/cover.ts';
import { CONFIG } from '../support/settings.ts';
import { waitFor } from '../support/wait-for.ts';
import { HeadlessWindow } from './headless-window.ts';

const FULL = `# Mine\r
[general]\r
shader_playlist = "mine"  # the best\r
\r
[playlists.mine]\r
shaders = [\r
\t"julia", # first\r
\t"calm",\r
]\r
\r
[[monitor]]\r
name = "dell"\r
fps = 10\r
\r
[[monitor]]\r
name = "HDMI-A-1"\r
\r
[[caption]]\r
text = "café"\r
\r
[[when]]\r
days = "weekends"\r
brightness = 0.5`;

async function open(title: string, text?: string, options = {}): Promise<HeadlessWindow> {
  const window = new HeadlessWindow({ files: text === undefined ? {} : { [CONFIG]: text }, ...options });
  await window.press(`comma ${PAGES.findIndex((page) => page.title.startsWith(title)) + 1}`);
  return window;
}

async function save(window: HeadlessWindow): Promise<string | undefined> {
  await window.press('C-s Return');
  expect(window.saved.problems).toEqual([]);
  return window.text;
}

test('the window says that nothing starts saver, on the picture and on the first page', async () => {
  const window = new HeadlessWindow();
  await window.controller.commands.findStarter();
  expect(window.texts.join(' ')).toContain('run saver setup');
  await window.click('close-warning');
  expect(window.texts.join(' ')).not.toContain('run saver setup');
  await window.click('preferences');
  expect(window.texts).toContain('Nothing starts saver');
});

test('the timeout is set in minutes, by arrow keys or by typing', async () => {
  const window = await open('Start');
  await window.press('Right Down Right');
  expect(await save(window)).toBe('[idle]\ntimeout = 480\n');
  await window.press('Tab 1 . 5');
  expect(await save(window)).toBe('[idle]\ntimeout = 90\n');
});

test("hypridle's timeout is saved in its own config, along with the other changes, and undone with them", async () => {
  const session = withHypridle(listener(600, 'saver') + LOCK_AT_900, { 'bin/saver': '' });
  const window = await open('Lock', undefined, { session });
  const original = window.files();
  await window.controller.commands.findStarter();
  expect(window.texts).toContain('hypridle locks the session after 900 seconds');
  await window.press('Right Down space 1');
  await window.fill('start:Start after:value', '5');
  expect(await save(window)).toBe('[behavior]\nshow_when_locked = ["photos"]\n');
  expect(read(session, HYPRIDLE)).toBe(listener(300, 'saver') + LOCK_AT_900);
  await window.press('C-z');
  expect(window.files()).toEqual(original);
});

test('a change that the config would not take is refused with the reason', async () => {
  const window = await open('Start', '[behavior]\ndismiss_on = "key"\n');
  await window.click('stop:Give the desktop back on:key');
  expect(window.state.preferences).toMatchObject({ draft: { changes: [] } });
  expect(window.texts.join(' ')).toContain('so that there is a way out');
});

test('steering is turned on, and a key is rebound, unless its name is wrong', async () => {
  const window = await open('Start');
  await window.click('steering:Steer it with keys');
  await window.fill('steering:Hold this picture', 'Spcae');
  expect(window.texts.join(' ')).toContain('such as "Space"');
  await window.fill('steering:Hold this picture', 'p');
  await save(window);
  expect(window.saved.settings.behavior).toMatchObject({ controls: true, keys: { hold: ['p'] } });
});

test('each page lists its bans, and takes one back at once', async () => {
  const [BANS, HIDDEN] = ['.local/state/saver/banned-shaders.json', '.local/state/saver/hidden-photos.txt'];
  const files = {
    [BANS]: '{"version":1,"shaders":["julia","plasma"]}',
    [HIDDEN]: '/a/1.jpg\n/b/1.jpg\n\n/a/2.mp4\n',
  };
  const window = await open('Shaders', undefined, { files });
  await window.click('banned:julia:Show again');
  await window.press('4');
  await window.click('banned:/b/1.jpg:Show again');
  await window.press('5');
  await window.click('banned:/a/2.mp4:Show again');
  expect(window.texts).not.toContain('Banned');
  expect(JSON.parse(`${window.files()[BANS]}`).shaders).toEqual(['plasma']);
  expect(`${window.files()[HIDDEN]}`.trim()).toBe('/a/1.jpg');
});

test('"all but this one" is one line, and ticking it again is no change at all', async () => {
  const window = await open('Shaders', '[general]\nshader = "cycle"\n');
  await window.click('tile:julia');
  await window.click('tile:julia');
  expect(window.state.preferences!.draft.changes).toEqual([]);
  await window.click('tile:julia');
  expect(await save(window)).toBe('[general]\nshader = "cycle"\nexclude = ["julia"]\n');
});

test.each([
  '',
  '[general]\nshader = "black"\nexclude = "calm"\n',
  '[general]\nshader = "random"\nshader_playlist = "calm"\n',
  '[general]\nshader = "cycle"\nexclude = ["calm"]\n',
  '[general]\nshader = "cycle"\n[playlists.default]\nexclude = ["julia"]\n',
  FULL,
])('after any ticks, the cycle is just what is ticked, from %j', async (text) => {
  const window = await open('Shaders', text);
  const names = window.saved.shaders.names();
  const wanted = new Set(window.saved.settings.choices.shader.names);
  for (const name of fc.sample(fc.constantFrom(...names), { seed: text.length, numRuns: 12 })) {
    await window.click(`tile:${name}`);
    if (!wanted.has(name)) wanted.add(name);
    else if (wanted.size > 1) wanted.delete(name);
    expect(new Set(window.state.preferences!.draft.loaded.settings.choices.shader.names)).toEqual(wanted);
  }
  await save(window);
  expect(new Set(window.saved.settings.choices.shader.names)).toEqual(wanted);
});

test('menus are worked by keyboard: a playlist, in the colours of the theme', async () => {
  const window = await open('Shaders');
  await window.press('Right Return Home Down Return Down Down Down Down Down Return t h e Return');
  expect(await save(window)).toBe(
    '[general]\nshader = "cycle"\nshader_playlist = "best"\npalette = "theme"\n',
  );
});

test('a monitor gets a table at its first change, and one that its description matches keeps its own', async () => {
  const window = await open('Monitors', '[[monitor]]\nname = "dell"\nfps = 10\n');
  await window.choose('output.2:Shader', 'black');
  await window.fill('output.2:Brightness:value', '35');
  await window.fill('output.1:Frame rate:value', '');
  await window.click('output.1:Cover this monitor');
  expect(await save(window)).toBe(
    '[[monitor]]\nname = "dell"\nenabled = false\n\n[[monitor]]\nname = "DP-2"\nshader = "black"\nbrightness = 0.35\n',
  );
});

test('the photos are counted, with what is skipped, and again for another folder', async () => {
  const window = await open('Photos', undefined, {
    files: { 'Pictures/a.png': await plainCover('red'), 'Pictures/b.cr2': '' },
    size: { width: 1280, height: 2000 },
  });
  await waitFor('the count', () => window.texts.includes('1 picture'));
  expect(window.texts).toContain('1 picture is skipped: saver has no decoder for camera raw');
  await window.fill('photos:Folder', 'Gone');
  await waitFor('the problem', () => window.texts.includes('There is no folder ~/Gone'));
});

test('photos get a folder, and each further slideshow joins the cycle and leaves it again', async () => {
  const window = await open('Photos');
  await window.click('photos:Show in the screensaver');
  await window.fill('photos:Folder', 'Été');
  const one = await save(window);
  expect(one).toContain('[shaders.photos]\nfolder = "~/Été"\n');
  await window.click('add:More slideshows:Add a slideshow');
  await window.type('/srv/art');
  await save(window);
  const { settings } = window.saved;
  expect(settings.choices.shader.names).toEqual(['mandelbrot', 'photos', 'photos-2']);
  expect(settings.ofShader('photos-2').tuning.values.get('folder')).toBe('/srv/art');
  await window.click('photos-2:Remove');
  expect(await save(window)).toBe(one);
});

test('photos take several folders and patterns, and an interval of a day', async () => {
  const window = await open('Photos', '[shaders.photos]\nfolder = "~/a, b"\n');
  await window.fill('photos:Folder 2', '/srv/nas');
  await window.fill('photos:Leave out', '*.{gif,bmp}');
  await window.fill('photos:Each picture stays for:value', '86400');
  await save(window);
  const values = () => Object.fromEntries(window.saved.settings.ofShader('photos').tuning.values);
  expect(values()).toEqual({
    folder: [`${window.home}/a, b`, '/srv/nas'],
    exclude: '*.{gif,bmp}',
    interval: 86_400,
  });
  await window.click('photos:Folder');
  await window.press('C-a BackSpace Return');
  expect(await save(window)).toContain('folder = "/srv/nas"\n');
});

test('a caption takes any text, and a placeholder that is wrong is refused', async () => {
  const window = await open('Captions');
  await window.click('add:Add a caption:Words');
  await window.type('"a" <b>\\n{time}');
  await window.fill('caption.0:Colour', '#f80');
  await window.fill('caption.0:Text', '{tmie}');
  expect(window.texts.join(' ')).toContain('did you mean "time"');
  await window.press('Escape');
  await save(window);
  expect(window.saved.settings.captions).toMatchObject([{ text: '"a" <b>\n{time}', color: '#ff8800' }]);
});

test("a caption takes a monitor and a colour of the palette's, and a list of monitors is kept until another is chosen", async () => {
  const text = '[[caption]]\ntext = "{time:%R}"\nmonitor = ["DP-8", "DP-9"]\n';
  const window = await open('Captions', text);
  expect(window.texts).toEqual(expect.arrayContaining(['10:08', 'DP-8, DP-9']));
  await window.click('caption.0:Monitor');
  await window.press('Return');
  await window.click('caption.0:Follow the palette');
  await window.press('Down Down Return');
  expect(await save(window)).toBe(`${text}color = "accent"\n`);
  await window.click('caption.0:Monitor');
  await window.press('a Return');
  expect(await save(window)).toBe('[[caption]]\ntext = "{time:%R}"\ncolor = "accent"\n');
});

test('the night rule is one button, and holds at the hours and on the days that it is given', async () => {
  const window = await open('Night');
  await window.click('add:Add a rule:Night');
  await window.type('11pm-6am');
  await window.click('when.0:Days:fri');
  await save(window);
  const at = (day: number, hour: number) =>
    settingsFor(
      window.saved.settings,
      { name: 'DP-1' },
      { date: localTime(new Date(2027, 0, day, hour).getTime()), isOnBattery: false },
    );
  expect([at(1, 22), at(1, 23), at(2, 23)].map(({ brightness }) => brightness)).toEqual([1, 0.4, 1]);
});

test('the lock page says what a locked session may show', async () => {
  const window = await open('Lock');
  await window.press('Right space Down Down space');
  expect(await save(window)).toBe('[behavior]\nover_lock = true\nshow_when_locked = ["photos"]\n');
});

test('leaving with changes asks first, and Discard writes nothing', async () => {
  const window = await open('Lock');
  await window.press('Right space Escape');
  expect(window.diff).toEqual(['+[behavior]', '+over_lock = true']);
  await window.press('Tab Return');
  expect([window.text, window.state.preferences]).toEqual([undefined, undefined]);
});

test("an editor's save keeps the changes that still apply, and no other table is removed in place of the chosen one", async () => {
  const window = await open('Captions', '[[caption]]\ntext = "a"\n');
  await window.click('caption.0:Remove');
  await window.press('9 Right space');
  const edited = '[[caption]]\ntext = "new"\n\n[[caption]]\ntext = "a"\n';
  writeFileSync(join(window.home, CONFIG), edited);
  await window.press('C-s');
  expect(window.state.review!.notes.join()).toContain('1 of the changes made here no longer applies');
  await window.press('Return');
  expect(window.text).toBe(`${edited}\n[behavior]\nover_lock = true\n`);
});

test('a config that is not TOML is shown with its line, and cannot be changed', async () => {
  const window = await open('Lock', '[general]\nfps = = 1\n');
  expect(window.texts.join(' ')).toContain('config.toml:2');
  await window.press('Right space C-s Return');
  expect(window.text).toBe('[general]\nfps = = 1\n');
});

test.each([
  { width: 440, height: 280 },
  { width: 1280, height: 720 },
])(
  'at %o, Tab brings every control of every page wholly into sight, and each has an id of its own',
  async (size) => {
    const window = await open('Start', FULL);
    const { controller } = window;
    controller.act(resize(size));
    for (const [index] of PAGES.entries()) {
      await window.click(`page:${index}`);
      const ids = controller.controls().map(({ id }) => id);
      expect(new Set(ids).size).toBe(ids.length);
      const unseen = new Set(controller.controls().flatMap(({ id, isTabStop }) => (isTabStop ? id : [])));
      for (let left = unseen.size; left > 0; left--) {
        await window.press('Tab');
        const { id, area, bounds } = controller.controls().find(({ id }) => id === window.state.focus)!;
        const isInside = !isEmpty(area) && right(area) <= size.width && bottom(area) <= size.height;
        if (isInside && area.height === bounds.height) unseen.delete(id);
      }
      expect([...unseen]).toEqual([]);
    }
  },
);

test.each([
  ['no config', {}],
  ['Latin-1 with CRLF', { [CONFIG]: Buffer.from(FULL, 'latin1') }],
  ["hyprsaver's", { '.config/hypr/hyprsaver.toml': FULL }],
])('any edits, saves and undos leave a valid config, and end at the original bytes: %s', async (_, files) => {
  const steps = fc.array(fc.tuple(fc.nat(11), fc.nat(999)), { minLength: 40, maxLength: 40 });
  let saves = 0;
  const property = fc.asyncProperty(steps, async (sequence) => {
    const window = new HeadlessWindow({ files });
    const original = window.files();
    await window.press('comma');
    for (const [kind, pick] of sequence) {
      const targets = window.controller
        .controls()
        .filter(({ id, reveal }) => reveal && !/set-up|browse/.test(id));
      const target = targets[pick % targets.length]!;
      if (kind < 7 || window.state.preferences!.menu) {
        await window.click(target.id);
        if (target.field) await window.press(`C-u ${pick % 10} 0 Tab`);
      } else if (kind < 9) await window.click(`page:${pick % PAGES.length}`);
      else if (kind < 11) {
        const meant = window.state.preferences!.draft.loaded.source.text;
        await window.press('C-s');
        if (!window.state.review) continue;
        await window.press('Return');
        expect(window.saved).toMatchObject({ problems: [], source: { text: meant } });
        saves++;
      } else await window.press('C-z');
    }
    if (window.state.preferences!.menu) await window.press('Escape');
    await window.click('page:0');
    window.toasts.length = 0;
    while (window.toasts.at(-1) !== 'There is no save to undo') {
      await window.press('C-z');
      expect(window.toasts.join()).not.toContain('nothing was undone');
    }
    expect(window.files()).toEqual(original);
  });
  await fc.assert(property, { seed: 1, numRuns: 2, endOnFailure: true });
  expect(saves).toBeGreaterThan(3);
});
