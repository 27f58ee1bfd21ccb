import { Edits } from '../glsl/edits.ts';
import { IntRanges } from '../glsl/int-ranges.ts';
import { References, type Variable } from '../glsl/references.ts';
import { isArray, type Span, type Syntax } from '../glsl/syntax.ts';
import { supplied, type Token } from '../glsl/token.ts';

/** For code in which a variable named `clamp` hides the built-in function. */
const FORWARDER = 'saver_clamp';
const FORWARDER_CODE = `float ${FORWARDER}(float x, float low, float high) { return clamp(x, low, high); }`;

/**
 * WebGL clamps an index to its array, where a native driver reads or writes whatever lies beyond. Two kinds of index
 * are left alone. A constant one is checked by the compiler, and may be part of a constant expression. One that is sure
 * to be within the array is most often a loop's counter, which Mesa must see as the index to unroll the loop.
 *
 * The clamp is written in place. If an index calls a function of ours, Mesa copies a local table of constants on every
 * turn of a loop, and llvmpipe can take a minute to compile those copies.
 */
export function clampIndices(syntax: Syntax, uniforms: Iterable<string>): Token[] {
  const edits = new Edits(syntax.tokens);
  const references = new References(syntax);
  const ranges = new IntRanges(syntax, references);
  const inputs = new Set([...uniforms, 'gl_FragCoord']);

  function varies({ start, end }: Span): boolean {
    for (let index = start; index < end; index++) {
      if (!syntax.readsName(index)) continue;
      const [name, variable] = [syntax.text(index), references.variableAt(index)];
      if (variable ? !isConstant(variable) : inputs.has(name) || references.definitionsOf(name).length > 0)
        return true;
    }
    return false;
  }

  function isWithin(array: Variable, subscript: Span): boolean {
    const range = ranges.rangeOf(subscript);
    return range !== undefined && range.min >= 0 && range.max < (ranges.lengthOf(array) ?? 0);
  }

  const isHidden = syntax.tokens.some(
    ({ text }, index) => text === 'clamp' && syntax.text(index + 1) !== '(',
  );
  let isUsed = false;
  for (const [index, { text, origin }] of syntax.tokens.entries()) {
    const array = syntax.text(index + 1) === '[' ? references.variableAt(index) : undefined;
    if (!array || !isArray(array.declaration, array.declarator)) continue;
    const subscript = { start: index + 2, end: syntax.after(index + 1) - 1 };
    if (!varies(subscript) || isWithin(array, subscript)) continue;
    // A float keeps the order of both an int and a uint. `>> 0` keeps an index that is no integer an error.
    edits.insert(subscript.start, supplied(`int(${isHidden ? FORWARDER : 'clamp'}(float((`, origin));
    edits.insert(subscript.end, supplied(`) >> 0), 0.0, float(${text}.length() - 1)))`, origin));
    isUsed = true;
  }
  if (isUsed && isHidden) edits.insert(0, supplied(FORWARDER_CODE));
  return edits.apply();
}

function isConstant({ declaration, parameterOf }: Variable): boolean {
  return !parameterOf && declaration.qualifiers.includes('const');
}
