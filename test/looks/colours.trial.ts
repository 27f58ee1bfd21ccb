import { expect, test } from 'vitest';
import { openPaletteLibrary } from '../../src/palette/library.ts';
import { OfflinePlayback } from '../../src/playback/offline-playback.ts';
import { BUILT_INS, withBuiltIn } from './built-ins.ts';

/** Each family of hues, with the degree at which it starts. The last runs on through 0. */
const FAMILIES = { yellow: 40, green: 70, teal: 165, blue: 200, 'pink and violet': 260, red: 345 };
/** Of the collection, so that a cycle does not feel alike. */
const LARGEST_SHARE = 1 / 3;
const LARGEST_PINK_SHARE = 1 / 6;

function familyOf(red: number, green: number, blue: number): string {
  const hue = (Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue) * 180) / Math.PI;
  return Object.entries(FAMILIES).findLast(([, start]) => (hue + 360) % 360 >= start)?.[0] ?? 'red';
}

/** The family that has the most colour in a shader's picture, in the palette that it suggests. */
const leadingFamily = (name: string): Promise<string> =>
  withBuiltIn(name, async (gl, compiled) => {
    const palette = await openPaletteLibrary().load(compiled.scene.about.palette!);
    const playback = new OfflinePlayback(gl, compiled, { width: 128, height: 72, palette, fps: 10, seed: 0 });
    const pixels = await playback.frame(4);
    const weights = new Map<string, number>();
    for (let index = 0; index < pixels.length; index += 4) {
      const [red = 0, green = 0, blue = 0] = pixels.subarray(index, index + 3);
      const family = familyOf(red, green, blue);
      const chroma = Math.max(red, green, blue) - Math.min(red, green, blue);
      weights.set(family, (weights.get(family) ?? 0) + chroma);
    }
    playback.release();
    return [...weights].sort(([, a], [, b]) => b - a)[0]![0];
  });

test('no family of hues leads in too many of the built-ins', async () => {
  const led: Record<string, string[]> = {};
  for (const name of BUILT_INS) (led[await leadingFamily(name)] ??= []).push(name);
  console.log(led);
  for (const [family, names] of Object.entries(led)) {
    const most = family === 'pink and violet' ? LARGEST_PINK_SHARE : LARGEST_SHARE;
    expect(names.length / BUILT_INS.length, family).toBeLessThanOrEqual(most);
  }
});
