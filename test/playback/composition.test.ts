import { describe, expect, test } from 'vitest';
import { Commands } from '../../src/native/commands.ts';
import { Composition } from '../../src/playback/composition.ts';
import type { Drawable } from '../../src/playback/transition.ts';
import { Blender } from '../../src/render/blender.ts';
import { LimiterPrograms } from '../../src/render/flash-limiter/programs.ts';
import type { Frame } from '../../src/render/frame.ts';
import { flatPixels } from '../../src/shader/flat-pixels.ts';
import { useRenderer } from '../shader/shaders.ts';
import { countObjects } from '../support/test-renderer.ts';

const { opening } = useRenderer();
const FPS = 10;
/** Whether each frame is white. Before them, the screen counts as black. */
const SIX = [true, false, true, false, true, false];

/** An output with a picture that is black or white, as each frame asks. */
async function setUp() {
  const { gl } = await opening;
  await LimiterPrograms.of(gl).compiled;
  const [black, white] = [0, 255].map((level) =>
    gl.upload(flatPixels('rgba8', { width: 1, height: 1 }, Uint8Array.of(level, level, level, 255)), false),
  );
  const screen = gl.createTexture({ width: 8, height: 8 });
  const composition = new Composition<Drawable>(gl, new Blender(gl));
  let [source, frames] = [black, 0];
  const picture: Drawable = {
    isAboutToJump: false,
    prepare: () => true,
    draw: (out, _, { target }) => (out.copy(source, target), target),
    hold() {},
    release() {},
  };
  composition.transition.show({ picture }, 0);

  function write(
    isWhite: boolean,
    { side = 8, limitsFlashes = true, undo = undefined as Frame['undo'] } = {},
  ) {
    const out = new Commands();
    source = isWhite ? white : black;
    const frame = { time: frames++ / FPS, date: 0, undo };
    undo?.push(() => frames--);
    composition.draw(out, frame, { id: screen.id, width: side, height: side }, { limitsFlashes });
    return out;
  }
  /** Gives the level that is shown. */
  async function draw(...given: Parameters<typeof write>): Promise<number> {
    await gl.draw(write(...given));
    return (await gl.thread.read(screen.id))[0];
  }
  /** It stays white, since the sixth transition is held back. */
  async function strobe(): Promise<void> {
    for (const isWhite of SIX) await draw(isWhite);
  }
  return { gl, composition, write, draw, strobe };
}

describe('the flash limiter', () => {
  test('costs no pass and no texture while it is off', async () => {
    const { gl, write, draw, strobe } = await setUp();
    const [objects, { length }] = [await countObjects(gl), write(true, { limitsFlashes: false })];
    await strobe();
    expect(await draw(false, { limitsFlashes: false })).toBe(0);
    expect(await countObjects(gl)).toBe(objects);
    const bare = new Commands();
    bare.copy({ id: 0, width: 1, height: 1 }, { id: 0, width: 1, height: 1 });
    expect(length).toBe(bare.length);
  });

  test('keeps its counts and its average at a new size', async () => {
    const { draw, strobe } = await setUp();
    await strobe();
    for (const side of [4, 8, 3]) expect(await draw(false, { side })).toBe(255);
  });

  test('loses no count when frames that were written ahead are dropped', async () => {
    const { write, draw } = await setUp();
    for (const isWhite of SIX) {
      await draw(isWhite);
      const undo: Frame['undo'] = [];
      write(!isWhite, { undo });
      for (const step of undo.reverse()) step();
    }
    expect(await draw(false)).toBe(255);
  });

  test('shows nothing of earlier frames once they are discarded', async () => {
    const { composition, draw, strobe } = await setUp();
    await strobe();
    expect(await draw(false)).toBe(255);
    composition.discardHistory();
    expect(await draw(false)).toBe(0);
  });
});
