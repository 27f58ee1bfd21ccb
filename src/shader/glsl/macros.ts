import { failureAt, supplied, type Token } from './token.ts';

interface Macro {
  /** None for a macro that takes no parentheses. */
  readonly parameters: ReadonlyMap<string, number> | undefined;
  readonly body: readonly Token[];
}

/** The macros that a token came out of, which must not expand it again. */
interface ExpansionChain {
  readonly macro: string;
  readonly parent: ExpansionChain | undefined;
  readonly depth: number;
}

interface Expanded extends Token {
  readonly chain?: ExpansionChain | undefined;
  /** It named a macro from inside that macro, so it is never expanded. */
  readonly inert?: boolean | undefined;
}

const MAX_TOKENS = 1_000_000;
const MAX_DEPTH = 256;
const MAX_PASTED_LENGTH = 1024;

/** The macros of one shader stage, with a budget for all that they expand to. */
export class Macros {
  readonly #macros = new Map<string, Macro>();
  #budget = MAX_TOKENS;

  has(name: string): boolean {
    return this.#macros.has(name) || name === '__LINE__';
  }

  set(name: string, value: number): void {
    this.#macros.set(name, { parameters: undefined, body: supplied(String(value)) });
  }

  remove(name: string): void {
    this.#macros.delete(name);
  }

  /** `rest` is what follows the name in a `#define`. */
  define(name: Token, rest: readonly Token[]): void {
    if (rest[0]?.text !== '(' || rest[0].spaced) {
      this.#macros.set(name.text, { parameters: undefined, body: rest });
      return;
    }
    const close = rest.findIndex((token) => token.text === ')');
    const list = rest.slice(1, close);
    const alternates = list.every((token, index) => (index % 2 ? token.text === ',' : token.kind === 'name'));
    if (close < 0 || !alternates) {
      throw failureAt(name.origin, `the parameters of macro ${name.text} must be names between commas`);
    }
    const names = list.filter((token) => token.kind === 'name');
    const parameters = new Map(names.map((token, position) => [token.text, position]));
    if (parameters.size < names.length)
      throw failureAt(name.origin, `macro ${name.text} repeats a parameter`);
    this.#macros.set(name.text, { parameters, body: rest.slice(close + 1) });
  }

  /** In a condition, `defined NAME` becomes 0 or 1. */
  expand(tokens: readonly Token[], isCondition = false): Token[] {
    return this.#expand(tokens, isCondition, 0);
  }

  #expand(tokens: readonly Expanded[], isCondition: boolean, nesting: number): Expanded[] {
    const output: Expanded[] = [];
    const pending = tokens.toReversed();
    for (let token = pending.pop(); token; token = pending.pop()) {
      const macro = token.kind === 'name' && !token.inert ? this.#macros.get(token.text) : undefined;
      if (isCondition && token.text === 'defined') {
        output.push(this.#defined(token, pending));
      } else if (token.text === '__LINE__') {
        output.push({ ...token, kind: 'number', text: String(token.origin?.line ?? 0) });
      } else if (macro && descendsFrom(token.chain, token.text)) {
        output.push(derive(token, token.origin, token.chain, true));
      } else if (!macro || (macro.parameters && pending.at(-1)?.text !== '(')) {
        output.push(token);
      } else {
        const expandArgument = (argument: Expanded[]): Expanded[] =>
          this.#expand(argument, isCondition, nesting + 1);
        if (Math.max(nesting, token.chain?.depth ?? 0) >= MAX_DEPTH) {
          throw failureAt(token.origin, `macros are nested more than ${MAX_DEPTH} deep`);
        }
        for (const next of this.#invoke(token, macro, pending, expandArgument).reverse()) pending.push(next);
      }
    }
    return output;
  }

  #defined(operator: Token, pending: Expanded[]): Token {
    const first = pending.pop();
    const name = first?.text === '(' ? pending.pop() : first;
    if (name?.kind !== 'name' || (name !== first && pending.pop()?.text !== ')')) {
      throw failureAt(operator.origin, '"defined" needs the name of a macro');
    }
    return { ...operator, kind: 'number', text: this.has(name.text) ? '1' : '0' };
  }

  #invoke(
    call: Expanded,
    { parameters, body }: Macro,
    pending: Expanded[],
    expandArgument: (argument: Expanded[]) => Expanded[],
  ): Expanded[] {
    const before = pending.length;
    const { written, last } = parameters
      ? takeArguments(call, parameters.size, pending)
      : { written: [], last: call };
    this.#countTokens(call, 1 + before - pending.length);
    // A call that reaches past the end of the macro it came from has left that macro.
    const parent = (last.chain?.depth ?? 0) < (call.chain?.depth ?? 0) ? last.chain : call.chain;
    const chain = { macro: call.text, parent, depth: (parent?.depth ?? 0) + 1 };

    const expanded: Expanded[][] = [];
    const result: Expanded[] = [];
    let hasLeftOperand = false;
    body.forEach((token, index) => {
      if (token.text === '##') return;
      const pastesLeft = index > 0 && body[index - 1]?.text === '##';
      const slot = parameters?.get(token.text);
      const argument = slot === undefined ? undefined : written[slot];
      let piece: Expanded[];
      if (slot === undefined || !argument) piece = [token];
      else if (pastesLeft || body[index + 1]?.text === '##') piece = argument;
      else piece = expanded[slot] ??= expandArgument(argument);
      this.#countTokens(call, piece.length || 1);
      let left = pastesLeft && hasLeftOperand && piece.length > 0 ? result.pop() : undefined;
      for (const next of piece) {
        result.push(derive(left ? paste(left, next) : next, argument ? next.origin : call.origin, chain));
        left = undefined;
      }
      hasLeftOperand = piece.length > 0 || (pastesLeft && hasLeftOperand);
    });
    return result;
  }

  #countTokens(call: Token, tokens: number): void {
    this.#budget -= tokens;
    if (this.#budget < 0) {
      throw failureAt(call.origin, `macros expand to more than the limit of ${MAX_TOKENS} tokens`);
    }
  }
}

/** Each field is listed, because spreading the token is many times slower. */
function derive(
  token: Expanded,
  origin: Token['origin'],
  chain: ExpansionChain | undefined,
  inert = token.inert,
): Expanded {
  return { kind: token.kind, text: token.text, origin, spaced: token.spaced, chain, inert };
}

function descendsFrom(chain: ExpansionChain | undefined, macro: string): boolean {
  for (let link = chain; link; link = link.parent) if (link.macro === macro) return true;
  return false;
}

/** Takes `(a, b)` off the top of `pending`. `last` is the closing parenthesis. */
function takeArguments(
  call: Token,
  wanted: number,
  pending: Expanded[],
): { written: Expanded[][]; last: Expanded } {
  let argument: Expanded[] = [];
  const written = [argument];
  let depth = 0;
  pending.pop();
  for (let token = pending.pop(); token; token = pending.pop()) {
    if (token.text === ')' && depth === 0) {
      const given = wanted === 0 && written.length === 1 && argument.length === 0 ? 0 : written.length;
      if (given === wanted) return { written, last: token };
      const takes = `${wanted} argument${wanted === 1 ? '' : 's'}`;
      throw failureAt(call.origin, `macro ${call.text} takes ${takes}, not ${given}`);
    }
    if (token.text === '(') depth++;
    if (token.text === ')') depth--;
    if (token.text === ',' && depth === 0) written.push((argument = []));
    else argument.push(token);
  }
  throw failureAt(call.origin, `the call of macro ${call.text} is never closed`);
}

function paste(left: Token, right: Token): Token {
  const text = left.text + right.text;
  if (text.length > MAX_PASTED_LENGTH) {
    throw failureAt(left.origin, `## makes a name longer than ${MAX_PASTED_LENGTH} characters`);
  }
  const [token, extra] = text.includes('/*') ? [] : supplied(text, left.origin);
  if (token && !extra) return token;
  throw failureAt(left.origin, `## cannot join "${left.text}" and "${right.text}" into one token`);
}
