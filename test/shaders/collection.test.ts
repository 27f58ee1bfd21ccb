import { expect, test } from 'vitest';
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

for (const entry of entries) {
  test(`${entry.name} is fit to be a built-in`, async () => {
    expect(await inspect(library.load(entry))).toEqual([]);
  });
}
