import { expect, test } from 'vitest';
import { openShaderLibrary } from '../../src/shader/library.ts';
import { useInspection } from './inspection.ts';

const library = openShaderLibrary([]);
const entries = library.names().flatMap((name) => library.find(name) ?? []);
// test/looks/controls.trial.ts tries the controls.
const inspect = useInspection({ withControls: false });

test('no name or alias belongs to two built-ins', () => {
  const names = entries.flatMap((entry) => [entry.name, ...library.about(entry).aliases]);
  expect(names).not.toEqual([]);
  expect(names).toEqual([...new Set(names)]);
});

test('each built-in has two to four parameters, besides its text and paths', () => {
  const counts = entries.map((entry) => [
    entry.name,
    library.parameters(entry).filter(({ type }) => type !== 'text' && type !== 'path').length,
  ]);
  expect(counts.filter(([, count]) => count < 2 || count > 4)).toEqual([]);
});

for (const entry of entries) {
  test(`${entry.name} is fit to be a built-in`, async () => {
    expect(await inspect(library.load(entry))).toEqual([]);
  });
}
