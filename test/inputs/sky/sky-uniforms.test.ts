import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Place } from '../../../src/config/location.ts';
import { brightestAzimuth, smoothHeading, TURN_MS } from '../../../src/inputs/sky/heading.ts';
import { skyUniforms } from '../../../src/inputs/sky/sky-uniforms.ts';

const DEGREE = Math.PI / 180;
const at = (latitude: number, longitude: number): Place => ({ latitude, longitude });
const [LONDON, SYDNEY, TROMSO, DALLAS] = [
  at(51.51, -0.13),
  at(-33.87, 151.21),
  at(69.65, 18.96),
  at(32.78, -96.8),
];

const facingNorth = (date: string, place: Place) => skyUniforms(Date.parse(date), place, 0);
const heightOf = ([, y]: readonly number[]) => Math.asin(y!) / DEGREE;
const dot = (a: readonly number[], b: readonly number[]) =>
  [0, 1, 2].reduce((sum, i) => sum + a[i]! * b[i]!, 0);
const turnOf = (from: number, to: number) => Math.abs(((to - from + 900) % 360) - 180);

const places = fc.record({
  latitude: fc.integer({ min: -90, max: 90 }),
  longitude: fc.integer({ min: -180, max: 180 }),
});
const dates = fc.integer({ min: Date.UTC(2020, 0), max: Date.UTC(2050, 0) });

test.each([
  ['London', '2026-06-21T04:43+01:00', LONDON, 1],
  ['London', '2026-06-21T21:21+01:00', LONDON, -1],
  ['Sydney', '2026-12-21T05:41+11:00', SYDNEY, 1],
  ['Sydney', '2026-12-21T20:05+11:00', SYDNEY, -1],
])("in %s at %s, the almanac's sunrise or sunset, the sun is on the horizon", (_, date, place, east) => {
  const { saver_sun } = facingNorth(date, place);
  // Its centre is then a quarter of a degree down, and it moves an eighth or a fifth of one in a minute.
  expect(Math.abs(heightOf(saver_sun) + 0.27)).toBeLessThan(0.25);
  expect(Math.sign(saver_sun[0]!)).toBe(east);
});

test.each([
  ['midsummer noon in London', '2026-06-21T12:02Z', LONDON, 61.9, -1],
  ['midwinter noon in Sydney', '2026-06-21T01:57Z', SYDNEY, 32.7, 1],
  ['the midnight sun in Tromsø', '2026-06-21T22:46Z', TROMSO, 3.3, 1],
  ['noon of the polar night in Tromsø', '2026-12-21T10:42Z', TROMSO, -2.6, -1],
])('%s has the sun at the right height, due north or south', (_, date, place, height, north) => {
  const { saver_sun } = facingNorth(date, place);
  expect(heightOf(saver_sun)).toBeCloseTo(height, 0);
  expect(saver_sun[0]).toBeCloseTo(0, 1);
  expect(Math.sign(saver_sun[2]!)).toBe(north);
});

test('the moon covers the sun over Dallas in the eclipse of 2024', () => {
  const { saver_sun, saver_moon } = facingNorth('2024-04-08T18:42:30Z', DALLAS);
  expect(Math.acos(dot(saver_sun, saver_moon)) / DEGREE).toBeLessThan(0.05);
  expect(saver_moon[3]).toBeCloseTo(0, 3);
});

test('the moon is full in the lunar eclipse of September 2025', () => {
  expect(facingNorth('2025-09-07T18:11Z', LONDON).saver_moon[3]).toBeCloseTo(1, 3);
});

test('at first quarter, a high moon is lit on the right in the north, and on the left in the south', () => {
  const [north, south] = [facingNorth('2024-04-15T18:15Z', LONDON), facingNorth('2024-04-15T08:00Z', SYDNEY)];
  expect(north.saver_moon[3]).toBeCloseTo(0.5, 1);
  expect(north.saver_moon_face[0]).toBeGreaterThan(0.9);
  expect(south.saver_moon_face[0]).toBeLessThan(-0.9);
});

test("the moon's lit side is always towards the sun", () => {
  fc.assert(
    fc.property(dates, places, (date, place) => {
      const { saver_sun: sun, saver_moon: moon, saver_moon_face: face } = skyUniforms(date, place, 0);
      const [x, y, z] = moon as [number, number, number];
      const level = Math.hypot(x, z);
      fc.pre(level > 0.2);
      const right = [z / level, 0, -x / level];
      const up = [(-y * x) / level, level, (-y * z) / level];
      expect(dot(face, [dot(sun, right), dot(sun, up), -dot(sun, moon)])).toBeGreaterThan(0.999);
    }),
    { seed: 1 },
  );
});

test.each([
  ['2026-03-20T14:46Z', [1, 0, 0]],
  ['2026-06-21T08:24Z', [0, Math.cos(23.44 * DEGREE), Math.sin(23.44 * DEGREE)]],
])(
  'at the equinox or solstice of %s, the sun has its place among the stars, seen from anywhere',
  (date, wanted) => {
    fc.assert(
      fc.property(places, fc.integer({ min: 0, max: 359 }), (place, heading) => {
        const { saver_sun: sun, saver_stars: stars } = skyUniforms(Date.parse(date), place, heading);
        const among = [0, 1, 2].map((row) => dot([stars[row]!, stars[row + 3]!, stars[row + 6]!], sun));
        // Refraction lifts it by up to half a degree.
        expect(dot(among, wanted)).toBeGreaterThan(Math.cos(0.6 * DEGREE));
      }),
      { seed: 1, numRuns: 30 },
    );
  },
);

test('ahead is the sun by day, the moon on a moonlit night, and the hidden sun on a dark one', () => {
  const ahead = (text: string) =>
    skyUniforms(Date.parse(text), LONDON, smoothHeading(Date.parse(text), LONDON));
  const bodies = [
    ahead('2026-03-03T15:03Z').saver_sun,
    ahead('2026-03-03T22:03Z').saver_moon,
    ahead('2026-03-19T22:03Z').saver_sun,
  ];
  for (const [x, , z] of bodies) expect(Math.atan2(x!, z!)).toBeCloseTo(0, 2);
});

test.each([
  ['a full moon rises opposite the sun', '2026-03-03T00:00Z', LONDON],
  ['the sun passes straight overhead', '2026-03-20T00:00Z', at(0, 0)],
  ['the moon sets in the polar night', '2026-12-16T00:00Z', TROMSO],
])('the heading never jumps on a day when %s', (_, day, place) => {
  const STEP = 30_000;
  const moments = Array.from({ length: 2880 }, (_, index) => Date.parse(day) + index * STEP);
  const largestTurn = (headings: number[]) =>
    Math.max(...headings.slice(1).map((to, i) => turnOf(headings[i]!, to)));
  const [smooth, exact] = [smoothHeading, brightestAzimuth].map((of) =>
    largestTurn(moments.map((date) => of(date, place))),
  );
  expect(smooth).toBeLessThanOrEqual((180 * STEP) / TURN_MS);
  expect(exact).toBeGreaterThan((180 * STEP) / TURN_MS);
});

// On these days the sun crosses Greenwich's meridian at these times.
test.each(['2026-06-21T12:02Z', '2026-11-03T11:44Z'])(
  'at %s the sun is over longitude 0, wherever it is seen from',
  (date) => {
    for (const place of [LONDON, SYDNEY, DALLAS]) {
      const { saver_sun: sun, saver_stars: stars, saver_greenwich: greenwich } = facingNorth(date, place);
      const [x, y] = [0, 1].map((row) => dot([stars[row], stars[row + 3], stars[row + 6]], sun));
      expect(turnOf(Math.atan2(y, x) / DEGREE, Math.atan2(greenwich[1], greenwich[0]) / DEGREE)).toBeLessThan(
        1,
      );
    }
  },
);
