import type { SourceText } from '../glsl/token.ts';

/** `uniform vec2 centre; // = vec2(0.5)`, or with the same in a block comment before or after the semicolon. */
const DEFAULT =
  /\buniform\s+(?:(?:low|medium|high)p\s+)?(\w+)\s+([\w\s,]{1,200}?)\s*(?:;[ \t]*\/[/*]|\/\*)[ \t]*=([^\n]*)/g;

/** From each uniform that has a default in a comment to that value, as GLSL of the uniform's own type. */
export function uniformDefaults({ text }: SourceText): Map<string, string> {
  const values = new Map<string, string>();
  for (const [, type = '', names = '', comment = ''] of text.matchAll(DEFAULT)) {
    const value = leadingValue(comment.trim());
    if (value === undefined) continue;
    for (const name of names.split(',')) values.set(name.trim(), `${type}(${value})`);
  }
  return values;
}

/** A number, a word or a constructor. Prose may follow it. */
function leadingValue(comment: string): string | undefined {
  return /^(?:\w+\s*\([^()]*\)|[-+]?[\w.]+(?:(?<=\de)[-+]\d+)?)/.exec(comment)?.[0];
}
