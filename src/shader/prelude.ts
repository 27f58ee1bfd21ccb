import type { Edits } from './glsl/edits.ts';
import { namesOf, type Global, type Syntax } from './glsl/syntax.ts';
import { failureAt } from './glsl/token.ts';
import {
  CAMERA_UNIFORMS,
  PALETTE,
  PRECISION,
  QUAD_CORNER,
  RECOLOR,
  uniformDeclaration,
  type Output,
} from './prelude-glsl.ts';
import type { SceneUniforms } from './scene-uniforms.ts';
import type { Input, Stage } from './scene.ts';

/** The declarations that saver puts before a stage's code, for the names that it uses without declaring them. */
export interface Prelude {
  readonly lines: string[];
  /** The samplers that the code names. */
  readonly inputs: Input[];
  readonly used: ReadonlySet<string>;
  /** The names that the code declares at global scope. */
  readonly declared: ReadonlySet<string>;
}

export interface PreludeOptions {
  readonly stage: Stage;
  readonly uniforms: SceneUniforms;
  readonly output: Output;
  /** Names to treat as used, although the user's code does not hold them. */
  readonly also?: readonly string[];
}

const FUNCTIONS = [
  {
    name: 'palette',
    parameters: 'float',
    code: [PALETTE, 'vec3 palette(float t) { return saver_palette(t); }'],
    stages: ['vertex', 'fragment'],
  },
  { name: 'quadCorner', parameters: '', code: [QUAD_CORNER], stages: ['vertex'] },
];

/** Also removes, through `edits`, the user's declarations that would clash with the prelude. */
export function preludeFor(
  syntax: Syntax,
  edits: Edits,
  { stage, uniforms, output, also }: PreludeOptions,
): Prelude {
  const used = new Set(also);
  syntax.tokens.forEach(({ kind, text }, index) => {
    if (kind === 'name' && syntax.text(index - 1) !== '.') used.add(text);
  });
  const declared = new Set(syntax.globals.flatMap(namesOf));
  const lacks = (name: string): boolean => used.has(name) && !declared.has(name);

  // Everything is highp. Half floats would stall u_time within minutes, and a uniform must match across stages.
  for (const global of syntax.globals) {
    if (global.kind === 'declaration' && /^(?:float|int)$/.test(global.type)) {
      if (global.qualifiers[0] === 'precision') edits.remove(global);
    }
  }

  const lines = [PRECISION];
  for (const [name, type] of uniforms.types) if (lacks(name)) lines.push(uniformDeclaration(name, type));
  for (const { name, parameters, code, stages } of FUNCTIONS) {
    const rivals = syntax.globals.filter((global) => clashes(global, name, parameters));
    const arePrototypes = rivals.every((rival) => rival.kind === 'function' && !rival.body);
    if (!used.has(name) || !stages.includes(stage) || !arePrototypes) continue;
    for (const prototype of rivals) edits.remove(prototype);
    lines.push(...code);
  }
  if (output === 'recolored') lines.push(PALETTE, RECOLOR);

  const needsCamera = syntax.tokens.findIndex(({ text }) => CAMERA_UNIFORMS.has(text) && lacks(text));
  if (!uniforms.camera && needsCamera >= 0 && !syntax.isName(needsCamera - 1)) {
    const message = `${syntax.text(needsCamera)} needs a [camera] table in the header or in scene.toml`;
    throw failureAt(syntax.tokens[needsCamera]?.origin, message);
  }
  return {
    lines: [...new Set(lines)],
    inputs: uniforms.inputs.filter(({ uniform }) => used.has(uniform)),
    used,
    declared,
  };
}

function clashes(global: Global, name: string, parameters: string): boolean {
  if (!namesOf(global).includes(name)) return false;
  return global.kind !== 'function' || global.parameters.map(({ type }) => type).join() === parameters;
}
