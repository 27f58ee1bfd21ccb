import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  allSelected,
  asOneLine,
  erased,
  graphemesOf,
  inserted,
  moved,
  selectedText,
  wordSelected,
  type Motion,
  type TextEdit,
} from '../../src/ui/text-edit.ts';
import { AWKWARD_TEXT } from './form.ts';

/** `|` is the caret, and `^` the anchor where that is elsewhere. */
function parse(marked: string): TextEdit {
  const caret = marked.replace('^', '').indexOf('|');
  const anchor = marked.replace('|', '').indexOf('^');
  return { text: marked.replace(/[|^]/g, ''), caret, anchor: anchor < 0 ? caret : anchor };
}

test.each([
  ['a|👩‍👩‍👧b', 'grapheme', 1, false, 'a👩‍👩‍👧|b'],
  ['e\u0301|', 'grapheme', -1, true, '|e\u0301^'],
  ['a^bc|d', 'grapheme', -1, false, 'a|bcd'],
  ['|ab', 'grapheme', -1, false, '|ab'],
  ['~|/Été/old_2', 'word', 1, false, '~/Été|/old_2'],
  ['one two  |', 'word', -1, true, 'one |two  ^'],
  ['one|...', 'word', 1, false, 'one...|'],
  ['a^b|c', 'line', -1, true, '|a^bc'],
] as const)('%s by a %s in direction %i, extending: %s, is %s', (from, by, direction, extend, to) => {
  expect(moved(parse(from), { by, direction }, extend)).toEqual(parse(to));
});

test.each([
  ['🇫🇷🇩🇪|', 'grapheme', -1, '🇫🇷|'],
  ['|e\u0301x', 'grapheme', 1, '|x'],
  ['a^b|c', 'word', -1, 'a|c'],
  ['one two|', 'word', -1, 'one |'],
] as const)('erasing in %s by a %s in direction %i leaves %s', (from, by, direction, to) => {
  expect(erased(parse(from), { by, direction })).toEqual(parse(to));
});

test('a double click takes a word, or what is between two', () => {
  const taken = [0, 2, 3, 6, 99].map((offset) => selectedText(wordSelected('été, ici', offset)));
  expect(taken).toEqual(['été', 'été', ', ', 'ici', 'ici']);
});

test.each([
  ['\uFEFF/home/me\r\n', '/home/me'],
  ['\none\r\n\r\ntwo\tthree', 'one two three'],
  [' a\0\x1b\u202e\ud800b ', ' ab '],
  ['👩‍👧', '👩‍👧'],
])('%j is pasted as %j', (text, line) => {
  expect(asOneLine(text)).toBe(line);
});

test('text past the limit is cut between graphemes, and that is reported', () => {
  expect(inserted(parse('a^b|c'), '👩‍👧🇫🇷x', 4)).toEqual({ edit: parse('a👩‍👧🇫🇷|c'), wasCut: true });
  expect(inserted(parse('too long|'), 'x', 4)).toEqual({ edit: parse('too long|'), wasCut: true });
  expect(inserted(parse('abc|'), 'd', 4).wasCut).toBe(false);
});

test('after any edits the selection is between graphemes, the limit holds, and only the selection was replaced', () => {
  const motion: fc.Arbitrary<Motion> = fc.record({
    by: fc.constantFrom('grapheme', 'word', 'line'),
    direction: fc.constantFrom(-1, 1),
  });
  const step = fc.record({
    kind: fc.constantFrom('move', 'extend', 'erase', 'insert'),
    motion,
    text: AWKWARD_TEXT,
  });
  fc.assert(
    fc.property(fc.array(step, { maxLength: 30, size: 'max' }), (steps) => {
      let edit = allSelected('');
      for (const { kind, motion, text } of steps) {
        const before = edit;
        if (kind === 'insert') edit = inserted(edit, text, 12).edit;
        else edit = kind === 'erase' ? erased(edit, motion) : moved(edit, motion, kind === 'extend');
        const boundaries = [0, ...graphemesOf(edit.text).map(({ end }) => end)];
        expect(boundaries).toEqual(expect.arrayContaining([edit.anchor, edit.caret]));
        expect(boundaries.length - 1).toBeLessThanOrEqual(12);
        expect(edit.text).not.toMatch(/[\p{Cc}\p{Cs}]/u);
        if (kind === 'move' || kind === 'extend') expect(edit.text).toBe(before.text);
        if (kind !== 'insert') continue;
        expect(edit.text.startsWith(before.text.slice(0, Math.min(before.anchor, before.caret)))).toBe(true);
        expect(edit.text.endsWith(before.text.slice(Math.max(before.anchor, before.caret)))).toBe(true);
      }
    }),
    { seed: 1 },
  );
});
