import { Failure } from '../../base/problem.ts';
import { evaluateInteger, MAX_EXPRESSION_TOKENS } from './condition.ts';
import type { References, Variable } from './references.ts';
import type { FunctionDefinition, Span, Syntax } from './syntax.ts';
import { supplied, type Token } from './token.ts';

/** The least and the greatest value that an `int` can have. */
export interface Range {
  readonly min: number;
  readonly max: number;
}

const ARITHMETIC = /^(?:[-+*/%()]|<<|>>|\d+|0x[\da-f]+)$/i;
const ASSIGNMENT = /^(?:(?:[-+*/%&|^]|<<|>>)?=|\+\+|--)$/;
const BUILT_INS_WITH_OUTPUTS = new Set(['frexp', 'imulExtended']);
/** How many variables deep a value is followed. */
const MAX_DEPTH = 32;

/**
 * Finds the range of a constant `int` expression, of a `for` loop's counter, and of a variable or a parameter that only
 * ever holds those. Of anything else it knows nothing.
 */
export class IntRanges {
  readonly #syntax: Syntax;
  readonly #references: References;
  readonly #ranges = new Map<Variable, Range | undefined>();
  #depth = 0;

  constructor(syntax: Syntax, references: References) {
    this.#syntax = syntax;
    this.#references = references;
  }

  rangeOf(expression: Span): Range | undefined {
    const variable = expression.end === expression.start + 1 && this.#references.variableAt(expression.start);
    if (variable) return this.#rangeOfVariable(variable);
    const value = this.valueOf(expression);
    return value === undefined ? undefined : { min: value, max: value };
  }

  /** Of an expression that has only one. */
  valueOf({ start, end }: Span): number | undefined {
    if (end - start > MAX_EXPRESSION_TOKENS) return undefined;
    const tokens: Token[] = [];
    for (let index = start; index < end; index++) {
      const token = this.#syntax.tokens[index];
      if (token && ARITHMETIC.test(token.text)) {
        tokens.push(token);
        continue;
      }
      const variable = this.#references.variableAt(index);
      const isMeasured = !this.#syntax.readsName(index);
      const value = variable && (isMeasured ? this.lengthOf(variable) : this.#onlyValueOf(variable));
      if (value === undefined) return undefined;
      tokens.push(...supplied(`(${value})`));
      if (isMeasured) index += ['.', 'length', '(', ')'].length;
    }
    try {
      return evaluateInteger(tokens, undefined);
    } catch (error) {
      // The driver explains a malformed expression.
      if (error instanceof Failure) return undefined;
      throw error;
    }
  }

  /** The range of a counter that goes up by one between constant limits, so that it takes every value in it. */
  stepsOf(counter: Variable): Range | undefined {
    const loop = this.#rangeOfVariable(counter) && this.#loopOf(counter);
    const first = counter.declarator.value && this.valueOf(counter.declarator.value);
    if (loop?.step !== 1 || first === undefined || loop.last.min !== loop.last.max) return undefined;
    return { min: first, max: loop.last.max };
  }

  lengthOf({ declaration, declarator }: Variable): number | undefined {
    const syntax = this.#syntax;
    const array = [declarator.array, declaration.array].find(({ start, end }) => end > start);
    if (!array) return undefined;
    const size = { start: array.start + 1, end: syntax.after(array.start) - 1 };
    if (size.end > size.start) return this.#deeper(() => this.valueOf(size));
    // `float a[] = float[](1., 2.)`
    if (!declarator.value || syntax.text(declarator.value.start + 1) !== '[') return undefined;
    const list = syntax.after(declarator.value.start + 1);
    const isConstructor = syntax.text(list) === '(' && syntax.after(list) === declarator.value.end;
    return isConstructor ? syntax.items(list).length : undefined;
  }

  #onlyValueOf(variable: Variable): number | undefined {
    const range = this.#rangeOfVariable(variable);
    return range?.min === range?.max ? range?.min : undefined;
  }

  #rangeOfVariable(variable: Variable): Range | undefined {
    if (!this.#ranges.has(variable)) {
      // This is the answer for a value that depends on itself.
      this.#ranges.set(variable, undefined);
      this.#ranges.set(
        variable,
        this.#deeper(() => this.#findRange(variable)),
      );
    }
    return this.#ranges.get(variable);
  }

  #deeper<Result>(find: () => Result): Result | undefined {
    const result = ++this.#depth > MAX_DEPTH ? undefined : find();
    this.#depth--;
    return result;
  }

  #findRange(variable: Variable): Range | undefined {
    const { declaration, declarator, parameterOf, uses } = variable;
    if (declaration.type !== 'int' || /uniform|out/.test(declaration.qualifiers.join())) return undefined;
    const writes = uses.filter((use) => this.#mayWrite(use));
    if (parameterOf) return writes.length > 0 ? undefined : this.#rangeOfArguments(parameterOf, variable);
    const first = declarator.value && this.rangeOf(declarator.value);
    if (!first || writes.length === 0) return first;
    const loop = writes.length === 1 ? this.#loopOf(variable) : undefined;
    if (!loop) return undefined;
    return loop.step > 0
      ? { min: first.min, max: Math.max(first.max, loop.last.max) }
      : { min: Math.min(first.min, loop.last.min), max: first.max };
  }

  #rangeOfArguments({ name, parameters }: FunctionDefinition, { declaration }: Variable): Range | undefined {
    let range: Range | undefined;
    for (const call of this.#references.callsOf(name)) {
      const items = this.#syntax.items(call + 1);
      const argument = items[parameters.indexOf(declaration)];
      if (!argument || items.length !== parameters.length) continue;
      const next = this.rangeOf(argument);
      if (!next) return undefined;
      range = {
        min: Math.min(next.min, range?.min ?? Infinity),
        max: Math.max(next.max, range?.max ?? -Infinity),
      };
    }
    return range;
  }

  /** Reads `for (int i = first; i < limit; i++)` and its kin. `last` is the furthest that the condition lets `i` go. */
  #loopOf({ declaration, declarator: { name } }: Variable): { step: number; last: Range } | undefined {
    const syntax = this.#syntax;
    if (syntax.text(declaration.start - 2) !== 'for' || syntax.text(declaration.end) !== name)
      return undefined;
    const limitEnd = syntax.endOfItem(declaration.end);
    const limit = this.rangeOf({ start: declaration.end + 2, end: limitEnd });
    if (!limit || syntax.text(limitEnd) !== ';') return undefined;
    const change = syntax.tokens.slice(limitEnd + 1, syntax.after(declaration.start - 1) - 1);
    const others = change.filter(({ text }) => text !== name).map(({ text }) => text);
    const [, sign, size = '1'] = /^([-+])(?:\1|= ([1-9]\d{0,3}))$/.exec(others.join(' ')) ?? [];
    if (!sign || change.length !== others.length + 1) return undefined;
    const step = Number(sign + size);
    const comparison = syntax.text(declaration.end + 1);
    if (!(step > 0 ? /^<=?$/ : /^>=?$/).test(comparison)) return undefined;
    const gap = comparison.endsWith('=') ? 0 : Math.sign(step);
    return { step, last: { min: limit.min - gap, max: limit.max - gap } };
  }

  #mayWrite(use: number): boolean {
    const syntax = this.#syntax;
    let [before, after] = [use - 1, use + 1];
    for (; ; before--, after++) {
      if (/^(?:\+\+|--)$/.test(syntax.text(before)) || ASSIGNMENT.test(syntax.text(after))) return true;
      if (!/^[(,]$/.test(syntax.text(before)) || !/^[),]$/.test(syntax.text(after))) return false;
      if (this.#isOutArgument(before + 1)) return true;
      if (syntax.text(before) !== '(' || syntax.text(after) !== ')') return false;
    }
  }

  #isOutArgument(start: number): boolean {
    const open = this.#references.bracketAround(start);
    if (open === undefined) return false;
    const name = this.#syntax.text(open - 1);
    const definitions = this.#references.definitionsOf(name);
    if (definitions.length === 0) return BUILT_INS_WITH_OUTPUTS.has(name);
    const position = this.#syntax.items(open).findIndex((item) => item.start === start);
    return definitions.some(({ parameters }) =>
      parameters[position]?.qualifiers.some((word) => word.endsWith('out')),
    );
  }
}
