import { expect, test } from 'vitest';
import { openShaderLibrary } from '../../src/shader/library.ts';
import { useInspection } from '../shaders/inspection.ts';

const library = openShaderLibrary([]);
const inspect = useInspection();

test.each(library.names())(
  '%s follows the palette, the seed, the speed, the zoom and each parameter',
  async (name) => {
    expect(await inspect(library.load(library.find(name)!))).toEqual([]);
  },
);
