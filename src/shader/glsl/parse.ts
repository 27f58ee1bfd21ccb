import { preprocess, type Includer, type Unit } from './preprocess.ts';
import { Syntax } from './syntax.ts';
import type { SourceText } from './token.ts';

export interface Parsed extends Omit<Unit, 'tokens'> {
  readonly source: SourceText;
  readonly syntax: Syntax;
}

/** `preamble` is read first, as if it stood at the top of `source`. */
export function parse(source: SourceText, include: Includer, preamble: readonly SourceText[] = []): Parsed {
  const { tokens, ...unit } = preprocess([...preamble, source], include);
  return { ...unit, source, syntax: new Syntax(tokens) };
}
