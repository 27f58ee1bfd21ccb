import { InvalidArgumentError } from 'commander';
import type { Size } from '../base/size.ts';
import type { Assignment } from '../config/flags.ts';

/** Reads a flag's number, from `least` to `most`. */
export function numberIn(
  least: number,
  most: number,
  kind: 'whole' | 'any' = 'any',
): (text: string) => number {
  return (text) => {
    const value = text.trim() === '' ? NaN : Number(text);
    if (value >= least && value <= most && (kind === 'any' || Number.isInteger(value))) return value;
    throw new InvalidArgumentError(
      `Give a ${kind === 'whole' ? 'whole ' : ''}number from ${least} to ${most}.`,
    );
  };
}

/** Adds one more `--set` to the earlier ones. */
export function assignments(text: string, earlier: readonly Assignment[] = []): Assignment[] {
  const [, name, value] = /^\s*(\w+)\s*=(.*)$/s.exec(text) ?? [];
  if (name === undefined || value === undefined)
    throw new InvalidArgumentError('Give a name and a value, such as density=0.8.');
  return [...earlier, { name, text: value, folder: process.cwd() }];
}

export function resolution(text: string): Size {
  const [width = 0, height = 0] = /^(\d{1,6})[xX×](\d{1,6})$/.exec(text)?.slice(1).map(Number) ?? [];
  if (width > 0 && height > 0) return { width, height };
  throw new InvalidArgumentError('Give a width and a height, such as 1920x1080.');
}
