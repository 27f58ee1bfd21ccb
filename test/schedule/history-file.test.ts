import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { historyFile, readHistory, writeHistory } from '../../src/schedule/history-file.ts';
import { tempFolder } from '../support/temp-folder.ts';

const history = { shaders: ['julia', 'été'], palettes: ['frost'] };

test('the history comes back as it was written, and leaves no draft behind', () => {
  const file = historyFile({ HOME: tempFolder() });
  writeHistory(file, history);
  expect(readHistory(file)).toEqual(history);
  expect(readdirSync(dirname(file))).toEqual(['shuffle.json']);
});

test.each([
  '',
  '{"vers',
  'null',
  '{"version":2,"shaders":["a"],"palettes":[]}',
  '{"version":1,"shaders":[1]}',
])('a state file holding %j is an empty history', (content) => {
  expect(readHistory(join(tempFolder({ f: content }), 'f'))).toEqual({ shaders: [], palettes: [] });
});

test.each(['file/state.json', 'folder'])('%s cannot be written, which is not fatal', (path) => {
  const root = tempFolder({ file: '', 'folder/kept': '' });
  writeHistory(join(root, path), history);
  expect(readdirSync(root)).toEqual(['file', 'folder']);
});
