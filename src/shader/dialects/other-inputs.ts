import { warningAt } from '../glsl/token.ts';
import { SCREEN_UV } from '../prelude-glsl.ts';
import { declarationOf, type Dialect } from './dialect.ts';

/** Inputs from a vertex shader that stayed behind in another program. A vec2 is nearly always a texture coordinate. */
export const otherInputs: Dialect = (unset) => {
  const inputs = unset.filter(({ isInput }) => isInput);
  return {
    values: Object.fromEntries(
      inputs.map((input) => [declarationOf(input), input.type === 'vec2' ? SCREEN_UV : `${input.type}(0)`]),
    ),
    warnings: inputs.map(({ name, type, origin }) => {
      const value = type === 'vec2' ? 'runs from 0 to 1 across the screen' : 'is 0';
      const remedy = 'work it out from gl_FragCoord, or add a #stage vertex section';
      return warningAt(origin, `no vertex shader sets ${name}, so it ${value}; ${remedy}`);
    }),
  };
};
