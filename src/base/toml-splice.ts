/*
 * Where a change goes in TOML text. TOML has several ways to write a table or a list, so each exported function gives
 * the texts that might be right, best first, and toml-edit.ts picks one by parsing them. None drops a comment.
 */
import { formatPair, formatSection, formatValue } from './toml-format.ts';
import {
  commentsIn,
  indexToml,
  startsWith,
  type Part,
  type Span,
  type TomlIndex,
  type TomlPath,
} from './toml-index.ts';
import { isTable } from './toml.ts';

const spliced = (text: string, start: number, end: number, middle: string): string =>
  text.slice(0, start) + middle + text.slice(end);
const inserted = (text: string, at: number, middle: string): string => spliced(text, at, at, middle);
const lineStart = (text: string, at: number): number => text.slice(0, at).lastIndexOf('\n') + 1;
const lineEnd = (text: string, at: number): number =>
  text.includes('\n', at) ? text.indexOf('\n', at) : text.length;
const indentAt = (text: string, at: number): string =>
  /^[^\S\n]*/.exec(text.slice(lineStart(text, at)))?.[0] ?? '';
const startsLine = (text: string, at: number): boolean => text.slice(lineStart(text, at), at).trim() === '';

const spanAt = ({ places }: TomlIndex, path: TomlPath): Span | undefined =>
  places.get(JSON.stringify(path))?.value;
const membersOf = ({ members }: TomlIndex, path: TomlPath): Span[] =>
  members.flatMap(({ parent, span }) =>
    parent.length === path.length && startsWith(parent, path) ? span : [],
  );

/** With a new line below the one that `span` ends on, indented as the one that it starts on. */
function withLineAfter(text: string, { start, end }: Span, line: string): string {
  return inserted(text, lineEnd(text, end), `\n${indentAt(text, start)}${line}`);
}

/** The comments in `span`, each on a line of its own. */
function commentLines(text: string, { start, end }: Span): string {
  return commentsIn(text.slice(start, end))
    .map((comment) => `${comment}\n${indentAt(text, start)}`)
    .join('');
}

/** For a value that is not there yet, or is written after an `=` or in an array. */
export function withValue(text: string, path: TomlPath, value: unknown): string[] {
  const index = indexToml(text);
  const own = spanAt(index, path);
  if (own) {
    const { start } = index.statements.findLast(({ span }) => span.start <= own.start)?.span ?? own;
    return [inserted(spliced(text, own.start, own.end, formatValue(value)), start, commentLines(text, own))];
  }
  const pair = (depth: number): string => formatPair(path.slice(depth), value);

  const depth = path.findLastIndex((_, length) => spanAt(index, path.slice(0, length)));
  const inline = depth > 0 ? spanAt(index, path.slice(0, depth)) : undefined;
  if (inline) return withMember(text, inline, membersOf(index, path.slice(0, depth)), Infinity, pair(depth));

  const besideKeysOf = (length: number): string[] => {
    const table = path.slice(0, length);
    const last = index.statements.findLast(
      (each) => startsWith(each.path, table) && startsWith(table, each.parent),
    );
    return last ? [withLineAfter(text, last.span, pair(last.parent.length))] : [];
  };
  const gap = text.trim() === '' || text.endsWith('\n\n') ? '' : text.endsWith('\n') ? '\n' : '\n\n';
  const atEnd = `${text}${gap}${formatSection(path, value)}\n`;
  const beside = besideKeysOf(path.length - 1);
  return [
    ...([value].flat().some(isTable) && path.length === 1 ? [atEnd, ...beside] : [...beside, atEnd]),
    // A header can reach only the last table of a list, so the others get a dotted key.
    ...besideKeysOf(path.findLastIndex((key) => typeof key === 'number') + 1),
    `${pair(0)}\n${text}`,
  ];
}

/** With `item` at `position` in the list at `path`. */
export function withItem(text: string, path: TomlPath, position: number, item: unknown): string[] {
  const index = indexToml(text);
  const array = spanAt(index, path);
  if (array) return withMember(text, array, membersOf(index, path), position, formatValue(item));

  const section = formatSection(path, [item]);
  const previous = index.statements.findLast((each) => startsWith(each.path, [...path, position - 1]));
  if (previous) {
    // Comments right below a table are its own, unless they lead straight on to the next header.
    const end = lineEnd(text, previous.span.end);
    const comments = /^(\n[ \t]*#.*)+(?=\n[ \t]*\n|\n?$)/.exec(text.slice(end))?.[0] ?? '';
    return [inserted(text, end + comments.length, `\n\n${section}`)];
  }
  const first = index.statements.find((each) => startsWith(each.path, path));
  return first ? [inserted(text, lineStart(text, first.span.start), `${section}\n\n`)] : [];
}

/** For an array or an inline table. Where each member has a line of its own, so does the new one. */
function withMember(
  text: string,
  brackets: Span,
  members: readonly Span[],
  position: number,
  member: string,
): string[] {
  const previous = members.slice(0, position).at(-1);
  if (previous) {
    const onOwnLine = [
      withLineAfter(text, previous, `${member},`),
      withLineAfter(inserted(text, previous.end, ','), previous, member),
    ];
    return [
      ...(startsLine(text, previous.start) ? onOwnLine : []),
      inserted(text, previous.end, `, ${member}`),
    ];
  }
  const [next] = members;
  if (next) {
    const gap = startsLine(text, next.start) ? `\n${indentAt(text, next.start)}` : ' ';
    return [inserted(text, next.start, `${member},${gap}`)];
  }
  const close = brackets.end - 1;
  if (!startsLine(text, close))
    return [spliced(text, brackets.start + 1, close, text[close] === '}' ? ` ${member} ` : member)];
  const end = lineStart(text, close) - 1;
  const indent = indentAt(text, end) + (lineStart(text, end) > brackets.start ? '' : '  ');
  return [inserted(text, end, `\n${indent}${member},`)];
}

/** Without the key, the table or the item at `path`, however many places it is written in. */
export function withoutValue(text: string, path: TomlPath): string[] {
  const { statements, members } = indexToml(text);
  const isInside = (part: Part): boolean => startsWith(part.path, path);
  const outermost = members.filter((member) => isInside(member) && member.parent.length < path.length);
  // From the end, so that the earlier offsets stay right.
  return [
    statements.filter(isInside).reduceRight(withoutStatement, outermost.reduceRight(withoutMember, text)),
  ];
}

function withoutStatement(text: string, { parent, path, span }: Part): string {
  const start = lineStart(text, span.start);
  const rest = without(text, span);
  // The empty line that set a table apart goes with it.
  const isGapLeft =
    parent.length === path.length && text.endsWith('\n\n', start) && (rest[start] ?? '\n') === '\n';
  return isGapLeft ? spliced(rest, start - 1, start, '') : rest;
}

/** One comma goes too: the member's own, or for the last member, one before it on its line. */
function withoutMember(text: string, { span: { start, end } }: Part): string {
  const [found, gap] = /^((?:\s|#.*\n)*),[ \t]*/.exec(text.slice(end)) ?? [];
  if (found === undefined || gap === undefined) {
    const comma = /,[ \t]*$/.exec(text.slice(lineStart(text, start), start))?.[0] ?? '';
    return without(text, { start: start - comma.length, end });
  }
  return without(spliced(text, end, end + found.length, gap.includes('\n') ? gap : ''), { start, end });
}

/** A line that is left empty goes too. */
function without(text: string, span: Span): string {
  const head = text.slice(0, span.start) + commentLines(text, span);
  const tail = text.slice(span.end);
  if (!startsLine(head, head.length)) return head + tail;
  const emptyRest = /^[^\S\n]*(\n|$)/.exec(tail)?.[0];
  return emptyRest === undefined
    ? head + tail.trimStart()
    : head.slice(0, lineStart(head, head.length)) + tail.slice(emptyRest.length);
}
