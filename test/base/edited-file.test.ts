import { expect, test } from 'vitest';
import { EditedFile } from '../../src/base/edited-file.ts';
import { lineChanges } from '../../src/base/line-diff.ts';

/** Each character of `bytes` and of the result is one byte. */
function edited(bytes: string, change: (text: string) => string, options?): string {
  const file = new EditedFile('a.conf', Buffer.from(bytes, 'latin1'), options);
  file.replace(change(file.text));
  return file.bytes.toString('latin1');
}

test.each([
  ['Latin-1 and UTF-8 on one line', 'old \xE9 old \xC3\xA9\n'],
  ['mixed line endings between two changes', 'old\r\nsame\nsame\rold\nold'],
  ['Shift-JIS whose last byte is a backslash', 'old // \x83\x5C\nold\n'],
  ['a zero byte', 'old\0\xFFold\n'],
])('%s stay as they are', (_, bytes) => {
  expect(edited(bytes, (text) => text.replaceAll('old', 'new'))).toBe(bytes.replaceAll('old', 'new'));
});

test('UTF-16 that was cut short keeps its last byte', () => {
  expect(edited('\xFE\xFF\0a\0', () => 'b')).toBe('\xFE\xFF\0b\0');
});

test.each([
  ['# \xE9\r\n', 'é', '\xE9'],
  ['# e\r\n', 'é', '\xC3\xA9'],
])('after %j, a line %j is written %j', (bytes, line, written) => {
  expect(edited(bytes, (text) => `${text}${line}\n`, { mayAddLatin1: true })).toBe(`${bytes}${written}\r\n`);
});

test.each([
  ['é', { mayAddLatin1: false }],
  ['→', { mayAddLatin1: true }],
])('a Latin-1 file refuses %s with %j', (word, options) => {
  expect(() => edited('# \xE9\n', (text) => text + word, options)).toThrow(
    `cannot add "${word}", as the file is not UTF-8`,
  );
});

test('line changes are numbered in their own text, and a last newline is not one', () => {
  expect(lineChanges('a\nb\nc\nd', 'new\na\nB\nd\ne\n')).toEqual([
    { kind: 'added', line: 1, text: 'new' },
    { kind: 'removed', line: 2, text: 'b' },
    { kind: 'removed', line: 3, text: 'c' },
    { kind: 'added', line: 3, text: 'B' },
    { kind: 'added', line: 5, text: 'e' },
  ]);
});
