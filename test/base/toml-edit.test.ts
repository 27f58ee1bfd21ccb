import fc from 'fast-check';
import { parse } from 'smol-toml';
import { expect, test } from 'vitest';
import { editToml, type TomlEdit } from '../../src/base/toml-edit.ts';
import { valueAt } from '../../src/base/toml.ts';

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
])('in %j, %j gives %j', (before, change, after) => {
  expect(edited(`[t]\n${before}`, { path: ['t', 'k'], ...change })).toBe(`[t]\n${after}`);
});

test('a value where the table should be is an error that names the key', () => {
  expect(() => edited('a = 1', { path: ['a', 'b'], set: 2 })).toThrow('config.toml: cannot set a.b');
});

const KEYS = ['a', 'b', 'two words', 'é.x', '__proto__'];
const quoted = (key: string) => (/^\w+$/.test(key) ? key : JSON.stringify(key));
const scalar = fc.oneof(fc.nat(99), fc.boolean(), fc.string({ unit: fc.constantFrom(...'a#"\'\\\n[]=é ') }));
const pairs = fc.uniqueArray(
  fc.tuple(fc.constantFrom(...KEYS), fc.oneof(scalar, fc.array(scalar, { minLength: 1, maxLength: 3 }))),
  { selector: ([key]) => key },
);

/** Tables in each of TOML's three forms, with a numbered comment wherever one fits. */
const documents = fc
  .uniqueArray(
    fc.record({ name: fc.constantFrom(...KEYS), form: fc.constantFrom('header', 'dotted', 'inline'), pairs }),
    { selector: ({ name }) => name },
  )
  .map((tables) => {
    let comments = 0;
    const comment = () => ` # note ${comments++};`;
    const spread = (value) =>
      Array.isArray(value)
        ? `[\n${value.map((item) => `  ${JSON.stringify(item)},${comment()}\n`).join('')}]`
        : JSON.stringify(value);
    const blocks = tables
      .toSorted((a, b) => Number(a.form === 'header') - Number(b.form === 'header'))
      .map(({ name, form, pairs }) => {
        if (form === 'inline')
          return `${quoted(name)} = { ${pairs.map(([key, value]) => `${quoted(key)} = ${JSON.stringify(value)}`).join(', ')} }${comment()}\n`;
        const prefix = form === 'dotted' ? `${quoted(name)}.` : '';
        const lines = pairs.map(([key, value]) => `${prefix}${quoted(key)} = ${spread(value)}${comment()}\n`);
        return `${form === 'header' ? `\n[${quoted(name)}]${comment()}\n` : ''}${lines.join('')}`;
      });
    return blocks.join('');
  });

const PATHS = KEYS.flatMap((table) => KEYS.map((key) => [table, key]));
const notes = (text: string) => text.match(/# note \d+;/g) ?? [];

test('any edit of any document changes that value alone, in one run of lines, and keeps the comments in order', () => {
  const change = fc.oneof(
    fc.record({ set: scalar }),
    fc.record({ append: scalar }),
    fc.constant({ removeAt: 0 }),
  );
  const property = fc.property(documents, fc.constantFrom(...PATHS), change, (text, path, what) => {
    const before = parse(text);
    const old = valueAt(before, path);
    // Replacing a whole list takes the comments inside it along.
    fc.pre(!('set' in what && Array.isArray(old)));
    const result = edited(text, { path, ...what });
    const items = old === undefined ? [] : [old].flat();
    const wanted = 'set' in what ? what.set : 'append' in what ? [...items, what.append] : items.slice(1);
    expect(PATHS.map((each) => valueAt(parse(result), each))).toEqual(
      PATHS.map((each) => (each === path ? wanted : valueAt(before, each))),
    );
    expect(notes(result)).toEqual(notes(text));
    const lines = new Set(result.split('\n'));
    expect(text.split('\n').filter((line) => !lines.has(line)).length).toBeLessThanOrEqual(1);
  });
  fc.assert(property, { seed: 15, numRuns: 300 });
});
