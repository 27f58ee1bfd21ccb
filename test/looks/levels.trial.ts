import { expect, test } from 'vitest';
import { openShaderLibrary } from '../../src/shader/library.ts';
import { useInspection } from '../shaders/inspection.ts';

const library = openShaderLibrary([]);
const inspect = useInspection();

// controls.trial.ts does this for `normal`.
test.each(library.names())('%s is fit to be a built-in at its other levels of detail', async (name) => {
  const entry = library.find(name)!;
  for (const level of library.load(entry).levels.filter((each) => each !== 'normal'))
    expect(await inspect(library.load(entry, level), 'frames'), `at ${level} detail`).toEqual([]);
});
