import { expect, test } from 'vitest';
import { townAt } from '../../../src/inputs/photos/towns.ts';

test.each([
  ['the Eiffel Tower', 48.8584, 2.2945, 'Paris', 'FR', true],
  ['the palace of Versailles', 48.8049, 2.1204, 'Versailles', 'FR', true],
  ['Big Ben', 51.5007, -0.1246, 'London', 'GB', true],
  ['the Golden Gate', 37.8199, -122.4783, 'San Francisco', 'US', true],
  ['the Opera House', -33.8568, 151.2153, 'Sydney', 'AU', true],
  ['Ipanema', -22.9868, -43.2052, 'Rio de Janeiro', 'BR', true],
  ['the Gornergrat', 45.9835, 7.7847, 'Zermatt', 'CH', false],
  ['a spot across the 180th meridian', 66.3, 179.9, 'Egvekinot', 'RU', false],
])('%s has its town', (_, latitude, longitude, name, country, isInside) => {
  expect(townAt({ latitude, longitude })).toEqual({ name, country, isInside });
});

test('the open sea and the pole have none', () => {
  expect(townAt({ latitude: 30, longitude: -40 })).toBeUndefined();
  expect(townAt({ latitude: 90, longitude: 0 })).toBeUndefined();
});
