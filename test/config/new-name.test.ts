import { expect, test } from 'vitest';
import { nameFault } from '../../src/config/new-name.ts';

test('a new name is a plain word that means nothing else', () => {
  for (const name of ['waves', 'été 2', '海']) expect(nameFault(name)).toBeUndefined();
  for (const name of ['', '../up', '.hidden', '-s', "it's", 'Random']) expect(nameFault(name)).toBeDefined();
});
