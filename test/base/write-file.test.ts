import { lstatSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createFile, replaceFile } from '../../src/base/write-file.ts';
import { tempFolder } from '../support/temp-folder.ts';

test('replacing writes through a link', () => {
  const folder = tempFolder({ real: 'old' });
  symlinkSync('real', join(folder, 'link'));
  replaceFile(join(folder, 'link'), Buffer.from('new'));
  expect(lstatSync(join(folder, 'link')).isSymbolicLink()).toBe(true);
  expect(readFileSync(join(folder, 'real'), 'utf8')).toBe('new');
});

test('a replacement that fails leaves no draft', () => {
  const folder = tempFolder({ 'taken/file': '' });
  expect(() => replaceFile(join(folder, 'taken'), Buffer.from('new'))).toThrow('cannot write it');
  expect(readdirSync(folder)).toEqual(['taken']);
});

test('creating never overwrites', () => {
  const file = join(tempFolder(), 'new/file');
  expect([createFile(file, 'first'), createFile(file, 'second')]).toEqual([true, false]);
  expect(readFileSync(file, 'utf8')).toBe('first');
});
