import { isDeepStrictEqual } from 'node:util';
import type { Parsed } from './glsl/parse.ts';
import { Syntax } from './glsl/syntax.ts';
import { supplied } from './glsl/token.ts';
import type { BufferSize, SceneBuffer } from './scene.ts';

/** The fragment shader of a pass with `copy`. Between equal sizes it copies texels exactly, and otherwise it stretches. */
export function copyFragment({ name, size }: SceneBuffer, targetSize: BufferSize, file: string): Parsed {
  const read = isDeepStrictEqual(size, targetSize)
    ? `texelFetch(${name}, ivec2(gl_FragCoord.xy), 0)`
    : `texture(${name}, gl_FragCoord.xy / u_resolution)`;
  const text = `void main() { fragColor = ${read}; }`;
  return {
    source: { text, file },
    syntax: new Syntax(supplied(text)),
    extensions: [],
    version: undefined,
    hasVertexStage: false,
    expand: (tokens) => [...tokens],
  };
}
