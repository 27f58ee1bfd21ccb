import { expect, test } from 'vitest';
import { loadConfig } from '../support/settings.ts';

const load = (written: string) => loadConfig(`[general]\nlocation = ${written}`);

test.each(['[-33.9, 151.2]', '"-33.9,151.2"', '"33.9 S, 151.2 E"', '"33.9°S 151.2°E"', '" −33.9; +151.2"'])(
  'the location %s is Sydney',
  (written) => {
    expect(load(written)).toMatchObject({
      problems: [],
      general: { location: { latitude: -33.9, longitude: 151.2 } },
    });
  },
);

test.each(['[151.2, -33.9]', '[48.9]', '48.9', '"Paris"', '"-33.9 S, 151.2 E"', '"48,9, 2,3"', '[nan, 0]'])(
  "the location %s is refused, and the time zone's is used",
  (written) => {
    const { messages, general } = load(written);
    expect(messages).toEqual([expect.stringMatching(/^2: .*a latitude and a longitude/)]);
    expect(general.location).toBeUndefined();
  },
);
