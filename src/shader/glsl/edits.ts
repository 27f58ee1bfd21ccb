import type { Span } from './syntax.ts';
import type { Token } from './token.ts';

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
    this.#inserted.set(index, (this.#inserted.get(index) ?? []).concat(tokens));
  }

  remove({ start, end }: Span): void {
    for (let index = start; index < end; index++) this.#removed.add(index);
  }

  apply(): Token[] {
    const result: Token[] = [];
    for (let index = 0; index <= this.#tokens.length; index++) {
      for (const token of this.#inserted.get(index) ?? []) result.push(token);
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
