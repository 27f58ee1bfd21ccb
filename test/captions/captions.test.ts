import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { drawCaption } from '../../src/captions/caption-picture.ts';
import { CaptionTexts } from '../../src/captions/caption-texts.ts';
import { placeOf } from '../../src/captions/layout.ts';
import { commandOutput, fileStart, LONGEST_OUTPUT } from '../../src/captions/outside-text.ts';
import { fillTemplate } from '../../src/config/caption-template.ts';
import { POSITIONS } from '../../src/config/schema.ts';
import { Session } from '../support/session.ts';
import { loadConfig } from '../support/settings.ts';
import { tempFolder } from '../support/temp-folder.ts';
import { waitFor } from '../support/wait-for.ts';

const captionOf = (keys: string) => loadConfig(`[[caption]]\n${keys}`).captions[0];
const textsWith = (env, mayShow = () => true) => new CaptionTexts({ env, log: { warn() {} }, mayShow });
const NEVER = new AbortController().signal;
const SCREEN = { width: 960, height: 540 };

test('a wrong caption is reported at its line, and costs no other', () => {
  const { messages, captions } = loadConfig(`[[caption]]
    text = "{tiem}"
    position = "Top Centre"
    size = 1
    [[caption]]
    text = "a"
    command = "b"
    [[caption]]
    file = "~/quote"`);
  expect(messages).toEqual([
    '2: warning: unknown placeholder "tiem"; did you mean "time"?',
    '4: caption[0].size must be a number from 8 to 600, not 1',
    expect.stringMatching(/^5: .*exactly one of text, file and command$/),
  ]);
  expect(captions).toMatchObject([
    { position: 'top' },
    { position: 'bottom-left', file: expect.stringMatching(/^\/.*\/quote$/) },
  ]);
});

test('a line with nothing to say is left out, and a value is never read as a placeholder', () => {
  const values = { title: '{time} $& <b>', artist: '', battery: '' };
  expect(fillTemplate('{title} – {artist}\nCharge: {battery}\n{other}', (name) => values[name])).toBe(
    '{time} $& <b> – \n{other}',
  );
});

test.each([
  ['en_US.UTF-8', /^9:05\sPM Monday, March 2$/],
  ['de_DE.UTF-8', /^21:05 Montag, 2. März$/],
  ['C', /^21:05 Monday,? 2 March$/],
])('the time and the date follow %s', (LANG, expected) => {
  vi.setSystemTime(new Date(2026, 2, 2, 21, 5));
  onTestFinished(() => void vi.useRealTimers());
  expect(textsWith({ LANG }).of(captionOf('text = "{time} {date}"'))).toMatch(expected);
});

test('the time follows a change of zone', () => {
  vi.setSystemTime('2026-07-02T21:05Z');
  onTestFinished(() => void vi.useRealTimers().unstubAllEnvs());
  const [texts, caption] = [textsWith({}), captionOf('text = "{time}"')];
  const timeIn = (zone: string) => vi.stubEnv('TZ', zone) && texts.of(caption);
  expect(['Europe/Berlin', 'Asia/Kolkata'].map(timeIn)).toEqual(['23:05', '02:35']);
});

test("the battery is the machine's own", async () => {
  const supplies = {
    'BAT0/type': 'Battery',
    'BAT0/capacity': '73\n',
    'mouse/type': 'Battery',
    'mouse/scope': 'Device',
    'mouse/capacity': '5',
  };
  const [texts, caption] = [
    textsWith({ SAVER_POWER_SUPPLY: tempFolder(supplies) }),
    captionOf('text = "{battery}"'),
  ];
  expect(await waitFor('a charge', () => texts.of(caption))).toBe('73%');
});

test('while it may not be shown, a command is not even run', async () => {
  const folder = tempFolder({ quote: '\x1b[1mhello\x1b[0m\n' });
  const texts = textsWith(process.env, (input) => input === 'caption_files');
  const [command, file] = [
    captionOf(`command = "touch ${folder}/ran; echo no"`),
    captionOf(`file = "${folder}/quote"`),
  ];
  expect(await waitFor('the file', () => texts.of(command) + texts.of(file))).toBe('hello');
  await commandOutput('true', process.env, NEVER);
  expect([existsSync(join(folder, 'ran')), texts.of(command)]).toEqual([false, '']);
});

test('a command that says too much or takes too long is ended, with what it started', async () => {
  const session = new Session();
  expect(await commandOutput('yes', session.env, NEVER)).toHaveLength(LONGEST_OUTPUT);
  await expect(commandOutput('sleep 600 & sleep 600', session.env, NEVER, 0.2)).rejects.toThrow(
    'more than 0.2 s',
  );
  await expect(commandOutput('echo half; echo offline >&2; exit 1', session.env, NEVER)).rejects.toThrow(
    /^offline$/,
  );
  await waitFor('them to end', () => session.pidsOf('sleep').length + session.pidsOf('yes').length === 0);
});

test('a pipe in place of a file is refused at once', async () => {
  const pipe = join(tempFolder(), 'pipe');
  execFileSync('mkfifo', [pipe]);
  await expect(fileStart(pipe)).rejects.toThrow('not a regular file');
});

test('text is never markup, and long text wraps within the screen', async () => {
  const widthOf = async (text: string) => {
    const { pixels, padding } = await drawCaption(text, captionOf('text = "x"'), SCREEN);
    return pixels.width - 2 * padding;
  };
  expect(await widthOf('<b>M</b> &')).toBeGreaterThan(4 * (await widthOf('M')));
  expect(await widthOf(`${'word '.repeat(40)}${'x'.repeat(300)}`)).toBeLessThan(SCREEN.width / 2);
});

test.each([
  ['#f5f3ef', 255],
  ['#101010', 0],
])('text in %s stands out on a picture of its own lightness', async (color, ground) => {
  const { data } = (await drawCaption('Wednesday', captionOf(`text = "x"\ncolor = "${color}"`), SCREEN))
    .pixels;
  const levels = Array.from(
    { length: data.length / 4 },
    (_, pixel) => data[4 * pixel + 1] + ground * (1 - data[4 * pixel + 3] / 255),
  );
  expect(Math.max(...levels) - Math.min(...levels)).toBeGreaterThan(100);
  expect(data[3]).toBe(0);
});

test.each(POSITIONS)('a caption at %s wanders, slowly and on the screen', (position) => {
  const box = { width: 300, height: 100 };
  const places = Array.from({ length: 600 }, (_, second) => placeOf(position, box, SCREEN, second));
  for (const [axis, room] of [
    ['x', SCREEN.width - box.width],
    ['y', SCREEN.height - box.height],
  ]) {
    const path = places.map((place) => place[axis]);
    expect([
      Math.min(...path) > 0,
      Math.max(...path) < room,
      Math.max(...path) - Math.min(...path) > 30,
    ]).toEqual([true, true, true]);
    expect(Math.max(...path.slice(1).map((at, index) => Math.abs(at - path[index])))).toBeLessThan(1);
  }
});
