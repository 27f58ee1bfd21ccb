import { describe, expect, test } from 'vitest';
import { refusalOf, sceneOf, toy, useRenderer } from './shaders.ts';

const { colorOf, complaintOf } = useRenderer();

const VERTEX = `#stage vertex
out float level;
void main() { level = STEP; gl_Position = vec4(quadCorner(), 0, 1); }`;
const FRAGMENT = `#stage fragment
in float level;
void main() { fragColor = vec4(level, STEP, 0, 1); }`;
const BOTH = `const float STEP = 0.25;\n${VERTEX}\n${FRAGMENT}\n`;

describe('a file with both stages', () => {
  test('shares the lines above the first #stage, in either order of the stages', async () => {
    expect(await colorOf(BOTH)).toEqual([0.25, 0.25, 0]);
    expect(await colorOf(`#define STEP 0.5\n${FRAGMENT}\n${VERTEX}`)).toEqual([0.5, 0.5, 0]);
  });

  test('takes instances and blend from its header', async () => {
    expect(await colorOf(`/* saver instances = 3 */\n${BOTH}`)).toEqual([0.75, 0.75, 0]);
    expect(await colorOf(`/* saver\ninstances = 3\nblend = "replace"\n*/\n${BOTH}`)).toEqual([0.25, 0.25, 0]);
  });

  test('gives a pass its vertex shader, unless the pass names another', async () => {
    const files = (keys: string) => ({
      's/scene.toml': `[[pass]]\nfragment = "a.frag"\ninstances = 2\n${keys}`,
      's/a.frag': BOTH,
      's/b.frag': BOTH.replace('0.25', '0.5'),
    });
    expect(await colorOf(files(''))).toEqual([0.5, 0.5, 0]);
    expect(await colorOf(files('vertex = "b.frag"'))).toEqual([1, 0.5, 0]);
  });

  test('may have mainImage as its fragment shader', async () => {
    const fragment = `#stage fragment\n${toy('o = vec4(level);', 'in float level;')}`;
    expect(await colorOf(`#define STEP 0.5\n${VERTEX}\n${fragment}`)).toEqual([0.5, 0.5, 0.5]);
  });

  test.each([
    ['level = STEP', 'level = oops', 'a.frag:4:'],
    ['vec4(level', 'vec4(oops', 'a.frag:7:'],
  ])("has the driver's errors at its own lines (%#)", async (good, bad, place) => {
    expect(await complaintOf({ 'a.frag': BOTH.replace(good, bad) })).toMatch(new RegExp(`^${place}.*oops`));
  });
});

test("an included file's #stage ends with that file, and adds no vertex shader to the pass", () => {
  const { passes } = sceneOf({
    'a.frag': '#include "b.glsl"\nvoid main() { fragColor = vec4(KEPT); }',
    'b.glsl': '#stage fragment\nconst float KEPT = 1.0;\n#stage vertex\nconst float DROPPED = 1.0;',
  });
  expect(passes[0]?.instances).toBeUndefined();
  expect(passes[0]?.fragment.text.match(/KEPT|DROPPED/g)).toEqual(['KEPT', 'KEPT']);
});

test.each([
  [{ 'a.frag': BOTH.replace('vertex', 'vert') }, 'a.frag:2: unknown stage "vert"; did you mean "vertex"?'],
  [{ 'a.frag': '#stage' }, 'a.frag:1: unknown stage ""; use vertex or fragment'],
  [{ 'a.frag': `#if 1\n${VERTEX}\n#endif` }, 'a.frag:2: #stage cannot be inside an #if'],
  [{ 'a.frag': VERTEX }, 'a.frag: it has no main() under #stage fragment'],
  [{ 'a.frag': `#stage vertex\n${FRAGMENT}` }, 'a.frag: it has no main() under #stage vertex'],
  [{ 'a.frag': `\n/* saver instances = 2 */\n${FRAGMENT}` }, 'a.frag:2: instances needs a vertex shader'],
  [{ 's/image.frag': `${toy('')}${VERTEX}` }, 's/image.frag:5: a Shadertoy tab is a fragment shader'],
  [{ 's/image.frag': `/* saver instances = 2 */${toy('')}` }, 's/image.frag:1: unknown key "instances"'],
])('a misuse of stages is refused by its cause (%#)', (files, message) => {
  expect(refusalOf(files)).toContain(message);
});
