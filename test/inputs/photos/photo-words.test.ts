import { expect, test } from 'vitest';
import { ageWords, dateWords, placeWords } from '../../../src/inputs/photos/photo-words.ts';

test.each([
  ['2019-07-04T23:59:59', 'en-GB', '4 July 2019'],
  ['2019-07-04T00:00:00', 'en-US', 'July 4, 2019'],
  ['2019-07-04', 'de-DE', '4. Juli 2019'],
  ['1987-06', 'en-GB', 'June 1987'],
  ['1987', 'en-GB', '1987'],
  [undefined, 'en-GB', ''],
])('the date %s in %s is "%s"', (taken, locale, words) => {
  expect(dateWords({ taken }, locale)).toBe(words);
});

test.each([
  ['2026-03-02T18:00:00', 'today'],
  ['2026-03-01T23:59:00', 'yesterday'],
  ['2026-02-24', '6 days ago'],
  ['2026-02-03', '3 weeks ago'],
  ['2026-02-02', '1 month ago'],
  ['2025-03-03', '11 months ago'],
  ['2025-03-02T22:00:00', '1 year ago'],
  ['2019-03-03', '6 years ago'],
  ['1987', '39 years ago'],
  ['2026', ''],
  ['2026-03', ''],
  ['2026-03-03', ''],
  [undefined, ''],
])('just after midnight on 2 March 2026, the age of %s is "%s"', (taken, words) => {
  expect(ageWords({ taken }, Date.UTC(2026, 2, 2, 0, 5), 'en-GB')).toBe(words);
});

test("a place is the picture's own, or else the town at its position", () => {
  const position = { latitude: 35.0394, longitude: 135.7292 };
  expect(placeWords({ place: 'Kinkaku-ji', position }, 'en-GB')).toBe('Kinkaku-ji');
  expect(placeWords({ position }, 'fr-FR')).toBe('Kyoto, Japon');
  expect(placeWords({ position: { latitude: 45.98, longitude: 7.79 } }, 'en-GB')).toBe(
    'Near Zermatt, Switzerland',
  );
  expect(placeWords({ position: { latitude: 1.29, longitude: 103.85 } }, 'en-GB')).toBe('Singapore');
  expect(placeWords({ position: { latitude: 30, longitude: -40 } }, 'en-GB')).toBe('');
});
