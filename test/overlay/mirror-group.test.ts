import { expect, test } from 'vitest';
import { MirrorGroups } from '../../src/overlay/mirror-group.ts';
import { Crossfader } from '../../src/playback/crossfader.ts';
import { Blender } from '../../src/render/blender.ts';
import { builtInPalette, openTestRenderer } from '../support/test-renderer.ts';

const limits = { fps: 30, scale: 1, budget: 1, floor: 1 };

async function setUp() {
  const { gl, compile, draw } = await openTestRenderer();
  const blender = new Blender(gl);
  await blender.ready;
  let seeds = 0;
  const groups = new MirrorGroups(gl, () => new Crossfader(gl, blender, () => ++seeds));
  const scene = await compile('void main() { fragColor = vec4(u_frame, u_time, u_seed, 255) / 255.0; }');
  const wanted = {
    shader: 'a',
    scene,
    palette: await builtInPalette('electric'),
    shaderCrossfade: 0,
    paletteCrossfade: 0,
  };
  const window = gl.createTexture({ width: 1, height: 1 });
  const [left, right] = [0, 1].map(() => ({
    key: 'same',
    groupKey() {
      return this.key;
    },
  }));
  for (const member of [left, right]) groups.place(member, limits);

  /** The frame's number, the time and the seed. */
  async function shownBy(member, now: number) {
    const group = groups.place(member, limits);
    const pixel = await draw(window, (out) => {
      if (group.drawSavedFrame(out, member, { window })) return;
      group.crossfader.update(wanted, limits, now);
      group.crossfader.current.playback.advance(out, group.crossfader.elapsed, window);
      group.finishFrame(out, member, { window }, window);
    });
    return pixel.slice(0, 3);
  }
  return { groups, left, right, shownBy };
}

test('outputs with one key share each frame', async () => {
  const { left, right, shownBy } = await setUp();
  const frames = [];
  for (const member of [left, right, right, left, left]) frames.push((await shownBy(member, 0))[0]);
  expect(frames).toEqual([0, 0, 1, 1, 2]);
});

test('when the keys of all change, the shader carries on with its buffers', async () => {
  const { groups, left, right, shownBy } = await setUp();
  for (const now of [0, 1]) await shownBy(left, now);
  left.key = right.key = 'new';
  expect([await shownBy(left, 2), await shownBy(right, 2)]).toEqual([
    [2, 2, 1],
    [2, 2, 1],
  ]);
  expect(groups.count).toBe(1);
});

test('one whose key alone changes keeps the clock and the seed', async () => {
  const { groups, left, right, shownBy } = await setUp();
  for (const now of [0, 1]) await shownBy(left, now);
  right.key = 'new';
  expect([await shownBy(right, 2), await shownBy(left, 2)]).toEqual([
    [0, 2, 1],
    [2, 2, 1],
  ]);
  expect(groups.count).toBe(2);
  groups.remove(right);
  expect(groups.count).toBe(1);
});
