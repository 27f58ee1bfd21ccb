import type { Accents, ThemeColour } from '../accents.ts';
import { lines } from '../formats/lines.ts';
import type { Include, Place, ThemeFile, ThemeReader } from '../theme-reader.ts';

/** A program whose theme may lie in several files, or has names of its own. */
export interface ThemeProgram {
  fits(file: ThemeFile): boolean;
  read(file: ThemeFile, reader: ThemeReader): Accents;
}

/** The kinds of file in which `include` and `theme` do not mean what they do in a terminal's config. */
const OTHER_SYNTAX = /\.(toml|json|ya?ml|s?css|rasi|lua|txt)$/i;

export const isPlainConfig = ({ path }: ThemeFile): boolean => !OTHER_SYNTAX.test(path);

export const isToml = ({ path }: ThemeFile): boolean => /\.toml$/i.test(path);

export const unquoted = (value: string): string => value.replace(/^(["'])(.*)\1$/, '$2');

/** A line such as `include theme.conf`. */
export interface Directive extends Place {
  readonly key: string;
  readonly value: string;
}

/** The lines that match `pattern` once they are trimmed. Its two groups are the key and the value. */
export function directivesIn(from: ThemeFile, pattern: RegExp): Directive[] {
  return from.text.split('\n').flatMap((text, index) => {
    const [, key, value = ''] = pattern.exec(text.trim()) ?? [];
    return key === undefined ? [] : { from, line: index + 1, key, value };
  });
}

/** A file's colours, with those of each included file in place of the line that names it. */
export function withIncludesInPlace(
  file: ThemeFile,
  reader: ThemeReader,
  includesOf: (file: ThemeFile, reader: ThemeReader) => Iterable<Include>,
): ThemeColour[] {
  const own = reader.coloursIn(file, lines).map((one) => ({ line: one.line?.(), colours: [one] }));
  const included = Array.from(includesOf(file, reader), (include) => {
    const next = reader.open(include);
    return { line: include.line, colours: next ? withIncludesInPlace(next, reader, includesOf) : [] };
  });
  return [...own, ...included]
    .sort((a, b) => (a.line ?? 0) - (b.line ?? 0))
    .flatMap(({ colours }) => colours);
}
