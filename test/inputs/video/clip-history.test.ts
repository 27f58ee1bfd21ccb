import { expect, test } from 'vitest';
import { ClipHistory } from '../../../src/inputs/video/clip-history.ts';

test('it goes back and forward again past hidden clips, stops at the first, and asks for a new one after the last', () => {
  const history = new ClipHistory();
  for (const path of 'aabcd') history.shows(path);
  const step = (direction) => history.step(direction, (path) => path === 'c') && history.current;
  const directions = ['previous', 'previous', 'previous', 'next', 'next', 'next', 'previous'];
  expect(directions.map(step)).toEqual(['b', 'a', false, 'b', 'd', undefined, 'd']);
});
