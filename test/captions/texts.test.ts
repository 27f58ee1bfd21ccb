// What captions say.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { plainText } from '../../src/base/system-text.ts';
import { CaptionTexts } from '../../src/captions/caption-texts.ts';
import { commandOutput, fileStart, LONGEST_OUTPUT } from '../../src/captions/outside-text.ts';
import { startBus } from '../support/bus.ts';
import { MediaPlayer } from '../support/media-player.ts';
import { Session } from '../support/session.ts';
import { loadConfig } from '../support/settings.ts';
import { tempFolder } from '../support/temp-folder.ts';
import { waitFor } from '../support/wait-for.ts';

const NEVER = new AbortController().signal;

afterEach(() => void vi.useRealTimers().unstubAllEnvs());

/** Gives a function that says what a caption with these keys says now. */
function reader(keys: string, env = process.env, mayShow: (input: string) => boolean = () => true) {
  const texts = new CaptionTexts({ env, log: { warn() {} }, mayShow });
  const [caption] = loadConfig(`[[caption]]\n${keys}`).captions;
  return () => texts.of(caption, { output: 'DP-1', date: Date.now(), photos: [] });
}

const says = (read: () => string, text: string) =>
  waitFor(
    () => `${JSON.stringify(text)}, and not ${JSON.stringify(read())}`,
    () => read() === text,
  );

test.each([
  ['en_US.UTF-8', /^9:05\sPM Monday, March 2$/],
  ['de_DE.UTF-8', /^21:05 Montag, 2. März$/],
  ['C', /^21:05 Monday,? 2 March$/],
])('the time and the date follow %s', (LANG, expected) => {
  vi.setSystemTime(new Date(2026, 2, 2, 21, 5));
  expect(reader('text = "{time} {date}"', { LANG })()).toMatch(expected);
});

test("the time and the date take strftime's formats", () => {
  vi.setSystemTime(new Date(2026, 2, 2, 21, 5, 7));
  expect(reader('text = "{time:%-I:%M:%S %p}, {date:%a %F, week %V%n%Y年}"', {})()).toBe(
    '9:05:07 PM, Mon 2026-03-02, week 10\n2026年',
  );
});

test('the time follows a change of zone', () => {
  vi.setSystemTime('2026-07-02T21:05Z');
  const read = reader('text = "{time} {time:%R}"', {});
  const zones = ['Asia/Kolkata', 'CET-1CEST,M3.5.0,M10.5.0/3', ':/usr/share/zoneinfo/Europe/London'];
  expect(zones.map((zone) => vi.stubEnv('TZ', zone) && read())).toEqual([
    '02:35 02:35',
    '23:05 23:05',
    '22:05 22:05',
  ]);
});

test.each([
  ['their energy', { 'BAT0/energy_full': '20000000', 'BAT1/energy_full': '80000000' }, '28%'],
  [
    'their charge at their voltage',
    { 'BAT0/energy_full': '20000000', 'BAT1/charge_full': '8000000', 'BAT1/voltage_min_design': '10000000' },
    '28%',
  ],
  ['their charge', { 'BAT0/charge_full': '2000000', 'BAT1/charge_full': '8000000' }, '28%'],
  ['nothing, if one does not tell its size', { 'BAT0/energy_full': '20000000' }, '55%'],
])("the machine's own batteries are weighted by %s", async (_, sizes, expected) => {
  const supplies = {
    ...{ 'BAT0/type': 'Battery', 'BAT0/capacity': '100\n', 'BAT1/type': 'Battery', 'BAT1/capacity': '10\n' },
    ...{
      'empty-bay/type': 'Battery',
      'mouse/type': 'Battery',
      'mouse/scope': 'Device',
      'mouse/capacity': '5',
    },
    ...sizes,
  };
  const read = reader('text = "{battery}"', { SAVER_POWER_SUPPLY: tempFolder(supplies) });
  expect(await waitFor('a charge', read)).toBe(expected);
});

async function withPlayers() {
  const session = new Session();
  await startBus(session);
  const [music, browser] = [
    await MediaPlayer.start(session, '', 'music'),
    await MediaPlayer.start(session, '', 'browser.instance_1_7'),
  ];
  return { music, browser, read: reader('text = "{title}|{artist}"', session.env) };
}

test('the track is that of the player that started last, whole, and only while it plays', async () => {
  const { music, browser, read } = await withPlayers();
  browser.setStatus('Paused');
  browser.show('', 'A film');
  music.show('', 'Étude\nno. 2', 'Chopin');
  await says(read, 'Étude no. 2|Chopin');
  browser.setStatus('Playing');
  await says(read, 'A film');
  browser.setStatus('Paused');
  await says(read, 'Étude no. 2|Chopin');
  music.setStatus('Paused');
  await says(read, '');
  music.setStatus('Playing');
  await says(read, 'Étude no. 2|Chopin');
});

test('after any run of changes, the track is one that is playing, and it goes when its player quits', async () => {
  const { music, browser, read } = await withPlayers();
  const players = [music, browser];
  const playing = ['', ''];
  const step = fc.tuple(fc.nat(1), fc.constantFrom('Playing', 'Paused', 'Stopped'));
  for (const player of players) player.setStatus('Stopped');
  for (const [round, steps] of fc
    .sample(fc.array(step, { maxLength: 4 }), { seed: 1, numRuns: 12 })
    .entries()) {
    for (const [index, status] of steps) {
      players[index].show('', `title ${index} ${round}`, `artist ${index}`);
      players[index].setStatus(status);
      playing[index] = status === 'Playing' ? `title ${index} ${round}|artist ${index}` : '';
    }
    await waitFor(`one of ${playing}`, () => playing.includes(read()) && (read() || !playing.join('')));
  }
  music.setStatus('Playing');
  browser.setStatus('Paused');
  music.show('', 'last', 'one');
  browser.show('', 'unheard');
  await says(read, 'last|one');
  music.quit();
  await says(read, '');
});

test('a command that fell due during a suspend runs on waking, and again soon if the network is not yet up', async () => {
  const folder = tempFolder();
  const read = reader(
    `command = "cd ${folder} || exit; echo >> runs; n=$(wc -l < runs); [ $n != 2 ] || touch failed; [ $n != 2 ] && echo $n"\ninterval = 3600`,
  );
  await says(read, '1');
  // By this one's second run, the other has begun to wait.
  const ticks = reader(`command = "cd ${folder} || exit; echo >> ticks; wc -l < ticks"\ninterval = 1`);
  await waitFor('a second tick', () => read() && Number(ticks()) >= 2);
  // Timers stand still during a suspend, and only the wall clock moves on.
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 7_200_000 });
  await waitFor('the second run', () => read() && existsSync(join(folder, 'failed')));
  await waitFor('the third run', () => vi.setSystemTime(Date.now() + 1000) && read() === '3', 600_000);
});

test('while it may not be shown, a command is not even run', async () => {
  const folder = tempFolder({ quote: '\x1b[1mhello\x1b[0m\n' });
  const [command, file] = [`command = "touch ${folder}/ran; echo no"`, `file = "${folder}/quote"`].map(
    (keys) => reader(keys, process.env, (input) => input === 'caption_files'),
  );
  expect(await waitFor('the file', () => command() + file())).toBe('hello');
  await commandOutput('true', process.env, NEVER);
  expect([existsSync(join(folder, 'ran')), command()]).toEqual([false, '']);
});

test('a first line keeps its indent, and blank lines around the text go', async () => {
  const folder = tempFolder({ art: '\r\n  \r\n    /\\  \r\n\r\n  /__\\\r\n\r\n' });
  expect(await waitFor('the file', reader(`file = "${folder}/art"`))).toBe('    /\\\n\n  /__\\');
});

test.each([
  ['tput sgr0', '\x1b[1mDisk\x1b(B\x1b[m is fine'],
  ['the Linux console', '\x1b[1mDisk\x1b[m\x0f is fine\x1b[?25h'],
  ['a saved cursor and a reset', '\x1bc\x1b7Disk is\x1b8\x1b= fine\x1bM'],
  ['colours with colons', '\x1b[38:2::255:0:0mDisk is fine'],
  ['a title and a link', '\x1b]0;my title\x07Disk \x1b]8;;file:///a\x1b\\is\x1b]8;;\x1b\\ fine'],
  ['pictures', '\x1bPq#0;2;0;0;0~~\x1b\\Disk is fine\x1b_Ga=T;AAAA\x1b\\'],
  ['overstriking', 'D\bDi\bisk _\bi_\bs fine'],
  ['a code that is cut short', 'Disk is fine\x1b[38;5'],
])('%s leaves only the words', (_, text) => {
  expect(plainText(text)).toBe('Disk is fine');
});

test.each([
  ['山川と青空', 'utf8'],
  ['é', 'utf8'],
  ['👩‍👩‍👧', 'utf8'],
  ['𠮷', 'utf16le'],
] as const)('long text of %s in %s is cut between characters', async (unit, encoding) => {
  for (const start of ['a', 'ab', 'abc']) {
    const whole = start + unit.repeat(3000);
    const file = join(tempFolder({ long: Buffer.from(`\uFEFF${whole}`, encoding) }), 'long');
    for (const text of [await fileStart(file), await commandOutput(`cat ${file}`, process.env, NEVER)]) {
      const kept = text.slice(0, -1);
      expect([text.at(-1), whole.startsWith(kept), kept.length > 1000]).toEqual(['…', true, true]);
      expect(new Intl.Segmenter().segment(whole).containing(kept.length).index).toBe(kept.length);
    }
  }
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
