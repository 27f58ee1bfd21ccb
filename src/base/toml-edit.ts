/*
 * Changes one value in TOML, and leaves the rest of the text as it is. TOML has several ways to write a table, so
 * each function lists the texts that might be right, and the first that parses to the wanted values is used.
 */
import { stringify } from 'smol-toml';
import { Failure } from './problem.ts';
import { indexToml, type Span, type TomlIndex, type TomlPath } from './toml-index.ts';
import { isTable, parseToml, valueAt } from './toml.ts';

type Scalar = string | number | boolean;

export type TomlEdit = { readonly path: readonly string[] } & (
  | { readonly set: Scalar | readonly Scalar[] }
  /** These two are for a list. A single value counts as a list of one. */
  | { readonly append: Scalar }
  | { readonly removeAt: number }
);

const written = (value: unknown): string =>
  Array.isArray(value)
    ? `[${value.map(written).join(', ')}]`
    : stringify({ key: value }).slice('key = '.length).trimEnd();
const dotted = (path: TomlPath): string =>
  path.map((key) => (/^[\w-]+$/.test(String(key)) ? key : written(key))).join('.');
const startsWith = (path: TomlPath, prefix: TomlPath): boolean =>
  prefix.every((key, index) => key === path[index]);
const spliced = (text: string, start: number, end: number, middle: string): string =>
  text.slice(0, start) + middle + text.slice(end);

/** `text` must be valid, with `\n` between its lines. `file` is for messages. */
export function editToml(text: string, edit: TomlEdit, file: string): string {
  const { path } = edit;
  const before = parseToml(text, file).value;
  const old = valueAt(before, path);
  const items: unknown[] = old === undefined ? [] : [old].flat();
  const wanted =
    'set' in edit ? edit.set : 'append' in edit ? [...items, edit.append] : items.toSpliced(edit.removeAt, 1);
  const index = indexToml(text);
  const spans = Array.isArray(old) ? old.flatMap((_, item) => spanAt(index, [...path, item]) ?? []) : [];
  const candidates = [
    ...('append' in edit ? withItem(text, spans.at(-1), written(edit.append)) : []),
    ...('removeAt' in edit ? withoutItem(text, spans[edit.removeAt]) : []),
    ...withValue(text, index, path, written(wanted)),
  ];
  const isRight = (candidate: string): boolean => {
    try {
      const after = parseToml(candidate, file).value;
      return (
        written(valueAt(after, path)) === written(wanted) &&
        otherValues(after, path) === otherValues(before, path)
      );
    } catch {
      return false;
    }
  };
  const result = candidates.find(isRight);
  if (result === undefined)
    throw Failure.at(
      file,
      undefined,
      `cannot set ${dotted(path)}, since a value is in the place of its table`,
    );
  return result;
}

/** The values at these paths as TOML, under a header for each table. */
export function excerptOf(root: unknown, paths: readonly (readonly string[])[]): string {
  const tables = new Map<string, Set<string>>();
  for (const path of paths) {
    const header = `[${dotted(path.slice(0, -1))}]`;
    tables.set(
      header,
      (tables.get(header) ?? new Set([header])).add(
        `${dotted(path.slice(-1))} = ${written(valueAt(root, path))}`,
      ),
    );
  }
  return [...tables.values()].map((lines) => `${[...lines].join('\n')}\n`).join('\n');
}

/** Every value but the one at `path`, in a form that can be compared. */
function otherValues(root: unknown, skipped: TomlPath): string {
  const leaves = (value: unknown, path: TomlPath): string[] => {
    if (path.length === skipped.length && startsWith(path, skipped)) return [];
    if (!isTable(value)) return [JSON.stringify([path, value])];
    return Object.entries(value).flatMap(([key, inner]) => leaves(inner, [...path, key]));
  };
  return leaves(root, []).sort().join();
}

function spanAt({ places }: TomlIndex, path: TomlPath): Span | undefined {
  return places.get(JSON.stringify(path))?.value;
}

/** With a new line below the one that `span` ends on, indented as the one that it starts on. */
function withLineAfter(text: string, { start, end }: Span, line: string): string {
  const indent = /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', start) + 1))?.[0] ?? '';
  const lineEnd = text.includes('\n', end) ? text.indexOf('\n', end) : text.length;
  return spliced(text, lineEnd, lineEnd, `\n${indent}${line}`);
}

function withValue(text: string, index: TomlIndex, path: TomlPath, value: string): string[] {
  const own = spanAt(index, path);
  if (own) return [spliced(text, own.start, own.end, value)];
  const pair = (depth: number): string => `${dotted(path.slice(depth))} = ${value}`;

  const depth = path.findLastIndex((_, length) => spanAt(index, path.slice(0, length)));
  const inline = depth > 0 ? spanAt(index, path.slice(0, depth)) : undefined;
  if (inline) {
    const last = text.slice(0, inline.end - 1).trimEnd().length;
    return [
      spliced(text, last, last, `, ${pair(depth)}`),
      spliced(text, last, inline.end - 1, ` ${pair(depth)} `),
      spliced(text, inline.start + 1, inline.start + 1, ` ${pair(depth)},`),
    ];
  }
  const parent = path.slice(0, -1);
  const sibling = index.statements.findLast(
    (each) => startsWith(each.path, parent) && startsWith(parent, each.table),
  );
  const gap = text.trim() === '' || text.endsWith('\n\n') ? '' : text.endsWith('\n') ? '\n' : '\n\n';
  return [
    ...(sibling ? [withLineAfter(text, sibling.span, pair(sibling.table.length))] : []),
    `${text}${gap}[${dotted(parent)}]\n${pair(parent.length)}\n`,
  ];
}

/** In a list with one item a line, the new one gets a line of its own. */
function withItem(text: string, last: Span | undefined, item: string): string[] {
  if (!last) return [];
  const startsLine = text.slice(text.lastIndexOf('\n', last.start), last.start).trim() === '';
  return [
    ...(startsLine
      ? [
          withLineAfter(text, last, `${item},`),
          withLineAfter(spliced(text, last.end, last.end, ','), last, item),
        ]
      : []),
    spliced(text, last.end, last.end, `, ${item}`),
  ];
}

function withoutItem(text: string, item: Span | undefined): string[] {
  if (!item) return [];
  const [head, tail] = [text.slice(0, item.start), text.slice(item.end)];
  const rest = tail.replace(/^[ \t]*,[ \t]*/, '');
  const isAlone = /\n[ \t]*$/.test(head) && /^[ \t]*\n/.test(rest);
  if (isAlone) return [head.replace(/[ \t]*$/, '') + rest.replace(/^[ \t]*\n/, '')];
  return [rest === tail ? head.replace(/,[ \t]*$/, '') + tail : head + rest, head + rest];
}
