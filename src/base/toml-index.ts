import { parse } from 'smol-toml';

export type TomlPath = readonly (string | number)[];

const TOKEN =
  /#.*|"""(?:[^\\]|\\[^])*?"{3,5}|'''[^]*?'{3,5}|"(?:[^"\\\n]|\\.)*"|'[^'\n]*'|[[\]{}=,.\n]|[^\s#"'[\]{}=,.]+/g;

/** Deeper keys share their table's line, since the work grows with the square of the depth. */
const MAX_DEPTH = 32;

/** Offsets in the text. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Where a table, a key or an array's item is written. */
export interface Place {
  readonly line: number;
  /** For a key or an item, its value. */
  value?: Span;
}

/** A piece of the text, and the value that it is about. */
export interface Part {
  /** That of the table or the array that holds it. A header holds itself. */
  readonly parent: TomlPath;
  readonly path: TomlPath;
  readonly span: Span;
}

export interface TomlIndex {
  /** By `JSON.stringify(path)`. */
  readonly places: ReadonlyMap<string, Readonly<Place>>;
  /** Each header, and each `key = value` that is not inside another value. */
  readonly statements: readonly Part[];
  /** Each item of an array, and each `key = value` of an inline table. */
  readonly members: readonly Part[];
  /** Each name in a key or a header. */
  readonly names: readonly Part[];
}

interface Token {
  readonly text: string;
  readonly line: number;
  readonly start: number;
}

export const startsWith = (path: TomlPath, prefix: TomlPath): boolean =>
  prefix.every((key, index) => key === path[index]);

/** `text` must start and end between tokens. */
export function commentsIn(text: string): string[] {
  return (text.match(TOKEN) ?? []).filter((token) => token.startsWith('#'));
}

const unquote = (key: string): string => parse(`key = ${key}`).key as string;

function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  let line = 1;
  for (const { 0: token, index: start } of text.matchAll(TOKEN)) {
    if (!token.startsWith('#')) tokens.push({ text: token, line, start });
    if (token.includes('\n')) line += token.split('\n').length - 1;
  }
  return tokens;
}

/** For valid TOML. smol-toml keeps no positions, so this walks the structure again and skips the values. */
export function indexToml(text: string): TomlIndex {
  const places = new Map<string, Place>();
  const statements: Part[] = [];
  const members: Part[] = [];
  const names: Part[] = [];
  const tableCounts = new Map<string, number>();
  const tokens = tokenize(text);
  let at = 0;

  const peek = (): string | undefined => tokens[at]?.text;
  const isAt = (...texts: string[]): boolean => at >= tokens.length || texts.includes(peek() ?? '');
  const accept = (token: string): boolean => peek() === token && ++at > 0;
  const note = (path: TomlPath): Place => {
    const id = JSON.stringify(path);
    const place = places.get(id) ?? { line: tokens[at]?.line ?? 1 };
    places.set(id, place);
    return place;
  };
  const spanFrom = (first: number): Span => {
    const { start = text.length, text: last = '' } = tokens[at - 1] ?? {};
    return { start: tokens[first]?.start ?? start, end: start + last.length };
  };

  function key(base: TomlPath): TomlPath {
    let path = base;
    do {
      if (path.length >= MAX_DEPTH) {
        at++;
        continue;
      }
      const count = tableCounts.get(JSON.stringify(path));
      const name = peek() ?? '';
      path = [...path, ...(count ? [count - 1] : []), /^["']/.test(name) ? unquote(name) : name];
      note(path);
      names.push({ parent: base, path, span: spanFrom(at++) });
    } while (accept('.'));
    return path;
  }

  function pair(table: TomlPath): TomlPath {
    const path = key(table);
    accept('=');
    return value(path);
  }

  function items(parent: TomlPath, close: string, item: (index: number) => TomlPath): void {
    for (let index = 0; !isAt(close);) {
      const first = at;
      if (!accept('\n') && !accept(',')) members.push({ parent, path: item(index++), span: spanFrom(first) });
    }
    at++;
  }

  function value(path: TomlPath): TomlPath {
    const [place, first] = [note(path), at];
    if (accept('[')) items(path, ']', (index) => value([...path, index]));
    else if (accept('{')) items(path, '}', () => pair(path));
    else {
      do at++;
      while (!isAt(',', ']', '}', '\n'));
    }
    place.value = spanFrom(first);
    return path;
  }

  function header(): TomlPath {
    const isArray = accept('[');
    let path = key([]);
    if (isArray) {
      const count = tableCounts.get(JSON.stringify(path)) ?? 0;
      tableCounts.set(JSON.stringify(path), count + 1);
      note((path = [...path, count]));
    }
    at += isArray ? 2 : 1;
    return path;
  }

  for (let table: TomlPath = []; at < tokens.length;) {
    if (accept('\n')) continue;
    const first = at;
    const path = accept('[') ? (table = header()) : pair(table);
    statements.push({ parent: table, path, span: spanFrom(first) });
  }
  return { places, statements, members, names };
}
