// Programs are built on one context and drawn on another. Each of these crashed Mesa 22.3: see native/gl/empty-draw.h.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Commands } from '../../src/native/commands.ts';
import { OfflinePlayback } from '../../src/playback/offline-playback.ts';
import { builtInPalette, countObjects, openTestRenderer } from '../support/test-renderer.ts';

/** A renderer, and a way to load shaders that each fill the picture with their own shade of red. */
async function openShades() {
  const { gl, compile } = await openTestRenderer();
  const options = { width: 4, height: 4, fps: 1, seed: 0, palette: await builtInPalette('electric') };
  let last = 0;
  async function load(warmUp: boolean) {
    const red = ++last;
    const compiled = await compile(`void main() { fragColor = vec4(${red}.0 / 255.0); }`, { warmUp });
    const playback = new OfflinePlayback(gl, compiled, options);
    return {
      async expectToDraw() {
        // A timed draw flushes, as the swap of the frame before would.
        await gl.draw(new Commands(), true);
        expect((await playback.frame(0))[0]).toBe(red);
      },
      async free() {
        playback.release();
        compiled.release();
        await gl.finish();
      },
    };
  }
  return { gl, load };
}

test('a shader goes on drawing when the one before it is freed, and then the next is compiled', async () => {
  const { load } = await openShades();
  const [previous, current] = [await load(true), await load(false)];
  await previous.expectToDraw();
  await previous.free();
  await current.expectToDraw();
  await load(true);
  await current.expectToDraw();
});

test('shaders can be compiled on several threads, drawn and freed in any order', async () => {
  const { gl, load } = await openShades();
  const steps = fc.record({
    warmUps: fc.array(fc.boolean(), { maxLength: 3 }),
    toShow: fc.nat(),
    toKeep: fc.nat(),
  });
  let shown = await load(false);
  let loaded = [shown];
  for (const { warmUps, toShow, toKeep } of fc.sample(steps, { seed: 1, numRuns: 10 })) {
    loaded.push(...(await Promise.all(warmUps.map(load))));
    await shown.expectToDraw();
    for (const each of loaded) await each.expectToDraw();
    shown = loaded[toShow % loaded.length];
    const kept = new Set([shown, loaded[toKeep % loaded.length]]);
    for (const each of loaded) if (!kept.has(each)) await each.free();
    loaded = [...kept];
    await shown.expectToDraw();
  }
  for (const each of loaded) await each.free();
  expect(await countObjects(gl)).toBe(0);
});
