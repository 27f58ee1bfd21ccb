import { join } from 'node:path';
import { parse } from '../glsl/parse.ts';
import { fullScreenVertex, prepareStage, type StageOptions } from '../prepare-stage.ts';
import { LIBRARY_FOLDER, type SceneFiles } from '../scene-files.ts';
import type { BufferSize, Format, Input, Pass, SceneBuffer } from '../scene.ts';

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
  const parsed = parse({ text: code, file: join(LIBRARY_FOLDER, '[finish]') }, files.include);
  const stage = prepareStage('fragment', parsed, { version: 300, uniforms, output, wrapper });
  return {
    name: `[finish] ${name}`,
    vertex: fullScreenVertex(300),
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
