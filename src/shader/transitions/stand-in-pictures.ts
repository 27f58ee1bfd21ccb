import type { Problem } from '../../base/problem.ts';
import type { Syntax } from '../glsl/syntax.ts';
import { warningAt } from '../glsl/token.ts';
import type { Input, Source } from '../scene.ts';
import { addToHeader, bindPicture } from '../uniform-remedy.ts';

const CLOUDS: Source = {
  kind: 'image',
  key: 'transition clouds',
  async load() {
    const { surface, RELIEFS } = await import('../stand-in-textures/generators.ts');
    return surface(512, RELIEFS.mottled, [0x000000, 0x808080, 0xffffff]);
  },
};

/** Some transitions leave a picture to the program that runs them. Each that the header does not bind gets grey clouds. */
export function standInPictures(
  { globals, tokens }: Syntax,
  bound: readonly Input[],
): { inputs: Input[]; warnings: Problem[] } {
  const unbound = globals
    .flatMap((global) =>
      global.kind === 'declaration' && global.type === 'sampler2D' ? global.declarators : [],
    )
    .filter(({ name }) => !bound.some(({ uniform }) => uniform === name));
  return {
    inputs: unbound.map(({ name }) => ({ uniform: name, source: CLOUDS, filter: 'linear', wrap: 'repeat' })),
    warnings: unbound.map(({ name, start }) =>
      warningAt(
        tokens[start]?.origin,
        `${name} has no picture, so it reads grey clouds; to bind one, ${addToHeader(bindPicture(name))}`,
      ),
    ),
  };
}
