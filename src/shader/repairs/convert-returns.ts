import { Edits } from '../glsl/edits.ts';
import { Syntax } from '../glsl/syntax.ts';
import { supplied } from '../glsl/token.ts';

/** Desktop GLSL lets a `float` function return an int. Mesa's implicit conversions for GLSL ES leave that out. */
export function convertReturns(syntax: Syntax): Syntax {
  const edits = new Edits(syntax.tokens);
  for (const global of syntax.globals) {
    if (global.kind !== 'function' || !global.body) continue;
    const { type, array } = global.returns;
    if (type !== 'float' || array.end > array.start) continue;
    for (let index = global.body.start; index < global.body.end; index++) {
      if (syntax.text(index) !== 'return') continue;
      const origin = syntax.tokens[index]?.origin;
      // Two pairs of brackets, since the value may hold a comma operator.
      edits.insert(index + 1, supplied('float((', origin));
      index = syntax.endOfStatement(index) - 1;
      edits.insert(index, supplied('))', origin));
    }
  }
  return new Syntax(edits.apply());
}
