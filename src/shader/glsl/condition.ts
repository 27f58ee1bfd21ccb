import type { Origin } from '../scene.ts';
import { failureAt, type Token } from './token.ts';

type Operation = (left: number, right: number) => number | boolean;

/** From the loosest binding to the tightest. */
const LEVELS: readonly Readonly<Record<string, Operation>>[] = [
  { '||': (a, b) => a !== 0 || b !== 0 },
  { '&&': (a, b) => a !== 0 && b !== 0 },
  { '|': (a, b) => a | b },
  { '^': (a, b) => a ^ b },
  { '&': (a, b) => a & b },
  { '==': (a, b) => a === b, '!=': (a, b) => a !== b },
  { '<': (a, b) => a < b, '>': (a, b) => a > b, '<=': (a, b) => a <= b, '>=': (a, b) => a >= b },
  { '<<': (a, b) => a << b, '>>': (a, b) => a >> b },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': Math.imul, '/': (a, b) => a / b, '%': (a, b) => a % b },
];

const PREFIXES = new Map<string, (value: number) => number>([
  ['+', (value) => value],
  ['-', (value) => -value | 0],
  ['~', (value) => ~value],
  ['!', (value) => Number(value === 0)],
]);

export const MAX_EXPRESSION_TOKENS = 1000;

/** The truth of an `#if` whose macros are expanded. As in C, a name that is left counts as 0. */
export function evaluateCondition(tokens: readonly Token[], origin: Origin | undefined): boolean {
  return evaluateInteger(tokens, origin) !== 0;
}

export function evaluateInteger(tokens: readonly Token[], origin: Origin | undefined): number {
  if (tokens.length > MAX_EXPRESSION_TOKENS)
    throw failureAt(origin, `this condition has more than ${MAX_EXPRESSION_TOKENS} tokens`);
  let position = 0;

  const unexpected = (token: Token | undefined): Error =>
    failureAt(
      origin,
      token ? `unexpected "${token.text}" in this condition` : 'this condition is incomplete',
    );

  function operand(): number {
    const token = tokens[position++];
    if (!token) throw unexpected(token);
    const prefix = PREFIXES.get(token.text);
    if (prefix) return prefix(operand());
    if (token.kind === 'name') return Number(token.text === 'true');
    if (token.text === '(') {
      const value = expression(0);
      if (tokens[position++]?.text !== ')') throw unexpected(tokens[position - 1]);
      return value;
    }
    const digits = /^(0x[\da-f]+|\d+)u?$/i.exec(token.text)?.[1];
    if (digits === undefined) throw unexpected(token);
    return (/^0\d/.test(digits) ? parseInt(digits, 8) : Number(digits)) | 0;
  }

  function expression(loosest: number): number {
    let value = operand();
    for (let next = tokens[position]; next?.kind === 'symbol'; next = tokens[position]) {
      const { text } = next;
      const level = LEVELS.findIndex((operations) => text in operations);
      const operation = LEVELS[level]?.[text];
      if (!operation || level < loosest) break;
      position++;
      value = Number(operation(value, expression(level + 1))) | 0;
    }
    return value;
  }

  const value = expression(0);
  if (position < tokens.length) throw unexpected(tokens[position]);
  return value;
}
