import type { Span } from './syntax.ts';
import { supplied, type Token } from './token.ts';

/** Changes to a list of tokens, all addressed by its original indices. */
export class Edits {
  readonly #tokens: readonly Token[];
  readonly #inserted = new Map<number, Token[]>();
  readonly #removed = new Set<number>();

  constructor(tokens: readonly Token[]) {
    this.#tokens = tokens;
  }

  /** Puts tokens before the one at `index`, after any that were put there already. */
  insert(index: number, tokens: readonly Token[]): void {
    const inserted = this.#inserted.get(index) ?? [];
    for (const token of tokens) inserted.push(token);
    this.#inserted.set(index, inserted);
  }

  remove({ start, end }: Span): void {
    for (let index = start; index < end; index++) this.#removed.add(index);
  }

  replace(index: number, code: string): void {
    this.remove({ start: index, end: index + 1 });
    this.insert(index, supplied(code, this.#tokens[index]?.origin));
  }

  apply(): Token[] {
    const result: Token[] = [];
    for (let index = 0; index <= this.#tokens.length; index++) {
      const inserted = this.#inserted.get(index);
      if (inserted) for (const token of inserted) result.push(token);
      const token = this.#tokens[index];
      if (token && !this.#removed.has(index)) result.push(token);
    }
    return result;
  }
}

export function renamed(tokens: readonly Token[], names: ReadonlyMap<string, string>): Token[] {
  return tokens.map((token) => {
    const text = names.get(token.text);
    return text === undefined ? token : { ...token, text };
  });
}
