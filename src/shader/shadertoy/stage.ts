import { Edits } from '../glsl/edits.ts';
import { emit } from '../glsl/emit.ts';
import type { Unit } from '../glsl/preprocess.ts';
import type { Syntax } from '../glsl/syntax.ts';
import type { Stage, StageOptions } from '../main-stage.ts';
import { supply } from '../supply.ts';

/** Prepares a shader whose entry is `mainImage`. */
export function shadertoyStage(
  unit: Unit,
  { version, resources, opaque }: StageOptions,
  syntax: Syntax,
): Stage {
  const edits = new Edits(unit.tokens);
  const { lines, inputs, used } = supply(syntax, edits, 'fragment', resources);
  const after = [
    'out vec4 saver_color;',
    'void main() {',
    '  vec4 saver_result = vec4(0.0);',
    '  mainImage(saver_result, gl_FragCoord.xy);',
    `  saver_color = ${opaque ? 'vec4(saver_result.rgb, 1.0)' : 'saver_result'};`,
    '}',
  ];
  const glsl = emit({ version, extensions: unit.extensions, before: lines, tokens: edits.apply(), after });
  return { glsl, inputs, discards: used.has('discard') };
}
