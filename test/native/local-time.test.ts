import { execFileSync } from 'node:child_process';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { timeAddon } from '../../src/native/addon.ts';
import { fromLocal, localTime, strftime } from '../../src/native/local-time.ts';
import { tempFolder } from '../support/temp-folder.ts';

afterEach(() => void vi.unstubAllEnvs());

const BERLIN = 'CET-1CEST,M3.5.0,M10.5.0/3';
/** In seconds: every 11 days and a bit, for a year. */
const MOMENTS = Array.from({ length: 34 }, (_, step) => Date.UTC(2027, 0) / 1000 + 961_001 * step);

function dateSays(format: string): string[] {
  const input = MOMENTS.map((seconds) => `@${seconds}`).join('\n');
  const env = { ...process.env, LC_ALL: 'C' };
  return execFileSync('date', ['-f', '-', `+${format}`], { input, env, encoding: 'utf8' })
    .trimEnd()
    .split('\n');
}

test.each([
  ':COPY',
  'COPY',
  ':/usr/share/zoneinfo/Australia/Lord_Howe',
  BERLIN,
  '<-03>3<-02>,J60/-1,300/25',
  '<+0545>-5:45',
  'America/St_Johns',
  '',
])('with TZ=%s, the time is what date says', (zone) => {
  const copy = join(tempFolder(), 'zone');
  copyFileSync('/usr/share/zoneinfo/Australia/Sydney', copy);
  vi.stubEnv('TZ', zone.replace('COPY', copy));
  const dates = MOMENTS.map((seconds) => 1000 * seconds);
  const readings = dates
    .map(localTime)
    .map(({ year, month, day, seconds }) => Date.UTC(year, month, day, 0, 0, seconds));
  expect(readings).toEqual(dateSays('%FT%TZ').map(Date.parse));
  expect(readings.map(fromLocal)).toEqual(dates);
  const format = '%a %-d %^b %G-W%V %l:%M %P %Z %z %s 年 🕰 %%';
  expect(dates.map((date) => strftime(format, date))).toEqual(dateSays(format));
});

test('a time that happens twice is the first, and one that is skipped is moved on', () => {
  vi.stubEnv('TZ', BERLIN);
  const momentOf = (time: string) => new Date(fromLocal(Date.parse(`${time}Z`))).toISOString().slice(0, 16);
  expect(['2027-10-31T02:30', '2027-03-28T02:30', '2027-03-28T03:00'].map(momentOf)).toEqual([
    '2027-10-31T00:30',
    '2027-03-28T01:30',
    '2027-03-28T01:00',
  ]);
});

test('a locale that is not installed stands for C, and a wrong argument throws', () => {
  expect(strftime('%B', Date.UTC(2027, 2, 15), 'xx_YY.UTF-8')).toBe('March');
  expect(() => timeAddon().utcOffset(NaN)).toThrow('seconds must be a whole number');
  expect(() => timeAddon().formatTime(0, '%H', 'C')).toThrow('format must be a Uint32Array');
});
