import { expect, test } from 'vitest';
import { decodeHour, encodeHour, HOUR_WORDS } from '../../src/shader/hour.ts';
import { parseOneFileHeader } from '../../src/shader/manifest.ts';
import { parametersOf } from '../../src/shader/parameter-table.ts';
import { parseValue } from '../../src/shader/parameters.ts';

const parametersIn = (header: string) =>
  parametersOf(parseOneFileHeader({ text: `/* saver\n${header}\n*/`, file: 'sea.frag' }));
const hourOf = (written: unknown) => parseValue(parametersIn('[sky]')[0]!, written);

test.each([
  [18.5, '18:30'],
  ['18.5', '18:30'],
  [' 6:30PM', '18:30'],
  [7, '07:00'],
  [24, '00:00'],
  ['midnight', '00:00'],
  ['Sunset', 'sunset'],
  ['noon', 'noon'],
])('the hour %j is %s', (written, hour) => {
  expect(hourOf(written)).toBe(hour);
});

test.each([-1, 24.5, NaN, '18:60', '13pm', 'teatime', '', true])('%j is no hour', (written) => {
  expect(hourOf(written)).toBeUndefined();
});

test('every hour comes back from its number', () => {
  const hours = [...HOUR_WORDS, '00:00', '23:59'];
  expect(hours.map((hour) => decodeHour(encodeHour(hour)))).toEqual([...HOUR_WORDS, 0, 1439]);
});

test('a shader with [sky] cannot declare an hour of its own', () => {
  expect(() => parametersIn('[sky]\n[params]\nhour = { default = true }')).toThrow('already given by [sky]');
});
