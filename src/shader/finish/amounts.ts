import { unknownName } from '../../base/suggest.ts';
import { failureIn, type Header } from '../manifest.ts';
import { SAVER_UNIFORMS, SHADERTOY_UNIFORMS } from '../prelude-glsl.ts';
import type { SceneUniforms } from '../scene-uniforms.ts';
import { LARGEST_AMOUNT, type Finish } from './table.ts';

/** One of the table's amounts, for a shader. */
export interface AmountCode {
  /** Defines `float saver_KEY_amount()`. In a function of its own, no local variable can hide a parameter. */
  readonly definition: string;
  readonly uniforms: readonly string[];
}

const NUMBER = /^(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d)?$/i;

export const glslFloat = (value: number): string => value.toExponential();

export function amountCode(
  key: 'exposure' | 'dither' | 'glow' | 'haze',
  finish: Finish,
  header: Header,
  { types }: SceneUniforms,
): AmountCode {
  const amount = finish[key];
  const factors = typeof amount === 'number' ? [amount] : amount.split('*').map(factorOf);
  const uniforms = factors.filter((factor) => typeof factor === 'string');
  const known = [...types].flatMap(([name, type]) => (isOwnNumber(name, type) ? name : []));
  for (const name of uniforms.filter((each) => !known.includes(each))) {
    const message = !/^[A-Za-z_]\w*$/.test(name)
      ? `${key} must be a number up to ${LARGEST_AMOUNT}, a name, or a product such as "0.25 * strength"`
      : types.has(name)
        ? `${key} needs a parameter or a variable that is one number, and "${name}" is not one`
        : unknownName('parameter or variable', name, known, 'declare it under [params] or [variables]');
    throw failureIn(header, ['finish', key], message);
  }
  const terms = factors.map((each) => (typeof each === 'number' ? glslFloat(each) : `float(${each})`));
  return { definition: `float saver_${key}_amount() { return ${terms.join(' * ')}; }`, uniforms };
}

function factorOf(text: string): number | string {
  return NUMBER.test(text.trim()) && Number(text) <= LARGEST_AMOUNT ? Number(text) : text.trim();
}

function isOwnNumber(name: string, type: string): boolean {
  const isSupplied = SAVER_UNIFORMS.has(name) || SHADERTOY_UNIFORMS.has(name) || name.startsWith('saver_');
  return !isSupplied && ['float', 'int', 'bool'].includes(type);
}
