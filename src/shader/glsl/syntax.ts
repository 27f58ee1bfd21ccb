import { CLOSERS, OPENERS, type Token } from './token.ts';

/** Tokens from `start` up to, but without, `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Declarator extends Span {
  readonly name: string;
  /** The `[n]` after the name, or an empty span. */
  readonly array: Span;
  /** What follows `=`. */
  readonly value: Span | undefined;
}

/** A declaration of variables, of a struct, or of one parameter. */
export interface Declaration extends Span {
  readonly kind: 'declaration';
  readonly qualifiers: readonly string[];
  readonly type: string;
  readonly typeStart: number;
  /** The `[n]` after the type, or an empty span. */
  readonly array: Span;
  /** Of a struct or an interface block that is defined here. */
  readonly members: readonly Declaration[] | undefined;
  readonly declarators: readonly Declarator[];
}

export interface FunctionDefinition extends Span {
  readonly kind: 'function';
  readonly name: string;
  readonly returns: Declaration;
  readonly parameters: readonly Declaration[];
  /** With its braces. A prototype has none. */
  readonly body: Span | undefined;
}

export type Global = Declaration | FunctionDefinition;

const QUALIFIERS = new Set(
  'const in out inout uniform flat smooth centroid invariant layout highp mediump lowp precision'.split(' '),
);
/** Qualifiers in some versions of GLSL, and free names in others. */
const LATER_QUALIFIERS = new Set(
  'buffer precise sample readonly writeonly coherent volatile restrict varying'.split(' '),
);
const MAX_STRUCT_DEPTH = 16;

/**
 * Reads as much of GLSL's grammar as saver needs: declarations and the outline of functions. It never fails. It
 * skips what it cannot read, and the driver reports any error there.
 */
export class Syntax {
  readonly tokens: readonly Token[];
  readonly globals: readonly Global[];
  /** For each opening bracket, the index of its partner. */
  readonly #closers = new Map<number, number>();

  constructor(tokens: readonly Token[]) {
    this.tokens = tokens;
    const open: number[] = [];
    tokens.forEach(({ text }, index) => {
      if (OPENERS.has(text)) open.push(index);
      else if (CLOSERS.has(text)) this.#closers.set(open.pop() ?? -1, index);
    });
    const globals: Global[] = [];
    for (let index = 0; index < tokens.length;) {
      const global = this.#functionAt(index) ?? this.declarationAt(index);
      if (global) globals.push(global);
      index = global?.end ?? this.#afterUnreadable(index);
    }
    this.globals = globals;
  }

  text(index: number): string {
    return this.tokens[index]?.text ?? '';
  }

  isName(index: number): boolean {
    return this.tokens[index]?.kind === 'name';
  }

  /** Whether the name at `index` stands for its value: it is not a field, nor the array in `array.length()`. */
  readsName(index: number): boolean {
    const isMeasured = this.text(index + 1) === '.' && this.text(index + 2) === 'length';
    return this.isName(index) && this.text(index - 1) !== '.' && !isMeasured;
  }

  /** The index after the token at `index`, or after the whole group if it opens one. */
  after(index: number): number {
    const opensGroup = OPENERS.has(this.text(index));
    return (opensGroup ? (this.#closers.get(index) ?? this.tokens.length - 1) : index) + 1;
  }

  /** Where the expression or argument that starts at `index` ends. */
  endOfItem(index: number): number {
    let openConditions = 0;
    for (; index < this.tokens.length; index = this.after(index)) {
      const text = this.text(index);
      if (text === ';' || CLOSERS.has(text)) break;
      if (text === '?') openConditions++;
      else if (text === ':') openConditions--;
      else if (text === ',' && openConditions <= 0) break;
    }
    return index;
  }

  /** Where the statement that starts at `index` ends. */
  endOfStatement(index: number): number {
    const open: string[] = [];
    for (;;) {
      const text = this.text(index);
      if (/^(?:if|do|for|while|switch)$/.test(text)) {
        open.push(text);
        index = text === 'do' ? index + 1 : this.after(index + 1);
        continue;
      }
      index = text === '{' ? this.after(index) : this.#afterSemicolon(index);
      let outer = open.pop();
      for (; outer && !(outer === 'if' && this.text(index) === 'else'); outer = open.pop()) {
        if (outer === 'do') index = this.#afterSemicolon(index);
      }
      if (!outer) return index;
      index++;
    }
  }

  #afterUnreadable(index: number): number {
    while (!/^[;{]?$/.test(this.text(index))) index = this.after(index);
    return this.after(index);
  }

  #afterSemicolon(index: number): number {
    while (index < this.tokens.length && this.text(index) !== ';') index = this.after(index);
    return index + 1;
  }

  /** The items between the parenthesis at `open` and its partner. */
  items(open: number): Span[] {
    const items: Span[] = [];
    for (let start = open + 1; start < this.after(open) - 1;) {
      const end = this.endOfItem(start);
      items.push({ start, end });
      start = end + 1;
    }
    return items;
  }

  /** The declaration that starts at `start`, up to and with its semicolon. */
  declarationAt(start: number, depth = 0): Declaration | undefined {
    const head = this.#typeAt(start, depth);
    if (!head) return undefined;
    const declarators: Declarator[] = [];
    let index = this.text(head.end) === ',' ? head.end + 1 : head.end;
    while (this.isName(index)) {
      const declarator = this.#declaratorAt(index);
      declarators.push(declarator);
      index = declarator.end;
      if (this.text(index) !== ',') break;
      index++;
    }
    return this.text(index) === ';' ? { ...head, declarators, end: index + 1 } : undefined;
  }

  #declaratorAt(start: number): Declarator {
    const array = this.#arrayAt(start + 1);
    const value =
      this.text(array.end) === '=' ? { start: array.end + 1, end: this.endOfItem(array.end + 1) } : undefined;
    return { name: this.text(start), start, end: (value ?? array).end, array, value };
  }

  #arrayAt(start: number): Span {
    let end = start;
    while (this.text(end) === '[') end = this.after(end);
    return { start, end };
  }

  /** Qualifiers and a type, as a Declaration with no declarators. */
  #typeAt(start: number, depth = 0): Declaration | undefined {
    const qualifiers: string[] = [];
    let index = start;
    while (this.#isQualifier(index)) {
      qualifiers.push(this.text(index++));
      if (this.text(index) === '(') index = this.after(index);
    }
    if (!this.isName(index)) return undefined;
    const typeStart = index;
    if (this.text(index) === 'struct' && this.isName(index + 1)) index++;
    const type = this.text(index++);
    let members: Declaration[] | undefined;
    if (this.text(index) === '{' && (qualifiers.length > 0 || this.text(typeStart) === 'struct')) {
      if (depth >= MAX_STRUCT_DEPTH) return undefined;
      members = [];
      const next = (at: number): Declaration | undefined => this.declarationAt(at, depth + 1);
      for (let member = next(index + 1); member; member = next(member.end)) members.push(member);
      index = this.after(index);
    }
    const array = this.#arrayAt(index);
    const end = array.end;
    return { kind: 'declaration', start, end, qualifiers, type, typeStart, array, members, declarators: [] };
  }

  #isQualifier(index: number): boolean {
    const text = this.text(index);
    if (QUALIFIERS.has(text)) return true;
    return LATER_QUALIFIERS.has(text) && this.isName(index + 1) && this.isName(this.#arrayAt(index + 2).end);
  }

  #functionAt(start: number): FunctionDefinition | undefined {
    const returns = this.#typeAt(start);
    if (!returns || !this.isName(returns.end) || this.text(returns.end + 1) !== '(') return undefined;
    const parameters = this.items(returns.end + 1).flatMap((item) => {
      const head = this.#typeAt(item.start);
      if (!head || head.type === 'void') return [];
      const declarators = this.isName(head.end) ? [this.#declaratorAt(head.end)] : [];
      return [{ ...head, declarators, end: item.end }];
    });
    const next = this.after(returns.end + 1);
    const end = this.after(next);
    const body = this.text(next) === '{' ? { start: next, end } : undefined;
    if (!body && this.text(next) !== ';') return undefined;
    return { kind: 'function', start, end, name: this.text(returns.end), returns, parameters, body };
  }
}

export function isArray(declaration: Declaration, declarator: Declarator): boolean {
  return [declaration.array, declarator.array].some(({ start, end }) => end > start);
}

/** The names that a global brings into scope. */
export function namesOf(global: Global): string[] {
  if (global.kind === 'function') return [global.name];
  const variables = global.declarators.map(({ name }) => name);
  if (!global.members) return variables;
  const isBareBlock = global.qualifiers.length > 0 && variables.length === 0;
  return [global.type, ...(isBareBlock ? global.members.flatMap(namesOf) : variables)];
}

export function definitionOf(syntax: Syntax, name: string): FunctionDefinition | undefined {
  return syntax.globals.find(
    (global): global is FunctionDefinition =>
      global.kind === 'function' && global.name === name && global.body !== undefined,
  );
}
