import { isDeepStrictEqual } from 'node:util';
import { parseSupplied, type Parsed } from './glsl/parse.ts';
import type { BufferSize, SceneBuffer } from './scene.ts';

/** The fragment shader of a pass with `copy`. Between equal sizes it copies texels exactly, and otherwise it stretches. */
export function copyFragment({ name, size }: SceneBuffer, targetSize: BufferSize, file: string): Parsed {
  const read = isDeepStrictEqual(size, targetSize)
    ? `texelFetch(${name}, ivec2(gl_FragCoord.xy), 0)`
    : `texture(${name}, gl_FragCoord.xy / u_resolution)`;
  return parseSupplied(`void main() { fragColor = ${read}; }`, file);
}
