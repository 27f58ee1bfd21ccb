export type TomlPath = readonly (string | number)[];

const TOKEN =
  /#.*|"""(?:[^\\]|\\[^])*?"{3,5}|'''[^]*?'{3,5}|"(?:[^"\\\n]|\\.)*"|'[^'\n]*'|[[\]{}=,.\n]|[^\s#"'[\]{}=,.]+/g;

/** Deeper keys share their table's line, since the work grows with the square of the depth. */
const MAX_DEPTH = 32;

interface Token {
  readonly text: string;
  readonly line: number;
}

function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  let line = 1;
  for (const [token] of text.matchAll(TOKEN)) {
    if (!token.startsWith('#')) tokens.push({ text: token, line });
    if (token.includes('\n')) line += token.split('\n').length - 1;
  }
  return tokens;
}

/**
 * The line of every table, key and array item in valid TOML, by `JSON.stringify(path)`.
 * smol-toml keeps no positions, so this walks the structure again and skips the values.
 */
export function indexLines(text: string, unquote: (key: string) => string): Map<string, number> {
  const lines = new Map<string, number>();
  const tableCounts = new Map<string, number>();
  const tokens = tokenize(text);
  let at = 0;

  const peek = (): string | undefined => tokens[at]?.text;
  const isAt = (...texts: string[]): boolean => at >= tokens.length || texts.includes(peek() ?? '');
  const accept = (token: string): boolean => peek() === token && ++at > 0;
  const note = (path: TomlPath): void => {
    const id = JSON.stringify(path);
    if (!lines.has(id)) lines.set(id, tokens[at]?.line ?? 1);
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
      at++;
    } while (accept('.'));
    return path;
  }

  function pair(table: TomlPath): void {
    const path = key(table);
    accept('=');
    value(path);
  }

  function items(close: string, item: (index: number) => void): void {
    for (let index = 0; !isAt(close);) if (!accept('\n') && !accept(',')) item(index++);
    at++;
  }

  function value(path: TomlPath): void {
    note(path);
    if (accept('[')) items(']', (index) => value([...path, index]));
    else if (accept('{')) items('}', () => pair(path));
    else {
      do at++;
      while (!isAt(',', ']', '}', '\n'));
    }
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
    if (accept('[')) table = header();
    else if (!accept('\n')) pair(table);
  }
  return lines;
}
