import { join } from 'node:path';
import { expect, test } from 'vitest';
import { difference } from '../../scripts/corpus/compare.ts';
import { costReport, repairTimer } from '../../scripts/corpus/repair-cost.ts';
import { report } from '../../scripts/corpus/report.ts';
import { sample } from '../../scripts/corpus/sample.ts';
import { picture, toy } from '../shader/shaders.ts';
import { tempFolder } from '../support/temp-folder.ts';

test('a sample depends on its seed, and a larger one starts with the smaller', () => {
  const folder = tempFolder(Object.fromEntries([...'abcdefghij'].map((name) => [`${name}.json`, ''])));
  expect(sample(folder, 8, '1').slice(0, 4)).toEqual(sample(folder, 4, '1'));
  expect(sample(folder, 8, '2')).not.toEqual(sample(folder, 8, '1'));
});

test('pictures differ by the share of pixels that are past the tolerance', async () => {
  const blues = (...values) => picture([values.map((value) => [0, 0, value, 255])]);
  const folder = tempFolder({ 'a.png': await blues(0, 0, 0, 0), 'b.png': await blues(0, 8, 9, 0) });
  expect(await difference(join(folder, 'a.png'), join(folder, 'b.png'))).toBe(0.25);
});

test('the report groups failures by cause, and counts against what Chromium compiles', () => {
  const compiled = { compiled: true };
  const lines = report([
    { name: 'a', saver: {}, chromium: compiled, difference: 0.01 },
    { name: 'b', saver: {}, chromium: compiled, difference: 0.5 },
    { name: 'c', saver: { failure: "Image: `x' undeclared" }, chromium: compiled },
    { name: 'd', saver: { failure: "Buffer A: `y' undeclared" }, chromium: compiled },
    { name: 'e', saver: { failure: 'syntax error' }, chromium: { compiled: false } },
  ]).join('\n');
  expect(lines).toContain('Of those, saver renders 2 of 4 (50.0 %)');
  expect(lines).toContain('within 8/255: 1 of 2 (50.0 %)');
  expect(lines).toContain('2  NAME undeclared: c d');
  expect(lines).toContain('50 %  b');
});

test('a shader is timed with the repairs and without them', async () => {
  const folder = tempFolder({
    'plain.frag': toy('o = vec4(iTime);'),
    'needy.frag': toy('o = vec4(late);', 'float late = iTime;'),
  });
  const time = await repairTimer(30);
  expect(time('plain', join(folder, 'plain.frag'))).toEqual({
    name: 'plain',
    untouched: expect.toSatisfy((seconds) => seconds > 0),
    repaired: expect.toSatisfy((seconds) => seconds > 0),
  });
  expect(time('needy', join(folder, 'needy.frag'))).toMatchObject({
    untouched: expect.stringContaining('constant expression'),
    repaired: expect.any(Number),
  });
});

test('the report of costs names each shader that is over the limit or has no ratio', () => {
  expect(
    costReport([
      { name: 'a', untouched: 2, repaired: 2 },
      { name: 'b', untouched: 2, repaired: 3 },
      { name: 'c', untouched: 1, repaired: 4 },
      { name: 'd', untouched: 1, repaired: 'ran past the time limit' },
    ]),
  ).toEqual([
    'Repaired over untouched, for 3 of 4: median 1.50, 95th percentile 4.00, highest 4.00',
    'Over 1.5: 1',
    '  c: 4.00 (untouched: 1.00 s; repaired: 4.00 s)',
    'With no ratio: 1',
    '  d: no ratio (untouched: 1.00 s; repaired: ran past the time limit)',
  ]);
});
