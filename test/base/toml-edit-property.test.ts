import fc from 'fast-check';
import { parse } from 'smol-toml';
import { expect, test } from 'vitest';
import { EditedFile } from '../../src/base/edited-file.ts';
import { decodeText } from '../../src/base/read-file.ts';
import { editToml, type TomlEdit } from '../../src/base/toml-edit.ts';
import { isTable, valueAt, type TomlPath } from '../../src/base/toml.ts';

const KEYS = ['a', 'b', 'two words', 'é.x', '__proto__'];
const LISTS = ['monitor', 'when'];
const key = fc.constantFrom(...KEYS);
const scalar = fc.oneof(fc.nat(99), fc.boolean(), fc.string({ unit: fc.constantFrom(...'a#"\'\\\n[]=,é ') }));
const value = fc.oneof(scalar, fc.array(scalar, { maxLength: 3 }));
const pairs = fc.uniqueArray(fc.tuple(key, value), { selector: ([name]) => name, maxLength: 3 });
const byName = { selector: ({ name }) => name, maxLength: 3 };

/** Tables and lists of tables in each of TOML's forms, and the habits of whoever typed them. */
const layouts = fc.record({
  tables: fc.uniqueArray(
    fc.record({ name: key, form: fc.constantFrom('header', 'dotted', 'inline'), pairs }),
    byName,
  ),
  lists: fc.uniqueArray(
    fc.record({
      name: fc.constantFrom(...LISTS),
      form: fc.constantFrom('header', 'inline'),
      items: fc.array(pairs, { maxLength: 3 }),
    }),
    byName,
  ),
  indent: fc.constantFrom('', '  ', '\t'),
  equals: fc.constantFrom(' = ', '=', '\t=  '),
  hasLongArrays: fc.boolean(),
  hasLastComma: fc.boolean(),
  hasLastNewline: fc.boolean(),
});

interface Line {
  readonly text: string;
  /** Of the innermost value that the whole line belongs to. */
  readonly path: TomlPath;
}

/** With a numbered comment on two lines in three. `swap` writes another scalar in place of one. */
function linesOf(layout, swap?: { path: TomlPath; set: unknown }): Line[] {
  const { tables, lists, indent, equals, hasLongArrays, hasLastComma } = layout;
  const quoted = (name) => (/^\w+$/.test(name) ? name : JSON.stringify(name));
  const shown = (path, each) => JSON.stringify(String(path) === String(swap?.path) ? swap?.set : each);
  const inline = (path, entries) =>
    `{ ${entries.map(([name, each]) => quoted(name) + equals + shown([...path, name], each)).join(', ')} }`;
  const long = (path, start, items): Line[] => [
    { path, text: `${start}[` },
    ...items.map((item, at) => ({
      path: [...path, at],
      text: `${indent} ${item}${hasLastComma || at < items.length - 1 ? ',' : ''}`,
    })),
    { path, text: ']' },
  ];
  const body = (table, entries, prefix = ''): Line[] =>
    entries.flatMap(([name, each]) => {
      const [path, start] = [[...table, name], indent + prefix + quoted(name) + equals];
      return Array.isArray(each) && hasLongArrays
        ? long(
            path,
            start,
            each.map((item) => JSON.stringify(item)),
          )
        : { path, text: start + shown(path, each) };
    });
  const section = (path, header, entries): Line[] => [{ path, text: header }, ...body(path, entries)];
  const inForm = (list, form) => list.filter((each) => each.form === form);
  return [
    ...inForm(tables, 'dotted').flatMap(({ name, pairs }) => body([name], pairs, `${quoted(name)}.`)),
    ...inForm(tables, 'inline').map(({ name, pairs }) => ({
      path: [name],
      text: quoted(name) + equals + inline([name], pairs),
    })),
    ...inForm(lists, 'inline').flatMap(({ name, items }) =>
      long(
        [name],
        name + equals,
        items.map((item, at) => inline([name, at], item)),
      ),
    ),
    ...inForm(lists, 'header').flatMap(({ name, items }) =>
      items.flatMap((item, at) => section([name, at], `[[${name}]]`, item)),
    ),
    ...inForm(tables, 'header').flatMap(({ name, pairs }) => section([name], `[${quoted(name)}]`, pairs)),
  ].map(({ path, text }, at) => ({ path, text: at % 3 === 1 ? text : `${text}  # nöte ${at};` }));
}

const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const formats = fc.record({
  encoding: fc.constantFrom(
    { mark: '', encode: (text: string) => Buffer.from(text) },
    { mark: '\uFEFF', encode: (text: string) => Buffer.from(text) },
    { mark: '', encode: (text: string) => Buffer.from(text, 'latin1') },
    { mark: '\uFEFF', encode: utf16 },
    { mark: '\uFEFF', encode: (text: string) => utf16(text).swap16() },
  ),
  endings: fc.constantFrom(['\n'], ['\r\n'], ['\r'], ['\n', '\r\n', '\r\n']),
});

/** An edit of a value that the document has, or could be given. */
function editsFor(root): fc.Arbitrary<TomlEdit> {
  const items = LISTS.flatMap((name) => (root[name] ?? []).map((_, at) => [name, at]));
  const possible = [...KEYS.map((name) => [name]), ...items].flatMap((table) =>
    KEYS.map((name) => [...table, name]),
  );
  const present = possible.filter((path) => valueAt(root, path) !== undefined);
  const path = fc.oneof(fc.constantFrom(...possible), fc.constantFrom(...present, possible[0]));
  const list = fc.constantFrom(...LISTS.map((name) => [name]));
  const table = pairs.map((entries) => Object.fromEntries(entries));
  const record = (fields) => fc.record(fields, { noNullPrototype: true }) as fc.Arbitrary<TomlEdit>;
  return fc.oneof(
    record({ path, set: scalar }),
    record({ path, set: value }),
    record({ path, append: scalar }),
    record({ path: fc.oneof(path, list), removeAt: fc.nat(1) }),
    record({
      path: fc.oneof(
        path,
        list,
        key.map((name) => [name]),
      ),
      remove: fc.constant(true),
    }),
    record({ path: list, append: table }),
    record({ path: list, set: fc.array(table, { maxLength: 3 }) }),
  );
}

const plain = (data: unknown) => (data === undefined ? undefined : JSON.parse(JSON.stringify(data)));
const isWithin = (path: TomlPath, outer: TomlPath) => outer.every((each, at) => each === path[at]);

function wantedBy(edit: TomlEdit, old: unknown): unknown {
  const items = old === undefined ? [] : [old].flat();
  if ('set' in edit) return edit.set;
  if ('append' in edit) return [...items, edit.append];
  return 'remove' in edit || old === undefined
    ? undefined
    : edit.removeAt in items
      ? items.toSpliced(edit.removeAt, 1)
      : old;
}

/** Whether all of `pieces` are in `bytes`, in order. */
function holds(bytes: Buffer, pieces: readonly (Buffer | number)[]): boolean {
  let from = 0;
  return pieces.every((piece) => {
    const at = bytes.indexOf(piece, from);
    from = at + (typeof piece === 'number' ? 1 : piece.length);
    return at >= 0;
  });
}

const cases = fc.tuple(layouts, formats).chain(([layout, format]) => {
  const root = parse(
    linesOf(layout)
      .map(({ text }) => text)
      .join('\n'),
  );
  return editsFor(root).map((edit) => ({ layout, format, root, edit }));
});

test('any edit of any file gives the value asked for, and every byte outside that value stays', () => {
  const property = fc.property(cases, ({ layout, format: { encoding, endings }, root, edit }) => {
    const { mark, encode } = encoding;
    const bytesOf = (lines: Line[]) =>
      lines.map(({ text }, at) =>
        encode(text + (layout.hasLastNewline || at < lines.length - 1 ? endings[at % endings.length] : '')),
      );
    const lines = linesOf(layout);
    const before = Buffer.concat([encode(mark), ...bytesOf(lines)]);
    const file = new EditedFile('config.toml', before, { mayAddLatin1: true });
    file.replace(editToml(file.text, edit, 'config.toml'));
    const after = file.bytes;

    const { path } = edit;
    const old = valueAt(root, path);
    const wanted = wantedBy(edit, old);
    // A list that is written as headers has nothing left to write when it is empty.
    const isGone = LISTS.includes(String(path)) && Array.isArray(wanted) && wanted.length === 0;
    const result = valueAt(parse(decodeText(after)), path) ?? (isGone ? [] : undefined);
    expect(plain(result), 'the value').toEqual(plain(wanted));

    const comments = lines.flatMap(({ text }) => /# nöte \d+;/.exec(text) ?? []);
    expect(holds(after, [mark, ...comments].map(encode)), 'the comments').toBe(true);

    const target = 'removeAt' in edit && Array.isArray(old) ? [...path, edit.removeAt] : path;
    const isApart = (line: Line) => !isWithin(line.path, target) && !isWithin(target, line.path);
    expect(
      holds(
        after,
        bytesOf(lines).filter((_, at) => isApart(lines[at]!)),
      ),
      'the other lines',
    ).toBe(true);

    const isScalar = (each: unknown) => each !== undefined && !isTable(each) && !Array.isArray(each);
    const isAddition = old === undefined || ('append' in edit && Array.isArray(old));
    if (isAddition) expect(holds(after, [...before]), 'an addition takes nothing away').toBe(true);
    else if ('remove' in edit && isScalar(old))
      expect(holds(before, [...after]), 'a removal adds nothing').toBe(true);
    else if ('set' in edit && isScalar(old) && isScalar(edit.set)) {
      const swapped = Buffer.concat([encode(mark), ...bytesOf(linesOf(layout, edit))]);
      expect(after, 'the same file with another value').toEqual(swapped);
    }
  });
  fc.assert(property, { seed: 24, numRuns: 600 });
});
