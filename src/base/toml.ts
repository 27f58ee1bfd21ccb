import { parse, TomlError } from 'smol-toml';
import * as v from 'valibot';
import { Failure, messageOf, type Problem } from './problem.ts';
import { unknownName } from './suggest.ts';
import { indexToml, type Place, type TomlIndex, type TomlPath } from './toml-index.ts';

export type { TomlPath };

export interface TomlDocument {
  readonly file: string;
  readonly value: Record<string, unknown>;
  /** The line of a key or an item, or else of the nearest table that would hold it. */
  lineOf(path: TomlPath): number | undefined;
  /** A value as it is written, which tells `1` from `1.0`. */
  textOf(path: TomlPath): string | undefined;
}

/** `firstLine` is where `text` starts in `file`, for TOML that is a part of another file. */
export function parseToml(text: string, file: string, firstLine = 1): TomlDocument {
  try {
    return documentOf(parse(text), text, file, firstLine);
  } catch (error) {
    // Text copied from a web page has no-break spaces, which look like any other.
    if (text.includes('\u00A0')) return parseToml(text.replaceAll('\u00A0', ' '), file, firstLine);
    const [reason = ''] = messageOf(error).split('\n');
    const line = error instanceof TomlError ? error.line + firstLine - 1 : undefined;
    throw Failure.at(file, line, `invalid TOML: ${reason.replace('Invalid TOML document: ', '')}`);
  }
}

/** Pairs a value with the text that it was read from. */
export function documentOf(
  value: TomlDocument['value'],
  text: string,
  file: string,
  firstLine = 1,
): TomlDocument {
  let index: TomlIndex | undefined;
  const placeOf = (path: TomlPath): Place | undefined =>
    (index ??= indexToml(text)).places.get(JSON.stringify(path));
  return {
    file,
    value,
    lineOf(path) {
      for (let length = path.length; length > 0; length--) {
        const line = placeOf(path.slice(0, length))?.line;
        if (line !== undefined) return line + firstLine - 1;
      }
      return undefined;
    },
    textOf(path) {
      const span = placeOf(path)?.value;
      return span && text.slice(span.start, span.end);
    },
  };
}

/**
 * Use `v.strictObject` to have unknown keys reported. A message given to a schema or an action
 * completes "KEY must be …", as in `v.check(isEven, 'an even number')`.
 */
export function validateToml<Schema extends v.GenericSchema>(
  schema: Schema,
  document: TomlDocument,
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, document.value, { message: expectation });
  if (result.success) return result.output;
  const problems = result.issues.flatMap((issue) => schemaProblems(issue, schema));
  throw new Failure(problems.map(({ path, message }) => problemAt(document, path, message)).sort(byLine));
}

export function problemAt(
  document: TomlDocument,
  path: TomlPath,
  message: string,
  severity: Problem['severity'] = 'error',
): Problem {
  return { severity, file: document.file, line: document.lineOf(path), message };
}

export const byLine = (a: Problem, b: Problem): number => (a.line ?? 0) - (b.line ?? 0);

export function isTable(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Date);
}

/** Nothing if the path leads nowhere. */
export function valueAt(root: unknown, path: TomlPath): unknown {
  return path.reduce<unknown>((parent, key) => {
    const isHeld = typeof parent === 'object' && parent !== null && Object.hasOwn(parent, key);
    return isHeld ? Reflect.get(parent, key) : undefined;
  }, root);
}

/** Put it first in a pipe: on their own, valibot's objects and records take a list for a table. */
export const anyTable = v.custom<Record<string, unknown>>(isTable, 'a table');

type Issue = v.BaseIssue<unknown>;

const EXPECTATIONS: Readonly<Record<string, (issue: Issue) => string>> = {
  string: () => 'text in quotes',
  boolean: () => 'true or false',
  number: () => 'a number',
  finite: () => 'a finite number',
  integer: () => 'a whole number',
  min_value: ({ requirement }) => `at least ${String(requirement)}`,
  max_value: ({ requirement }) => `at most ${String(requirement)}`,
  gt_value: ({ requirement }) => `more than ${String(requirement)}`,
  length: ({ requirement }) => `${String(requirement)} long`,
  min_length: ({ requirement }) => `at least ${String(requirement)} long`,
  max_length: ({ requirement }) => `at most ${String(requirement)} long`,
  non_empty: () => 'filled in',
};

/** The default wording of what a schema wants. Pass it as `message` to valibot before using `schemaProblems`. */
export function expectation(issue: Issue): string {
  return (
    EXPECTATIONS[issue.type]?.(issue) ??
    (issue.expected ?? 'valid')
      .replace(/^\((.*)\)$/, '$1')
      .replaceAll(' | ', ' or ')
      .replace(/\bObject\b/g, 'a table')
      .replace(/\bArray\b/g, 'a list')
  );
}

export interface SchemaProblem {
  readonly path: TomlPath;
  readonly message: string;
}

/** An issue in plain words. valibot stops at a table's first unknown key, so the others are found here. */
export function schemaProblems(issue: Issue, root: v.GenericSchema): SchemaProblem[] {
  const path = (issue.path ?? []).map(({ key }) => key as string | number);
  const last = issue.path?.at(-1);
  if (last?.origin === 'key' && issue.type.endsWith('object')) {
    if (issue.expected !== 'never') return [{ path, message: `${dotted(path)} is missing` }];
    const table = path.slice(0, -1);
    const known = keysAt(root, table, last.input as Record<string, unknown>);
    const unknown = known.length > 0 ? Object.keys(last.input as object) : [String(last.key)];
    return unknown
      .filter((key) => !known.includes(key))
      .map((key) => ({ path: [...table, key], message: unknownName('key', key, known) }));
  }
  if (['picklist', 'variant'].includes(issue.type) && typeof issue.input === 'string') {
    const choices = [...(issue.expected ?? '').matchAll(/"([^"]*)"/g)].map(([, choice = '']) => choice);
    const kind = path.findLast((key) => typeof key === 'string') ?? 'value';
    return [{ path, message: unknownName(kind, issue.input, choices, `use ${issue.message}`) }];
  }
  const isWholeTable = issue.type === 'check' && isTable(issue.input);
  const found = issue.input === undefined || isWholeTable ? '' : `, not ${shown(issue.input)}`;
  return [{ path, message: `${dotted(path)} must be ${issue.message}${found}` }];
}

function dotted(path: TomlPath): string {
  const text = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`)).join('');
  return text.slice(1) || 'the file';
}

/** A value, for a message. */
export function shown(value: unknown): string {
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (isTable(value)) return 'a table';
  if (typeof value !== 'string') return String(value);
  return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
}

/** The parts by which valibot's schemas hold others. */
interface Nesting {
  readonly entries?: Readonly<Record<string, Nesting>>;
  readonly wrapped?: Nesting;
  readonly item?: Nesting;
  readonly value?: Nesting;
  readonly options?: readonly Nesting[];
  readonly pipe?: readonly Nesting[];
}

function alternatives(schema: Nesting | undefined): Nesting[] {
  if (typeof schema !== 'object') return [];
  const inner = [schema.wrapped, ...(schema.options ?? []), ...(schema.pipe?.slice(1) ?? [])];
  return [schema, ...inner.flatMap(alternatives)];
}

function keysAt(root: v.GenericSchema, path: TomlPath, table: Record<string, unknown>): string[] {
  let schemas = alternatives(root as Nesting);
  for (const key of path) {
    schemas = schemas.flatMap(({ entries, item, value }) => alternatives(entries?.[key] ?? item ?? value));
  }
  // Of a variant's options, only those that the table's own tag selects.
  const tables = schemas.flatMap(({ entries }) => (entries ? [Object.entries(entries)] : []));
  const selected = tables.filter((entries) =>
    entries.every(([key, entry]) => !('literal' in entry) || table[key] === entry.literal),
  );
  return selected.flatMap((entries) => entries.map(([key]) => key));
}
