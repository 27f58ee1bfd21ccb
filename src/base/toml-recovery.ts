import { problemsOf, type Problem } from './problem.ts';
import { documentOf, isTable, parseToml, type TomlDocument } from './toml.ts';

type Table = TomlDocument['value'];

/** A file with more syntax errors than this is not a config, and the rest goes unread. */
const MAX_ERRORS = 50;
/** How many later lines are tried as the end of a value that spans several. */
const MAX_ENDS = 40;

const HEADER = /^\s*\[/;
const STATEMENT = /^\s*(\[+\s*[A-Za-z_]|[\w"'.-]+\s*=)/;
const OPENS = /=\s*(\[|\{|"""|''')/;
const CLOSES = /(\]|\}|"""|''')\s*(#.*)?$/;
const UNQUOTED = /=\s*(?!true|false)[\p{L}~/#“‘]/u;
/** A header with a bracket too few or too many, or with something after it. */
const NEARLY_A_HEADER = /^\s*(?:(\[\[?)\s*([\w.-]+)\s*(?:(\]\]?).*|#.*)?|([\w.-]+)(\]\]?)\s*)$/;

export interface RecoveredToml {
  readonly document: TomlDocument;
  readonly problems: Problem[];
}

/** Parses TOML, and after a syntax error parses it again a statement at a time, keeping every good one. */
export function parseTomlWithRecovery(text: string, file: string): RecoveredToml {
  try {
    return { document: parseToml(text, file), problems: [] };
  } catch (error) {
    const { document, problems } = new StatementParser(text.split('\n'), file).run();
    return { document, problems: problems.length > 0 ? problems : [...problemsOf(error)] };
  }
}

class StatementParser {
  private readonly value: Table = {};
  private readonly problems: Problem[] = [];
  /** The text with the invalid statements blanked out, which keeps the line numbers of the rest. */
  private readonly kept: string[];
  private readonly headers = new Set<string>();
  /** The table that keys go into. There is none after a header that made no sense. */
  private table: Table | undefined = this.value;

  constructor(
    private readonly lines: readonly string[],
    private readonly file: string,
  ) {
    this.kept = lines.map(() => '');
  }

  run(): RecoveredToml {
    for (let at = 0; at < this.lines.length;) {
      if (this.problems.length >= MAX_ERRORS) {
        this.report(at, 'too many errors, so the rest of the file is ignored');
        break;
      }
      const line = this.lines[at] ?? '';
      if (/^\s*(#|$)/.test(line)) at++;
      else if (HEADER.test(line) || NEARLY_A_HEADER.test(line)) this.header(at++, line);
      else at = this.pair(at, line);
    }
    return { document: documentOf(this.value, this.kept.join('\n'), this.file), problems: this.problems };
  }

  private report(at: number, message: string): void {
    this.problems.push({ severity: 'error', file: this.file, line: at + 1, message });
  }

  private parse(text: string): Table | undefined {
    try {
      return parseToml(text, this.file).value;
    } catch {
      return undefined;
    }
  }

  private header(at: number, written: string): void {
    let text = written;
    if (!this.parse(text)) {
      const [, open, name, close, bareName, bareClose] = NEARLY_A_HEADER.exec(written) ?? [];
      const key = name ?? bareName;
      text = [open, close, bareClose].some((one) => one?.length === 2)
        ? `[[${key ?? ''}]]`
        : `[${key ?? ''}]`;
      const advice = key === undefined ? 'its keys are ignored' : `did you mean ${text}?`;
      this.report(at, `invalid TOML: this is not a table header; ${advice}`);
    }
    const parsed = this.parse(text);
    this.table = parsed && enter(this.value, parsed);
    if (this.table) this.kept[at] = text;
    const id = JSON.stringify(parsed);
    if (parsed && (!this.table || (this.headers.has(id) && !/^\s*\[\[/.test(text)))) {
      this.report(at, `${text.trim()} is already defined; keep one`);
    }
    this.headers.add(id);
  }

  /** Returns the line after the statement. */
  private pair(start: number, first: string): number {
    const spans = OPENS.test(first);
    for (let last = start, tries = 0; last < this.lines.length && tries < (spans ? MAX_ENDS : 1); last++) {
      if (last > start && !CLOSES.test(this.lines[last] ?? '')) continue;
      tries++;
      const statement = this.lines.slice(start, last + 1);
      const parsed = this.parse(statement.join('\n'));
      if (!parsed) continue;
      if (this.table && add(this.table, parsed))
        statement.forEach((line, n) => (this.kept[start + n] = line));
      else if (this.table)
        this.report(start, `${Object.keys(parsed).join()} is set twice; the first is used`);
      return last + 1;
    }
    let end = start + 1;
    while (spans && end < this.lines.length && !STATEMENT.test(this.lines[end] ?? '')) end++;
    try {
      parseToml(this.lines.slice(start, end).join('\n').trimEnd(), this.file, start + 1);
    } catch (error) {
      const hint = UNQUOTED.test(first) ? '; text needs plain quotes, as in key = "text"' : '';
      this.problems.push(...problemsOf(error).map((one) => ({ ...one, message: one.message + hint })));
    }
    return end;
  }
}

/** Defined and not assigned, so that a key named `__proto__` is a key like any other. */
function own(table: Table, key: string, initial: unknown): unknown {
  if (!Object.hasOwn(table, key)) {
    Object.defineProperty(table, key, {
      value: initial,
      enumerable: true,
      writable: true,
      configurable: true,
    });
  }
  return table[key];
}

/** Finds or makes the table that a header names. `header` is what the header alone parses to. */
function enter(table: Table, header: Table): Table | undefined {
  const [entry] = Object.entries(header);
  if (!entry) return table;
  const [key, rest] = entry;
  const child = own(table, key, Array.isArray(rest) ? [] : {});
  if (Array.isArray(rest)) return Array.isArray(child) ? (child[child.push({}) - 1] as Table) : undefined;
  const isWithinList = Array.isArray(child) && Object.keys(rest as Table).length > 0;
  const inner: unknown = isWithinList ? child.at(-1) : child;
  return isTable(inner) ? enter(inner, rest as Table) : undefined;
}

/** Adds one parsed `key = value`, unless the key is taken. */
function add(table: Table, pair: Table): boolean {
  return Object.entries(pair).every(([key, value]) => {
    const isTaken = Object.hasOwn(table, key);
    const present = own(table, key, value);
    return !isTaken || (isTable(present) && isTable(value) && add(present, value));
  });
}
