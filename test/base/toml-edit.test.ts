import { expect, test } from 'vitest';
import { editToml, type TomlEdit } from '../../src/base/toml-edit.ts';

const edited = (text: string, edit: TomlEdit) => editToml(text, edit, 'config.toml');

test.each([
  ['', '[a]\nb = 2\n'],
  ['[a]\nb   =   1  # why\nc = 3', '[a]\nb   =   2  # why\nc = 3'],
  ['[a] # first\n  c = 3 # third\n\n# next\n[z]\n', '[a] # first\n  c = 3 # third\n  b = 2\n\n# next\n[z]\n'],
  ['[a]\n[a.inner]\nb = 1\n', '[a]\nb = 2\n[a.inner]\nb = 1\n'],
  ['[a.inner]\nb = 1', '[a.inner]\nb = 1\n\n[a]\nb = 2\n'],
  ['a.c = 3\n[z]\n', 'a.c = 3\na.b = 2\n[z]\n'],
  ['a = { c = 3 }', 'a = { c = 3, b = 2 }'],
  ['a = {}', 'a = { b = 2 }'],
  ['["a"]\n\'b\' = """\nlong\n"""\n', '["a"]\n\'b\' = 2\n'],
  ['[a]\nc = """\nb = 1\n"""\n', '[a]\nc = """\nb = 1\n"""\nb = 2\n'],
])('setting a.b in %j gives %j', (before, after) => {
  expect(edited(before, { path: ['a', 'b'], set: 2 })).toBe(after);
});

test.each([
  ['k = ["a"]', { append: 'z' }, 'k = ["a", "z"]'],
  ['k = "a"', { append: 'z' }, 'k = ["a", "z"]'],
  ['k = []', { append: 'z' }, 'k = ["z"]'],
  ['k = [\n  "a", # one\n]', { append: 'z' }, 'k = [\n  "a", # one\n  "z",\n]'],
  ['k = [\n  "a" # one\n]', { append: 'z' }, 'k = [\n  "a", # one\n  "z"\n]'],
  ['k = ["a", "b"]', { removeAt: 0 }, 'k = ["b"]'],
  ['k = ["a", "b"]', { removeAt: 1 }, 'k = ["a"]'],
  ['k = [\n  "a",\n  "b", # two\n]', { removeAt: 0 }, 'k = [\n  "b", # two\n]'],
  ['k = [\n  "a", # one\n  "b",\n]', { removeAt: 0 }, 'k = [\n  # one\n  "b",\n]'],
  ['k = [\n  # off\n]', { append: 'z' }, 'k = [\n  # off\n  "z",\n]'],
  ['k = [ # none\n]', { set: ['y', 'z'] }, 'k = [ # none\n  "y",\n  "z",\n]'],
  [
    'k = [\n\t"a", # one\n\t\'b\', # two\n]',
    { set: ['z', 'b'] },
    'k = [\n\t"z",\n\t# one\n\t\'b\', # two\n]',
  ],
  ['k = [\n  "a" # one\n  , "b"\n]', { removeAt: 0 }, 'k = [\n  # one\n  "b"\n]'],
  ['k = [0.50, 1,2]', { set: [0.5, 3, 2] }, 'k = [0.50, 3,2]'],
  ['k = [\n  "a", # one\n] # end', { set: 'z' }, '# one\nk = "z" # end'],
  ['k = [\n  "a", # one\n] # end\nj = 1', { remove: true }, '# one\n# end\nj = 1'],
  ['k = { a = 1, b = 2 }', { set: { b: 2, c: 3 } }, 'k = { b = 2, c = 3 }'],
  ['k.a = 1\nj = 1\nk.b = 2\n', { remove: true }, 'j = 1\n'],
  ['j = 1\n', { remove: true }, 'j = 1\n'],
  ['k = 0x10', { set: 16 }, 'k = 0x10'],
])('in %j, %j gives %j', (before, change, after) => {
  expect(edited(`[t]\n${before}`, { path: ['t', 'k'], ...change })).toBe(`[t]\n${after}`);
});

test('a value where the table should be is an error that names the key', () => {
  expect(() => edited('a = 1', { path: ['a', 'b'], set: 2 })).toThrow('config.toml: cannot set a.b');
});

const TWO = '[[m]]\nn = 1\n# o = 0\n\n# Second\n[[m]]\nn = 2\n# p = 0\n\n[z]\n';
const INLINE = 'm = [\n  { n = 1 }, # first\n  { n = 2, o = 0 },\n]\n';

test.each<[string, TomlEdit, string]>([
  ['', { path: ['m'], append: { n: 1, o: undefined } }, '[[m]]\nn = 1\n'],
  ['a.b = 1\n', { path: ['m'], append: { n: 1 } }, 'a.b = 1\n\n[[m]]\nn = 1\n'],
  ['[m]\nn = 1\n', { path: ['m'], append: { n: 2 } }, '[[m]]\nn = 1\n\n[[m]]\nn = 2\n'],
  [TWO, { path: ['m'], append: { n: 3 } }, TWO.replace('[z]', '[[m]]\nn = 3\n\n[z]')],
  [TWO, { path: ['m', 0, 'q'], set: ['a'] }, TWO.replace('n = 1', 'n = 1\nq = ["a"]')],
  [TWO, { path: ['m', 0, 'q', 'r'], set: 1 }, TWO.replace('n = 1', 'n = 1\nq.r = 1')],
  [TWO, { path: ['m', 1, 'n'], remove: true }, TWO.replace('n = 2\n', '')],
  [TWO, { path: ['m'], removeAt: 0 }, TWO.replace('[[m]]\nn = 1\n', '')],
  [TWO, { path: ['m'], set: [{ n: 1 }, { n: 5 }] }, TWO.replace('n = 2', 'n = 5')],
  ['[a]\n\n[[m]]\nn = 1\n[m.sub]\n\n[z]\n', { path: ['m', 0], remove: true }, '[a]\n\n[z]\n'],
  ['[a]\n\n[[m]]\nn = 1\n', { path: ['m'], removeAt: 0 }, '[a]\n'],
  [INLINE, { path: ['m'], append: { n: 3 } }, INLINE.replace(']', '  { n = 3 },\n]')],
  [INLINE, { path: ['m', 0, 'q'], set: true }, INLINE.replace('n = 1', 'n = 1, q = true')],
  [INLINE, { path: ['m', 1, 'o'], remove: true }, INLINE.replace(', o = 0', '')],
  [INLINE, { path: ['m'], removeAt: 0 }, INLINE.replace('{ n = 1 }, ', '')],
])('in a list of tables, %j with %j', (before, edit, after) => {
  expect(edited(before, edit)).toBe(after);
});

test('setting a key of a table that the list no longer has is an error', () => {
  expect(() => edited(TWO, { path: ['m', 2, 'n'], set: 3 })).toThrow('there is no m number 3');
});
