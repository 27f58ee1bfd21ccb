import { expect, test } from 'vitest';
import { sceneOf, toy } from './shaders.ts';

const shows = (value: string): string => `void main() { fragColor = vec4(${value}); }`;
const SCALED = 'u_time * u_speed_scale';

test.each([
  [shows(SCALED), true],
  [shows('u_time'), false],
  [shows(`${SCALED} + u_time`), false],
  [shows(`${SCALED} /* not u_time */`), true],
  [`float raw() { return u_time /* * u_speed_scale */; }\n${shows('raw() * u_speed_scale')}`, false],
  [`uniform float u_time;\n${shows(SCALED)}`, true],
  [`#define NOW u_time\n${shows('NOW * u_speed_scale')}`, true],
  [toy('o = vec4(iTime * u_speed_scale);'), true],
  [toy('o = vec4(iTime); o.r = u_speed_scale;'), false],
])('a pass applies the speed if every statement with the time has it (%#)', (source, expected) => {
  expect(sceneOf({ 'a.frag': source }).passes[0]?.appliesSpeed).toBe(expected);
});

test('a vertex shader that leaves the time unscaled counts against its pass', () => {
  const { passes } = sceneOf({
    's/scene.toml': '[[pass]]\nvertex = "a.vert"\nfragment = "a.frag"',
    's/a.vert': 'void main() { gl_Position = vec4(u_time); }',
    's/a.frag': shows(SCALED),
  });
  expect(passes[0]?.appliesSpeed).toBe(false);
});
