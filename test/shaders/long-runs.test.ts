import { expect, test } from 'vitest';
import { openTestRenderer } from '../support/test-renderer.ts';
import { burnInOf, samenessOf } from './long-runs.ts';

/** A disc that flickers in fine stripes, and whose middle goes round the screen as `angle` grows. */
async function discAt(angle: string) {
  const { gl, compile } = await openTestRenderer();
  const compiled = await compile(`void main() {
    vec2 p = (2.0 * gl_FragCoord.xy - u_resolution) / u_resolution.y;
    vec2 middle = vec2(1.3 * cos(${angle}), 0.6 * sin(${angle}));
    fragColor = vec4(step(distance(p, middle), 0.3) * (0.8 + 0.2 * sin(2.0 * gl_FragCoord.x + u_time + 9.0 * u_seed)));
  }`);
  return [gl, compiled] as const;
}

const verdict = (likeness: number) => (likeness > 0.9 ? 'alike' : likeness < 0.2 ? 'unlike' : likeness);

test.for([
  ['a fixed layout is alike, whatever moves within it', '1.0', 'alike', 'alike'],
  ['a layout that the seed picks is alike only across time', '6.28 * u_seed', 'unlike', 'alike'],
  ['a layout that the clock moves is alike only across seeds', '0.007 * u_time', 'alike', 'unlike'],
] as const)('%s', async ([, angle, ...expected]) => {
  const { acrossSeeds, acrossTime } = await samenessOf(...(await discAt(angle)));
  expect([acrossSeeds, acrossTime].map(verdict)).toEqual(expected);
});

test('an even texture is alike, though no two of its pictures are', async () => {
  const { gl, compile } = await openTestRenderer();
  const grain = await compile(`#include "hash.glsl"
    void main() { fragColor = vec4(0.4 + 0.1 * random(cellKey(ivec3(gl_FragCoord.xy, u_time)) + seedKey())); }`);
  expect(Object.values(await samenessOf(gl, grain)).map(verdict)).toEqual(['alike', 'alike']);
});

test('a light that flickers in place burns in, and one that travels does not', async () => {
  const fixed = await burnInOf(...(await discAt('1.0')));
  expect(fixed.brightest).toBeGreaterThan(0.55);
  expect(fixed.area).toBeCloseTo((Math.PI * 0.3 ** 2) / (4 * (16 / 9)), 2);
  expect(await burnInOf(...(await discAt('0.01 * u_time')))).toEqual({ brightest: 0, area: 0 });
});
