import { expect, test } from 'vitest';
import { nameProblem } from '../../src/config/name-problem.ts';

test('a new name is a plain word that means nothing else', () => {
  for (const name of ['waves', 'été 2', '海']) expect(nameProblem(name)).toBeUndefined();
  for (const name of ['', '../up', '.hidden', '-s', "it's", 'Random'])
    expect(nameProblem(name)).toBeDefined();
});
