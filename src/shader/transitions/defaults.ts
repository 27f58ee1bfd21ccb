import type { Syntax } from '../glsl/syntax.ts';
import type { SourceText } from '../glsl/token.ts';

/** A comment that starts with `=`. The value is a number, a word or a call, and prose may follow it. */
const DEFAULT = /\/[/*][ \t]*=[ \t]*(\w+[ \t]*\((?:[^()]|\([^()]*\))*\)|[-+]?[\w.]+(?:(?<=\de)[-+]\d+)?)/;
/** Characters of a line that are searched, which bounds the time that takes. */
const LONGEST_LINE = 1000;

/** From each uniform that is written as `uniform vec2 centre; // = vec2(0.5)` to that value, as GLSL of its own type. */
export function uniformDefaults(
  { globals, tokens }: Syntax,
  { text, file }: SourceText,
): Map<string, string> {
  const lines = text.split(/\r\n?|\n/);
  const values = new Map<string, string>();
  for (const global of globals) {
    if (global.kind !== 'declaration' || !global.qualifiers.includes('uniform')) continue;
    for (const { name, start } of global.declarators) {
      const origin = tokens[start]?.origin;
      const line = origin?.file === file ? lines[origin.line - 1] : undefined;
      const value = DEFAULT.exec(line?.slice(0, LONGEST_LINE) ?? '')?.[1];
      if (value !== undefined) values.set(name, `${global.type}(${value})`);
    }
  }
  return values;
}
