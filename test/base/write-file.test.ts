import {
  chmodSync,
  chownSync,
  fstatSync,
  linkSync,
  lstatSync,
  readdirSync,
  readFileSync,
  renameSync,
  statSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { createFile, replaceFile } from '../../src/base/write-file.ts';
import { tempFolder } from '../support/temp-folder.ts';

vi.mock('node:fs', async (original) => {
  const fs = await original<typeof import('node:fs')>();
  const { renameSync, truncateSync, writeFileSync } = fs;
  return {
    ...fs,
    renameSync: vi.fn(renameSync),
    truncateSync: vi.fn(truncateSync),
    writeFileSync: vi.fn(writeFileSync),
  };
});

const failing = (code: string) => () => {
  throw Object.assign(new Error(code), { code });
};

function withTwoNames(content: string): [string, string] {
  const folder = tempFolder({ one: content });
  linkSync(join(folder, 'one'), join(folder, 'two'));
  return [join(folder, 'one'), join(folder, 'two')];
}

test('replacing writes through a link', () => {
  const folder = tempFolder({ real: 'old' });
  symlinkSync('real', join(folder, 'link'));
  replaceFile(join(folder, 'link'), Buffer.from('new'));
  expect(lstatSync(join(folder, 'link')).isSymbolicLink()).toBe(true);
  expect(readFileSync(join(folder, 'real'), 'utf8')).toBe('new');
});

test('replacing follows a chain of links to a file that is still to be made', () => {
  const folder = tempFolder();
  symlinkSync('second', join(folder, 'first'));
  symlinkSync('real', join(folder, 'second'));
  replaceFile(join(folder, 'first'), 'new');
  expect(readFileSync(join(folder, 'real'), 'utf8')).toBe('new');
});

test.each(['new', 'longer than it was'])('every name of a hard-linked file gets %j', (content) => {
  const [one, two] = withTwoNames('the old text');
  replaceFile(one, content);
  expect([readFileSync(two, 'utf8'), statSync(two).nlink]).toEqual([content, 2]);
});

test('a write in place that fails puts the old content back', () => {
  const [one] = withTwoNames('old');
  vi.mocked(truncateSync).mockImplementationOnce(failing('ENOSPC'));
  expect(() => replaceFile(one, 'longer')).toThrow('cannot write it');
  expect(readFileSync(one, 'utf8')).toBe('old');
});

test('a file that cannot be renamed over, such as a bind mount, is written in place', () => {
  const folder = tempFolder({ file: 'old' });
  vi.mocked(renameSync).mockImplementationOnce(failing('EBUSY'));
  replaceFile(join(folder, 'file'), 'new');
  expect([readFileSync(join(folder, 'file'), 'utf8'), readdirSync(folder)]).toEqual(['new', ['file']]);
});

test('replacing keeps the owner, the group and the mode', () => {
  const file = join(tempFolder({ file: 'old' }), 'file');
  // Only root can give a file away. Anyone can give it another of their groups.
  const { uid, gid } = statSync(file);
  const owner =
    uid === 0
      ? { uid: 65534, gid: 65533 }
      : { uid, gid: process.getgroups!().find((each) => each !== gid) ?? gid };
  chownSync(file, owner.uid, owner.gid);
  chmodSync(file, 0o2750);
  replaceFile(file, 'new');
  expect(statSync(file)).toMatchObject({ ...owner, mode: 0o102750 });
});

test('nobody else can open the draft of a private file', () => {
  const file = join(tempFolder({ file: 'old' }), 'file');
  chmodSync(file, 0o600);
  let mode = 0;
  vi.mocked(writeFileSync).mockImplementationOnce((draft) => (mode = fstatSync(draft as number).mode));
  replaceFile(file, 'secret');
  expect(mode & 0o777).toBe(0o600);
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
