import { expect, test } from 'vitest';
import { useRenderer } from '../shader/shaders.ts';

const { play } = useRenderer();
const SIDE = 1800;
const RADIUS = 0.5;

/** By how many pixels a circle of 40 pieces misses its radius, in the middle of a piece. */
async function missOf(draw: string, fragment: string): Promise<number> {
  const files = {
    's/scene.toml': `[[pass]]\nvertex = "a.vert"\nfragment = "${fragment}"\ninstances = 40`,
    's/a.vert': `#include "constants.glsl"\n#include "curve.glsl"
      vec2 circle(float turns) { return ${RADIUS} * vec2(cos(TAU * turns), sin(TAU * turns)); }
      void main() {
        float turns = (float(gl_InstanceID) + lineEnd() - 0.5) / 40.0;
        ${draw}(circle(turns), circle(turns + 0.0001), Pen(vec3(1.0), 0.003, 0.0));
      }`,
  };
  const at = await (await play(files, { width: SIDE, height: SIDE })).frame();
  let [light, moment] = [0, 0];
  for (let x = SIDE / 2; x < SIDE; x++) {
    light += at(x, SIDE / 2)[0];
    moment += at(x, SIDE / 2)[0] * (x + 0.5 - SIDE / 2);
  }
  return Math.abs(moment / light - (RADIUS * SIDE) / 2);
}

test('on a large screen, a smooth curve keeps to the circle that straight pieces cut across', async () => {
  expect(await missOf('drawCurve', 'line.frag')).toBeGreaterThan(1.2);
  expect(await missOf('drawSmoothCurve', 'curve.frag')).toBeLessThan(0.1);
});
