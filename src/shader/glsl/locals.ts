import type { Declaration, Span, Syntax } from './syntax.ts';

/** A declaration in the body of a function. */
export interface Local extends Declaration {
  /** Whether it is the first part of a `for`. */
  readonly startsLoop: boolean;
  /** Where its names go out of scope. */
  readonly scopeEnd: number;
}

const STATEMENT_ENDS = new Set('{};');
/** Followed by a name, these would read as a type. */
const KEYWORDS = new Set(['return', 'else', 'do', 'case']);

export function localsOf(syntax: Syntax, { start, end }: Span): Local[] {
  const locals: Local[] = [];
  const blockEnds = [end];
  let inLabel = false;
  for (let index = start + 1; index < end; index++) {
    const text = syntax.text(index);
    if (text === '{') blockEnds.push(syntax.after(index));
    if (text === '}') blockEnds.pop();
    const previous = syntax.text(index - 1);
    const endsLabel: boolean = inLabel && previous === ':';
    inLabel = text === 'case' || text === 'default' || (inLabel && !endsLabel);
    const startsLoop = previous === '(' && syntax.text(index - 2) === 'for';
    const startsStatement = startsLoop || endsLabel || STATEMENT_ENDS.has(previous);
    const declaration = startsStatement && !KEYWORDS.has(text) ? syntax.declarationAt(index) : undefined;
    if (!declaration) continue;
    const scopeEnd = startsLoop ? syntax.endOfStatement(index - 2) : (blockEnds.at(-1) ?? end);
    locals.push({ ...declaration, startsLoop, scopeEnd });
    index = declaration.end - 1;
  }
  return locals;
}

/** What each name means, for a reader that goes through the tokens from first to last. */
export class Scopes<Meaning> {
  readonly #stacks = new Map<string, { readonly meaning: Meaning; readonly end: number }[]>();

  /** It hides any earlier meaning until the token at `end`. */
  declare(name: string, meaning: Meaning, end: number): void {
    const stack = this.#stacks.get(name) ?? [];
    stack.push({ meaning, end });
    this.#stacks.set(name, stack);
  }

  find(name: string, index: number): Meaning | undefined {
    const stack = this.#stacks.get(name) ?? [];
    while ((stack.at(-1)?.end ?? Infinity) <= index) stack.pop();
    return stack.at(-1)?.meaning;
  }
}
