import type { Stage } from '../scene.ts';
import { preprocess, type Includer, type Unit } from './preprocess.ts';
import { Syntax } from './syntax.ts';
import type { SourceText } from './token.ts';

export interface Parsed extends Omit<Unit, 'tokens'> {
  readonly source: SourceText;
  readonly syntax: Syntax;
}

export interface ParseOptions {
  /** Read first, as if it stood at the top of the source. */
  readonly preamble?: readonly SourceText[];
  /** Which `#stage` to keep. */
  readonly stage?: Stage;
}

export function parse(
  source: SourceText,
  include: Includer,
  { preamble = [], stage }: ParseOptions = {},
): Parsed {
  const { tokens, ...unit } = preprocess([...preamble, source], include, stage);
  return { ...unit, source, syntax: new Syntax(tokens) };
}
