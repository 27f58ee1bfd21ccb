import { Edits } from '../glsl/edits.ts';
import { localsOf, Scopes } from '../glsl/locals.ts';
import { isArray, type Declaration, type Syntax } from '../glsl/syntax.ts';
import { supplied, type Token } from '../glsl/token.ts';

const CLAMP = 'saver_array_index';
const CLAMP_CODE = `int ${CLAMP}(int i, int n) { return clamp(i, 0, n - 1); }
  uint ${CLAMP}(uint i, int n) { return min(i, uint(n - 1)); }`;

interface Variable {
  readonly name: string;
  readonly isArray: boolean;
  readonly isConstant: boolean;
  readonly scopeEnd: number;
}

/**
 * WebGL clamps an index to its array, where a native driver reads or writes whatever lies beyond. A constant index is
 * left alone: the compiler checks it, and it may be part of a constant expression.
 */
export function clampIndices(syntax: Syntax, uniforms: Iterable<string>): Token[] {
  const edits = new Edits(syntax.tokens);
  const scopes = new Scopes<Variable>();
  for (const name of [...uniforms, 'gl_FragCoord']) scopes.declare(name, varying(name), Infinity);

  function varies(open: number): boolean {
    for (let index = open + 1; index < syntax.after(open); index++) {
      if (syntax.readsName(index) && scopes.find(syntax.text(index), open)?.isConstant === false) return true;
    }
    return false;
  }

  const variables = variablesOf(syntax);
  let isUsed = false;
  for (const [index, { text, origin }] of syntax.tokens.entries()) {
    const variable = variables.get(index);
    if (variable) scopes.declare(variable.name, variable, variable.scopeEnd);
    if (syntax.text(index + 1) !== '[' || !syntax.readsName(index)) continue;
    if (!scopes.find(text, index)?.isArray || !varies(index + 1)) continue;
    edits.insert(index + 2, supplied(`${CLAMP}((`, origin));
    edits.insert(syntax.after(index + 1) - 1, supplied(`), ${text}.length())`, origin));
    isUsed = true;
  }
  if (isUsed) edits.insert(0, supplied(CLAMP_CODE));
  return edits.apply();
}

function varying(name: string): Variable {
  return { name, isArray: false, isConstant: false, scopeEnd: Infinity };
}

/** By the index of the token at which each comes into scope. A function counts, since its result is never constant. */
function variablesOf(syntax: Syntax): Map<number, Variable> {
  const variables = new Map<number, Variable>();
  const add = (declaration: Declaration, scopeEnd: number, isParameter = false): void => {
    const isConstant = !isParameter && declaration.qualifiers.includes('const');
    for (const declarator of declaration.declarators) {
      const { name, end } = declarator;
      variables.set(end, { name, isArray: isArray(declaration, declarator), isConstant, scopeEnd });
    }
  };
  for (const global of syntax.globals) {
    if (global.kind === 'declaration') {
      add(global, Infinity);
      continue;
    }
    variables.set(global.returns.end, varying(global.name));
    for (const parameter of global.parameters) add(parameter, global.end, true);
    for (const local of global.body ? localsOf(syntax, global.body) : []) add(local, local.scopeEnd);
  }
  return variables;
}
