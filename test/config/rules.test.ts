import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { checkPalettes } from '../../src/config/load.ts';
import { possibleChoices, settingsFor } from '../../src/config/settings.ts';
import { localTime } from '../../src/native/local-time.ts';
import { CONFIG, loadConfig, loadFrom } from '../support/settings.ts';
import { tempFolder } from '../support/temp-folder.ts';

const ruleWith = (line: string) => loadConfig(`[[when]]\n${line}\nbrightness = 0.5`);
/** 1 January 2027 is a Friday. */
const at = (settings, time: string | number, { name = 'DP-1', isOnBattery = false } = {}) =>
  settingsFor(settings, { name }, { date: localTime(new Date(time).getTime()), isOnBattery });
const holdsAt = ({ settings }, ...times: string[]) =>
  times.map((time) => at(settings, time).brightness === 0.5);

afterEach(() => vi.unstubAllEnvs());

describe('the forms that people write', () => {
  test.each([
    ['"22:00-07:00"', [[22, 7]]],
    ['" 22 - 7 "', [[22, 7]]],
    ['"22.30–06.30"', [[22.5, 6.5]]],
    ['"2200-0730"', [[22, 7.5]]],
    ['"22h-7h30"', [[22, 7.5]]],
    ['"10 PM to 7:30 a.m."', [[22, 7.5]]],
    ['"12am-12pm"', [[0, 12]]],
    ['"noon until 11pm"', [[12, 23]]],
    ['"18:00:00..24:00"', [[18, 0]]],
    ['"21-midnight"', [[21, 0]]],
    [
      '"1-2, 3-4"',
      [
        [1, 2],
        [3, 4],
      ],
    ],
    [
      '["1-2", "3-4"]',
      [
        [1, 2],
        [3, 4],
      ],
    ],
  ])('hours = %s', (text, ranges) => {
    const { rules, messages } = ruleWith(`hours = ${text}`);
    expect(messages).toEqual([]);
    expect(rules[0].hours).toEqual(ranges.map(([from, to]) => ({ from: 60 * from, to: 60 * to })));
  });

  test.each([
    ['days', '"mon-fri"', [1, 2, 3, 4, 5]],
    ['days', '"Weekdays"', [1, 2, 3, 4, 5]],
    ['days', '"weekend"', [6, 7]],
    ['days', '"Friday to Monday"', [5, 6, 7, 1]],
    ['days', '"tues, thurs and Sundays"', [2, 4, 7]],
    ['days', '["sa", "su."]', [6, 7]],
    ['days', '[0, 6]', [7, 6]],
    ['days', '"0-2"', [7, 1, 2]],
    ['days', '"0 - 7"', [7, 1, 2, 3, 4, 5, 6]],
    ['months', '"dec-feb"', [12, 1, 2]],
    ['months', '"Sept – October"', [9, 10]],
    ['months', '12', [12]],
    ['months', '["01", "6-7"]', [1, 6, 7]],
  ])('%s = %s', (key, text, numbers) => {
    expect(ruleWith(`${key} = ${text}`)).toMatchObject({ messages: [], rules: [{ [key]: numbers }] });
  });

  test.each([
    ['hours = "22:00"', 'when[0].hours must be a range such as "22:00-07:00" or "10pm-7am", not "22:00"'],
    ['hours = "25:00-7:00"', 'not "25:00-7:00"'],
    ['hours = "22:60-7:00"', 'not "22:60-7:00"'],
    ['hours = "10-11pm"', 'not "10-11pm"'],
    ['hours = "13pm-1am"', 'not "13pm-1am"'],
    ['hours = [22, 7]', 'not "22"'],
    ['hours = 22:00:00', 'must be a range'],
    ['hours = 22:00-07:00', 'invalid TOML'],
    ['hour = "22-7"', 'did you mean "hours"?'],
    ['days = "mon, fry"', 'when[0].days must be days such as "mon-fri", "weekends" or "tue, thu", not "fry"'],
    ['days = 8', 'not 8'],
    ['days = []', 'not a list of 0'],
    ['days = "mon-wed-fri"', 'not "mon-wed-fri"'],
    ['months = "ju"', 'not "ju"'],
    ['months = 0', 'not 0'],
    ['months = "winter"', 'not "winter"'],
    ['power = "batery"', 'did you mean "battery"?'],
  ])('%s is an error on its line, and the rule is not used', (line, message) => {
    const { messages, rules } = loadConfig(`[[when]]\n${line}\nspeed = 2\n[[when]]\ndays = 1\nfps = 5`);
    expect(messages).toEqual([
      '1: warning: this rule is not used until its mistake is fixed',
      expect.stringMatching(/^2: (?!warning)/),
    ]);
    expect(messages[1]).toContain(message);
    expect(rules).toMatchObject([{ index: 1, fps: 5 }]);
  });

  test('a wrong setting costs only its line', () => {
    const { messages, settings } = ruleWith('days = "fri"\nspeed = 99\nshader = "jullia"');
    expect(messages.map((message) => parseInt(message))).toEqual([3, 4]);
    expect(at(settings, '2027-01-01T12:00')).toMatchObject({ brightness: 0.5, speed: 1 });
  });

  test('half a rule gets a warning', () => {
    expect(loadConfig('[[when]]\nfps = 5\n[[when]]\ndays = 1').messages).toEqual([
      '1: warning: this rule has no hours, days, months or power, so it always holds',
      '3: warning: this rule sets nothing',
    ]);
  });
});

describe('when a rule holds', () => {
  test('hours past midnight belong to the day and the month in which they began', () => {
    const friday = ruleWith('hours = "22:00-07:00"\ndays = "fri"');
    const times = ['01T03:00', '01T21:59:59', '01T22:00', '02T06:59:59', '02T07:00', '02T23:00'];
    expect(holdsAt(friday, ...times.map((time) => `2027-01-${time}`)).map(Number)).toEqual([
      0, 0, 1, 1, 0, 0,
    ]);
    const december = ruleWith('hours = "22-7"\nmonths = "dec"');
    expect(holdsAt(december, '2026-12-01T03:00', '2027-01-01T03:00')).toEqual([false, true]);
  });

  test('an hour that daylight saving skips does not happen, and one that it repeats counts twice', () => {
    vi.stubEnv('TZ', 'Europe/Berlin');
    const { settings } = ruleWith('hours = "02:00-03:00"');
    const halfHours = (day: string) =>
      Array.from({ length: 24 }, (_, step) => Date.parse(`${day}T20:00Z`) + step * 1_800_000).filter(
        (time) => at(settings, time).brightness === 0.5,
      ).length;
    expect(['2027-03-26', '2027-03-27', '2027-10-30'].map(halfHours)).toEqual([2, 0, 4]);
  });

  test('it holds for as long as its range, from its start on its day', () => {
    vi.stubEnv('TZ', 'UTC');
    const minute = fc.nat(1439);
    const clock = (minutes: number) => new Date(60_000 * minutes).toISOString().slice(11, 16);
    const check = (from: number, to: number, day: number) => {
      const { settings } = ruleWith(`hours = "${clock(from)}-${clock(to)}"\ndays = ${day}`);
      const start = Date.UTC(2027, 0, 3 + day, 0, from);
      const length = (to - from + 1440) % 1440 || 1440;
      const holding = [-1, 0, length - 1, length, 1440, 7 * 1440].map(
        (minutes) => at(settings, start + 60_000 * minutes).brightness === 0.5,
      );
      expect(holding).toEqual([false, true, true, false, false, true]);
    };
    fc.assert(fc.property(minute, minute, fc.integer({ min: 1, max: 7 }), check), {
      seed: 1,
      numRuns: 40,
      examples: [[420, 420, 7]],
    });
  });
});

describe('precedence', () => {
  const TEXT = `
    general = { shader = "julia", fps = 60, speed = 2, brightness = 0.9 }
    shaders.julia = { palette = "ocean", speed = 0.5 }
    monitor = [
      { name = "TV", shader = "tunnel", palette = "forest", brightness = 0.3, fps = 50 },
      { name = "OFF", shader = "black" },
    ]
    [[when]]
    hours = "22-7"
    shader_playlist = "calm"
    palette = "ember"
    brightness = 0.4
    speed = 0.5
    fps = 25
    blank_after = 60
    [[when]]
    days = "sat"
    brightness = 1
    [[when]]
    power = "battery"
    months = "feb"
    fps = 24`;
  let settings;
  beforeEach(() => void ({ settings } = loadConfig(TEXT)));
  const [DAY, NIGHT, SATURDAY_NIGHT] = ['2027-01-01T12:00', '2027-01-01T23:00', '2027-01-02T23:00'];
  const CALM = { mode: 'cycle', names: ['plasma'] };

  test('a rule beats the general settings, and a later rule beats it key by key', () => {
    expect(at(settings, DAY)).toMatchObject({ brightness: 0.9, speed: 2, fps: 60, blankAfter: 0 });
    const night = { shader: CALM, isPaletteForced: true, speed: 0.5, fps: 25, blankAfter: 60 };
    expect(at(settings, NIGHT)).toMatchObject({ ...night, brightness: 0.4 });
    expect(at(settings, SATURDAY_NIGHT)).toMatchObject({ ...night, brightness: 1 });
    expect(settings.ofShader('julia', 0.5).tuning.speed).toBe(0.25);
  });

  test("a rule chooses for every monitor that is not black, and never raises a monitor's own limits", () => {
    expect(at(settings, DAY, { name: 'TV' })).toMatchObject({ brightness: 0.3, fps: 50 });
    expect(at(settings, NIGHT, { name: 'TV' })).toMatchObject({
      ...{ shader: CALM, palette: { names: ['ember'] } },
      ...{ brightness: 0.3, fps: 25 },
    });
    expect(at(settings, NIGHT, { name: 'OFF' }).hasPicture).toBe(false);
  });

  test('battery_fps caps every rate but that of a rule for the battery', () => {
    const rates = [NIGHT, '2027-02-01T23:00'].map((time) => at(settings, time, { isOnBattery: true }).fps);
    expect(rates).toEqual([20, 24]);
    expect(at(settings, '2027-02-01T12:00').fps).toBe(60);
  });

  test('flags beat rules and monitors, and leave the other keys', () => {
    const flagged = loadConfig(TEXT, { shader: 'mandelbrot', brightness: 0.8 }).settings;
    expect(at(flagged, NIGHT, { name: 'TV' })).toMatchObject({
      ...{ shader: { names: ['mandelbrot'] }, brightness: 0.8 },
      ...{ palette: { names: ['ember'] }, speed: 0.5 },
    });
  });

  test('a window or an export follows no rule', () => {
    const [day, night] = [DAY, NIGHT].map((time) =>
      settingsFor(settings, undefined, { date: localTime(new Date(time).getTime()), isOnBattery: false }),
    );
    expect(night).toEqual(day);
  });
});

test('what a rule names is checked even while it does not hold', async () => {
  const loaded = loadFrom(
    tempFolder({
      [CONFIG]: '[[when]]\nmonths = 2\nshader = "meter"\npalette = "./odd.toml"',
      '.config/saver/odd.toml': 'stops = ["nope"]',
    }),
  );
  expect(possibleChoices(loaded.settings).flatMap(({ shader }) => shader.names)).toContain('meter');
  expect(await checkPalettes(loaded)).toMatchObject([{ file: expect.stringMatching(/odd.toml$/) }]);
});
