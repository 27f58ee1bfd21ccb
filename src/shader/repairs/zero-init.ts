import { Edits } from '../glsl/edits.ts';
import { IntRanges, type Range } from '../glsl/int-ranges.ts';
import { localsOf, Scopes, type Local } from '../glsl/locals.ts';
import { References } from '../glsl/references.ts';
import {
  isArray,
  type Declaration,
  type Declarator,
  type FunctionDefinition,
  type Span,
  type Syntax,
} from '../glsl/syntax.ts';
import { failureAt, supplied, type Token } from '../glsl/token.ts';
import { UnfilledElements } from './unfilled-elements.ts';

/** The types that `TYPE(0)` constructs. */
const BASIC_TYPE = /^(?:float|int|uint|bool|[biu]?vec[234]|mat[234](?:x[234])?)$/;
const STORAGE = new Set(['const', 'uniform', 'in', 'inout', 'buffer', 'precision']);
const MAX_ASSIGNMENTS = 100_000;

/** What must be known of a variable to set it to zero. */
interface VariableType {
  readonly type: string;
  readonly isArray: boolean;
  readonly fields: Fields | undefined;
}

type Fields = readonly (readonly [name: string, shape: VariableType])[];

/** What becomes of a global `out`: it stays an output, or it is made a plain variable. */
export type Outputs = 'kept' | 'plain';

export interface ZeroInitialised {
  readonly tokens: Token[];
  /** Functions that give globals their first values. `main` calls them in this order. */
  readonly initialisers: string[];
}

/**
 * WebGL starts variables, `out` parameters and missing results at zero, and a native driver leaves them undefined.
 * This writes the zeros out. It also moves into functions the initialisers of globals that are not constant.
 */
export function zeroInitialise(
  syntax: Syntax,
  uniforms: Iterable<string>,
  outputs: Outputs,
): ZeroInitialised {
  return new ZeroInitialiser(syntax, uniforms, outputs).run();
}

class ZeroInitialiser {
  readonly #syntax: Syntax;
  readonly #references: References;
  readonly #unfilled: UnfilledElements;
  readonly #edits: Edits;
  readonly #outputs: Outputs;
  readonly #initialisers: string[] = [];
  /** Global names that no constant expression may hold. */
  readonly #variable: Set<string>;
  readonly #structs = new Scopes<Fields>();
  #assignments = 0;

  constructor(syntax: Syntax, uniforms: Iterable<string>, outputs: Outputs) {
    this.#syntax = syntax;
    this.#references = new References(syntax);
    this.#unfilled = new UnfilledElements(syntax, this.#references, new IntRanges(syntax, this.#references));
    this.#outputs = outputs;
    this.#edits = new Edits(syntax.tokens);
    this.#variable = new Set([...uniforms, 'gl_FragCoord', 'palette']);
  }

  run(): ZeroInitialised {
    for (const global of this.#syntax.globals) {
      if (global.kind === 'function') this.#function(global);
      else this.#global(global);
    }
    return { tokens: this.#edits.apply(), initialisers: this.#initialisers };
  }

  #global(declaration: Declaration): void {
    this.#learn(declaration, Infinity);
    const { qualifiers, declarators, start, typeStart, end } = declaration;
    const staysConstant =
      qualifiers.includes('const') && !declarators.some(({ value }) => this.#varies(value));
    for (const { name } of declarators) {
      if (staysConstant) this.#variable.delete(name);
      else this.#variable.add(name);
    }
    if (staysConstant || qualifiers.some((word) => word !== 'const' && STORAGE.has(word))) return;
    const isOutput = this.#outputs === 'kept' && qualifiers.includes('out');
    if (!isOutput && declarators.length > 0) this.#edits.remove({ start, end: typeStart });

    const statements = declarators.flatMap((declarator) => {
      const { name, value, array } = declarator;
      if (isOutput) return this.#code(this.#zero(name, this.#shapeOf(declaration, declarator), start), start);
      if (!value) return this.#code(this.#zeroOrDefer(declaration, declarator), start);
      if (!this.#varies(value)) return [];
      this.#fillInSize(array.end > array.start ? array : declaration.array, value);
      this.#edits.remove({ start: value.start - 1, end: value.end });
      const expression = this.#syntax.tokens.slice(value.start, value.end);
      return [...this.#code(`${name} =`, start), ...expression, ...this.#code(';', start)];
    });
    if (statements.length === 0) return;
    const initialiser = `saver_start_${this.#initialisers.length}`;
    this.#initialisers.push(initialiser);
    this.#edits.insert(end, [
      ...this.#code(`void ${initialiser}() {`, start),
      ...statements,
      ...this.#code('}', start),
    ]);
  }

  #varies(value: Span | undefined): boolean {
    for (let index = value?.start ?? 0; index < (value?.end ?? 0); index++) {
      if (this.#syntax.readsName(index) && this.#variable.has(this.#syntax.text(index))) return true;
    }
    return false;
  }

  /** An array that loses its initialiser, `TYPE[](a, b)`, must state its size. */
  #fillInSize(array: Span, value: Span): void {
    if (array.end - array.start !== 2) return;
    const isConstructor = this.#syntax.text(value.start + 1) === '[';
    const size = isConstructor
      ? String(this.#syntax.items(this.#syntax.after(value.start + 1)).length)
      : `${this.#syntax.text(value.start)}.length()`;
    this.#insert(array.start + 1, size);
  }

  #function({ name, returns, parameters, body }: FunctionDefinition): void {
    this.#variable.add(name);
    if (!body) return;
    for (const parameter of parameters.filter(({ qualifiers }) => qualifiers.includes('out'))) {
      for (const declarator of parameter.declarators) {
        this.#insert(
          body.start + 1,
          this.#zero(declarator.name, this.#shapeOf(parameter, declarator), body.start),
        );
      }
    }
    for (const local of localsOf(this.#syntax, body)) this.#local(local);
    const returnsBasic = BASIC_TYPE.test(returns.type) && returns.array.end === returns.array.start;
    if (returnsBasic && !this.#endsInReturn(body)) this.#insert(body.end - 1, `return ${returns.type}(0);`);
  }

  #endsInReturn({ start, end }: Span): boolean {
    let last = start + 1;
    for (let next = last; next < end - 1; next = this.#syntax.endOfStatement(next)) last = next;
    return this.#syntax.text(last) === 'return';
  }

  #local(declaration: Local): void {
    const { declarators, qualifiers, type, array, start, end, startsLoop, scopeEnd } = declaration;
    this.#learn(declaration, scopeEnd);
    if (qualifiers.includes('const')) return;
    let hasStatements = false;
    let waiting = '';
    for (const declarator of declarators) {
      // An initialiser may read or write an earlier variable, so the declaration is split to clear that one first.
      if (waiting && declarator.value) {
        this.#edits.replace(declarator.start - 1, `; ${waiting} ${type}`);
        this.#edits.insert(declarator.start, this.#syntax.tokens.slice(array.start, array.end));
        waiting = '';
      }
      if (!declarator.value) waiting += this.#zeroOrDefer(declaration, declarator);
      hasStatements ||= waiting !== '';
    }
    if (!hasStatements) return;
    this.#insert(end, waiting);
    if (!startsLoop) return;
    // `for (` has room for one statement only, so these move into a block around the loop.
    this.#edits.remove({ start: start - 2, end: start });
    this.#insert(start, '{');
    this.#insert(end, 'for (;');
    this.#insert(scopeEnd, '}');
  }

  /** Gives a variable an initialiser of zero, or returns the statements that it needs instead. */
  #zeroOrDefer(declaration: Declaration, declarator: Declarator): string {
    const shape = this.#shapeOf(declaration, declarator);
    if (shape.isArray) {
      // Zeros that nothing reads still cost llvmpipe much code, and keep Mesa from making a table of constants.
      const array = this.#references.variableOf(declarator);
      return this.#zeroElements(
        declarator.name,
        shape,
        declarator.start,
        0,
        array && this.#unfilled.of(array),
      );
    }
    if (!BASIC_TYPE.test(shape.type)) return this.#zero(declarator.name, shape, declarator.start);
    this.#insert(declarator.end, `= ${shape.type}(0)`);
    return '';
  }

  #zero(target: string, shape: VariableType, index: number, depth = 0): string {
    if (++this.#assignments > MAX_ASSIGNMENTS || depth > 64) {
      throw failureAt(
        this.#syntax.tokens[index]?.origin,
        'these structs are nested too deeply to set to zero',
      );
    }
    if (shape.isArray) return this.#zeroElements(target, shape, index, depth);
    if (BASIC_TYPE.test(shape.type)) return `${target} = ${shape.type}(0);`;
    return (shape.fields ?? [])
      .map(([name, field]) => this.#zero(`${target}.${name}`, field, index, depth + 1))
      .join('');
  }

  #zeroElements(array: string, shape: VariableType, index: number, depth: number, only?: Range): string {
    if (only && only.min > only.max) return '';
    const end = only ? only.max + 1 : `${array}.length()`;
    const i = `saver_i${depth}`;
    const element = this.#zero(`${array}[${i}]`, { ...shape, isArray: false }, index, depth + 1);
    return `for (int ${i} = ${only?.min ?? 0}; ${i} < ${end}; ${i}++) { ${element} }`;
  }

  #learn(declaration: Declaration, scopeEnd: number): void {
    const fields = declaration.members?.flatMap((member) =>
      member.declarators.map((declarator) => [declarator.name, this.#shapeOf(member, declarator)] as const),
    );
    if (fields) this.#structs.declare(declaration.type, fields, scopeEnd);
  }

  #shapeOf(declaration: Declaration, declarator: Declarator): VariableType {
    const { type, start } = declaration;
    return { type, isArray: isArray(declaration, declarator), fields: this.#structs.find(type, start) };
  }

  #code(code: string, near: number): Token[] {
    return code === '' ? [] : supplied(code, this.#syntax.tokens[near]?.origin);
  }

  #insert(index: number, code: string): void {
    this.#edits.insert(index, this.#code(code, index - 1));
  }
}
