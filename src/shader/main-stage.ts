import { Failure } from '../problem.ts';
import { Edits, renamed } from './glsl/edits.ts';
import { emit } from './glsl/emit.ts';
import type { Unit } from './glsl/preprocess.ts';
import { definitionOf, Syntax, type Declaration } from './glsl/syntax.ts';
import type { Resources } from './resources.ts';
import type { Glsl, Input } from './scene.ts';
import { FULL_SCREEN_TRIANGLE } from './supplies.ts';
import { supply } from './supply.ts';

export interface Stage {
  readonly glsl: Glsl;
  readonly inputs: readonly Input[];
  readonly discards: boolean;
}

export interface StageOptions {
  readonly file: string;
  readonly version: Glsl['version'];
  readonly resources: Resources;
  /** Whether to force alpha to 1. */
  readonly opaque: boolean;
}

/** Names from GLSL ES 1.00, which older shaders still use. */
const OLD_NAMES = { texture2D: 'texture', textureCube: 'texture' };

export function fullScreenVertex(version: Glsl['version']): Glsl {
  return emit({ version, extensions: [], before: [FULL_SCREEN_TRIANGLE], tokens: [], after: [] });
}

/** Prepares a shader that has its own `main()`. */
export function mainStage(
  stage: 'vertex' | 'fragment',
  unit: Unit,
  { file, version, resources, opaque }: StageOptions,
  syntax = new Syntax(unit.tokens),
): Stage {
  // Unbalanced brackets can hide a main() from us, and the driver explains those best.
  if (!unit.tokens.some(({ text }) => text === 'main')) {
    const entries = stage === 'vertex' ? 'no main()' : 'neither main() nor mainImage()';
    throw Failure.at(file, undefined, `it has ${entries}, so it is not a shader`);
  }
  const edits = new Edits(unit.tokens);
  const { lines, inputs, used, declared } = supply(syntax, edits, stage, resources);
  const names = new Map(Object.entries(OLD_NAMES).filter(([name]) => !declared.has(name)));
  const after: string[] = [];

  if (stage === 'fragment') {
    const own = syntax.globals.find(
      (global): global is Declaration => global.kind === 'declaration' && global.qualifiers.includes('out'),
    );
    const output = own?.declarators[0]?.name ?? (used.has('gl_FragColor') ? 'saver_output' : 'fragColor');
    const wraps =
      opaque && definitionOf(syntax, 'main') !== undefined && /^vec[34]$/.test(own?.type ?? 'vec4');
    names.set('gl_FragColor', output);
    if (!own && !declared.has(output)) lines.push(`${wraps ? '' : 'out '}vec4 ${output};`);
    if (wraps) {
      if (own) edits.remove({ start: own.start, end: own.typeStart });
      names.set('main', 'saver_main');
      after.push(
        'out vec4 saver_color;',
        `void main() { saver_main(); saver_color = vec4(${output}.rgb, 1.0); }`,
      );
    }
  }

  const tokens = renamed(edits.apply(), names);
  const glsl = emit({ version, extensions: unit.extensions, before: lines, tokens, after });
  return { glsl, inputs, discards: used.has('discard') };
}
