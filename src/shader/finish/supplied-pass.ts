import { join } from 'node:path';
import { emit } from '../glsl/emit.ts';
import { parse } from '../glsl/parse.ts';
import { prepareStage, type StageOptions } from '../prepare-stage.ts';
import { LIBRARY_FOLDER, type SceneFiles } from '../scene-files.ts';
import type { BufferSize, Format, Input, Pass, SceneBuffer } from '../scene.ts';

/** In a supplied pass, the pixel's place on the target, from (0, 0) to (1, 1). */
export const PLACE = 'saver_place';

const VERTEX = `out vec2 ${PLACE};
void main() {
  ${PLACE} = 2.0 * vec2(gl_VertexID & 1, gl_VertexID >> 1);
  gl_Position = vec4(2.0 * ${PLACE} - 1.0, 0.0, 1.0);
}`;

/** A pass that saver adds to a Scene, which covers its target. */
export interface SuppliedPass extends Partial<Pick<StageOptions, 'output' | 'wrapper'>> {
  readonly name: string;
  /** A fragment shader, which may include the library's files. */
  readonly code: string;
  readonly inputs: readonly Input[];
  readonly target?: string | undefined;
  readonly blend?: Pass['blend'];
}

export function suppliedPass(
  { name, code, inputs, target, blend = 'replace', output = 'raw', wrapper }: SuppliedPass,
  uniforms: StageOptions['uniforms'],
  files: SceneFiles,
): Pass {
  const text = `in vec2 ${PLACE};\n${code}`;
  const parsed = parse({ text, file: join(LIBRARY_FOLDER, '[finish]') }, files.include);
  const stage = prepareStage('fragment', parsed, { version: 300, uniforms, output, wrapper });
  return {
    name: `[finish] ${name}`,
    vertex: emit({ version: 300, extensions: [], before: [VERTEX], tokens: [], after: [] }),
    fragment: stage.glsl,
    inputs: [...inputs, ...(wrapper?.inputs ?? [])],
    target,
    blend,
    clear: false,
    appliesSpeed: false,
    repeat: 1,
    once: false,
  };
}

export function bufferInput(uniform: string, name = uniform): Input {
  return { uniform, source: { kind: 'buffer', name }, filter: 'linear', wrap: 'clamp' };
}

export function plainBuffer(name: string, size: BufferSize, format: Format = 'rgba16f'): SceneBuffer {
  return { name, size, format, shape: '2d', resize: 'stretch' };
}
