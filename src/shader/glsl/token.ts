import { Failure, type Problem } from '../../base/problem.ts';
import type { Origin } from '../scene.ts';

export interface Token {
  /** A `stray` is a character that GLSL has no use for. It is an error only if it is still there after preprocessing. */
  readonly kind: 'name' | 'number' | 'symbol' | 'string' | 'stray';
  readonly text: string;
  /** Tokens of one line share one Origin. Those that saver supplied have none. */
  readonly origin: Origin | undefined;
  /** Whether a space or a comment precedes it. */
  readonly spaced: boolean;
}

/** The text of a file, or of one tab in it. */
export interface SourceText {
  readonly text: string;
  readonly file: string;
  readonly part?: string | undefined;
}

export const OPENERS: ReadonlySet<string> = new Set('([{');
export const CLOSERS: ReadonlySet<string> = new Set(')]}');

/** Characters that come with text from a web page and take up no room: soft hyphens, joiners and direction marks. */
export const INVISIBLE = String.raw`\u00AD\u061C\u180E\u200B-\u200F\u202A-\u202E\u2060-\u206F`;

const LEXEME = new RegExp(
  [
    String.raw`([A-Za-z_]\w*)`,
    String.raw`(0[xX]\w*|\.?\d(?:[eE][+-]|[\w.])*)`,
    String.raw`(\n)`,
    String.raw`([^\S\n]+|[${INVISIBLE}]|\/\/[^\n]*|\/\*)`,
    String.raw`(<<=?|>>=?|\+\+|--|&&|\|\||\^\^|##|[-+*/%<>=!&|^]=?|[()[\]{}.,;:?~#])`,
    String.raw`("[^"\n]*")`,
    String.raw`[^]`,
  ].join('|'),
  'uy',
);

/** Splits source into its non-empty logical lines. Comments are dropped and continued lines are joined. */
export function tokenizeLines(source: SourceText): Token[][] {
  const { text, lineStarts } = joinContinuations(source.text);
  let origin: Origin = { file: source.file, line: 1, part: source.part };
  const originAt = (offset: number): Origin => {
    let line = origin.line;
    while ((lineStarts[line] ?? Infinity) <= offset) line++;
    if (line !== origin.line) origin = { ...origin, line };
    return origin;
  };

  const lines: Token[][] = [];
  let line: Token[] = [];
  let spaced = true;
  LEXEME.lastIndex = 0;
  for (let match = LEXEME.exec(text); match; match = LEXEME.exec(text)) {
    if (match[0] === '/*') {
      const end = text.indexOf('*/', LEXEME.lastIndex);
      if (end < 0) throw failureAt(originAt(match.index), 'this comment is never closed');
      LEXEME.lastIndex = end + 2;
    }
    if (match[3] && line.length > 0) {
      lines.push(line);
      line = [];
    }
    const isBlank = Boolean(match[3] ?? match[4]);
    if (!isBlank) line.push({ kind: kindOf(match), text: match[0], origin: originAt(match.index), spaced });
    spaced = isBlank;
  }
  if (line.length > 0) lines.push(line);
  return lines;
}

function kindOf(match: RegExpExecArray): Token['kind'] {
  return match[1] ? 'name' : match[2] ? 'number' : match[5] ? 'symbol' : match[6] ? 'string' : 'stray';
}

/** `lineStarts` holds the offset in the joined text of each line as it was written. */
function joinContinuations(written: string): { text: string; lineStarts: number[] } {
  const lineStarts: number[] = [];
  let text = '';
  for (const line of written.split(/\r\n?|\n/)) {
    lineStarts.push(text.length);
    text += isContinued(line) ? line.slice(0, -1) : `${line}\n`;
  }
  return { text, lineStarts };
}

/** In Shift-JIS, GBK and Big5, a character's second byte can be a backslash's. At the end of a comment, it joins nothing. */
function isContinued(line: string): boolean {
  return line.endsWith('\\') && !(line.includes('//') && /\P{ASCII}\\$/u.test(line));
}

/** Tokens for code that saver writes. With an origin, errors in it are reported at that line of the user's. */
export function supplied(code: string, origin?: Origin): Token[] {
  return tokenizeLines({ text: code, file: '' }).flatMap((line) =>
    line.map(({ kind, text, spaced }) => ({ kind, text, origin, spaced })),
  );
}

export function textOf(tokens: readonly Token[]): string {
  return tokens.map((token, index) => (token.spaced && index > 0 ? ' ' : '') + token.text).join('');
}

/** A message as it is shown at `origin`: in a file of several tabs, it names the tab. */
export function inPart(origin: Origin | undefined, message: string): string {
  return origin?.part === undefined ? message : `${origin.part}: ${message}`;
}

export function failureAt(origin: Origin | undefined, message: string): Failure {
  return new Failure([
    { severity: 'error', file: origin?.file, line: origin?.line, message: inPart(origin, message) },
  ]);
}

export function warningAt(origin: Origin | undefined, message: string): Problem {
  return { severity: 'warning', file: origin?.file, line: origin?.line, message: inPart(origin, message) };
}

/** A failure of a whole file or tab. */
export function failureOf({ file, part }: SourceText, message: string): Failure {
  return Failure.at(file, undefined, part === undefined ? message : `${part}: ${message}`);
}
