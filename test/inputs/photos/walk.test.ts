import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { textOf } from '../../../src/inputs/photos/raw-path.ts';
import { listFiles } from '../../../src/inputs/photos/walk.ts';
import { tempFolder } from '../../support/temp-folder.ts';

const folderOf = (names: string[]) => tempFolder(Object.fromEntries(names.map((name) => [name, ''])));
async function found(top: string, exclude: string[] = []) {
  const { files } = await listFiles([top], { exclude });
  return files.map((path) => textOf(path).slice(top.length + 1)).sort();
}

test('it finds each wanted file once, through several folders, links, loops and any names', async () => {
  const top = folderOf(['a.jpg', 'x/y/b [1].jpg', 'notes.txt', '.thumbnails/t.jpg', '._a.jpg']);
  symlinkSync(folderOf(['d.jpg']), join(top, 'elsewhere'));
  symlinkSync(top, join(top, 'x/loop'));
  symlinkSync(join(top, 'a.jpg'), join(top, 'again.jpg'));
  symlinkSync('self.jpg', join(top, 'self.jpg'));
  symlinkSync('gone', join(top, 'dangling.jpg'));
  mkdirSync(join(top, 'folder.jpg'));
  writeFileSync(Buffer.from(`${top}/caf\xe9.jpg`, 'latin1'), '');
  const tops = [top, join(top, 'x'), join(top, 'unmounted'), join(folderOf(['e.jpg', 'f.jpg']), 'e.jpg')];
  const { files, problems } = await listFiles(tops, { accepts: (path) => path.endsWith('.jpg') });
  expect(files.map((path) => basename(path)).sort()).toEqual([
    'a.jpg',
    'b [1].jpg',
    'caf\xe9.jpg',
    'd.jpg',
    'e.jpg',
  ]);
  expect(problems).toEqual([`there is no folder ${top}/unmounted`]);
});

test('screenshots, the bins and snapshots of a NAS, and folders with .nomedia are left out', async () => {
  const folders = ['@Recycle', '#snapshot', '@Recently-Snapshot', '#recycle', 'x/@eaDir', '$RECYCLE.BIN'];
  const top = folderOf([
    ...[...folders, 'Screenshots', 'DCIM/screenshots', 'Captures d’écran'].map((name) => `${name}/a.png`),
    ...['Screenshot from 2024-01-01.png', 'screenshot-2025.png', '20240101_12h00m00s_grim.png'],
    ...['cache/.nomedia', 'cache/icon.png', 'cache/below/icon.png'],
    ...['kept.png', 'Snapshots/kept.png'],
  ]);
  expect(await found(top)).toEqual(['Snapshots/kept.png', 'kept.png']);
});

test('a folder that is named is shown, though it would be left out as part of another', async () => {
  const top = folderOf(['Screenshots/Screenshot 1.png', 'cache/.nomedia', 'cache/icon.png']);
  expect(await found(join(top, 'Screenshots'))).toEqual(['Screenshot 1.png']);
  expect(await found(join(top, 'cache'))).toEqual(['icon.png']);
});

const LIBRARY = [
  'a.gif',
  'Work/b.jpg',
  'x/Work/c.jpg',
  '[2019] Trip/d.jpg',
  '#1/e.jpg',
  'Cafe\u0301/f.jpg',
  '.../g.jpg',
];

test.each([
  ['work', 'bc'],
  ['/Work', 'b'],
  ['TOP/x/Work', 'c'],
  ['**/x/**', 'c'],
  ['*.GIF', 'a'],
  ['{a,b}.*', 'ab'],
  ['[2019] Trip', 'd'],
  ['#1', 'e'],
  ['Café/', 'f'],
  ['Wor', ''],
  ['{', ''],
  ['', ''],
  ['!', ''],
  ['/', ''],
  ['./Work', 'b'],
  ['([', ''],
])('the pattern %s leaves out "%s"', async (pattern, letters) => {
  const top = folderOf(LIBRARY);
  const kept = (await found(top, [pattern.replace('TOP', top)])).map((path) => basename(path)[0]);
  expect([...'abcdef'].filter((letter) => !kept.includes(letter)).join('')).toBe(letters);
});

test('a pattern with ! takes back a default', async () => {
  const top = folderOf(['Screenshots/Screenshot 1.png', '#snapshot/a.png']);
  expect(await found(top, ['!Screenshot*'])).toEqual(['Screenshots/Screenshot 1.png']);
});
