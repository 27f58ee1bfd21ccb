import type { Stage } from '../scene.ts';
import { preprocess, type Includer, type Unit } from './preprocess.ts';
import { Syntax } from './syntax.ts';
import { supplied, type SourceText } from './token.ts';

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

/** Code that saver writes for the shader in `file`. It has no directives. */
export function parseSupplied(text: string, file: string): Parsed {
  return {
    source: { text, file },
    syntax: new Syntax(supplied(text)),
    extensions: [],
    version: undefined,
    desktopVersion: undefined,
    hasVertexStage: false,
    expand: (tokens) => [...tokens],
  };
}
