import { join } from 'node:path';
import { expect, test } from 'vitest';
import { difference } from '../../scripts/corpus/compare.ts';
import { report } from '../../scripts/corpus/report.ts';
import { sample } from '../../scripts/corpus/sample.ts';
import { picture } from '../shader/shaders.ts';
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
