import { localsOf, Scopes } from './locals.ts';
import type { Declaration, Declarator, FunctionDefinition, Span, Syntax } from './syntax.ts';
import { CLOSERS, OPENERS } from './token.ts';

export interface Variable {
  readonly declaration: Declaration;
  readonly declarator: Declarator;
  /** The function that it is a parameter of. */
  readonly parameterOf: FunctionDefinition | undefined;
  /** The tokens that stand for its value, in order. */
  readonly uses: readonly number[];
}

type Declared = Variable & { readonly uses: number[]; readonly scopeEnd: number };

/** Which variable each name means, and where each function is called. Tokens are given by their index. */
export class References {
  readonly #declared = new Map<number, Declared>();
  readonly #variables = new Map<number, Variable>();
  readonly #overloads = new Map<string, FunctionDefinition[]>();
  readonly #calls = new Map<string, number[]>();
  readonly #brackets: (number | undefined)[] = [];
  readonly #bodies = new Map<number, FunctionDefinition>();

  constructor(syntax: Syntax) {
    const functionNames = new Set<number>();
    for (const global of syntax.globals) {
      if (global.kind === 'declaration') {
        this.#declare(global, Infinity);
        continue;
      }
      functionNames.add(global.returns.end);
      for (const parameter of global.parameters) this.#declare(parameter, global.end, global);
      if (!global.body) continue;
      for (const local of localsOf(syntax, global.body)) this.#declare(local, local.scopeEnd);
      const overloads = this.#overloads.get(global.name) ?? [];
      overloads.push(global);
      this.#overloads.set(global.name, overloads);
      this.#calls.set(global.name, []);
      this.#bodies.set(global.body.start, global);
    }

    // A name comes into scope after its initialiser.
    const byEnd = new Map([...this.#declared.values()].map((each) => [each.declarator.end, each]));
    const scopes = new Scopes<Declared>();
    const open: number[] = [];
    syntax.tokens.forEach(({ kind, text }, index) => {
      this.#brackets.push(open.at(-1));
      if (OPENERS.has(text)) open.push(index);
      else if (CLOSERS.has(text)) open.pop();
      const declared = byEnd.get(index);
      if (declared) scopes.declare(declared.declarator.name, declared, declared.scopeEnd);
      if (kind !== 'name' || syntax.text(index - 1) === '.') return;
      if (this.#declared.has(index) || functionNames.has(index)) return;
      const variable = scopes.find(text, index);
      if (variable) this.#variables.set(index, variable);
      if (variable && syntax.readsName(index)) variable.uses.push(index);
      if (syntax.text(index + 1) === '(') this.#calls.get(text)?.push(index);
    });
  }

  variableAt(index: number): Variable | undefined {
    return this.#variables.get(index);
  }

  variableOf({ start }: Declarator): Variable | undefined {
    return this.#declared.get(start);
  }

  /** Every overload that has a body. */
  definitionsOf(name: string): readonly FunctionDefinition[] {
    return this.#overloads.get(name) ?? [];
  }

  /** The name in each call of any overload. */
  callsOf(name: string): readonly number[] {
    return this.#calls.get(name) ?? [];
  }

  /** The innermost bracket of any kind that is open at a token. */
  bracketAround(index: number): number | undefined {
    return this.#brackets[index];
  }

  /** The function whose body holds a token. */
  functionAround(index: number): FunctionDefinition | undefined {
    for (let outer = this.#brackets[index]; outer !== undefined; outer = this.#brackets[index]) index = outer;
    return this.#bodies.get(index);
  }

  #declare(declaration: Declaration, scopeEnd: number, parameterOf?: FunctionDefinition): void {
    for (const declarator of declaration.declarators) {
      this.#declared.set(declarator.start, { declaration, declarator, parameterOf, scopeEnd, uses: [] });
    }
  }
}

export function contains({ start, end }: Span, index: number): boolean {
  return start <= index && index < end;
}
