import { expect, test } from 'vitest';
import { UNTUNED } from '../../../src/config/settings.ts';
import { SkyProvider } from '../../../src/inputs/sky/provider.ts';
import { blankInputs } from '../../../src/render/frame-inputs.ts';
import { encodeHour, SKY_WORDS } from '../../../src/shader/hour.ts';
import { inputsFrom, openTestRenderer } from '../../support/test-renderer.ts';

const LONDON = { latitude: 51.51, longitude: -0.13 };
const POLE = { latitude: -90, longitude: 0 };
const probe = (header: string) => `/* saver\n${header}\n*/
#include "sun-moon.glsl"
void main() { fragColor = vec4(sunHeight(), degrees(asin(moonDirection().y)), moonFullness(), 1.0); }`;

/** The sun's height, the moon's, and how full that is. */
async function skyProbe(header = '[sky]') {
  const { play } = await openTestRenderer();
  return async ({
    hour = 'now',
    time = 0,
    ...options
  }: {
    hour?: string;
    time?: number;
    [key: string]: unknown;
  }) => {
    const tuning = { ...UNTUNED, values: new Map([['hour', hour]]) };
    return (await (await play(probe(header), { tuning, ...options })).pixel(time)).slice(0, 3);
  };
}

test('each word has the sky that the manual gives it, even under the midnight sun', async () => {
  const sky = await skyProbe();
  const skies = new Map<string, number[]>();
  for (const hour of SKY_WORDS) skies.set(hour, await sky({ hour, location: POLE, date: Date.UTC(2030, 0) }));
  expect([...skies.values()].map(([sun]) => Math.round(sun!))).toEqual([
    -4, 2, 19, 45, 26, 9, 3, -5, -33, -53,
  ]);
  expect(skies.get('night')![1]).toBeCloseTo(11, 0);
  expect(skies.get('night')![2]).toBeGreaterThan(0.9);
  expect(skies.get('moonless')![1]).toBeLessThan(-10);
});

test("with no date, now is the shader's own hour at any time", async () => {
  const sky = await skyProbe('[sky]\nundated = "dusk"');
  expect(await sky({ time: 5000, location: LONDON })).toEqual(await sky({ hour: 'dusk' }));
});

test('with a date, the sky moves with the clock, and a time is the sky of that day at that time', async () => {
  const sky = await skyProbe();
  const options = { location: LONDON, date: new Date(2026, 5, 21, 17, 30).getTime() };
  const later = await sky({ ...options, time: 3600 });
  expect(later).not.toEqual(await sky(options));
  expect(later).toEqual(await sky({ ...options, hour: '18.5' }));
});

test('a shader with an hour of its own and no [sky] keeps it, and gets the real sun', async () => {
  const sky = await skyProbe('[params]\nhour = { default = 3, min = 0, max = 23 }');
  const [sun] = await sky({ hour: '5', location: LONDON, date: Date.parse('2026-06-21T12:02Z') });
  expect(sun).toBeCloseTo(61.9, 0);
});

async function liveSky() {
  const scene = await (await openTestRenderer()).compile(probe('[sky]'));
  const inputs = inputsFrom({
    sky: async () => new SkyProvider({ env: {}, location: () => LONDON, hasDate: true }),
  });
  await inputs.preload(scene);
  const request = {
    content: { shader: 'probe', scene },
    size: { width: 1, height: 1 },
    outputs: [],
    isPaused: false,
  };
  const frame = blankInputs();
  const moonAt = (date: Date) => {
    frame.date = date.getTime();
    inputs.fill(frame, request);
    return frame.values.saver_moon;
  };
  return { frame, moonAt };
}

test('once it is preloaded, the very first frame has the sky', async () => {
  const { moonAt } = await liveSky();
  expect(moonAt(new Date('2025-09-07T18:11Z'))?.[3]).toBeCloseTo(1, 3);
});

test('a pinned time does not jump to the next day at midnight', async () => {
  const { frame, moonAt } = await liveSky();
  frame.parameters.set('hour', [encodeHour('22:00')]);
  expect(moonAt(new Date(2026, 2, 3, 23, 59))).toEqual(moonAt(new Date(2026, 2, 4, 0, 1)));
});
