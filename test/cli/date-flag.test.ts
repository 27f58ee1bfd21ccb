import { expect, test } from 'vitest';
import { dateFlag } from '../../src/cli/date-flag.ts';

test.each([
  ['2026-06-21T21:30', new Date(2026, 5, 21, 21, 30)],
  ['2026-06-21 9:30:15', new Date(2026, 5, 21, 9, 30, 15)],
  ['2026-06-21', new Date(2026, 5, 21, 12)],
  ['2026-06-21T21:30+02:00', new Date(Date.UTC(2026, 5, 21, 19, 30))],
  ['2026-06-21t21:30z', new Date(Date.UTC(2026, 5, 21, 21, 30))],
])('--date takes %s', (text, date) => {
  expect(dateFlag(text)).toBe(date.getTime());
});

test.each(['2026-02-30T12:00', '2026-06-21T25:00', '21:30', '21/06/2026', '1066-10-14', ''])(
  '--date refuses "%s"',
  (text) => {
    expect(() => dateFlag(text)).toThrow(/^Give a/);
  },
);
