import { expect, test } from 'vitest';
import { DEFAULT_SHADER } from '../../src/config/schema.ts';
import { openShaderLibrary } from '../../src/shader/library.ts';
import { useInspection } from './inspection.ts';

const library = openShaderLibrary([]);
const entries = library.names().flatMap((name) => library.find(name) ?? []);
const inspect = useInspection();

test('no name or alias belongs to two built-ins', () => {
  const names = entries.flatMap((entry) => [entry.name, ...library.about(entry).aliases]);
  expect(names).not.toEqual([]);
  expect(names).toEqual([...new Set(names)]);
});

test('each built-in has two to four parameters, besides its text, its paths and the hour', () => {
  const counts = entries.map((entry) => [
    entry.name,
    library.parameters(entry).filter(({ type }) => !['text', 'path', 'hour'].includes(type)).length,
  ]);
  expect(counts.filter(([, count]) => count < 2 || count > 4)).toEqual([]);
});

// test/looks/ draws each at every level, which takes too long here.
for (const entry of entries) {
  test(`${entry.name} compiles with no warning, fits its memory, and loads at every level`, async () => {
    const scene = library.load(entry);
    expect(await inspect(scene, 'program')).toEqual([]);
    for (const level of scene.levels) expect(library.load(entry, level).level).toBe(level);
  });
}

test('the default shader has a sound picture', async () => {
  expect(await inspect(library.load(library.find(DEFAULT_SHADER)), 'frames')).toEqual([]);
});

test('the playlist that saver setup offers holds about twenty', () => {
  const best = entries.filter((entry) => library.about(entry).tags.includes('best'));
  expect(Math.abs(best.length - 20)).toBeLessThanOrEqual(3);
});
